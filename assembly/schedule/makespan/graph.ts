import { Problem } from '../problem';
import { optionOn } from './options';
import { Solution } from './solution';

/**
 * The disjunctive graph of a schedule: the steps, linked along their jobs and along their machines, each as
 * early as it can be. The number `none` stands for a missing neighbour; its end and its tail are 0.
 */
export class Graph {
  readonly none: i32;
  makespan: i32 = 0;
  /** The sum of the chosen options' `costs`. */
  cost: f64 = 0;

  readonly option: StaticArray<i32>;
  readonly machine: StaticArray<i32>;
  readonly ticks: StaticArray<i32>;
  readonly end: StaticArray<i32>;
  /** The longest path from the step's start, its own ticks included. */
  readonly tail: StaticArray<i32>;

  readonly jobBefore: StaticArray<i32>;
  readonly jobAfter: StaticArray<i32>;
  readonly machineBefore: StaticArray<i32>;
  readonly machineAfter: StaticArray<i32>;
  /** The wait before the step, or its job's release. */
  private readonly lag: StaticArray<i32>;

  /** A machine's steps fill `queue` from `firstSlot[machine]` to before `endSlot[machine]`, with `none` on both sides. */
  readonly queue: StaticArray<i32>;
  readonly firstSlot: StaticArray<i32>;
  readonly endSlot: StaticArray<i32>;
  readonly slot: StaticArray<i32>;

  /** A topological order of all steps, and each step's rank in it. */
  private readonly order: StaticArray<i32>;
  private readonly rank: StaticArray<i32>;
  private readonly isCarried: StaticArray<bool>;
  private readonly carried: StaticArray<i32>;

  constructor(
    private readonly problem: Problem,
    readonly costs: StaticArray<f64>,
  ) {
    const count = (this.none = problem.stepCount);
    this.option = new StaticArray<i32>(count);
    this.machine = new StaticArray<i32>(count);
    this.ticks = new StaticArray<i32>(count + 1);
    this.end = new StaticArray<i32>(count + 1);
    this.tail = new StaticArray<i32>(count + 1);
    this.jobBefore = new StaticArray<i32>(count);
    this.jobAfter = new StaticArray<i32>(count);
    this.machineBefore = new StaticArray<i32>(count + 1);
    this.machineAfter = new StaticArray<i32>(count + 1);
    this.lag = new StaticArray<i32>(count);
    this.queue = new StaticArray<i32>(problem.optionMachine.length + problem.machineCount + 1);
    this.firstSlot = new StaticArray<i32>(problem.machineCount);
    this.endSlot = new StaticArray<i32>(problem.machineCount);
    this.slot = new StaticArray<i32>(count);
    this.order = new StaticArray<i32>(count);
    this.rank = new StaticArray<i32>(count);
    this.isCarried = new StaticArray<bool>(count + 1);
    this.carried = new StaticArray<i32>(count);

    for (let step = 0; step < count; step++) {
      const job = problem.job[step];
      const isFirst = step == problem.firstStep[job];
      this.jobBefore[step] = isFirst ? count : step - 1;
      this.jobAfter[step] = step + 1 == problem.firstStep[job + 1] ? count : step + 1;
      this.lag[step] = isFirst ? problem.release[job] : problem.wait[step - 1];
    }
    for (let option = 0; option < problem.optionMachine.length; option++)
      this.endSlot[problem.optionMachine[option]]++;
    for (let machine = 0, slot = 1; machine < problem.machineCount; machine++) {
      this.firstSlot[machine] = slot;
      slot += this.endSlot[machine] + 1;
    }
  }

  /** The earliest start that the step's job allows. */
  jobReady(step: i32): i32 {
    return this.end[this.jobBefore[step]] + this.lag[step];
  }

  /** The longest path from the step's end through its job. */
  jobTail(step: i32): i32 {
    return this.tail[this.jobAfter[step]] + this.problem.wait[step];
  }

  /** False only where no path leads from one step to the other. */
  mayReach(from: i32, to: i32): bool {
    if (from == this.none || to == this.none) return false;
    return (
      from == to ||
      (this.rank[from] < this.rank[to] &&
        this.end[from] <= this.end[to] - this.ticks[to] &&
        this.tail[from] - this.ticks[from] >= this.tail[to])
    );
  }

  /** Empties the machines. `append` every step, each after those before it in its job, then `close`. */
  clear(): void {
    this.queue.fill(this.none);
    for (let machine = 0; machine < this.endSlot.length; machine++)
      this.endSlot[machine] = this.firstSlot[machine];
    this.cost = 0;
  }

  /** The slot behind the machine's last step that ends by `time`. */
  slotAt(machine: i32, time: i32): i32 {
    let slot = this.firstSlot[machine];
    for (let count = this.endSlot[machine] - slot; count > 0;) {
      const half = count >> 1;
      const isEarly = this.end[this.queue[slot + half]] <= time;
      slot = select(slot + half + 1, slot, isEarly);
      count = select(count - half - 1, half, isEarly);
    }
    return slot;
  }

  /** When the last step so far leaves the machine. */
  freeAt(machine: i32): i32 {
    return this.end[this.queue[this.endSlot[machine] - 1]];
  }

  append(rank: i32, step: i32, option: i32): void {
    const machine = this.problem.optionMachine[option];
    this.end[step] = max(this.jobReady(step), this.freeAt(machine)) + this.problem.optionTicks[option];
    this.link(step, option, this.endSlot[machine]);
    this.place(step, rank);
  }

  close(): void {
    this.retime(this.none, this.none - 1);
  }

