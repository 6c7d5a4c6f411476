import { randomBelow } from '../../core/random';
import { Allocation } from '../allocation';
import { Exchange } from './exchange';
import { randomLot, strideFor } from './draws';

const MOST_PARTNERS = 64;
const MOST_ADMISSIONS = 32;
const MOST_PASSES = 4;
const DISPLACED = 3;

/**
 * Finds room for waiting work, which is bin packing. It overloads a worker with some, and repairs the
 * overload by exchanges with the others. What is still too much is ejected, and waits.
 */
export class Packer {
  constructor(
    private readonly allocation: Allocation,
    private readonly exchange: Exchange,
  ) {}

  /** Leaves the allocation within the limits, but not filled, and perhaps worse. Some work must be waiting. */
  repack(): void {
    const allocation = this.allocation;
    let kind = this.drawWaitingKind();
    if (randomBelow(3) == 0) this.recallLessUrgent(allocation.problem.urgency[kind]);
    for (let admitted = 0; admitted < MOST_ADMISSIONS && this.admit(kind); admitted++) {
      while (kind < allocation.problem.kinds && allocation.waiting[kind] == 0) kind++;
      if (kind == allocation.problem.kinds) return;
    }
  }

  /** Takes back a few pieces and forces them in elsewhere, which changes an allocation too tight for any plain move. */
  displace(): void {
    const allocation = this.allocation;
    const waitingBefore = allocation.waitingPieces;
    for (let taken = 0; taken < DISPLACED; taken++) {
      const worker = randomBelow(allocation.lists.length);
      const list = allocation.lists[worker];
      if (list.size > 0) allocation.give(worker, list.kinds[randomBelow(list.size)], -1);
    }
    for (let tries = 0; tries < 2 * DISPLACED && allocation.waitingPieces > waitingBefore; tries++)
      this.admit(this.drawWaitingKind());
  }

  /** Often the most urgent and lightest, and otherwise any. */
  private drawWaitingKind(): i32 {
    const kinds = this.allocation.problem.kinds;
    let kind = randomBelow(2) == 0 ? 0 : randomBelow(kinds);
    while (this.allocation.waiting[kind] == 0) kind = kind + 1 < kinds ? kind + 1 : 0;
    return kind;
  }

  private recallLessUrgent(urgency: i32): void {
    const allocation = this.allocation;
    for (let worker = 0; worker < allocation.lists.length; worker++) {
      const list = allocation.lists[worker];
      this.exchange.work += list.size;
      for (let entry = list.size - 1; entry >= 0; entry--)
        if (allocation.problem.urgency[list.kinds[entry]] > urgency)
          allocation.give(worker, list.kinds[entry], -list.pieces[entry]);
    }
  }

  /** Returns whether it gave out some pieces of `kind` without sending any back. */
  private admit(kind: i32): bool {
    const allocation = this.allocation;
    const problem = allocation.problem;
    const workers = problem.workers;
    const stride = strideFor(workers);
    let worker = randomBelow(workers);
    let most = 0;
    // Every kind fits some worker's empty list.
    while (most == 0) {
      worker = (worker + stride) % workers;
      most = problem.room(
        worker,
        problem.backlogEffort[worker],
        problem.backlogPieces[worker],
        kind,
        allocation.waiting[kind],
      );
    }
    allocation.give(worker, kind, randomLot(most));
    for (let pass = 0, relieved = true; pass < MOST_PASSES && relieved; pass++) {
      relieved = false;
      for (let seen = 0, partner = randomBelow(workers); seen < min(workers, MOST_PARTNERS); seen++) {
        if (!allocation.isOverloaded(worker)) return true;
        partner = (partner + stride) % workers;
        if (partner != worker && this.exchange.relieve(worker, partner)) relieved = true;
      }
    }
    if (!allocation.isOverloaded(worker)) return true;
    while (allocation.isOverloaded(worker)) this.sendBack(worker);
    return false;
  }

  /** Sends back some of the worker's least urgent pieces, no more than the overload asks for. */
  private sendBack(worker: i32): void {
    const allocation = this.allocation;
    const problem = allocation.problem;
    const list = allocation.lists[worker];
    const stride = strideFor(list.size);
    let chosen = randomBelow(list.size);
    for (let seen = 1, entry = chosen; seen < list.size; seen++) {
      entry = (entry + stride) % list.size;
      if (problem.urgency[list.kinds[entry]] > problem.urgency[list.kinds[chosen]]) chosen = entry;
    }
    this.exchange.work += list.size;
    const kind = list.kinds[chosen];
    const overEffort = allocation.effort[worker] - problem.maxEffort[worker];
    const forEffort = overEffort > 0 ? ceil(overEffort / problem.effort[kind]) : 0;
    const needed = max(1, max(forEffort, allocation.pieces[worker] - problem.maxPieces[worker]));
    allocation.give(worker, kind, -i32(min(needed, f64(list.pieces[chosen]))));
  }
}
