import { daysBetween, type Day } from '../../foundry/calendar';
import { greatest, sum } from '../../foundry/lists';
import { t } from '../../foundry/messages';
import { Refusal } from '../../foundry/refusal';
import type { Scenario } from '../../foundry/scenario';
import type { Shop } from '../../foundry/shop';
import type { Control, Solve } from '../planner';
import { hoursAt } from './clock';
import { shopPlanner } from './planner';
import type { Job, ShopPlan, ShopProblem } from './problem';
import type { ScheduleReport } from './report';
import { backlogOf } from './reporting/backlog';
import { equipmentOf } from './reporting/equipment';
import { OffTime, workingShare } from './reporting/off-time';
import { writeReport } from './reporting/write';

const MOST_DAYS = 10 * 365;
/** For batches, cooling and holidays, which are not worth estimating. */
const HOURS_PER_LOT = 24;
const SPARE_DAYS = 90;

/** Schedules the book through the whole shop. Rejects like `Solve`. */
export async function planSchedule(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  { stop, iterations, onProgress }: Control<ScheduleReport> = {},
): Promise<ScheduleReport> {
  const { shop } = scenario;
  const { method, seed, ms, population, generations } = scenario.settings.schedule;
  const equipment = equipmentOf(shop);
  const { jobs, lines: undated, ...backlog } = backlogOf(scenario, equipment, today);
  const daysToLastDue = greatest(undated, ({ due }) => (due ? daysBetween(today, due) : 0));
  const offTime = new OffTime(shop, today, calendarDays(shop, jobs, daysToLastDue));
  const { origin } = offTime;
  const lines = undated.map((line) => ({
    ...line,
    dueHours: line.due === undefined ? undefined : hoursAt(origin, `${line.due}T24:00`),
  }));

  const { emissions, earlyWeight } = shop.works;
  const { maxSpreadC, maxOffSetpointC } = shop.treatment;
  const problem: ShopProblem = {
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
    machines: equipment.map((each) => ({ ...each.machine, off: offTime.of(each, each.unattended) })),
    jobs: jobs.map((job, lot) => ({ ...job, dueHours: lines[backlog.lots[lot]!.line]!.dueHours })),
  };

  const write = (plan: ShopPlan, stopped: boolean): ScheduleReport =>
    writeReport({ ...backlog, lines, today, method, origin }, equipment, problem, plan, stopped);
  const plan = await solve(shopPlanner, problem, {
    ...{ method, seed, ms, population, generations, iterations, stop },
    onProgress: (spent, best) => onProgress?.(spent, () => write(best(), false)),
  });
  // Past the calendar's end every machine would seem to work day and night.
  const front = plan.front.filter(({ makespan }) => makespan <= offTime.horizon);
  if (front.length === 0) throw new Refusal(t.schedule.beyondCalendar(Math.round(offTime.horizon / 24)));
  return write({ ...plan, front }, !!stop?.aborted);
}

/** Enough for the slowest machines to do all steps one after another, from the last due date on. */
function calendarDays(shop: Shop, jobs: readonly Job[], daysToLastDue: number): number {
  const hours = sum(
    jobs,
    ({ steps }) =>
      HOURS_PER_LOT +
      sum(
        steps,
        ({ hours = {}, waitHours = 0 }) => waitHours + greatest(Object.values(hours), (each) => each),
      ),
  );
  return Math.min(MOST_DAYS, SPARE_DAYS + daysToLastDue + Math.ceil(hours / 24 / (workingShare(shop) || 1)));
}
