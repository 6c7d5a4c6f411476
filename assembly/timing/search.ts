// Moves the tasks of a finished schedule to cheaper or cleaner hours, and keeps every machine's order. It
// is a local search, task by task in the order of time: each tries the starts at which it would meet a step
// of the tariff, a full hour or a neighbour, pushes whatever is in its way, and takes the best. It ends
// when a whole sweep gains nothing. Nothing is drawn by chance, so a schedule that is timed already stays
// as it is.
import { Search, Status } from '../core/search';
import { HOUR, Network, NONE } from './network';

/** Effort is counted in tasks moved. */
const STEP_EFFORT = 30_000;
/** One move takes a task no further than this. */
const REACH = 24 * HOUR;
const NOISE = 1e-7;

export class TimingSearch extends Search {
  private readonly start: StaticArray<i32>;
  private readonly end: StaticArray<i32>;
  private readonly cost: StaticArray<f64>;
  /** The critical path method's bounds. From a start between them, pushing always ends in a valid schedule. */
  private readonly earliest: StaticArray<i32>;
  private readonly latest: StaticArray<i32>;
  /** A count, the starts, and the starts if nothing were held and everything began as early as possible. */
  private readonly written: StaticArray<i32>;
  /** The tasks that a move has shifted, or whose gap it has changed. By task, their start before it, or `NONE`. */
  private readonly touched: i32[] = [];
  private readonly oldStart: StaticArray<i32>;
  private readonly queue: i32[] = [];
  private at: i32 = 0;
  private sinceGain: i32 = 0;
  private effort: i32 = 0;
  private bestStart: i32 = 0;
  private bestGain: f64 = 0;

  constructor(private readonly network: Network) {
    super();
    const count = network.count;
    this.start = network.given.slice<StaticArray<i32>>();
    this.end = new StaticArray<i32>(count);
    this.cost = new StaticArray<f64>(count);
    this.earliest = new StaticArray<i32>(count);
    this.latest = new StaticArray<i32>(count);
    this.written = new StaticArray<i32>(1 + 2 * count);
    this.oldStart = new StaticArray<i32>(count).fill(NONE);
    this.merit = 0;
    this.written[0] = 2 * count;
    this.passForward(false);
    for (let task = 0; task < count; task++) this.written[1 + count + task] = this.earliest[task];
    this.passForward(true);
    this.passBackward();
    for (let task = 0; task < count; task++) this.end[task] = network.endOf(task, this.start[task]);
    for (let task = 0; task < count; task++) this.cost[task] = network.cost(task, this.start, this.end);
  }

  step(_spent: f64): Status {
    const count = this.network.count;
    for (this.effort = 0; this.effort < STEP_EFFORT; this.effort++) {
      if (this.sinceGain++ >= count) return Status.Finished;
      this.improve(this.at);
      this.at = (this.at + 1) % count;
    }
    return Status.Searching;
  }

  plan(): StaticArray<i32> {
    for (let task = 0; task < this.start.length; task++) this.written[1 + task] = this.start[task];
    return this.written;
  }

  adopt(_plan: StaticArray<i32>): void {}

  private passForward(holds: bool): void {
    const network = this.network;
    for (let task = 0; task < network.count; task++) {
      const given = network.given[task];
      const first = holds && network.isHeld[task] ? given : network.firstStart(task, this.ready(task));
      this.earliest[task] = min(given, first);
      this.end[task] = network.endOf(task, this.earliest[task]);
    }
  }

  private passBackward(): void {
    const network = this.network;
    const after = network.after;
    for (let task = network.count - 1; task >= 0; task--) {
      let end = network.endBy[task];
      for (let arc = after.first[task]; arc < after.first[task + 1]; arc++)
        end = min(end, this.latest[after.task[arc]] - after.lag[arc]);
      const given = network.given[task];
      this.latest[task] = network.isHeld[task]
        ? given
        : max(given, network.lastStart(task, network.startBy[task], end));
    }
  }

