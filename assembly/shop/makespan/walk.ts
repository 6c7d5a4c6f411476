import { randomBelow } from '../../core/random';
import { Problem } from '../problem';
import { Graph } from './graph';

/** A longer shift along a machine is only tried now and then, as its estimate takes as long as it is. */
const LONG_SHIFT = 24;
const PAIR_BITS = 16;

/**
 * Tabu search on a critical path. A step of the path shifts within its block, the run of the path
 * on one machine (the N7 neighbourhood), or goes to its best slot on another machine. Moves are
 * ranked by the longest path through the steps that they touch, estimated from ends and tails.
 */
export class Walk {
  private clock: i32 = 0;
  /** Until when a step may not return to an option. */
  private readonly optionBans: StaticArray<i32>;
  /** Until when one step may not come before another again, by a hash of the pair. */
  private readonly pairBans: StaticArray<i32> = new StaticArray<i32>(1 << PAIR_BITS);
  private readonly path: StaticArray<i32>;
  private pathLength: i32 = 0;
  /** A banned move is allowed if it promises less than this. */
  private record: i32 = 0;

  private chosenStep: i32 = 0;
  private chosenOption: i32 = 0;
  private chosenBefore: i32 = 0;
  private chosenCost: f64 = 0;
  private ties: i32 = 0;
  workWeight: f64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly graph: Graph,
  ) {
    this.optionBans = new StaticArray<i32>(problem.optionMachine.length);
    this.path = new StaticArray<i32>(problem.stepCount);
  }

  forget(): void {
    this.clock = 0;
    this.optionBans.fill(0);
    this.pairBans.fill(0);
  }

  /** Makes the best move that is allowed, or else any. False where there is none. */
  advance(record: i32): bool {
    const graph = this.graph;
    const path = this.path;
    this.clock++;
    this.record = record;
    this.chosenCost = Infinity;
    this.ties = 0;
    this.tracePath();
    for (let first = 0, last = 0; first < this.pathLength; first = ++last) {
      while (last + 1 < this.pathLength && graph.machineAfter[path[last]] == path[last + 1]) last++;
      if (last > first) this.tryBlock(graph.slot[path[first]], graph.slot[path[last]]);
    }
    for (let index = 0; index < this.pathLength; index++) this.tryOtherMachines(path[index]);
    if (this.ties == 0) return false;
    this.banUndoing();
    graph.move(this.chosenStep, this.chosenOption, this.chosenBefore);
    return true;
  }

  private tracePath(): void {
    const graph = this.graph;
    let step = graph.none;
    for (let job = 0, found = 0; job < this.problem.jobCount; job++) {
      const first = this.problem.firstStep[job];
      if (this.problem.release[job] + graph.tail[first] == graph.makespan && randomBelow(++found) == 0)
        step = first;
    }
    let length = 0;
    while (step != graph.none) {
      this.path[length++] = step;
      const rest = graph.tail[step] - graph.ticks[step];
      const next = graph.machineAfter[step];
      const staysOnMachine = graph.tail[next] == rest && (graph.jobTail(step) < rest || randomBelow(2) == 0);
      step = staysOnMachine ? next : graph.jobAfter[step];
    }
    this.pathLength = length;
  }

  /** Only a new first or last step can shorten the path through a block. */
  private tryBlock(first: i32, last: i32): void {
    const graph = this.graph;
    const opensPath = graph.end[graph.queue[first]] == graph.ticks[graph.queue[first]];
    const closesPath = graph.tail[graph.queue[last]] == graph.ticks[graph.queue[last]];
    if (!opensPath || !closesPath) {
      this.tryShift(first, last);
      if (last > first + 1) this.tryShift(last, first);
    }
    for (let slot = first + 1; slot < last; slot++) {
      if (!opensPath) {
        this.tryShift(slot, first);
        if (slot > first + 1) this.tryShift(first, slot);
      }
      if (!closesPath) {
        this.tryShift(slot, last);
        if (slot < last - 1) this.tryShift(last, slot);
      }
    }
  }

  private tryShift(from: i32, to: i32): void {
    const span = abs(to - from);
    if (span > LONG_SHIFT && randomBelow(span) >= LONG_SHIFT / 4) return;
    const graph = this.graph;
    const queue = graph.queue;
    const ticks = graph.ticks;
    const step = queue[from];
    const isLater = to > from;
    if (
      isLater
        ? graph.mayReach(graph.jobAfter[step], queue[to])
        : graph.mayReach(queue[to], graph.jobBefore[step])
    )
      return;

    // The steps that it passes lie from `low` to `high`.
    const low = isLater ? from + 1 : to;
    const high = isLater ? to : from - 1;
    let free = graph.end[queue[min(from, to) - 1]];
    let longest = 0;
    let isBanned = false;
    if (!isLater) {
      free = max(free, graph.jobReady(step)) + ticks[step];
      longest = free + graph.jobTail(step);
    }
    for (let slot = low; slot <= high; slot++) {
      const passed = queue[slot];
      free = max(free, graph.jobReady(passed)) + ticks[passed];
      longest = max(longest, free + graph.jobTail(passed));
      if (this.pairBans[isLater ? pairOf(passed, step) : pairOf(step, passed)] > this.clock) isBanned = true;
    }
    if (isLater) {
      free = max(free, graph.jobReady(step)) + ticks[step];
      longest = max(longest, free + graph.jobTail(step));
    }
    longest = max(longest, free + graph.tail[queue[max(from, to) + 1]]);
    this.consider(step, graph.option[step], queue[isLater ? to : to - 1], longest, longest, isBanned);
  }

  private tryOtherMachines(step: i32): void {
    const problem = this.problem;
    const graph = this.graph;
    const queue = graph.queue;
    const end = graph.end;
    const tail = graph.tail;
    const ready = graph.jobReady(step);
    const rest = graph.jobTail(step);
    for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++) {
      if (option == graph.option[step]) continue;
      const ticks = problem.optionTicks[option];
      const toll = this.workWeight * (ticks - graph.ticks[step]);
      if (ready + ticks + rest + toll > this.chosenCost) continue;
      const machine = problem.optionMachine[option];
      const isBanned = this.optionBans[option] > this.clock;
      // No slot is better than the last one that is free when the job is ready, unless it is later.
      let slot = graph.firstSlot[machine];
      for (let count = graph.endSlot[machine] - slot; count > 0;) {
        const half = count >> 1;
        const isEarly = end[queue[slot + half]] <= ready;
        slot = isEarly ? slot + half + 1 : slot;
        count = isEarly ? count - half - 1 : half;
      }
      for (; ; slot++) {
        const before = queue[slot - 1];
        const after = queue[slot];
        const longest = max(ready, end[before]) + ticks + max(rest, tail[after]);
        if (longest + toll <= this.chosenCost) {
          if (graph.mayReach(graph.jobAfter[step], before)) break;
          if (!graph.mayReach(after, graph.jobBefore[step]))
            this.consider(step, option, before, longest, longest + toll, isBanned);
        }
        if (tail[after] <= rest) break;
      }
    }
  }

  private consider(step: i32, option: i32, before: i32, longest: i32, cost: f64, isBanned: bool): void {
    if (isBanned && longest >= this.record) cost = f64.MAX_VALUE;
    if (cost > this.chosenCost) return;
    if (cost < this.chosenCost) this.ties = 0;
    if (++this.ties > 1 && randomBelow(this.ties) != 0) return;
    this.chosenCost = cost;
    this.chosenStep = step;
    this.chosenOption = option;
    this.chosenBefore = before;
  }

  private banUndoing(): void {
    const graph = this.graph;
    const step = this.chosenStep;
    if (this.chosenOption != graph.option[step]) {
      this.optionBans[graph.option[step]] = this.clock + 5 + randomBelow(10);
      return;
    }
    const until = this.clock + 4 + randomBelow(6);
    const from = graph.slot[step];
    const behind =
      this.chosenBefore == graph.none
        ? graph.firstSlot[graph.machine[step]] - 1
        : graph.slot[this.chosenBefore];
    for (let slot = from + 1; slot <= behind; slot++) this.pairBans[pairOf(step, graph.queue[slot])] = until;
    for (let slot = behind + 1; slot < from; slot++) this.pairBans[pairOf(graph.queue[slot], step)] = until;
  }
}

function pairOf(earlier: i32, later: i32): i32 {
  return (earlier * 251 + later) & ((1 << PAIR_BITS) - 1);
}
