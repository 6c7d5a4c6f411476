// From a scenario to the schedule's problem.
import { dayAfter, daysBetween, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, range } from '../../../foundry/lists';
import type { Scenario } from '../../../foundry/scenario';
import { stepKey } from '../../../foundry/schedule-marks';
import type { Pin, Ticket } from '../../../foundry/tickets';
import { Names } from '../by-hand/names';
import type { HeatNote } from '../by-hand/objection';
import { HOUR_MS, hoursAt } from '../clock';
import { without, type Window } from '../hours';
import type { Delivery, Job, ScheduleProblem, Task } from '../problem';
import type { Lot, ScheduleReport } from '../report';
import { backlogOf, type Backlog } from './backlog';
import { deadlinesOf, LOAD } from './deliveries';
import { equipmentOf, type Equipment } from './equipment';
import { fixedMelts, fixedTickets, remembered } from './fixed';
import { heldStarts } from './held-starts';
import type { DraftLot } from './lots';
import { machinesOf } from './machines';
import { MeltShop, type TimedMelt, type Wanted } from './melt-shop';
import { meltsOf } from './melts';
import type { Memory } from './memory';
import { OffTime } from './off-time';
import { limitsOf } from './supplies';
import { LOAD_DAYS, turnsOf } from './turns';
import { coolingHoursOf, whereaboutsOf, type Whereabouts } from './whereabouts';

export const MOST_DAYS = 20 * 365;
/** A poor schedule may take this many times as long as the estimate, and this many days more. */
const SPARE_TIMES = 2;
const SPARE_DAYS = 90;

/** What the one plan hands to the schedule. */
export interface Given {
  whereabouts: Whereabouts;
  heats: readonly Ticket[];
  /** The first day's settled loads and grinding lists. */
  tickets: readonly Pin[];
  /** By line key: when each line was done in the plan that people have seen. */
  seen: Memory['done'];
  /** Nothing has changed since that plan, so nothing in it may get later. */
  isSteady: boolean;
}

/** What every schedule of a scenario has in common on one day. */
export interface Setting
  extends
    Pick<Backlog, 'lines' | 'setAside' | 'gaps'>,
    Pick<ScheduleReport, 'through' | 'backlogs' | 'loadHours' | 'supplies'> {
  /** What it was worked out from. */
  given?: Given;
  today: Day;
  origin: number;
  clock: OffTime;
  /** The calendar is not known after this hour. */
  horizon: number;
  equipment: Equipment[];
  lots: Lot[];
  /** The ids of its jobs and machines are their places in `lots` and `equipment`. Jobs after the lots' are wash heats. */
  problem: ScheduleProblem;
  names: Names;
  heatNotes: HeatNote[];
  /** The days whose moulds could not be made in time. */
  shortOfMoulds: Day[];
  /** By machine: work that is recorded, or was begun before hour 0. */
  poured: Window[][];
  /** By machine, in the one plan. */
  turns?: (number[] | undefined)[];
}

export function isWash({ lots }: Pick<Setting, 'lots'>, { steps }: Task): boolean {
  return Number(steps[0]!.job) >= lots.length;
}

