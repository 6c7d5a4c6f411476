import { Reader } from '../../core/reader';
import { Problem } from '../problem';
import { Shifts } from '../shifts';

export const NONE = -1;
export const NEVER = i32.MAX_VALUE;

export const enum Unsearched {
  No = 0,
  Start = 1,
  DueFirst = 2,
}

/** What the one plan adds to a problem, as src/planners/schedule/encode-settled.ts writes it. */
export class Terms {
  readonly deliveryCount: i32;
  readonly fixedCount: i32;
  readonly unsearched: i32;
  /** If not, every job is a delivery, and costs what `Problem.penalty` says. */
  readonly hasDeliveries: bool;
  readonly hasStart: bool;
  readonly hour: f64;
  readonly loadCost: f64;
  readonly lightLoadCost: f64;

  /** When each day ends. No quota binds after the last. */
  readonly dayEnds: StaticArray<i32>;
  readonly noStart: Shifts;
  /** Six for each machine: tasks, pieces and effort on the first day, then on any other. */
  readonly quotas: StaticArray<f64>;
  /** By machine: the ticks of delay that a unit of effort on it counts as, for a step of the same day. */
  readonly effortTicks: StaticArray<f64>;
  /** By machine: the effort that it has on the first day before any step. */
  readonly firstEffort: StaticArray<f64>;

  /** By job. */
  readonly pieces: StaticArray<f64>;
  readonly effort: StaticArray<f64>;
  readonly delivery: StaticArray<i32>;
  /** A delivery's jobs run from `firstJob[delivery]` to before `firstJob[delivery + 1]` in `jobs`. */
  readonly firstJob: StaticArray<i32>;
  readonly jobs: StaticArray<i32>;
  /** By delivery: when its jobs without steps are done. */
  readonly earliest: StaticArray<i32>;
  readonly firstDeadline: StaticArray<i32>;
  readonly deadline: StaticArray<f64>;
  readonly once: StaticArray<f64>;
  private readonly perTick: StaticArray<f64>;

  /** By step. */
  readonly overnight: StaticArray<i32>;
  /** Steps may share a batch if this is the same. */
  readonly mix: StaticArray<i32>;
  /** Where the earlier schedule has the step; its start is `NONE` where it has not. */
  readonly formerStart: StaticArray<i32>;
  readonly formerPlace: StaticArray<i32>;
  /** The step's fixed task, or `NONE`. */
  readonly fixed: StaticArray<i32>;
  /** By job: the step after its last fixed one. The steps from here on are its tail. */
  readonly tail: StaticArray<i32>;

  /** Fixed tasks come after all that they wait for. */
  readonly firstMember: StaticArray<i32>;
  readonly members: StaticArray<i32>;
  readonly fixedPlace: StaticArray<i32>;
  readonly fixedFrom: StaticArray<i32>;
  readonly fixedBy: StaticArray<i32>;
  /** With its given steps. Only one that `canGrow` takes longer when others join. */
  readonly fixedTicks: StaticArray<i32>;
  readonly canGrow: StaticArray<i32>;
  readonly isOpen: StaticArray<i32>;
  /** The fixed tasks whose turn comes just before. */
  readonly firstAhead: StaticArray<i32>;
  readonly ahead: StaticArray<i32>;

  /** By supply, and for each a row of what every machine draws from it. */
  readonly supplyKw: StaticArray<f64>;
  readonly draws: StaticArray<f64>;
  /** Work that is on no board, and draws power all the same. */
  readonly begun: Shifts;

