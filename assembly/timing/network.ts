import { Reader } from '../core/reader';
import { Shifts } from '../schedule/shifts';
import { Rates } from './rates';

export const NONE = -1;
export const HOUR = 60;

/** For each task, those on one side of it, and the ticks that must pass between the two. */
export class Arcs {
  readonly first: StaticArray<i32>;
  readonly task: StaticArray<i32>;
  readonly lag: StaticArray<i32>;

  constructor(reader: Reader, taskCount: i32) {
    const first = reader.wholes(taskCount + 1);
    this.first = first;
    this.task = reader.wholes(first[taskCount]);
    this.lag = reader.wholes(first[taskCount]);
  }
}

/**
 * A finished schedule as a precedence network, as src/planners/schedule/timing/planner.ts writes it.
 * Times are minutes. Tasks come after all that they wait for, and the given starts keep every rule.
 */
export class Network {
  readonly count: i32;
  readonly rates: Rates;
  /** What a tick of any task's delay costs, so that nothing waits for a tiny gain. */
  private readonly delayCost: f64;
  private readonly off: Shifts;
  private readonly noStart: Shifts;
  /** By machine, in kWh: for a tick of work, for a tick of idling, and for a cold start, which may be infinite. */
  private readonly working: StaticArray<f64>;
  private readonly idle: StaticArray<f64>;
  private readonly cold: StaticArray<f64>;

  readonly given: StaticArray<i32>;
  readonly ticks: StaticArray<i32>;
  private readonly isBatch: StaticArray<i32>;
  /** It is worth timing for its own sake. Other tasks only make way. */
  readonly isHeavy: StaticArray<i32>;
  /** It keeps its given start, though it could have started earlier. */
  readonly isHeld: StaticArray<i32>;
  readonly from: StaticArray<i32>;
  readonly startBy: StaticArray<i32>;
  readonly endBy: StaticArray<i32>;
  /** A task has a slot on each of its machines, with the tasks before and after it there, or `NONE`. */
  readonly firstSlot: StaticArray<i32>;
  private readonly machine: StaticArray<i32>;
  readonly previous: StaticArray<i32>;
  readonly next: StaticArray<i32>;
  readonly before: Arcs;
  readonly after: Arcs;

  constructor(reader: Reader) {
    const machineCount = reader.whole();
    const count = (this.count = reader.whole());
    this.delayCost = reader.real();
    this.rates = new Rates(reader);
    this.off = new Shifts(reader, machineCount, reader.whole());
    this.noStart = new Shifts(reader, machineCount, reader.whole());
    this.working = reader.reals(machineCount);
    this.idle = reader.reals(machineCount);
    this.cold = reader.reals(machineCount);
    this.given = reader.wholes(count);
    this.ticks = reader.wholes(count);
    this.isBatch = reader.wholes(count);
    this.isHeavy = reader.wholes(count);
    this.isHeld = reader.wholes(count);
    this.from = reader.wholes(count);
    this.startBy = reader.wholes(count);
    this.endBy = reader.wholes(count);
    const firstSlot = (this.firstSlot = reader.wholes(count + 1));
    this.machine = reader.wholes(firstSlot[count]);
    this.previous = reader.wholes(firstSlot[count]);
    this.next = reader.wholes(firstSlot[count]);
    this.before = new Arcs(reader, count);
    this.after = new Arcs(reader, count);
  }

  endOf(task: i32, start: i32): i32 {
    const ticks = this.ticks[task];
    return this.isBatch[task]
      ? start + ticks
      : this.off.stepEnd(this.machine[this.firstSlot[task]], start, ticks);
  }

  /** The first start from `start` on that the shifts allow. The given start always counts as allowed. */
  firstStart(task: i32, start: i32): i32 {
    const limit = start <= this.given[task] ? this.given[task] : i32.MAX_VALUE;
    for (let tried = NONE; tried != start && start < limit;) {
      tried = start;
      for (let slot = this.firstSlot[task]; slot < this.firstSlot[task + 1]; slot++) {
        const machine = this.machine[slot];
        start = this.noStart.stepStart(machine, start);
        start = this.off.batchStart(machine, start, this.isBatch[task] ? this.ticks[task] : 1);
      }
    }
    return min(start, limit);
  }

  /** The last such start up to `start` with which the task is over by `end`. */
  lastStart(task: i32, start: i32, end: i32): i32 {
    const ticks = this.ticks[task];
    const isBatch = this.isBatch[task] != 0;
    const own = this.machine[this.firstSlot[task]];
    start = min(start, isBatch ? end - ticks : this.off.lastStepStart(own, end, ticks));
    const limit = start >= this.given[task] ? this.given[task] : 0;
    const unbroken = isBatch ? ticks : 1;
    for (let tried = NONE; tried != start && start > limit;) {
      tried = start;
      for (let slot = this.firstSlot[task]; slot < this.firstSlot[task + 1]; slot++) {
        const machine = this.machine[slot];
        start = this.noStart.lastBatchStart(machine, start + 1, 1);
        start = this.off.lastBatchStart(machine, start + unbroken, unbroken);
      }
    }
    return max(start, limit);
  }

  /** Of the task's work and of the gap before it, as src/planners/schedule/meter.ts meters them. */
  cost(task: i32, starts: StaticArray<i32>, ends: StaticArray<i32>): f64 {
    const start = starts[task];
    let cost = this.delayCost * (start - this.given[task]);
    for (let slot = this.firstSlot[task]; slot < this.firstSlot[task + 1]; slot++) {
      const machine = this.machine[slot];
      const idle = this.idle[machine];
      cost += this.working[machine] * this.whileOpen(machine, start, ends[task]);
      if (this.previous[slot] == NONE || idle == 0) continue;
      const free = ends[this.previous[slot]];
      const cold = this.cold[machine];
      if (cold == Infinity) cost += idle * this.whileOpen(machine, free, start);
      else if (idle * (start - free) > cold) cost += cold * this.rates.at(start);
      else cost += idle * this.rates.over(free, start);
    }
    return cost;
  }

  private whileOpen(machine: i32, from: i32, to: i32): f64 {
    if (to <= from) return 0;
    const off = this.off;
    let sum = this.rates.over(from, to);
    for (
      let window = off.windowAfter(machine, from);
      window < off.first[machine + 1] && off.from[window] < to;
      window++
    )
      sum -= this.rates.over(max(from, off.from[window]), min(to, off.to[window]));
    return sum;
  }
}
