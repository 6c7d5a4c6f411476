import { Allocation } from '../allocation';
import { total } from '../problem';
import { SubsetSums } from './subset-sums';

/**
 * The neighbourhood of the local search: two workers exchange any sets of up to six lots each. Both lists
 * of sets are sorted by effort, so one pass with two pointers finds the best pair (meet in the middle).
 */
export class Exchange {
  /** Counts the sets looked at, over all calls. */
  work: i64 = 0;
  private readonly given: SubsetSums;
  private readonly taken: SubsetSums;

  constructor(private readonly allocation: Allocation) {
    this.given = new SubsetSums(allocation);
    this.taken = new SubsetSums(allocation);
  }

  /** Lowers the score or, failing that, the plain work in skilled hands. Returns whether it did. */
  balance(first: i32, second: i32): bool {
    const allocation = this.allocation;
    const problem = allocation.problem;
    const effortGap = allocation.effort[first] - allocation.effort[second];
    const pieceGap = allocation.pieces[first] - allocation.pieces[second];
    const isEven = abs(effortGap) <= problem.grain + problem.effortNoise && abs(pieceGap) <= 1;
    this.work += 4;
    if (isEven && problem.workerLevel[first] == problem.workerLevel[second]) return false;
    if (this.isClosed(first) || this.isClosed(second)) return false;
    this.draw(first, second);
    const given = this.given;
    const taken = this.taken;

    // What the sums of squares would be if the two were level; each gap adds half its square.
    const effortRest = squaresIfLevel(allocation.effort, first, second);
    const pieceRest = squaresIfLevel(allocation.pieces, first, second);
    const leastPiecePart = problem.score(0, pieceRest + f64(i64(pieceGap) & 1) / 2);
    const leastEffort = allocation.effort[first] - problem.maxEffort[first];
    const mostEffort = problem.maxEffort[second] - allocation.effort[second];
    const leastPieces = allocation.pieces[first] - problem.maxPieces[first];
    const mostPieces = problem.maxPieces[second] - allocation.pieces[second];
    let bestScore = problem.score(
      effortRest + (effortGap * effortGap) / 2,
      pieceRest + (pieceGap * pieceGap) / 2,
    );
    let bestPlain: f64 = 0;
    let bestGiven = 0;
    let bestTaken = 0;
    let reach = this.reach(bestScore - leastPiecePart, effortRest);
    let looked = 0;

    for (let out = 0, start = 0; out < given.sets; out++) {
      const outEffort = given.effort[out];
      const outSet = given.members[out];
      const mostNet = min(mostEffort, effortGap / 2 + reach);
      const leastNet = max(leastEffort, effortGap / 2 - reach);
      while (start < taken.sets && outEffort - taken.effort[start] > mostNet) start++;
      for (let back = start; back < taken.sets && outEffort - taken.effort[back] >= leastNet; back++) {
        looked++;
        const backSet = taken.members[back];
        const netPieces = given.pieces[outSet] - taken.pieces[backSet];
        if (netPieces < leastPieces || netPieces > mostPieces) continue;
        const efforts = effortGap - 2 * (outEffort - taken.effort[back]);
        const pieces = pieceGap - 2 * netPieces;
        const score = problem.score(effortRest + (efforts * efforts) / 2, pieceRest + (pieces * pieces) / 2);
        if (score > bestScore + problem.scoreNoise) continue;
        const plain = given.plainEffort[outSet] + taken.plainEffort[backSet];
        if (score >= bestScore - problem.scoreNoise && plain >= bestPlain - problem.effortNoise) continue;
        bestScore = min(score, bestScore);
        bestPlain = plain;
        bestGiven = outSet;
        bestTaken = backSet;
        reach = this.reach(bestScore - leastPiecePart, effortRest);
      }
    }
    this.work += looked >> 1;
    return this.make(bestGiven, bestTaken);
  }

  /** Lessens the overload of `first` as far as the limits of `second` allow. Returns whether it did. */
  relieve(first: i32, second: i32): bool {
    const allocation = this.allocation;
    const problem = allocation.problem;
    this.work += 4;
    if (this.isClosed(second)) return false;
    const overEffort = allocation.effort[first] - problem.maxEffort[first];
    const overPieces = allocation.pieces[first] - problem.maxPieces[first];
    const mostEffort = problem.maxEffort[second] - allocation.effort[second];
    const mostPieces = problem.maxPieces[second] - allocation.pieces[second];
    if ((overEffort <= 0 || mostEffort < problem.grain) && (overPieces <= 0 || mostPieces < 1)) return false;
    this.draw(first, second);
    const given = this.given;
    const taken = this.taken;
    const perPiece = problem.totalEffort > 0 ? problem.totalEffort / problem.totalPieces : 1;
    let least = max(0, overEffort) + perPiece * max(0, overPieces) - problem.effortNoise;
    let bestGiven = 0;
    let bestTaken = 0;

    for (let out = 0, start = 0; out < given.sets && least > 0; out++) {
      const outEffort = given.effort[out];
      while (start < taken.sets && outEffort - taken.effort[start] > mostEffort) start++;
      for (let back = start; back < taken.sets; back++) {
        const effortLeft = max(0, overEffort - outEffort + taken.effort[back]);
        if (effortLeft >= least) break;
        this.work++;
        const netPieces = given.pieces[given.members[out]] - taken.pieces[taken.members[back]];
        const overload = effortLeft + perPiece * max(0, overPieces - netPieces);
        if (netPieces > mostPieces || overload >= least) continue;
        least = overload;
        bestGiven = given.members[out];
        bestTaken = taken.members[back];
      }
    }
    return this.make(bestGiven, bestTaken);
  }

  /** The worker's backlog leaves no room for new work. */
  private isClosed(worker: i32): bool {
    const problem = this.allocation.problem;
    return (
      problem.backlogEffort[worker] > problem.maxEffort[worker] ||
      problem.backlogPieces[worker] >= problem.maxPieces[worker]
    );
  }

  private draw(first: i32, second: i32): void {
    this.given.draw(first, second);
    this.taken.draw(second, first);
    this.work += 2 * (this.given.sets + this.taken.sets) + this.allocation.problem.workers + 16;
  }

  private make(givenSet: i32, takenSet: i32): bool {
    this.given.transfer(givenSet);
    this.taken.transfer(takenSet);
    return (givenSet | takenSet) != 0;
  }

  /** How far the effort handed over may miss half the gap, if effort may add `allowance` to the score. */
  private reach(allowance: f64, effortRest: f64): f64 {
    const problem = this.allocation.problem;
    if (problem.effortWeight == 0) return Infinity;
    const deviation = (allowance + 2 * problem.scoreNoise) / problem.effortWeight;
    return sqrt(max(0, deviation * deviation * problem.workers - effortRest) / 2) + problem.effortNoise;
  }
}

function squaresIfLevel(loads: StaticArray<f64>, first: i32, second: i32): f64 {
  const mean = total(loads) / loads.length;
  const shared = (loads[first] + loads[second]) / 2 - mean;
  let sum = 2 * shared * shared;
  for (let worker = 0; worker < loads.length; worker++)
    if (worker != first && worker != second) sum += (loads[worker] - mean) * (loads[worker] - mean);
  return sum;
}
