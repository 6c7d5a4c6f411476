import { randomBelow } from '../../core/random';
import { Problem } from '../problem';
import { Graph } from './graph';

/** A longer shift along a machine is only tried now and then, as its estimate takes as long as it is. */
const LONG_SHIFT = 24;
const PAIR_BITS = 16;
/** The fewest moves for which a reversal stays tabu; chance adds up to one and a half times as many. */
const SHIFT_TENURE = 4;
const OPTION_TENURE = 6;
const TAIL_SWAP_TENURE = 8;

/**
 * Tabu search on a critical path. A step of the path shifts within its block, the stretch of the path on
 * one machine (the N7 neighbourhood), goes to its best slot on another machine, or moves to a twin, an
 * identical machine, with all that follow it (a tail swap). Moves are ranked by the longest path through
 * the steps that they touch, estimated from ends and tails.
 */
export class TabuSearch {
  private iteration: i32 = 0;
  /** Until when a step may not return to an option. */
  private readonly optionTabu: StaticArray<i32>;
  /** Until when one step may not come before another again, by a hash of the pair. */
  private readonly pairTabu: StaticArray<i32> = new StaticArray<i32>(1 << PAIR_BITS);
  private readonly path: StaticArray<i32>;
  private pathLength: i32 = 0;
  /** A tabu move is allowed if its estimate is below this. */
  private aspiration: i32 = 0;

