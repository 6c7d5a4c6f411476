import { sortByFallingKey } from '../../core/sort';
import { Allocation } from '../allocation';
import { Problem } from '../problem';

/** Beyond this there is no hope of trying every allocation. */
export const MOST_PIECES_TO_PROVE = 24;

/** Depth first over every allocation, piece by piece and the heaviest first. It can pause at any node. */
export class BranchAndBound {
  readonly allocation: Allocation;
  private readonly kindAt: StaticArray<i32>;
  /** By depth: the worker who has the piece, the number of workers where it waits, or −1 before the first choice. */
  private readonly choice: StaticArray<i32>;
  /** By depth: that worker's effort without the piece, which is put back exactly. */
  private readonly effortBefore: StaticArray<f64>;
  /** By urgency: the pieces that have been chosen to wait. */
  private readonly passedOver: StaticArray<i32>;
  private depth: i32 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly leastEffortSquares: f64,
    private readonly leastPieceSquares: f64,
  ) {
    const kindAt = new StaticArray<i32>(problem.totalPieces);
    for (let kind = 0, depth = 0; kind < problem.kinds; kind++)
      for (let piece = 0; piece < problem.quantity[kind]; piece++) kindAt[depth++] = kind;
    sortByFallingKey(kindAt, 0, kindAt.length, problem.effort);
    this.kindAt = kindAt;
    this.allocation = new Allocation(problem);
    this.choice = new StaticArray<i32>(problem.totalPieces).fill(-1);
    this.effortBefore = new StaticArray<f64>(problem.totalPieces);
    this.passedOver = new StaticArray<i32>(problem.urgencies);
  }

  get isDone(): bool {
    return this.depth < 0;
  }

  /** Returns whether it stopped at a `allocation` that beats `best`. That allocation may have room left. */
  advance(best: Allocation, nodes: i32): bool {
    for (let node = 0; node < nodes && !this.isDone; node++) {
      if (!this.chooseNext()) this.depth--;
      else if (!this.mayBeat(best)) continue;
      else if (this.depth + 1 < this.kindAt.length) this.choice[++this.depth] = -1;
      else {
        this.allocation.tally();
        if (this.allocation.beats(best)) return true;
      }
    }
    return false;
  }

  private chooseNext(): bool {
    const allocation = this.allocation;
    const workers = this.problem.workers;
    const depth = this.depth;
    const kind = this.kindAt[depth];
    let worker = this.choice[depth];
    if (worker == workers) {
      this.passedOver[this.problem.urgency[kind]]--;
      return false;
    }
    if (worker >= 0) {
      allocation.give(worker, kind, -1);
      allocation.effort[worker] = this.effortBefore[depth];
    }
    // Pieces that are alike go to workers in rising order.
    worker = worker < 0 && depth > 0 && this.kindAt[depth - 1] == kind ? this.choice[depth - 1] : worker + 1;
    while (worker < workers && allocation.room(worker, kind, 1) == 0) worker++;
    this.choice[depth] = worker;
    if (worker == workers) this.passedOver[this.problem.urgency[kind]]++;
    else {
      this.effortBefore[depth] = allocation.effort[worker];
      allocation.give(worker, kind, 1);
    }
    return true;
  }

  private mayBeat(best: Allocation): bool {
    const problem = this.problem;
    for (let urgency = 0; urgency < problem.urgencies; urgency++) {
      const more = this.passedOver[urgency] - best.waitingByUrgency[urgency];
      if (more != 0) return more < 0;
    }
    if (best.waitingPieces > 0) return true;
    const efforts = max(this.leastEffortSquares, leastSquares(this.allocation.effort, problem.meanEffort));
    const pieces = max(this.leastPieceSquares, leastSquares(this.allocation.pieces, problem.meanPieces));
    return problem.score(efforts, pieces) <= best.score + 2 * problem.scoreNoise;
  }
}

/** Loads only grow, so those above the final mean stay there, and the rest at best share the shortfall. */
function leastSquares(loads: StaticArray<f64>, mean: f64): f64 {
  let sum: f64 = 0;
  let excess: f64 = 0;
  let below = 0;
  for (let worker = 0; worker < loads.length; worker++) {
    const over = max(0, loads[worker] - mean);
    sum += over * over;
    excess += over;
    below += i32(over == 0);
  }
  return sum + (excess * excess) / max(1, below);
}
