import { own } from '../../foundry/lists';

export const OBJECTIVES = ['makespan', 'penalty', 'carbon'] as const;
export type Objective = (typeof OBJECTIVES)[number];
/** Hours, weighted hours, and kg of CO₂ with the material's. */
export type Scores = Record<Objective, number>;

export const BATCH_KINDS = ['melt', 'treat'] as const;
export type BatchKind = (typeof BATCH_KINDS)[number];

/** The most that may start on a machine in one of the problem's `days`. */
export interface Quota {
  tasks?: number;
  /** These two add up the jobs' fields of the same name. */
  pieces?: number;
  effort?: number;
}

export interface Machine {
  id: string;
  kw?: number;
  idleKw?: number;
  /** With this, a gap between two tasks takes the lesser of this and of `idleKw` all through it, off time included. */
  coldStartKwh?: number;
  fuelPerHour?: number;
  /** In hours; sorted and disjoint. After the last, the machine always works. */
  off?: [from: number, to: number][];
  /** Work goes on through these windows, but none starts: an oven is loaded only in a shift. Sorted and disjoint. */
  noStart?: [from: number, to: number][];
  /** In the one plan: the part of `off` in which it does earlier work, which counts towards power limits. */
  begun?: [from: number, to: number][];
  daily?: Quota;
  /** In place of `daily` on the first day. */
  firstDay?: Quota;
  /** A grinder's backlog and done work on the first day. Machines that have it share each day's effort, where that costs little time. */
  firstEffort?: number;
  /** A furnace; it has `maxKg` and `hoursPerTonne`. */
  kind?: BatchKind;
  minKg?: number;
  maxKg?: number;
  /** Where a melting furnace holds another weight of a family; 0 means that it does not melt it. */
  maxKgByFamily?: Record<string, number>;
  setupHours?: number;
  hoursPerTonne?: number;
}

/** Either `hours`, by machine, or `batch`. */
export interface Step {
  hours?: Record<string, number>;
  batch?: BatchKind;
  /** The one furnace for its batch. */
  furnace?: string;
  /** Follows the step, and needs no machine. */
  waitHours?: number;
  /** The job's next step starts on a later day than this one starts. */
  overnight?: true;
  /** For a treatment, in place of the job's: a recipe may have several cycles. */
  cooling?: string;
  soakC?: number;
}

export interface Job {
  id: string;
  kg?: number;
  pouredKg?: number;
  pieceKg?: number;
  family?: string;
  pourC?: number;
  cooling?: string;
  soakC?: number;
  releaseHours?: number;
  dueHours?: number;
  pieces?: number;
  effort?: number;
  /** The id of its delivery. */
  delivery?: string;
  steps: Step[];
}

/** Being done after `hours` costs `once`, and `perHour` for each hour after it. */
export interface Deadline {
  hours: number;
  once: number;
  perHour: number;
}

/** Jobs that are late or on time together: it is done when its last job is. */
export interface Delivery {
  id: string;
  /** The first is the one that people are waiting for. */
  deadlines: Deadline[];
}

/** Steps that run together, on these machines, from this time. */
export type Placing = Pick<Task, 'steps' | 'machines' | 'start'>;

/**
 * Work that people or the melt plan have settled. Every schedule has it, never before `start`. As it is
 * given, it is free of the rules on what a batch holds, of `noStart` and of quotas, though it uses them up.
 */
export interface FixedTask extends Placing {
  /** Its latest start; `start` where it is left out. Keeping this comes before every objective. */
  by?: number;
  /** For a batch, in place of its furnaces' figures. */
  hours?: number;
  /** Other steps may join the batch, within the rules. */
  open?: true;
  /** Such tasks run on each machine in the order of the list. */
  inTurn?: true;
  /** A heat whose start the floor has, so that the tariff does not move it. */
  issued?: true;
}