  private chosenStep: i32 = 0;
  private chosenOption: i32 = 0;
  private chosenBefore: i32 = 0;
  private chosenCost: f64 = 0;
  private isTailSwap: bool = false;
  private ties: i32 = 0;
  /** How much a change of machine is judged by its cost, beside its estimate. */
  private costWeight: f64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly graph: Graph,
    private readonly twins: StaticArray<i32>,
  ) {
    this.optionTabu = new StaticArray<i32>(problem.optionMachine.length);
    this.path = new StaticArray<i32>(problem.stepCount);
  }

  begin(costWeight: f64): void {
    this.costWeight = costWeight;
    this.iteration = 0;
    this.optionTabu.fill(0);
    this.pairTabu.fill(0);
  }

  /** Makes the best move that is allowed, or else any. False where there is none. */
  advance(aspiration: i32): bool {
    const graph = this.graph;
    const path = this.path;
    this.iteration++;
    this.aspiration = aspiration;
    this.chosenCost = Infinity;
    this.ties = 0;
    this.tracePath();
    for (let first = 0, last = 0; first < this.pathLength; first = ++last) {
      while (last + 1 < this.pathLength && graph.machineAfter[path[last]] == path[last + 1]) last++;
      if (last > first) this.tryBlock(graph.slot[path[first]], graph.slot[path[last]]);
    }
    for (let index = 0; index < this.pathLength; index++) this.tryOtherMachines(path[index]);
    for (let index = 1; index < this.pathLength; index++)
      if (graph.machineBefore[path[index]] == path[index - 1]) this.tryTailSwap(path[index]);
    if (this.ties == 0) return false;
    if (this.isTailSwap) this.swapTails();
    else this.move();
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
    this.tryShift(first, last);
    if (last > first + 1) this.tryShift(last, first);
    for (let slot = first + 1; slot < last; slot++) {
      this.tryShift(slot, first);
      this.tryShift(slot, last);
      if (slot > first + 1) this.tryShift(first, slot);
      if (slot < last - 1) this.tryShift(last, slot);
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
    let isTabu = false;
    if (!isLater) {
      free = max(free, graph.jobReady(step)) + ticks[step];
      longest = free + graph.jobTail(step);
    }
    for (let slot = low; slot <= high; slot++) {
      const passed = queue[slot];
      free = max(free, graph.jobReady(passed)) + ticks[passed];
      longest = max(longest, free + graph.jobTail(passed));
      if (this.pairTabu[isLater ? pairOf(passed, step) : pairOf(step, passed)] > this.iteration)
        isTabu = true;
    }
    if (isLater) {
      free = max(free, graph.jobReady(step)) + ticks[step];
      longest = max(longest, free + graph.jobTail(step));
    }
    longest = max(longest, free + graph.tail[queue[max(from, to) + 1]]);
    this.consider(step, graph.option[step], queue[isLater ? to : to - 1], longest, longest, isTabu);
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
      const costChange = this.costWeight * (graph.costs[option] - graph.costs[graph.option[step]]);
      if (ready + ticks + rest + costChange > this.chosenCost) continue;
      const machine = problem.optionMachine[option];
      const isTabu = this.optionTabu[option] > this.iteration;
      // An earlier slot would not let the step start sooner.
      for (let slot = graph.slotAt(machine, ready); ; slot++) {
        const before = queue[slot - 1];
        const after = queue[slot];
        const longest = max(ready, end[before]) + ticks + max(rest, tail[after]);
        if (longest + costChange <= this.chosenCost) {
          if (graph.mayReach(graph.jobAfter[step], before)) break;
          if (!graph.mayReach(after, graph.jobBefore[step]))
            this.consider(step, option, before, longest, longest + costChange, isTabu);
        }
        if (tail[after] <= rest) break;
      }
    }
  }

  private tryTailSwap(step: i32): void {
    const problem = this.problem;
    const graph = this.graph;
    const left = graph.machineBefore[step];
    for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++) {
      const twin = problem.optionMachine[option];
      if (option == graph.option[step] || this.twins[twin] != this.twins[graph.machine[step]]) continue;
      // The step must start sooner there.
      const slot = graph.slotAt(twin, graph.end[left] - 1);
      const before = graph.queue[slot - 1];
      const after = graph.queue[slot];
      const longest = max(
        max(graph.end[before], graph.jobReady(step)) + graph.tail[step],
        graph.end[left] + max(graph.tail[after], graph.jobTail(left)),
      );
      if (longest >= graph.makespan || graph.mayReach(step, before) || graph.mayReach(after, left)) continue;
      const isTabu =
        this.pairTabu[pairOf(step, before)] > this.iteration ||
        this.pairTabu[pairOf(after, left)] > this.iteration;
      // It shortens the path at no cost, so it goes before other moves.
      this.consider(step, option, before, longest, 0, isTabu, true);
    }
  }

  private consider(
    step: i32,
    option: i32,
    before: i32,
    longest: i32,
    cost: f64,
    isTabu: bool,
    isTailSwap: bool = false,
  ): void {
    if (isTabu && longest >= this.aspiration) cost = f64.MAX_VALUE;
    if (cost > this.chosenCost) return;
    if (cost < this.chosenCost) this.ties = 0;
    if (++this.ties > 1 && randomBelow(this.ties) != 0) return;
    this.chosenCost = cost;
    this.isTailSwap = isTailSwap;
    this.chosenStep = step;
    this.chosenOption = option;
    this.chosenBefore = before;
  }

  private move(): void {
    const graph = this.graph;
    const step = this.chosenStep;
    if (this.chosenOption == graph.option[step]) {
      const until = this.tabuUntil(SHIFT_TENURE);
      const from = graph.slot[step];
      const to = graph.slotBehind(graph.machine[step], this.chosenBefore);
      for (let slot = from + 1; slot < to; slot++) this.pairTabu[pairOf(step, graph.queue[slot])] = until;
      for (let slot = to; slot < from; slot++) this.pairTabu[pairOf(graph.queue[slot], step)] = until;
    } else this.optionTabu[graph.option[step]] = this.tabuUntil(OPTION_TENURE);
    graph.move(step, this.chosenOption, this.chosenBefore);
  }

  /** The links that it cuts are made tabu as reversed pairs, which leaves shifts free to keep their order. */
  private swapTails(): void {
    const graph = this.graph;
    const step = this.chosenStep;
    const before = this.chosenBefore;
    const after = graph.queue[graph.slotBehind(this.problem.optionMachine[this.chosenOption], before)];
    const until = this.tabuUntil(TAIL_SWAP_TENURE);
    this.pairTabu[pairOf(step, graph.machineBefore[step])] = until;
    this.pairTabu[pairOf(after, before)] = until;
    graph.swapTails(step, this.chosenOption, before);
  }

  private tabuUntil(fewest: i32): i32 {
    return this.iteration + fewest + randomBelow((3 * fewest) / 2);
  }
}

function pairOf(earlier: i32, later: i32): i32 {
  return (earlier * 251 + later) & ((1 << PAIR_BITS) - 1);
}