/** Without `given`, the schedule forms its own heats. `days` is the length of the calendar, where the usual one is too short. */
export function settingOf(scenario: Scenario, today: Day, given?: Given, days?: number): Setting {
  const { shop } = scenario;
  const whereabouts = given?.whereabouts ?? whereaboutsOf(scenario, today);
  const equipment = equipmentOf(shop, !!given);
  const melts = given && meltsOf(given.heats, equipment);
  const backlog = backlogOf(scenario, whereabouts, equipment, melts, given?.tickets ?? []);
  const { castings, lines, lots: drafts, setAside, gaps } = backlog;
  const clock = new OffTime(shop, today, days ?? calendarDays(scenario, today, backlog));
  const { origin, horizon } = clock;
  const { machines, busy } = machinesOf(scenario, equipment, clock, whereabouts, castings);
  const places = new Map(castings.map((of, place) => [of, place]));
  const describe = (): { lots: Lot[]; names: Names } => {
    const lots = drafts.map((draft) => lotOf(draft, places.get(draft.of)!));
    return { lots, names: new Names({ lines, lots, origin, machines: equipment }) };
  };

  const molten = drafts.filter(({ melt }) => melt);
  const wanted = wantedMoulding(scenario, drafts, describe().names, !!given?.isSteady);
  const inTurn = [...new Set(molten.map(({ melt }) => melt!))].sort((a, b) => a.turn - b.turn);
  const limits = limitsOf(shop, equipment);
  const held = heldStarts(scenario, whereabouts.memory, !!given?.isSteady);
  const times = new MeltShop(shop, clock, machines, busy, wanted, held, limits).time(inTurn, molten);
  for (const { moulding } of times.melts)
    for (const [lot, steps] of moulding) if (steps.length === 0) lot.place = lot.of.route.indexOf('melting');
  const starts = new Map(times.melts.map(({ turn, start }) => [turn, start]));
  for (const lot of molten) lot.readyAt = Math.min(lot.readyAt, starts.get(lot.melt!.turn)!);
  const { lots, names } = describe();

  const deliveryOf = (line: number): string => lines[line]!.shipment ?? lines[line]!.line;
  const jobs = drafts.map(({ of, pieces, place, until }, index): Job => {
    const { line, kg, pouredKg, releaseHours } = lots[index]!;
    const steps = range(until - place).map((step) => of.stepAt(place + step, pieces));
    const { pieceKg, family, pourC, effort } = of.piece;
    return {
      id: String(index),
      pieceKg,
      family,
      pourC,
      delivery: given && deliveryOf(line),
      dueHours: given ? undefined : lines[line]!.dueHours,
      kg,
      pouredKg,
      pieces,
      effort: pieces * effort,
      releaseHours,
      steps,
    };
  });
  const { fixed, washes } = fixedMelts(drafts, times.melts);
  const deliveries = (seen: Memory['done'], isSteady: boolean): Delivery[] =>
    [...groupBy(new Set(lots.map(({ line }) => line)), deliveryOf)].map(([id, members]) => {
      const untimed = greatest(members, (line) => lines[line]!.untimedHours ?? -Infinity, -Infinity);
      const own = members.map((line) => castings[line]!.line);
      return { id, deadlines: deadlinesOf(own, untimed, clock, seen, isSteady) };
    });

  const { emissions, earlyWeight } = shop.works;
  const { maxSpreadC, maxOffSetpointC } = shop.treatment;
  const problem: ScheduleProblem = {
    planner: 'shop',
    earlyWeight: given ? 0 : earlyWeight,
    lateWeight: 1,
    // Within this spread any member can be the setpoint, so every batch is a valid load.
    maxSpreadC: Math.min(maxSpreadC, maxOffSetpointC),
    factors: {
      materialPerKg: emissions.material.value,
      gridPerKwh: emissions.grid.value,
      fuelPerUnit: emissions.fuel.value,
    },
    machines: machines.map((machine, place) => ({
      ...machine,
      ...(limits.length > 0 && { begun: busy[place] }),
      off: without(machine.off!, overtimeOn(machine.id, times.melts, times.notes)),
    })),
    ...(limits.length > 0 && { powerLimits: limits }),
    jobs: [...jobs, ...washes],
    days: range(Math.ceil(horizon / 24)).map((day) => clock.nextMidnight(0) + 24 * day),
    ...(given && {
      deliveries: deliveries(given.seen, given.isSteady),
      loadCost: LOAD,
      lightLoadCost: LOAD,
      fixed: [...fixed, ...fixedTickets(drafts, jobs, names, clock)],
      start: remembered(drafts, names),
    }),
  };
  return {
    ...{ given, today, origin, clock, horizon, equipment, lines, lots, setAside, gaps, problem, names },
    heatNotes: times.notes,
    shortOfMoulds: times.shortOfMoulds,
    poured: busy,
    ...(limits.length > 0 && {
      supplies: limits.map((limit) => ({ ...limit, machines: limit.machines.map(Number) })),
    }),
    ...(given && {
      turns: equipment.map((each) => turnsOf(scenario, each, today)),
      loadHours: hoursAt(origin, `${dayAfter(today, LOAD_DAYS)}T00:00`),
    }),
    through: whereabouts.lines.flatMap(({ line, through }) => (through > 0 ? [[line.key, through]] : [])),
    backlogs: [...whereabouts.backlogs],
  };
}

function lotOf({ of, number, pieces, place, until, readyAt, melt }: DraftLot, line: number): Lot {
  return {
    line,
    number,
    pieces,
    stages: of.route.slice(place, until),
    kg: pieces * of.piece.kg,
    pouredKg: pieces * of.piece.pouredKg,
    coolingHours: coolingHoursOf(of.family),
    releaseHours: readyAt || undefined,
    heat: melt?.tickets[0]!.number,
  };
}

/** A pin, or else where nothing has changed, the schedule before. */
function wantedMoulding(
  { schedule }: Scenario,
  drafts: readonly DraftLot[],
  names: Names,
  isSteady: boolean,
): Wanted {
  const pins = new Map(schedule?.pins.flatMap((pin) => pin.steps.map((step) => [stepKey(step), pin])));
  const places = new Map(drafts.map((lot, place) => [lot, place]));
  return (lot, place) => {
    const pin =
      pins.size > 0
        ? pins.get(stepKey(names.nameOf({ job: String(places.get(lot)), step: place - lot.place })))
        : undefined;
    const where = pin ?? (isSteady ? lot.planned?.[place] : undefined);
    const [machine] = where ? names.machineIds(lot.of.route[place]!, where.machines) : [];
    const start = pin ? pin.start && names.hoursAt(pin.start) : where?.start;
    return machine === undefined ? undefined : { machine, start };
  };
}

/** The heats of the days on which the furnace works past its shifts. */
function overtimeOn(id: string, melts: readonly TimedMelt[], notes: readonly HeatNote[]): Window[] {
  const days = new Set(notes.map(({ day }) => day));
  return melts
    .filter(({ day, furnaces }) => days.has(day) && furnaces.some(({ machine }) => machine.id === id))
    .flatMap(({ start, hours, washes }): Window[] => [
      [start, start + hours],
      ...washes.filter(({ machine }) => machine === id).map((wash): Window => [wash.start, wash.end]),
    ]);
}

function calendarDays({ schedule }: Scenario, today: Day, { lots, lastHour }: Backlog): number {
  const lastDue = greatest(lots, ({ of: { line } }) =>
    line.order.due ? daysBetween(today, line.order.due) : 0,
  );
  const lastPin = greatest(
    schedule?.pins ?? [],
    ({ start = 0 }) => (start - Date.parse(today)) / HOUR_MS / 24,
  );
  return Math.min(
    MOST_DAYS,
    Math.ceil(SPARE_DAYS + Math.max(lastDue, lastPin) + (SPARE_TIMES * lastHour) / 24),
  );
}
