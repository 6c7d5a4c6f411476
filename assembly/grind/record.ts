import { Search } from '../core/search';
import { leastEffortSquares, leastPieceSquares } from './bound';
import { Deal } from './deal';
import { Problem, total } from './problem';

/** A plan is its length, its merit in two halves, and then a kind, a worker and pieces for each share. */
const HEAD = 3;

/**
 * A search that keeps its best deal. Deals are ranked by more figures than one merit can hold, so
 * the merit is an estimate, which is raised where it would rank a better deal below a worse one.
 * `bound` is the negated bound on the score.
 */
export abstract class DealSearch extends Search {
  protected readonly best: Deal;
  /** These hold for deals in which nothing waits. */
  protected readonly leastEffortSquares: f64;
  protected readonly leastPieceSquares: f64;
  private numbers: StaticArray<i32> = new StaticArray<i32>(0);

  constructor(protected readonly problem: Problem) {
    super();
    this.best = new Deal(problem);
    this.leastEffortSquares = leastEffortSquares(problem);
    this.leastPieceSquares = leastPieceSquares(problem);
    this.bound = 0;
  }

  plan(): StaticArray<i32> {
    const hands = this.best.hands;
    let length = HEAD;
    for (let worker = 0; worker < hands.length; worker++) length += 3 * hands[worker].size;
    if (this.numbers.length < length) this.numbers = new StaticArray<i32>(2 * length);
    const numbers = this.numbers;
    numbers[0] = length - 1;
    store<f64>(changetype<usize>(numbers), this.merit, 4);
    for (let worker = 0, at = HEAD; worker < hands.length; worker++)
      for (let share = 0; share < hands[worker].size; share++) {
        numbers[at++] = hands[worker].kinds[share];
        numbers[at++] = worker;
        numbers[at++] = hands[worker].pieces[share];
      }
    return numbers;
  }

  /** Keeps `deal`, which must be valid and tallied, if it is the best so far. */
  protected record(deal: Deal): bool {
    if (this.merit > -Infinity && !deal.beats(this.best)) return false;
    this.best.copy(deal);
    if (deal.waitingPieces == 0)
      this.bound = -this.problem.score(this.leastEffortSquares, this.leastPieceSquares);
    const plainShare = total(deal.plainEffort) / (1 + this.problem.totalEffort);
    const estimate = -costOf(this.problem, deal.waitingByUrgency, deal.score * (1 + 1e-11 * plainShare));
    this.merit = this.merit == -Infinity ? estimate : max(estimate, justAbove(this.merit));
    return true;
  }

  /** Reads another worker's plan into `deal`, and keeps it if it is better. */
  protected recordRival(plan: StaticArray<i32>, deal: Deal): bool {
    deal.clear();
    for (let at = HEAD; at <= plan[0]; at += 3) deal.give(plan[at + 1], plan[at], plan[at + 2], true);
    deal.tally();
    const isBetter = this.record(deal);
    const merit = load<f64>(changetype<usize>(plan), 4);
    this.merit = this.best.beats(deal) ? justAbove(merit) : merit;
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
