import { randomBelow } from '../../core/random';
import { Deal } from '../deal';
import { Exchange } from './exchange';
import { randomLot, strideFor } from './draws';

const MOST_PARTNERS = 64;
const MOST_ADMISSIONS = 32;
const MOST_PASSES = 4;
const DISPLACED = 3;

/** Finds room for waiting work: it overloads a worker with some, and passes the excess round the team. */
export class Packer {
  constructor(
    private readonly deal: Deal,
    private readonly exchange: Exchange,
  ) {}

  /** Leaves the deal within the limits, but not filled, and perhaps worse. Some work must be waiting. */
  repack(): void {
    const deal = this.deal;
    let kind = this.drawWaitingKind();
    if (randomBelow(3) == 0) this.recallLessUrgent(deal.problem.urgency[kind]);
    for (let admitted = 0; admitted < MOST_ADMISSIONS && this.admit(kind); admitted++) {
      while (kind < deal.problem.kinds && deal.waiting[kind] == 0) kind++;
      if (kind == deal.problem.kinds) return;
    }
  }

  /** Takes back a few pieces and forces them in elsewhere, which changes a deal too tight for any plain move. */
  displace(): void {
    const deal = this.deal;
    const waitingBefore = deal.waitingPieces;
    for (let taken = 0; taken < DISPLACED; taken++) {
      const worker = randomBelow(deal.hands.length);
      const hand = deal.hands[worker];
      if (hand.size > 0) deal.give(worker, hand.kinds[randomBelow(hand.size)], -1);
    }
    for (let tries = 0; tries < 2 * DISPLACED && deal.waitingPieces > waitingBefore; tries++)
      this.admit(this.drawWaitingKind());
  }

  /** Often the most urgent and lightest, and otherwise any. */
  private drawWaitingKind(): i32 {
    const kinds = this.deal.problem.kinds;
    let kind = randomBelow(2) == 0 ? 0 : randomBelow(kinds);
    while (this.deal.waiting[kind] == 0) kind = kind + 1 < kinds ? kind + 1 : 0;
    return kind;
  }

  private recallLessUrgent(urgency: i32): void {
    const deal = this.deal;
    for (let worker = 0; worker < deal.hands.length; worker++) {
      const hand = deal.hands[worker];
      this.exchange.work += hand.size;
      for (let share = hand.size - 1; share >= 0; share--)
        if (deal.problem.urgency[hand.kinds[share]] > urgency)
          deal.give(worker, hand.kinds[share], -hand.pieces[share]);
    }
  }

  /** Returns whether it gave out some pieces of `kind` without sending any back. */
  private admit(kind: i32): bool {
    const deal = this.deal;
    const problem = deal.problem;
    const workers = problem.workers;
    const stride = strideFor(workers);
    let worker = randomBelow(workers);
    let most = 0;
    // Every kind fits some worker's empty hand.
    while (most == 0) {
      worker = (worker + stride) % workers;
      most = problem.room(
        worker,
        problem.backlogEffort[worker],
        problem.backlogPieces[worker],
        kind,
        deal.waiting[kind],
      );
    }
    deal.give(worker, kind, randomLot(most));
    for (let pass = 0, relieved = true; pass < MOST_PASSES && relieved; pass++) {
      relieved = false;
      for (let seen = 0, partner = randomBelow(workers); seen < min(workers, MOST_PARTNERS); seen++) {
        if (!deal.isOverloaded(worker)) return true;
        partner = (partner + stride) % workers;
        if (partner != worker && this.exchange.relieve(worker, partner)) relieved = true;
      }
    }
    if (!deal.isOverloaded(worker)) return true;
    while (deal.isOverloaded(worker)) this.sendBack(worker);
    return false;
  }

  /** Sends back some of the worker's least urgent pieces, no more than the overload asks for. */
  private sendBack(worker: i32): void {
    const deal = this.deal;
    const problem = deal.problem;
    const hand = deal.hands[worker];
    const stride = strideFor(hand.size);
    let chosen = randomBelow(hand.size);
    for (let seen = 1, share = chosen; seen < hand.size; seen++) {
      share = (share + stride) % hand.size;
      if (problem.urgency[hand.kinds[share]] > problem.urgency[hand.kinds[chosen]]) chosen = share;
    }
    this.exchange.work += hand.size;
    const kind = hand.kinds[chosen];
    const overEffort = deal.effort[worker] - problem.maxEffort[worker];
    const forEffort = overEffort > 0 ? ceil(overEffort / problem.effort[kind]) : 0;
    const needed = max(1, max(forEffort, deal.pieces[worker] - problem.maxPieces[worker]));
    deal.give(worker, kind, -i32(min(needed, f64(hand.pieces[chosen]))));
  }
}