  private ready(task: i32): i32 {
    const before = this.network.before;
    let ready = this.network.from[task];
    for (let arc = before.first[task]; arc < before.first[task + 1]; arc++)
      ready = max(ready, this.end[before.task[arc]] + before.lag[arc]);
    return ready;
  }

  private improve(task: i32): void {
    const network = this.network;
    const from = max(this.earliest[task], this.start[task] - REACH);
    const to = min(this.latest[task], this.start[task] + REACH);
    if (from == to) return;
    this.bestGain = NOISE;
    this.bestStart = NONE;
    this.consider(task, this.ready(task));
    if (network.isHeavy[task]) {
      const ticks = network.ticks[task];
      const steps = network.rates.from;
      this.consider(task, from);
      this.consider(task, to);
      for (let step = network.rates.stepAt(from); step < steps.length && steps[step] < to + ticks; step++) {
        if (steps[step] > from && steps[step] < to) this.consider(task, steps[step]);
        if (steps[step] - ticks > from) this.consider(task, steps[step] - ticks);
      }
      for (let start = from + HOUR; start < to; start += HOUR) this.consider(task, start);
      const next = network.next[network.firstSlot[task]];
      if (next != NONE) this.consider(task, network.lastStart(task, to, this.start[next]));
    }
    if (this.bestStart == NONE) return;
    this.shift(task, this.bestStart);
    this.merit += this.bestGain;
    this.sinceGain = 0;
    while (this.touched.length > 0) {
      const other = this.touched.pop();
      this.cost[other] = network.cost(other, this.start, this.end);
      this.oldStart[other] = NONE;
    }
  }

  private consider(task: i32, wanted: i32): void {
    const network = this.network;
    const start = network.firstStart(task, max(wanted, this.earliest[task]));
    if (start > this.latest[task] || start == this.start[task]) return;
    this.shift(task, start);
    const touched = this.touched;
    let gain = 0.0;
    for (let at = 0; at < touched.length; at++)
      gain += this.cost[touched[at]] - network.cost(touched[at], this.start, this.end);
    while (touched.length > 0) {
      const other = touched.pop();
      this.start[other] = this.oldStart[other];
      this.end[other] = network.endOf(other, this.oldStart[other]);
      this.oldStart[other] = NONE;
    }
    if (gain <= this.bestGain) return;
    this.bestGain = gain;
    this.bestStart = start;
  }

  /** Moves the task, and as little as possible all that follows it or, if it moves earlier, all that it follows. */
  private shift(task: i32, start: i32): void {
    const network = this.network;
    const queue = this.queue;
    const isLater = start > this.start[task];
    const arcs = isLater ? network.after : network.before;
    queue.length = 0;
    this.move(task, start);
    for (let at = 0; at < queue.length; at++) {
      const moved = queue[at];
      for (let arc = arcs.first[moved]; arc < arcs.first[moved + 1]; arc++) {
        const other = arcs.task[arc];
        const edge = isLater ? this.end[moved] + arcs.lag[arc] : this.start[moved] - arcs.lag[arc];
        if (isLater && edge > this.start[other])
          this.move(other, min(this.latest[other], network.firstStart(other, edge)));
        else if (!isLater && edge < this.end[other])
          this.move(other, max(this.earliest[other], network.lastStart(other, edge, edge)));
      }
    }
  }

  private move(task: i32, start: i32): void {
    if (start == this.start[task]) return;
    const network = this.network;
    this.touch(task);
    for (let slot = network.firstSlot[task]; slot < network.firstSlot[task + 1]; slot++)
      if (network.next[slot] != NONE) this.touch(network.next[slot]);
    this.start[task] = start;
    this.end[task] = network.endOf(task, start);
    this.queue.push(task);
    this.effort++;
  }

  private touch(task: i32): void {
    if (this.oldStart[task] != NONE) return;
    this.oldStart[task] = this.start[task];
    this.touched.push(task);
  }
}
