import { sortByFallingKey } from '../../core/sort';
import { Deal } from '../deal';
import { Problem } from '../problem';

/** Beyond this there is no hope of trying every deal. */
export const MOST_EXHAUSTIVE_PIECES = 24;

/** Branch and bound over every deal, piece by piece and the heaviest first. It can pause at any node. */
export class Exhaustive {
  readonly deal: Deal;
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
    this.deal = new Deal(problem);
    this.choice = new StaticArray<i32>(problem.totalPieces).fill(-1);
    this.effortBefore = new StaticArray<f64>(problem.totalPieces);
    this.passedOver = new StaticArray<i32>(problem.urgencies);
  }

  get isDone(): bool {
    return this.depth < 0;
  }

  /** Returns whether it stopped at a `deal` that beats `best`. That deal may have room left. */
  advance(best: Deal, nodes: i32): bool {
    for (let node = 0; node < nodes && !this.isDone; node++) {
      if (!this.chooseNext()) this.depth--;
      else if (!this.mayBeat(best)) continue;
      else if (this.depth + 1 < this.kindAt.length) this.choice[++this.depth] = -1;
      else {
        this.deal.tally();
        if (this.deal.beats(best)) return true;
      }
    }
    return false;
  }

  private chooseNext(): bool {
    const deal = this.deal;
    const workers = this.problem.workers;
    const depth = this.depth;
    const kind = this.kindAt[depth];
    let worker = this.choice[depth];
    if (worker == workers) {
      this.passedOver[this.problem.urgency[kind]]--;
      return false;
    }
    if (worker >= 0) {
      deal.give(worker, kind, -1);
      deal.effort[worker] = this.effortBefore[depth];
    }
    // Pieces that are alike go to workers in rising order.
    worker = worker < 0 && depth > 0 && this.kindAt[depth - 1] == kind ? this.choice[depth - 1] : worker + 1;
    while (worker < workers && deal.room(worker, kind, 1) == 0) worker++;
    this.choice[depth] = worker;
    if (worker == workers) this.passedOver[this.problem.urgency[kind]]++;
    else {
      this.effortBefore[depth] = deal.effort[worker];
      deal.give(worker, kind, 1);
    }
    return true;
  }

  private mayBeat(best: Deal): bool {
    const problem = this.problem;
    for (let urgency = 0; urgency < problem.urgencies; urgency++) {
      const more = this.passedOver[urgency] - best.waitingByUrgency[urgency];
      if (more != 0) return more < 0;
    }
    if (best.waitingPieces > 0) return true;
    const efforts = max(this.leastEffortSquares, leastSquares(this.deal.effort, problem.meanEffort));
    const pieces = max(this.leastPieceSquares, leastSquares(this.deal.pieces, problem.meanPieces));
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
