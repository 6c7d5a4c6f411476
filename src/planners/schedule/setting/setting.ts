import { daysBetween, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, sum } from '../../../foundry/lists';
import type { Scenario } from '../../../foundry/scenario';
import type { Shop } from '../../../foundry/shop';
import { Names } from '../by-hand/names';
import type { HeatNote } from '../by-hand/objection';
import { HOUR_MS, hoursAt } from '../clock';
import { Board } from '../fitting/board';
import { joined, without, type Window } from '../hours';
import type { Job, ScheduleProblem, Task } from '../problem';
import { backlogOf, unmeltedFinder, type Backlog } from './backlog';
import { equipmentOf, type Equipment } from './equipment';
import { meltsOf, type TimedMelt } from './issued-heats';
import { OffTime, workingShare } from './off-time';

const MOST_DAYS = 10 * 365;
/** For batches, cooling and holidays, which are not worth estimating. */
const HOURS_PER_LOT = 24;
const SPARE_DAYS = 90;

/** What every schedule of a scenario has in common on one day. */
export interface Setting extends Omit<Backlog, 'jobs' | 'melts'> {
  today: Day;
  origin: number;
  /** The calendar is not known after this hour. */
  horizon: number;
  equipment: Equipment[];
  /** The ids of its jobs and machines are their places in `lots` and `equipment`. */
  problem: ScheduleProblem;
  names: Names;
  /** The issued heats. */
  heats: Task[];
  heatNotes: HeatNote[];
  /** By machine: when it melted the heats that are done today. */
  poured: Window[][];
}

export function settingOf(scenario: Scenario, today: Day): Setting {
  const { shop } = scenario;
  const equipment = equipmentOf(shop);
  const daysToLastFixed = Math.max(
    greatest(scenario.issued ?? [], ({ day }) => daysBetween(today, day)),
    greatest(scenario.schedule?.pins ?? [], ({ start = 0 }) =>
      Math.ceil((start - Date.parse(today)) / HOUR_MS / 24),
    ),
  );
  const nearby = new OffTime(shop, today, calendarDays(shop, [], daysToLastFixed));
  const known = meltsOf(scenario, equipment, nearby, today, unmeltedFinder(shop));
  const { issued, doneToday, notes } = known;

  const { jobs, melts, lines: undated, ...backlog } = backlogOf(scenario, equipment, today, known);
  const daysToLast = greatest(undated, ({ due }) => (due ? daysBetween(today, due) : 0), daysToLastFixed);
  const offTime = new OffTime(shop, today, calendarDays(shop, jobs, daysToLast));
  const { origin, horizon } = offTime;
  const lines = undated.map((line) => ({
    ...line,
    dueHours: line.due === undefined ? undefined : hoursAt(origin, `${line.due}T24:00`),
  }));
  const poured = equipment.map((each) => windowsOn(each, doneToday));

  const { emissions, earlyWeight } = shop.works;
  const { maxSpreadC, maxOffSetpointC } = shop.treatment;
  const problem: ScheduleProblem = {
    planner: 'shop',
    earlyWeight,
    lateWeight: 1,
    // Within this spread any member can be the setpoint, so every batch is a valid load.
    maxSpreadC: Math.min(maxSpreadC, maxOffSetpointC),
    factors: {
      materialPerKg: emissions.material.value,
      gridPerKwh: emissions.grid.value,
      fuelPerUnit: emissions.fuel.value,
    },
    machines: equipment.map((each, place) => ({
      ...each.machine,
      off: without(
        joined([...offTime.of(each, each.unattended), ...poured[place]!]),
        windowsOn(each, issued),
      ),
    })),
    jobs: jobs.map((job, lot) => ({ ...job, dueHours: lines[backlog.lots[lot]!.line]!.dueHours })),
  };

  const board = new Board(problem);
  const heats = [...groupBy(melts, ([, melt]) => melt)].map(([{ furnaces, start }, lots]): Task => {
    const steps = lots.map(([lot]) => ({ job: String(lot), step: 0 }));
    return {
      ...board.taskAt({ steps, machines: furnaces.map(({ machine }) => machine.id), start }),
      fixed: 0,
    };
  });
  const names = new Names({ lines, lots: backlog.lots, origin, machines: equipment });
  return {
    ...backlog,
    lines,
    today,
    origin,
    horizon,
    equipment,
    problem,
    names,
    heats,
    heatNotes: notes,
    poured,
  };
}

function windowsOn(furnace: Equipment, melts: readonly TimedMelt[]): Window[] {
  return melts
    .filter(({ furnaces }) => furnaces.includes(furnace))
    .map(({ start, hours }) => [start, start + hours]);
}

/** Enough for the slowest machines to do all steps one after another, from the last due date or fixed task on. */
function calendarDays(shop: Shop, jobs: readonly Job[], daysToLast: number): number {
  const hours = sum(
    jobs,
    ({ steps }) =>
      HOURS_PER_LOT +
      sum(
        steps,
        ({ hours = {}, waitHours = 0 }) => waitHours + greatest(Object.values(hours), (each) => each),
      ),
  );
  return Math.min(MOST_DAYS, SPARE_DAYS + daysToLast + Math.ceil(hours / 24 / (workingShare(shop) || 1)));
}
