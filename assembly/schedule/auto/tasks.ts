import { Kind, Problem } from '../problem';
import { UndoLog } from './undo-log';

export const NONE = -1;
/** Neither a machine nor a set of furnaces. */
export const NOWHERE = i32.MAX_VALUE;

/**
 * Which steps share a task, and where each task runs. There are as many tasks as steps: a single
 * step has the task of its own number, and the tasks of a group's steps hold its batches or are empty.
 */
export class Tasks {
  readonly taskOf: StaticArray<i32>;
  readonly firstMember: StaticArray<i32>;
  readonly nextMember: StaticArray<i32>;
  readonly place: StaticArray<i32>;
  readonly ticks: StaticArray<i32>;
  /** Where earliness counts: the first end from which a later one no longer lowers the task's penalty. */
  readonly bestEnd: StaticArray<i32>;
  /** 1 where a task that ends jobs waits for their due dates, even if that holds up others. */
  readonly isHeld: StaticArray<i32>;
  /** By step: 1 for the last of a job. */
  readonly endsJob: StaticArray<i32>;
  /** The steps of a group form a ring. */
  readonly nextInGroup: StaticArray<i32>;
  /** Of the batch that was last weighed. */
  load: i32 = 0;
  private heaviestKg: f64 = 0;
  private isShared: bool = false;
  private readonly isOversize: StaticArray<bool>;
  /** By task, and their sum at the end. */
  private readonly carbons: StaticArray<f64>;

  constructor(
    readonly problem: Problem,
    readonly undoLog: UndoLog,
  ) {
    const count = problem.stepCount;
    this.taskOf = new StaticArray<i32>(count);
    this.firstMember = new StaticArray<i32>(count);
    this.nextMember = new StaticArray<i32>(count);
    this.place = new StaticArray<i32>(count);
    this.ticks = new StaticArray<i32>(count);
    this.bestEnd = new StaticArray<i32>(count);
    this.isHeld = new StaticArray<i32>(count);
    this.endsJob = new StaticArray<i32>(count);
    this.nextInGroup = new StaticArray<i32>(count);
    this.isOversize = new StaticArray<bool>(count);
    this.carbons = new StaticArray<f64>(count + 1);
    const lastInGroup = new StaticArray<i32>(problem.groupCount).fill(NONE);
    for (let step = 0; step < count; step++) {
      this.endsJob[step] = i32(step + 1 == problem.firstStep[problem.job[step] + 1]);
      this.isOversize[step] = problem.isOversize(step);
      this.nextInGroup[step] = step;
      const group = problem.group[step];
      if (group < 0) continue;
      const last = lastInGroup[group];
      lastInGroup[group] = step;
      if (last == NONE) continue;
      this.nextInGroup[step] = this.nextInGroup[last];
      this.nextInGroup[last] = step;
    }
  }

  /** The carbon of all work, less what the machines would give off idling for as long. */
  get carbon(): f64 {
    return this.carbons[this.problem.stepCount];
  }

  /** Gives up the rounding errors that the running sum has gathered. */
  recountCarbon(): void {
    let total = 0.0;
    for (let task = 0; task < this.problem.stepCount; task++) total += this.carbons[task];
    this.carbons[this.problem.stepCount] = total;
  }

  clear(): void {
    this.firstMember.fill(NONE);
    this.place.fill(NOWHERE);
    this.ticks.fill(0);
    this.isHeld.fill(0);
    this.carbons.fill(0);
  }

  join(step: i32, task: i32): void {
    this.undoLog.setWhole(this.taskOf, step, task);
    this.undoLog.setWhole(this.nextMember, step, this.firstMember[task]);
    this.undoLog.setWhole(this.firstMember, task, step);
  }

  leave(step: i32): void {
    let member = this.firstMember[this.taskOf[step]];
    if (member == step) {
      this.undoLog.setWhole(this.firstMember, this.taskOf[step], this.nextMember[step]);
      return;
    }
    while (this.nextMember[member] != step) member = this.nextMember[member];
    this.undoLog.setWhole(this.nextMember, member, this.nextMember[step]);
  }

  /** The task of the step before in the job, or `NONE`. */
  before(step: i32): i32 {
    return step == 0 || this.endsJob[step - 1] ? NONE : this.taskOf[step - 1];
  }

