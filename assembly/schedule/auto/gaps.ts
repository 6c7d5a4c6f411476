import { Kind, Problem } from '../problem';

const NEVER = i32.MAX_VALUE;
/** A machine with this many gaps loses its first, which keeps the work linear in the jobs. */
const MOST_GAPS = 128;

/** When each machine is still free while a schedule is being built. Its last gap never ends. */
export class Gaps {
  /** Of the task that `fit` last found room for. */
  end: i32 = 0;
  private readonly from: StaticArray<i32>;
  private readonly to: StaticArray<i32>;
  private readonly counts: StaticArray<i32>;

  constructor(private readonly problem: Problem) {
    this.from = new StaticArray<i32>(problem.machineCount * MOST_GAPS);
    this.to = new StaticArray<i32>(problem.machineCount * MOST_GAPS);
    this.counts = new StaticArray<i32>(problem.machineCount);
  }

  clear(): void {
    for (let machine = 0; machine < this.problem.machineCount; machine++) {
      this.counts[machine] = 1;
      this.from[machine * MOST_GAPS] = 0;
      this.to[machine * MOST_GAPS] = NEVER;
    }
  }

  /** The first start from `ready` at which the place has room for the task. */
  fit(task: i32, place: i32, ready: i32, ticks: i32): i32 {
    const problem = this.problem;
    if (place >= 0) return this.fitOn(place, problem.kind[task] == Kind.Single, ready, ticks);
    let start = ready;
    for (let tried = -1; tried != start;) {
      tried = start;
      for (let bits = -place; bits != 0; bits &= bits - 1)
        start = this.fitOn(problem.sharing[ctz(bits)], false, start, ticks);
    }
    return start;
  }

  fill(place: i32, start: i32, end: i32): void {
    if (place >= 0) this.fillOn(place, start, end);
    else
      for (let bits = -place; bits != 0; bits &= bits - 1)
        this.fillOn(this.problem.sharing[ctz(bits)], start, end);
  }

  private fitOn(machine: i32, canPause: bool, ready: i32, ticks: i32): i32 {
    const shifts = this.problem.shifts;
    let start: i32;
    for (let gap = this.gapUntil(machine, ready + ticks); ; gap++) {
      start = max(ready, this.from[gap]);
      if (start + ticks > this.to[gap]) continue;
      start = canPause ? shifts.stepStart(machine, start) : shifts.batchStart(machine, start, ticks);
      this.end = canPause ? shifts.stepEnd(machine, start, ticks) : start + ticks;
      if (this.end <= this.to[gap]) break;
    }
    return start;
  }

  private fillOn(machine: i32, start: i32, end: i32): void {
    const gap = this.gapUntil(machine, end);
    const first = machine * MOST_GAPS;
    if (start == this.from[gap]) {
      this.from[gap] = end;
      return;
    }
    for (let at = first + this.counts[machine]++; at > gap; at--) this.copy(at - 1, at);
    this.to[gap] = start;
    this.from[gap + 1] = end;
    if (this.counts[machine] < MOST_GAPS) return;
    for (let at = first + 1; at < first + MOST_GAPS; at++) this.copy(at, at - 1);
    this.counts[machine]--;
  }

  /** The machine's first gap that lasts until `time`. */
  private gapUntil(machine: i32, time: i32): i32 {
    const first = machine * MOST_GAPS;
    let gap = first + this.counts[machine] - 1;
    while (gap > first && this.to[gap - 1] >= time) gap--;
    return gap;
  }

  private copy(gap: i32, into: i32): void {
    this.from[into] = this.from[gap];
    this.to[into] = this.to[gap];
  }
}
