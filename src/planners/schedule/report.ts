// A front of schedules as it is stored. Times are hours from `origin`; `view.ts` makes one schedule readable.
import type { Day } from '../../foundry/calendar';
import type { Running } from '../../foundry/shop/works';
import type { LineLabel } from '../label';
import type { HeatNote, PinConflict } from './by-hand/objection';
import type { ScheduleProblem, Scores } from './problem';

export interface ReportedMachine {
  name: string;
  stage: string;
  /** As far as the longest schedule reaches. */
  off: [from: number, to: number][];
  /** In kg of CO₂ an hour. */
  workingCarbon: number;
  idleCarbon: number;
  /** What it draws while it works, and between its tasks. */
  draw: Pick<Running, 'kw' | 'idleKw' | 'coldStartKwh' | 'fuelPerHour'>;
  /** For a furnace: its minimum load. */
  minKg?: number;
  /** The part of `off` in which it does work that is recorded, or was begun before the schedule. */
  poured: [from: number, to: number][];
  /** For a melting furnace: its wash heats. */
  washes?: [from: number, to: number][];
  /** For a furnace of the one plan: the heats or loads that it can start on each day up to `loadHours`, from today. */
  turns?: number[];
}

export interface ReportedLine extends LineLabel {
  pieces: number;
  /** The castings' weight. */
  kg: number;
  family: string;
  colour: number;
  /** kg of CO₂ for each of them, in a plan with charges. */
  materialPerKg?: number;
  /** The end of its due day. */
  dueHours?: number;
  /** Lines with the same one leave together. Missing for a line that leaves alone. */
  shipment?: string;
  /** Some of its pieces lie beyond the weeks that are timed, or are in their last step: they are done about then. */
  untimedHours?: number;
  /** `untimedHours` is an estimate. */
  estimate?: true;
  /** Some of its pieces cannot be planned to the end of their route, so it gets no date. */
  partial?: true;
}

/** Pieces of one line that go through the shop together. */
export interface Lot {
  /** Its line's place in `lines`. */
  line: number;
  /** Tells it from its line's other lots, from plan to plan. Where it is missing, its place among them does. */
  number?: number;
  pieces: number;
  kg: number;
  pouredKg: number;
  /** Its route. Its steps follow those of the lots before it in a schedule's arrays. */
  stages: string[];
  /** Cooling in the mould, after each melt. */
  coolingHours: number;
  /** Its first step cannot start earlier: it cools, or is still in the step before. */
  releaseHours?: number;
  /** The number of the melt plan's heat that pours it. */
  heat?: number;
}

/** What timing by the tariff gains and costs in one schedule. */
export interface Saving {
  /** For the work that starts in the first seven days: the bill, and the kg of CO₂ from energy. */
  week: { bill: number; carbon: number };
  /** The same work on the same days, with everything started as early as possible. The saving is this less `week`. */
  earliest: { bill: number; carbon: number };
  /** Against the plan before it was timed: the lines whose date is later, by how many days at most, and how many more are late. */
  laterLines: number;
  mostDaysLater: number;
  moreLateLines: number;
}

/** Electricity by the hour, in the one plan. */
export interface ReportedTariff {
  /** Rising steps from hour 0, of which the last holds for ever. */
  steps: { from: number; pricePerKwh?: number; carbonPerKwh?: number }[];
  /** What the work is timed by. */
  by: 'price' | 'carbon';
  /** From this hour on, the typical week stands in for a file's figures. */
  typicalFrom?: number;
}

/** One number for each step of each lot. */
export interface ReportedSchedule extends Scores {
  lateLines: number;
  /** In the one plan: what its search makes small. The penalty is then the hours late of all lines together. */
  cost?: number;
  /** With a tariff, once the search has ended: the whole schedule's electricity bill, and what its timing saves. */
  bill?: number;
  saving?: Saving;
  /** Its heats take the best hours whatever that does to dates, so it is shown only when it is chosen. */
  thrifty?: true;
  /** By machine, in place of the machines' own, where the tariff has moved them. A view's machines have these. */
  washes?: [from: number, to: number][][];
  start: Float64Array;
  end: Float64Array;
  /** A place in `crews`. */
  crew: Int32Array;
}

export type Reason =
  /** `heaviestKg`: the most that the stage's machines take, where it has any. */
  | { kind: 'noMachine'; stage: string; pieceKg: number; heaviestKg?: number }
  | { kind: 'noWindow'; stage: string; hours: number; windowHours: number }
  /** Nobody on the roster has the skill, or may do that much in a day. */
  | { kind: 'noGrinder'; effort: number }
  | { kind: 'noShifts' }
  | { kind: 'held' }
  | { kind: 'tooManyLots'; most: number };

export interface SetAsideLine extends LineLabel {
  pieces: number;
  kg: number;
  reason: Reason;
}

/** Lines of the book that are scheduled differently, or not at all, without being at fault. */
export interface Gaps {
  /** Due after the weeks that were asked for. */
  later: number;
  /** Past the last stage of their route. */
  done: number;
  /** No recipe says how to treat them, so they are scheduled without a treatment. */
  noRecipe: number;
  /** Their stage is not on their route, so they start from its beginning. */
  unknownStage: number;
}

export interface ScheduleReport {
  today: Day;
  method: string;
  stopped: boolean;
  /** Hour 0, the start of the first shift: the shop's clock read as UTC, in milliseconds. */
  origin: number;
  /** In the one plan, machines' loads count up to this hour: the book's thin end would hide what is tight now. */
  loadHours?: number;
  /** In the order of the route. */
  machines: ReportedMachine[];
  /** The sets of machines that work on one task, by their places in `machines`. */
  crews: number[][];
  lines: ReportedLine[];
  /** A line's lots stand together, those furthest along first. */
  lots: Lot[];
  /** By makespan. None where nothing could be scheduled. */
  schedules: ReportedSchedule[];
  materialCarbon: number;
  /** For metering, where a tariff or a cold start makes the machines' hourly carbon too simple. */
  factors?: ScheduleProblem['factors'];
  /** For a shop with a tariff, once the search has ended. */
  tariff?: ReportedTariff;
  /** `machines` are places in `machines`. Those that work at one moment draw at most `kw` together. */
  supplies?: { name: string; machines: number[]; kw: number }[];
  setAside: SetAsideLine[];
  gaps: Gaps;
  conflicts: PinConflict[];
  heatNotes: HeatNote[];
  /** By line key: pieces that are taken to be through their route, though nobody has recorded its last steps. */
  through?: [line: string, pieces: number][];
  /** By grinder. A backlog stays on the roster until someone changes it, but is worked off once, from the `day` when it was first seen. */
  backlogs?: [name: string, backlog: { effort: number; day: Day }][];
}
