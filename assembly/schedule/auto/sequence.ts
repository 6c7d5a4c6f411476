import { sortByFallingKey } from '../../core/sort';
import { NONE, Tasks } from './tasks';

/** Sets keys apart by less than any real difference in time. */
export const EPSILON = 1.0 / 1024;

/**
 * One order of all tasks, in which they take their machines. It is sorted by key, and a task's key is about
 * its start, so a move can say when it wants a task done. Keys rise strictly along every job.
 */
export class Sequence {
  readonly order: StaticArray<i32>;
  readonly position: StaticArray<i32>;
  readonly key: StaticArray<f64>;
  /** The first and last position that the present move has touched. */
  low: i32 = i32.MAX_VALUE;
  high: i32 = -1;
  private readonly keptOrder: StaticArray<i32>;

  constructor(private readonly tasks: Tasks) {
    const count = tasks.problem.stepCount;
    this.order = new StaticArray<i32>(count);
    this.position = new StaticArray<i32>(count);
    this.key = new StaticArray<f64>(count);
    this.keptOrder = new StaticArray<i32>(count);
  }

  /** Orders the tasks afresh by the starts of a valid schedule. */
  arrange(starts: StaticArray<i32>): void {
    const tasks = this.tasks;
    const key = this.key;
    const count = key.length;
    for (let task = 0; task < count; task++) {
      key[task] = starts[task] + (tasks.ticks[task] > 0 ? 0.5 : 0);
      this.order[task] = task;
    }
    // Tasks that take no time start together with the next of their job.
    for (let isSettled = false; !isSettled;) {
      isSettled = true;
      for (let step = 1; step < count; step++) {
        const before = tasks.before(step);
        if (before == NONE || key[before] < key[tasks.taskOf[step]]) continue;
        key[tasks.taskOf[step]] = key[before] + EPSILON;
        isSettled = false;
      }
    }
    for (let task = 0; task < count; task++) key[task] = -key[task];
    sortByFallingKey(this.order, 0, count, key);
    for (let task = 0; task < count; task++) key[task] = -key[task];
    this.keepAll();
  }

  /** Brings the keys up to date with the starts that this order gives, by position. No machine's order changes. */
  refresh(starts: StaticArray<i32>): void {
    const order = this.order;
    const keys = this.key;
    const firstMember = this.tasks.firstMember;
    const tieBreak = 0.5 / order.length;
    for (let at = 0; at < order.length; at++) {
      const task = order[at];
      const key = firstMember[task] == NONE ? keys[task] : starts[at] + at * tieBreak;
      keys[task] = key;
      let to = at;
      for (; to > 0 && keys[order[to - 1]] > key; to--) order[to] = order[to - 1];
      order[to] = task;
    }
    this.keepAll();
  }

  touch(task: i32): void {
    this.low = min(this.low, this.position[task]);
    this.high = max(this.high, this.position[task]);
  }

  /** Must be followed by `repair`, as must `exchange` and any change of members. */
  setKey(task: i32, key: f64): void {
    const order = this.order;
    const keys = this.key;
    const position = this.position;
    this.tasks.undoLog.setReal(keys, task, key);
    this.touch(task);
    let at = position[task];
    for (; at > 0 && keys[order[at - 1]] > key; at--) {
      order[at] = order[at - 1];
      position[order[at]] = at;
    }
    for (const last = order.length - 1; at < last && keys[order[at + 1]] < key; at++) {
      order[at] = order[at + 1];
      position[order[at]] = at;
    }
    order[at] = task;
    position[task] = at;
    this.touch(task);
  }

  exchange(task: i32, other: i32): void {
    const key = this.key[task];
    const at = this.position[task];
    this.tasks.undoLog.setReal(this.key, task, this.key[other]);
    this.tasks.undoLog.setReal(this.key, other, key);
    this.position[task] = this.position[other];
    this.position[other] = at;
    this.order[at] = other;
    this.order[this.position[task]] = task;
    this.touch(task);
    this.touch(other);
  }

  /** Lets the task keep its key, and moves the earlier and later steps of its jobs out of its way. */
  repair(task: i32): void {
    this.touch(task);
    this.pullEarlierSteps(task);
    this.pushLaterSteps(task);
  }

  /** The key at which the step before would be over. */
  readyKey(step: i32): f64 {
    const tasks = this.tasks;
    const before = tasks.before(step);
    if (before == NONE) return tasks.problem.release[tasks.problem.job[step]];
    return this.key[before] + tasks.ticks[before] + tasks.problem.wait[step - 1] + EPSILON;
  }

  keep(): void {
    for (let at = this.low; at <= this.high; at++) this.keptOrder[at] = this.order[at];
    this.endMove();
    this.tasks.undoLog.keep();
  }

  undo(): void {
    const order = this.order;
    const keptOrder = this.keptOrder;
    const position = this.position;
    for (let at = this.low, high = this.high; at <= high; at++) {
      order[at] = keptOrder[at];
      position[keptOrder[at]] = at;
    }
    this.endMove();
    this.tasks.undoLog.undo();
  }

  private pullEarlierSteps(task: i32): void {
    const tasks = this.tasks;
    for (let step = tasks.firstMember[task]; step != NONE; step = tasks.nextMember[step]) {
      const before = tasks.before(step);
      if (before == NONE || this.key[before] < this.key[task] || tasks.undoLog.isFull) continue;
      this.setKey(before, this.key[task] - tasks.ticks[before] - tasks.problem.wait[step - 1] - EPSILON);
      this.pullEarlierSteps(before);
    }
  }

  private pushLaterSteps(task: i32): void {
    const tasks = this.tasks;
    for (let step = tasks.firstMember[task]; step != NONE; step = tasks.nextMember[step]) {
      if (tasks.endsJob[step]) continue;
      const after = tasks.taskOf[step + 1];
      if (this.key[after] > this.key[task] || tasks.undoLog.isFull) continue;
      this.setKey(after, this.readyKey(step + 1));
      this.pushLaterSteps(after);
    }
  }

  private keepAll(): void {
    for (let at = 0; at < this.order.length; at++) this.position[this.order[at]] = at;
    this.low = 0;
    this.high = this.order.length - 1;
    this.keep();
  }

  private endMove(): void {
    this.low = i32.MAX_VALUE;
    this.high = -1;
  }
}
