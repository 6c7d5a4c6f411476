import { Load } from './plan';
import { Problem } from './problem';

const NOISE = 1e-12;

/**
 * The knapsack of one load that already holds its central casting, by depth-first branch and bound. Unlike
 * the table of core/knapsack.ts it minds the spread, and its time does not depend on the unit of weight.
 */
export class Packer {
  /** Only a load worth more is of interest. It rises with each one found. */
  toBeat: f64 = 0;
  /** Packing gives up when these run out. */
  nodesLeft: i32 = 0;

  // By candidate.
  private count: i32 = 0;
  private readonly order: StaticArray<i32>;
  private readonly weight: StaticArray<i32>;
  private readonly pieces: StaticArray<i32>;
  private readonly gain: StaticArray<f64>;
  private readonly weightBefore: StaticArray<f64>;
  private readonly gainBefore: StaticArray<f64>;
  private readonly lightestFrom: StaticArray<i32>;
  private gainfulCount: i32 = 0;
  private lastLight: i32 = -1;

  // By depth: the candidate taken, and the state of the load with it. Depth 0 is the central casting.
  private readonly taken: StaticArray<i32>;
  private readonly takenPieces: StaticArray<i32>;
  private readonly coolest: StaticArray<i32>;
  private readonly hottest: StaticArray<i32>;
  /** The room that may stay free. */
  private readonly slack: StaticArray<i32>;

  private central: i32 = 0;
  private capacity: i32 = 0;
  private room: i32 = 0;
  private worth: f64 = 0;

  constructor(private readonly problem: Problem) {
    const most = problem.orderCount + 1;
    this.order = new StaticArray<i32>(most);
    this.weight = new StaticArray<i32>(most);
    this.pieces = new StaticArray<i32>(most);
    this.gain = new StaticArray<f64>(most);
    this.weightBefore = new StaticArray<f64>(most);
    this.gainBefore = new StaticArray<f64>(most);
    this.lightestFrom = new StaticArray<i32>(most);
    this.taken = new StaticArray<i32>(most);
    this.takenPieces = new StaticArray<i32>(most);
    this.coolest = new StaticArray<i32>(most);
    this.hottest = new StaticArray<i32>(most);
    this.slack = new StaticArray<i32>(most);
  }

  begin(furnace: i32, central: i32, gain: f64): void {
    const problem = this.problem;
    this.count = this.gainfulCount = 0;
    this.lastLight = -1;
    this.central = central;
    this.capacity = problem.capacity[furnace];
    this.room = this.capacity - problem.weight[central];
    this.worth = gain;
    this.coolest[0] = this.hottest[0] = problem.level[central];
    this.slack[0] = this.capacity - (problem.mayRunLight[central] ? 0 : problem.minimum[furnace]);
  }

  /** Candidates must come by falling gain per weight. */
  addCandidate(order: i32, pieces: i32, gain: f64): void {
    const weight = this.problem.weight[order];
    if (i64(pieces) * weight > this.room) pieces = this.room / weight;
    if (pieces == 0) return;
    const candidate = this.count++;
    this.order[candidate] = order;
    this.weight[candidate] = weight;
    this.pieces[candidate] = pieces;
    this.gain[candidate] = gain;
    this.weightBefore[candidate + 1] = this.weightBefore[candidate] + pieces * weight;
    this.gainBefore[candidate + 1] = this.gainBefore[candidate] + pieces * gain;
    if (gain > 0) this.gainfulCount = this.count;
    if (this.problem.mayRunLight[order]) this.lastLight = candidate;
  }

