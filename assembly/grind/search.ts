import { Search } from '../core/search';
import { leastEffortSquares, leastPieceSquares } from './bound';
import { Allocation } from './allocation';
import { Problem, total } from './problem';

/** A plan is its length, its merit in two halves, and then a kind, a worker and pieces for each entry. */
const HEAD = 3;

/**
 * What both methods share: the best allocation so far, and the bound. Allocations are ranked by more
 * figures than one merit can hold, so the merit is an estimate, which is raised where it would rank a
 * better allocation below a worse one. `bound` is the negated lower bound on the score.
 */
export abstract class AllocationSearch extends Search {
  protected readonly best: Allocation;
  /** These hold for allocations in which nothing waits. */
  protected readonly leastEffortSquares: f64;
  protected readonly leastPieceSquares: f64;
  private numbers: StaticArray<i32> = new StaticArray<i32>(0);

  constructor(protected readonly problem: Problem) {
    super();
    this.best = new Allocation(problem);
    this.leastEffortSquares = leastEffortSquares(problem);
    this.leastPieceSquares = leastPieceSquares(problem);
    this.bound = 0;
  }

  plan(): StaticArray<i32> {
    const lists = this.best.lists;
    let length = HEAD;
    for (let worker = 0; worker < lists.length; worker++) length += 3 * lists[worker].size;
    if (this.numbers.length < length) this.numbers = new StaticArray<i32>(2 * length);
    const numbers = this.numbers;
    numbers[0] = length - 1;
    store<f64>(changetype<usize>(numbers), this.merit, 4);
    for (let worker = 0, at = HEAD; worker < lists.length; worker++)
      for (let entry = 0; entry < lists[worker].size; entry++) {
        numbers[at++] = lists[worker].kinds[entry];
        numbers[at++] = worker;
        numbers[at++] = lists[worker].pieces[entry];
      }
    return numbers;
  }

  /** Keeps `allocation`, which must be valid and tallied, if it is the best so far. */
  protected keepIfBest(allocation: Allocation): bool {
    if (this.merit > -Infinity && !allocation.beats(this.best)) return false;
    this.best.copy(allocation);
    if (allocation.waitingPieces == 0)
      this.bound = -this.problem.score(this.leastEffortSquares, this.leastPieceSquares);
    const plainShare = total(allocation.plainEffort) / (1 + this.problem.totalEffort);
    const estimate = -costOf(
      this.problem,
      allocation.waitingByUrgency,
      allocation.score * (1 + 1e-11 * plainShare),
    );
    this.merit = this.merit == -Infinity ? estimate : max(estimate, justAbove(this.merit));
    return true;
  }

  /** Reads the pool's incumbent into `allocation`, and keeps it if it is better than the best here. */
  protected keepIncumbent(plan: StaticArray<i32>, allocation: Allocation): bool {
    allocation.clear();
    for (let at = HEAD; at <= plan[0]; at += 3) allocation.give(plan[at + 1], plan[at], plan[at + 2], true);
    allocation.tally();
    const isBetter = this.keepIfBest(allocation);
    const merit = load<f64>(changetype<usize>(plan), 4);
    this.merit = this.best.beats(allocation) ? justAbove(merit) : merit;
    return isBetter;
  }
}

/** Below 1 where nothing waits. It rises with the most urgent waiting work, then with the rest, then with the score. */
export function costOf(problem: Problem, waitingByUrgency: StaticArray<i32>, score: f64): f64 {
  const scoreShare = score / (1 + score);
  let cost = scoreShare;
  let laterPieces: f64 = 0;
  let laterWaiting: f64 = 0;
  for (let urgency = problem.urgencies - 1; urgency >= 0; urgency--) {
    const waiting = waitingByUrgency[urgency];
    if (waiting > 0) cost = laterPieces + waiting + (laterWaiting + scoreShare) / (laterPieces + 1);
    laterPieces += problem.urgencyPieces[urgency];
    laterWaiting += waiting;
  }
  return cost;
}

function justAbove(merit: f64): f64 {
  return merit + abs(merit) * 1e-15 + 1e-300;
}