  constructor(
    reader: Reader,
    readonly problem: Problem,
  ) {
    const deliveryCount = (this.deliveryCount = reader.whole());
    const fixedCount = (this.fixedCount = reader.whole());
    this.unsearched = reader.whole();
    this.hasDeliveries = reader.whole() != 0;
    this.hasStart = reader.whole() != 0;
    this.hour = reader.real();
    this.loadCost = reader.real();
    this.lightLoadCost = reader.real();

    this.dayEnds = reader.wholes(reader.whole());
    this.noStart = new Shifts(reader, problem.machineCount, reader.whole());
    this.quotas = reader.reals(6 * problem.machineCount);
    this.effortTicks = reader.reals(problem.machineCount);
    this.firstEffort = reader.reals(problem.machineCount);

    this.pieces = reader.reals(problem.jobCount);
    this.effort = reader.reals(problem.jobCount);
    this.delivery = reader.wholes(problem.jobCount);
    this.firstJob = reader.wholes(deliveryCount + 1);
    this.jobs = reader.wholes(problem.jobCount);
    this.earliest = reader.wholes(deliveryCount);
    const firstDeadline = (this.firstDeadline = reader.wholes(deliveryCount + 1));
    this.deadline = reader.reals(firstDeadline[deliveryCount]);
    this.once = reader.reals(firstDeadline[deliveryCount]);
    this.perTick = reader.reals(firstDeadline[deliveryCount]);

    this.overnight = reader.wholes(problem.stepCount);
    this.mix = reader.wholes(problem.stepCount);
    this.formerStart = reader.wholes(problem.stepCount);
    this.formerPlace = reader.wholes(problem.stepCount);

    const firstMember = (this.firstMember = reader.wholes(fixedCount + 1));
    const members = (this.members = reader.wholes(firstMember[fixedCount]));
    this.fixedPlace = reader.wholes(fixedCount);
    this.fixedFrom = reader.wholes(fixedCount);
    this.fixedBy = reader.wholes(fixedCount);
    this.fixedTicks = reader.wholes(fixedCount);
    this.canGrow = reader.wholes(fixedCount);
    this.isOpen = reader.wholes(fixedCount);
    const firstAhead = (this.firstAhead = reader.wholes(fixedCount + 1));
    this.ahead = reader.wholes(firstAhead[fixedCount]);

    const supplyCount = reader.whole();
    this.supplyKw = reader.reals(supplyCount);
    this.draws = reader.reals(supplyCount * problem.machineCount);
    this.begun = new Shifts(reader, problem.machineCount, reader.whole());

    const fixed = (this.fixed = new StaticArray<i32>(problem.stepCount).fill(NONE));
    const tail = (this.tail = new StaticArray<i32>(problem.jobCount));
    for (let task = 0; task < fixedCount; task++)
      for (let at = firstMember[task]; at < firstMember[task + 1]; at++) fixed[members[at]] = task;
    for (let job = 0; job < problem.jobCount; job++) tail[job] = problem.firstStep[job];
    for (let step = 0; step < problem.stepCount; step++)
      if (fixed[step] != NONE) tail[problem.job[step]] = step + 1;
  }

  /** From 0; the number of days after the last. */
  dayOf(time: i32): i32 {
    const ends = this.dayEnds;
    const count = ends.length;
    if (count == 0 || time >= ends[count - 1]) return count;
    // Days are about equally long, so the guess is close.
    let day = i32((f32(time) * f32(count - 1)) / f32(ends[count - 1]));
    while (ends[day] <= time) day++;
    while (day > 0 && ends[day - 1] > time) day--;
    return day;
  }

  /** The deadline that people are waiting for, or infinity. */
  due(delivery: i32): f64 {
    const first = this.firstDeadline[delivery];
    return first < this.firstDeadline[delivery + 1] ? this.deadline[first] : Infinity;
  }

  cost(delivery: i32, done: i32): f64 {
    if (!this.hasDeliveries) return this.problem.penalty(delivery, done);
    let cost = 0.0;
    for (let at = this.firstDeadline[delivery]; at < this.firstDeadline[delivery + 1]; at++)
      if (done > this.deadline[at]) cost += this.once[at] + this.perTick[at] * (done - this.deadline[at]);
    return cost;
  }
}