  /** Writes each better load into `best`. Returns a bound on the loads that it had no time for. */
  pack(best: Load): f64 {
    const upperBound = this.upperBound(0, 0);
    if (!this.beats(upperBound)) return -Infinity;
    this.lightestFrom[this.count] = i32.MAX_VALUE;
    for (let candidate = this.count - 1; candidate >= 0; candidate--)
      this.lightestFrom[candidate] = min(this.weight[candidate], this.lightestFrom[candidate + 1]);

    for (let depth = 0, next = 0; this.nodesLeft > 0;) {
      depth = this.descend(depth, next);
      if (this.room <= this.slack[depth] && this.beats(this.worth)) this.record(depth, best);
      for (let promising = false; !promising;) {
        if (depth == 0) return -Infinity;
        next = this.taken[depth] + 1;
        const held = depth;
        depth = this.putBack(depth, 1);
        promising = this.beats(this.upperBound(depth, next));
        // With fewer pieces of a gainful candidate the bound only falls.
        if (!promising && depth == held && next <= this.gainfulCount)
          depth = this.putBack(depth, this.takenPieces[depth]);
        else if (!promising && this.nodesLeft <= 0) return upperBound;
      }
    }
    return upperBound;
  }

  /** Takes all that fits from `candidate` on, while that could lead to a better load. Returns the new depth. */
  private descend(depth: i32, candidate: i32): i32 {
    const problem = this.problem;
    for (let skipped = false; this.lightestFrom[candidate] <= this.room; candidate++) {
      const weight = this.weight[candidate];
      const order = this.order[candidate];
      const coolest = min(this.coolest[depth], problem.level[order]);
      const hottest = max(this.hottest[depth], problem.level[order]);
      if (weight > this.room || hottest > problem.reach[coolest]) {
        skipped = true;
        continue;
      }
      if (skipped && !this.beats(this.upperBound(depth, candidate))) break;
      let pieces = this.pieces[candidate];
      if (pieces * weight > this.room) pieces = this.room / weight;
      if (candidate >= this.gainfulCount) {
        const missing = this.room - this.slack[depth];
        if (missing <= 0) break;
        pieces = problem.mayRunLight[order] ? 1 : min(pieces, (missing - 1) / weight + 1);
      }
      skipped = pieces < this.pieces[candidate];
      depth++;
      this.taken[depth] = candidate;
      this.takenPieces[depth] = pieces;
      this.coolest[depth] = coolest;
      this.hottest[depth] = hottest;
      this.slack[depth] = problem.mayRunLight[order] ? this.capacity : this.slack[depth - 1];
      this.room -= pieces * weight;
      this.worth += pieces * this.gain[candidate];
    }
    return depth;
  }

  private putBack(depth: i32, pieces: i32): i32 {
    this.room += pieces * this.weight[this.taken[depth]];
    this.worth -= pieces * this.gain[this.taken[depth]];
    this.takenPieces[depth] -= pieces;
    return this.takenPieces[depth] > 0 ? depth : depth - 1;
  }

  /** Dantzig's bound: what the load could be worth if the candidates from `candidate` on could be cut. */
  private upperBound(depth: i32, candidate: i32): f64 {
    this.nodesLeft--;
    const weightBefore = this.weightBefore;
    const start = weightBefore[candidate];
    const missing = candidate <= this.lastLight ? 0 : max(0, this.room - this.slack[depth]);
    if (missing > this.room || start + missing > weightBefore[this.count]) return -Infinity;
    const end = max(start + missing, min(start + this.room, weightBefore[this.gainfulCount]));
    if (end == start) return this.worth;
    let cut = candidate;
    for (let span = this.count - candidate; span > 1;) {
      const half = span >> 1;
      cut += select(half, 0, weightBefore[cut + half] < end);
      span -= half;
    }
    const whole = this.gainBefore[cut] - this.gainBefore[candidate];
    return this.worth + whole + ((end - weightBefore[cut]) * this.gain[cut]) / this.weight[cut];
  }

  private beats(worth: f64): bool {
    return worth - NOISE * abs(worth) > this.toBeat;
  }

  private record(depth: i32, best: Load): void {
    const problem = this.problem;
    this.toBeat = this.worth;
    best.clear(problem.level[this.central]);
    let centralPieces = 1;
    for (; depth > 0; depth--) {
      const order = this.order[this.taken[depth]];
      if (order == this.central) centralPieces += this.takenPieces[depth];
      else best.add(problem, order, this.takenPieces[depth]);
    }
    best.add(problem, this.central, centralPieces);
  }
}