/** What the one plan adds to a problem. */
export interface Settled {
  /** The hours at which the second and each later day begin. After the last, no quota or `overnight` binds. */
  days?: number[];
  /** With these, the penalty is their costs and those of the loads, and the jobs' `dueHours` do not count. */
  deliveries?: Delivery[];
  /** For each treatment load, and on top of that for each under its furnace's minimum. */
  loadCost?: number;
  lightLoadCost?: number;
  fixed?: FixedTask[];
  /**
   * An earlier schedule, or a part of one, to start from. What breaks a rule gives way, and other steps are added.
   * If it is whole and keeps every rule, the front has a schedule in which no job is done later, at no higher penalty.
   */
  start?: Placing[];
  /** In place of a search, one schedule: `start` as it is completed, or that of a careful person who goes by due date. */
  unsearched?: 'start' | 'dueFirst';
}

/** Holds from hour `from` until the next step; the last holds for ever. */
export interface TariffStep {
  from: number;
  /** May be negative; 0 where it is left out. */
  pricePerKwh?: number;
  /** In place of `gridPerKwh`. */
  carbonPerKwh?: number;
}

/** The `kw` of these machines that work at one moment add up to at most `kw`. */
export interface PowerLimit {
  machines: string[];
  kw: number;
}

export interface ScheduleProblem extends Settled {
  planner: 'shop';
  /** Makespan, penalty and carbon where it is left out. `cost`, the electricity bill, may stand in place of carbon. */
  objectives?: (Objective | 'cost')[];
  earlyWeight: number;
  lateWeight: number;
  maxSpreadC?: number;
  strictMinLoad?: boolean;
  factors?: { materialPerKg?: number; gridPerKwh?: number; fuelPerUnit?: number };
  /** Rising steps from hour 0. */
  tariff?: TariffStep[];
  powerLimits?: PowerLimit[];
  machines: Machine[];
  jobs: Job[];
}

export interface StepRef {
  job: string;
  step: number;
}

export interface Task {
  machines: string[];
  start: number;
  end: number;
  steps: StepRef[];
  /** A batch under its furnaces' minimum load. */
  light?: true;
  /** Its place in the problem's `fixed`. */
  fixed?: number;
}

export interface Schedule extends Scores {
  /** The electricity bill, where the problem has a tariff. */
  cost?: number;
  /** By start. */
  tasks: Task[];
}

/** A job that no schedule can hold, and the step at which it fails. */
export interface SetAside {
  job: string;
  step: number;
  reason: 'noMachine' | 'tooHeavy' | 'underMinimum';
}

export interface SchedulePlan {
  /** Never empty. By makespan; none is better than another in all of the problem's objectives, but `start` may be beaten. */
  front: Schedule[];
  setAside: SetAside[];
  /** The part of every schedule's carbon that comes from the material. */
  materialCarbon: number;
}

/** Whether the search itself meters by the hour. The one plan is timed after its search. */
export function isMetered(problem: ScheduleProblem): boolean {
  const { tariff, powerLimits, machines } = problem;
  const goesCold = machines.some(({ coldStartKwh }) => coldStartKwh !== undefined);
  return !!(tariff?.length || powerLimits?.length || goesCold) && !isSettled(problem);
}

/** Whether it has anything that only the one plan sets. It is then timed in whole minutes, and `strictMinLoad` does not bind. */
export function isSettled({
  deliveries,
  fixed,
  start,
  unsearched,
  machines,
  jobs,
}: ScheduleProblem): boolean {
  const binds = (quota: Quota = {}): boolean => Object.values(quota).some(Number.isFinite);
  return (
    !!(deliveries ?? fixed ?? start ?? unsearched) ||
    machines.some(({ noStart, daily, firstDay }) => noStart?.length || binds(daily) || binds(firstDay)) ||
    jobs.some(({ steps }) => steps.some(({ overnight }) => overnight))
  );
}

export function isStrict(problem: ScheduleProblem): boolean {
  return !!problem.strictMinLoad && !isSettled(problem);
}

/** What the job puts into a batch of that kind. */
export function batchKg(job: Job, kind: BatchKind): number {
  return (kind === 'melt' ? (job.pouredKg ?? job.kg) : job.kg) ?? 0;
}

/** What the furnace holds of a batch of such jobs. */
export function roomKg({ kind, maxKg = 0, maxKgByFamily }: Machine, { family }: Job): number {
  return (kind === 'melt' && family !== undefined ? own(maxKgByFamily, family) : undefined) ?? maxKg;
}