  /** Sizes up a batch for `batchTicks` and `sharedPlace`; false if its temperatures lie too far apart. */
  weigh(task: i32): bool {
    const problem = this.problem;
    let coolest = i32.MAX_VALUE;
    let hottest = i32.MIN_VALUE;
    this.load = 0;
    this.heaviestKg = 0;
    this.isShared = false;
    for (let step = this.firstMember[task]; step != NONE; step = this.nextMember[step]) {
      this.load += problem.weight[step];
      if (problem.pieceKg[step] > this.heaviestKg) this.heaviestKg = problem.pieceKg[step];
      if (this.isOversize[step]) this.isShared = true;
      coolest = min(coolest, problem.temperature[step]);
      hottest = max(hottest, problem.temperature[step]);
    }
    return problem.kind[task] == Kind.Melt || hottest - coolest <= problem.maxSpread;
  }

  /** For the batch just weighed; `NONE` where the place does not take it. */
  batchTicks(task: i32, place: i32): i32 {
    const problem = this.problem;
    const group = problem.group[task];
    if (place == NOWHERE || place < 0 != this.isShared || !problem.holds(group, place, this.load))
      return NONE;
    return problem.kind[task] == Kind.Melt
      ? problem.meltTicks(group, place, this.load)
      : problem.treatTicks(place, this.heaviestKg);
  }

  /** Furnaces that take the oversize melt just weighed, gathered from number `from` of `sharing` on; or `NOWHERE`. */
  sharedPlace(task: i32, from: i32): i32 {
    const problem = this.problem;
    const group = problem.group[task];
    let bits = 0;
    for (let turn = 0; this.isShared && turn < problem.sharing.length; turn++) {
      const bit = (from + turn) % problem.sharing.length;
      if (problem.capacity(group, problem.sharing[bit]) < 0) continue;
      bits |= 1 << bit;
      if (problem.holds(group, -bits, this.load)) return -bits;
    }
    return NOWHERE;
  }

  /** Puts a task at a place, or keeps it there with new members. False, with nothing changed, if a rule forbids it. */
  put(task: i32, place: i32): bool {
    const problem = this.problem;
    let ticks = NONE;
    if (problem.kind[task] == Kind.Single) {
      for (let option = problem.firstOption[task]; option < problem.firstOption[task + 1]; option++)
        if (problem.optionMachine[option] == place) ticks = problem.optionTicks[option];
    } else if (this.firstMember[task] == NONE) {
      ticks = 0;
      place = NOWHERE;
    } else if (this.weigh(task)) ticks = this.batchTicks(task, place);
    if (ticks == NONE) return false;
    const carbon = place == NOWHERE ? 0 : ticks * this.carbonRate(place);
    this.undoLog.setWhole(this.place, task, place);
    this.undoLog.setWhole(this.ticks, task, ticks);
    if (problem.weighsEarliness) this.undoLog.setWhole(this.bestEnd, task, this.findBestEnd(task));
    this.undoLog.setReal(this.carbons, problem.stepCount, this.carbon + carbon - this.carbons[task]);
    this.undoLog.setReal(this.carbons, task, carbon);
    return true;
  }

  end(task: i32, start: i32): i32 {
    const ticks = this.ticks[task];
    if (this.problem.kind[task] != Kind.Single) return start + ticks;
    return this.problem.shifts.stepEnd(this.place[task], start, ticks);
  }

  carbonRate(place: i32): f64 {
    const problem = this.problem;
    if (place >= 0) return problem.workingCarbon[place] - problem.idleCarbon[place];
    let rate = 0.0;
    for (let bits = -place; bits != 0; bits &= bits - 1) {
      const furnace = problem.sharing[ctz(bits)];
      rate += problem.workingCarbon[furnace] - problem.idleCarbon[furnace];
    }
    return rate;
  }

  private findBestEnd(task: i32): i32 {
    const problem = this.problem;
    let best = Infinity;
    for (let step = this.firstMember[task]; step != NONE; step = this.nextMember[step]) {
      const end = this.dueEnd(step);
      if (end >= best) continue;
      let slope = 0.0;
      for (let other = this.firstMember[task]; other != NONE; other = this.nextMember[other]) {
        const otherEnd = this.dueEnd(other);
        if (otherEnd <= end) slope += problem.lateWeight;
        else if (otherEnd < Infinity) slope -= problem.earlyWeight;
      }
      if (slope >= 0) best = end;
    }
    return best < Infinity && best > 0 ? i32(best) : 0;
  }

  /** When the step must end for its job to be just on time; infinite but for last steps. */
  dueEnd(step: i32): f64 {
    return this.endsJob[step] ? this.problem.due[this.problem.job[step]] - this.problem.wait[step] : Infinity;
  }
}
