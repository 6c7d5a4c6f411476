import { randomBelow } from '../../core/random';
import { Deal } from '../deal';
import { squares } from '../problem';
import { Exchange } from './exchange';
import { randomLot, strideFor } from './draws';

const MOST_PARTNERS = 32;
const TRADE_TRIES = 8;
const KICK_TRIES = 20;

/** Evens out a deal, within the limits and without changing how much work of each urgency waits. */
export class Balancer {
  /** The workers whose hands changed since they last sought an exchange, in the first `unsettled` places. */
  private readonly queue: StaticArray<i32>;
  private readonly isQueued: StaticArray<bool>;
  private unsettled: i32 = 0;

  constructor(
    private readonly deal: Deal,
    private readonly exchange: Exchange,
  ) {
    this.queue = new StaticArray<i32>(deal.problem.workers);
    this.isQueued = new StaticArray<bool>(deal.problem.workers);
  }

  get isSettled(): bool {
    return this.unsettled == 0;
  }

  unsettleAll(): void {
    for (let worker = 0; worker < this.queue.length; worker++) this.unsettle(worker);
  }

  unsettle(worker: i32): void {
    if (this.isQueued[worker]) return;
    this.isQueued[worker] = true;
    this.queue[this.unsettled++] = worker;
  }

  /** Lets one unsettled worker seek exchanges with the others. */
  settleOne(): void {
    const workers = this.queue.length;
    const place = randomBelow(this.unsettled);
    const worker = this.queue[place];
    this.queue[place] = this.queue[--this.unsettled];
    this.isQueued[worker] = false;
    const stride = strideFor(workers);
    for (let seen = 0, partner = randomBelow(workers); seen < min(workers, MOST_PARTNERS); seen++) {
      partner = (partner + stride) % workers;
      if (partner == worker || !this.exchange.balance(worker, partner)) continue;
      this.unsettle(worker);
      this.unsettle(partner);
    }
    if (this.deal.waitingPieces == 0) return;
    for (let tries = 0; tries < TRADE_TRIES; tries++) this.trade(worker, false);
  }

  /** Makes one random move, swap or trade, whatever it does to the score. */
  kick(): void {
    const deal = this.deal;
    const problem = deal.problem;
    for (let tries = 0; tries < KICK_TRIES; tries++) {
      const from = randomBelow(problem.workers);
      const to = randomBelow(problem.workers);
      const hand = deal.hands[from];
      const other = deal.hands[to];
      if (deal.waitingPieces > 0 && randomBelow(3) == 0 && this.trade(from, true)) return;
      if (from == to || hand.size == 0) continue;
      const share = randomBelow(hand.size);
      const kind = hand.kinds[share];
      const swaps = other.size > 0 && randomBelow(4) > 0;
      const otherShare = randomBelow(other.size);
      const otherKind = swaps ? other.kinds[otherShare] : kind;
      if (problem.level[kind] > problem.workerLevel[to]) continue;
      if (problem.level[otherKind] > problem.workerLevel[from]) continue;
      const pieces = randomLot(min(hand.pieces[share], swaps ? other.pieces[otherShare] : 4));
      const net = pieces * (problem.effort[kind] - (swaps ? problem.effort[otherKind] : 0));
      if (deal.effort[to] + net > problem.maxEffort[to] || deal.effort[from] - net > problem.maxEffort[from])
        continue;
      if (!swaps && deal.pieces[to] + pieces > problem.maxPieces[to]) continue;
      deal.move(from, to, kind, pieces);
      if (swaps) deal.move(to, from, otherKind, pieces);
      this.unsettle(from);
      this.unsettle(to);
      return;
    }
  }

  /** Swaps some of a worker's pieces for waiting ones that are as urgent, if that evens the efforts or is `forced`. */
  private trade(worker: i32, forced: bool): bool {
    const deal = this.deal;
    const problem = deal.problem;
    const hand = deal.hands[worker];
    this.exchange.work += 2;
    if (hand.size == 0) return false;
    const share = randomBelow(hand.size);
    const kind = hand.kinds[share];
    const first = problem.urgencyStart[problem.urgency[kind]];
    const other = first + randomBelow(problem.urgencyStart[problem.urgency[kind] + 1] - first);
    if (other == kind || deal.waiting[other] == 0 || problem.level[other] > problem.workerLevel[worker])
      return false;
    const pieces = randomLot(min(hand.pieces[share], deal.waiting[other]));
    const before = deal.effort[worker];
    const after = before + pieces * (problem.effort[other] - problem.effort[kind]);
    if (after > problem.maxEffort[worker]) return false;
    if (!forced) {
      this.exchange.work += problem.workers;
      const spread = sqrt(squares(deal.effort));
      deal.effort[worker] = after;
      const helps = sqrt(squares(deal.effort)) < spread - problem.effortNoise;
      deal.effort[worker] = before;
      if (!helps) return false;
    }
    deal.give(worker, kind, -pieces);
    deal.give(worker, other, pieces);
    this.unsettle(worker);
    return true;
  }
}