  /** Puts the step on the option's machine, behind `before`, or first for `none`. That must close no cycle. */
  move(step: i32, option: i32, before: i32): void {
    this.unlink(step);
    const machine = this.problem.optionMachine[option];
    this.link(step, option, this.slotBehind(machine, before));
    const after = this.machineAfter[step];
    let low = this.rank[step];
    let high = low;
    if (before != this.none && this.rank[before] > high) {
      high = this.rank[before];
      this.putAfter(step, before);
    } else if (after != this.none && this.rank[after] < low) {
      low = this.rank[after];
      this.carry(high, low, -1, this.jobAfter, this.machineAfter);
    }
    this.retime(low, high);
  }

  /**
   * Two twin machines trade the ends of their queues: from the step on, and from behind `before`
   * on the option's machine. That must close no cycle.
   */
  swapTails(step: i32, option: i32, before: i32): void {
    const machine = this.machine[step];
    const twin = this.problem.optionMachine[option];
    const left = this.machineBefore[step];
    const after = this.queue[this.slotBehind(twin, before)];
    const leaving = this.lift(machine, this.slot[step], 0);
    const count = this.lift(twin, this.slotBehind(twin, before), leaving);
    for (let index = 0; index < count; index++) {
      const onto = index < leaving ? twin : machine;
      this.link(this.carried[index], optionOn(this.problem, this.carried[index], onto), this.endSlot[onto]);
    }
    this.putAfter(step, before);
    this.putAfter(after, left);
    this.retime(0, this.none - 1);
  }

  slotBehind(machine: i32, before: i32): i32 {
    return before == this.none ? this.firstSlot[machine] : this.slot[before] + 1;
  }

  /** Takes the steps from `slot` on off the machine, into `carried` from `at` on. Returns where they end. */
  private lift(machine: i32, slot: i32, at: i32): i32 {
    const count = this.endSlot[machine] - slot;
    for (let index = count - 1; index >= 0; index--) {
      this.carried[at + index] = this.queue[slot + index];
      this.unlink(this.queue[slot + index]);
    }
    return at + count;
  }

  private putAfter(step: i32, before: i32): void {
    if (step != this.none && before != this.none && this.rank[before] > this.rank[step])
      this.carry(this.rank[step], this.rank[before], 1, this.jobBefore, this.machineBefore);
  }

  save(solution: Solution): void {
    solution.makespan = this.makespan;
    solution.cost = this.cost;
    for (let step = 0; step < this.none; step++) {
      solution.option[step] = this.option[step];
      solution.middle[step] = 2 * this.end[step] - this.ticks[step];
    }
  }

  private unlink(step: i32): void {
    const queue = this.queue;
    const last = --this.endSlot[this.machine[step]];
    for (let slot = this.slot[step]; slot < last; slot++) {
      queue[slot] = queue[slot + 1];
      this.slot[queue[slot]] = slot;
    }
    queue[last] = this.none;
    this.cost -= this.costs[this.option[step]];
    this.join(this.machineBefore[step], this.machineAfter[step]);
  }

  private link(step: i32, option: i32, at: i32): void {
    const queue = this.queue;
    const machine = this.problem.optionMachine[option];
    for (let slot = this.endSlot[machine]++; slot > at; slot--) {
      queue[slot] = queue[slot - 1];
      this.slot[queue[slot]] = slot;
    }
    queue[at] = step;
    this.slot[step] = at;
    this.join(queue[at - 1], step);
    this.join(step, queue[at + 1]);
    this.option[step] = option;
    this.machine[step] = machine;
    this.cost += this.costs[option];
    this.ticks[step] = this.problem.optionTicks[option];
  }

  private join(before: i32, after: i32): void {
    this.machineAfter[before] = after;
    this.machineBefore[after] = before;
  }

  private place(step: i32, rank: i32): void {
    this.order[rank] = step;
    this.rank[step] = rank;
  }

  /** Repairs the order: the step at rank `from`, and all that depend on it, pass the step at rank `to`. */
  private carry(from: i32, to: i32, way: i32, byJob: StaticArray<i32>, byMachine: StaticArray<i32>): void {
    const isCarried = this.isCarried;
    let count = 0;
    let free = from;
    for (let rank = from; rank != to + way; rank += way) {
      const step = this.order[rank];
      if (rank == from || isCarried[byJob[step]] || isCarried[byMachine[step]]) {
        isCarried[step] = true;
        this.carried[count++] = step;
      } else {
        this.place(step, free);
        free += way;
      }
    }
    for (let index = 0; index < count; index++, free += way) {
      isCarried[this.carried[index]] = false;
      this.place(this.carried[index], free);
    }
  }

  /** Ends can have changed only from rank `low` on, and tails only up to rank `high`. */
  private retime(low: i32, high: i32): void {
    const order = this.order;
    const ticks = this.ticks;
    const end = this.end;
    const tail = this.tail;
    const lag = this.lag;
    const wait = this.problem.wait;
    const jobBefore = this.jobBefore;
    const machineBefore = this.machineBefore;
    for (let rank = low, count = this.none; rank < count; rank++) {
      const step = order[rank];
      end[step] = max(end[jobBefore[step]] + lag[step], end[machineBefore[step]]) + ticks[step];
    }
    const jobAfter = this.jobAfter;
    const machineAfter = this.machineAfter;
    for (let rank = high; rank >= 0; rank--) {
      const step = order[rank];
      tail[step] = max(tail[jobAfter[step]] + wait[step], tail[machineAfter[step]]) + ticks[step];
    }
    let makespan = 0;
    for (let job = 0; job < this.problem.jobCount; job++) {
      const first = this.problem.firstStep[job];
      makespan = max(makespan, lag[first] + tail[first]);
    }
    this.makespan = makespan;
  }
}
