import { Shifts } from '../shifts';
import { NEVER, Terms } from './terms';

/** Tasks, pieces and effort, then how many of the steps are not fixed. */
const TALLIES = 4;
const NOISE = 1e-7;

/** What a task asks of a machine. */
export class Need {
  ticks: i32 = 0;
  isBatch: bool = false;
  isFixed: bool = false;
  pieces: f64 = 0;
  effort: f64 = 0;
}

/** One machine's tasks in the order of time, and what they use of each day's quota. */
export class Lane {
  count: i32 = 0;
  /** The ticks of all its tasks. */
  busy: i32 = 0;
  tasks: StaticArray<i32> = new StaticArray<i32>(16);
  /** On a clock that stands still in off time, so that a gap's length is the work that it holds. */
  private from: StaticArray<i32> = new StaticArray<i32>(16);
  private to: StaticArray<i32> = new StaticArray<i32>(16);
  private readonly shifts: Shifts;
  /** Empty if the machine has no quota, and its effort does not count. */
  private readonly used: StaticArray<f64>;

  /** `ends` is by task. */
  constructor(
    private readonly terms: Terms,
    private readonly machine: i32,
    private readonly ends: StaticArray<i32>,
  ) {
    let hasQuota = terms.effortTicks[machine] > 0;
    for (let at = 0; at < 6; at++) if (terms.quotas[6 * machine + at] < Infinity) hasQuota = true;
    this.shifts = terms.problem.shifts;
    this.used = new StaticArray<f64>(hasQuota ? TALLIES * terms.dayEnds.length : 0);
  }

  get idle(): i32 {
    return this.count == 0 ? 0 : this.to[this.count - 1] - this.from[0] - this.busy;
  }

  clear(): void {
    this.count = this.busy = 0;
    this.used.fill(0);
  }

  /** The place in `tasks` of the first that ends after `time`. */
  after(time: i32): i32 {
    return this.afterOpen(this.shifts.openBefore(this.machine, time));
  }

  /** The first start from `ready` that keeps every rule, or `NEVER` if that is after `latest`. */
  fit(need: Need, ready: i32, latest: i32): i32 {
    const shifts = this.shifts;
    const machine = this.machine;
    const ticks = need.ticks;
    let start = ready;
    while (start <= latest) {
      const tried = start;
      if (!need.isFixed) start = this.terms.noStart.stepStart(machine, start);
      start = need.isBatch ? shifts.batchStart(machine, start, ticks) : shifts.stepStart(machine, start);
      start = this.withinQuota(need, 1, start);
      const open = shifts.openBefore(machine, start);
      const next = this.afterOpen(open);
      if (next < this.count && this.from[next] < open + ticks)
        start = this.ends[this.tasks[this.beforeGap(next, ticks)]];
      if (start == tried) return start;
    }
    return NEVER;
  }

  /** `start`, or the beginning of the first later day with room in its quota. */
  withinQuota(need: Need, tasks: f64, start: i32): i32 {
    const used = this.used;
    if (used.length == 0) return start;
    const terms = this.terms;
    for (let day = terms.dayOf(start); day < terms.dayEnds.length; start = terms.dayEnds[day++]) {
      const at = TALLIES * day;
      const quota = 6 * this.machine + (day == 0 ? 0 : 3);
      // Fixed work may overdraw a day, but not at the cost of other work that is there already.
      if (need.isFixed && used[at + 3] == 0) break;
      if (
        used[at] + tasks <= terms.quotas[quota] &&
        used[at + 1] + need.pieces <= terms.quotas[quota + 1] + NOISE &&
        used[at + 2] + need.effort <= terms.quotas[quota + 2] + NOISE
      )
        break;
    }
    return start;
  }

  /** What its effort on the day of `start` counts as, in ticks. */
  crowding(start: i32): f64 {
    const ticks = this.terms.effortTicks[this.machine];
    if (ticks == 0) return 0;
    const at = TALLIES * this.terms.dayOf(start);
    if (at == this.used.length) return 0;
    return ticks * max(0, this.used[at + 2] + (at == 0 ? this.terms.firstEffort[this.machine] : 0));
  }

  /** Counts a step in, or with a `sign` of −1 out. `tasks` is 1 for the step that opens or closes its task. */
  tally(step: i32, start: i32, tasks: f64, sign: f64): void {
    const used = this.used;
    if (used.length == 0) return;
    const terms = this.terms;
    const at = TALLIES * terms.dayOf(start);
    if (at == used.length) return;
    const job = terms.problem.job[step];
    used[at] += sign * tasks;
    used[at + 1] += sign * terms.pieces[job];
    used[at + 2] += sign * terms.effort[job];
    if (terms.fixed[step] < 0) used[at + 3] += sign;
  }

  /** Whether the batch at this place in `tasks` could last so long. */
  canLast(at: i32, start: i32, ticks: i32): bool {
    return (
      (at + 1 == this.count || this.from[at] + ticks <= this.from[at + 1]) &&
      this.shifts.batchStart(this.machine, start, ticks) == start
    );
  }

  add(task: i32, start: i32, ticks: i32): void {
    if (this.count == this.tasks.length) {
      this.tasks = this.tasks.concat<StaticArray<i32>>(this.tasks);
      this.from = this.from.concat<StaticArray<i32>>(this.from);
      this.to = this.to.concat<StaticArray<i32>>(this.to);
    }
    const open = this.shifts.openBefore(this.machine, start);
    const at = this.afterOpen(open);
    this.slide(at, at + 1);
    this.tasks[at] = task;
    this.from[at] = open;
    this.to[at] = open + ticks;
    this.busy += ticks;
  }

  remove(task: i32): void {
    const at = this.indexOf(task);
    this.busy -= this.to[at] - this.from[at];
    this.slide(at + 1, at);
  }

  /** Before the task's end is changed. */
  resize(task: i32, ticks: i32): void {
    const at = this.indexOf(task);
    this.busy += this.from[at] + ticks - this.to[at];
    this.to[at] = this.from[at] + ticks;
  }

  indexOf(task: i32): i32 {
    let at = this.after(this.ends[task]) - 1;
    while (this.tasks[at] != task) at--;
    return at;
  }

  private afterOpen(open: i32): i32 {
    const to = this.to;
    let low = 0;
    for (let size = this.count; size > 0;) {
      const half = size >> 1;
      low += select(size - half, 0, to[low + half] <= open);
      size = half;
    }
    return low;
  }

  /** The first task from `at` on that has a gap of `ticks` behind it. */
  private beforeGap(at: i32, ticks: i32): i32 {
    const from = changetype<usize>(this.from);
    const to = changetype<usize>(this.to);
    const last = this.count - 1;
    for (const wanted = i32x4.splat(ticks); at + 4 <= last; at += 4)
      if (v128.any_true(i32x4.ge_s(i32x4.sub(v128.load(from + 4 * at, 4), v128.load(to + 4 * at)), wanted)))
        break;
    while (at < last && this.from[at + 1] - this.to[at] < ticks) at++;
    return at;
  }

  /** Moves all tasks from one place on to another. */
  private slide(at: i32, into: i32): void {
    const bytes = 4 * (this.count - at);
    this.count += into - at;
    if (bytes == 0) return;
    slide(this.tasks, at, into, bytes);
    slide(this.from, at, into, bytes);
    slide(this.to, at, into, bytes);
  }
}

function slide(numbers: StaticArray<i32>, at: i32, into: i32, bytes: i32): void {
  memory.copy(changetype<usize>(numbers) + 4 * into, changetype<usize>(numbers) + 4 * at, bytes);
}
