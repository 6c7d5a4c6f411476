import { randomBelow } from '../../core/random';
import { Allocation } from '../allocation';
import { squares } from '../problem';
import { Exchange } from './exchange';
import { randomLot, strideFor } from './draws';

const MOST_PARTNERS = 32;
const WAITING_SWAP_TRIES = 8;
const KICK_TRIES = 20;

/**
 * The descent and the kick of the iterated local search. Both keep the limits, and neither changes how much
 * work of each urgency waits. Only active workers, whose lists have changed since they last sought an
 * exchange, are looked at ("don't-look bits").
 */
export class Balancer {
  /** The active workers, in the first `activeCount` places. */
  private readonly queue: StaticArray<i32>;
  private readonly isQueued: StaticArray<bool>;
  private activeCount: i32 = 0;

  constructor(
    private readonly allocation: Allocation,
    private readonly exchange: Exchange,
  ) {
    this.queue = new StaticArray<i32>(allocation.problem.workers);
    this.isQueued = new StaticArray<bool>(allocation.problem.workers);
  }

  get isAtLocalOptimum(): bool {
    return this.activeCount == 0;
  }

  activateAll(): void {
    for (let worker = 0; worker < this.queue.length; worker++) this.activate(worker);
  }

  activate(worker: i32): void {
    if (this.isQueued[worker]) return;
    this.isQueued[worker] = true;
    this.queue[this.activeCount++] = worker;
  }

  /** Lets one active worker seek exchanges with the others. */
  improveOne(): void {
    const workers = this.queue.length;
    const place = randomBelow(this.activeCount);
    const worker = this.queue[place];
    this.queue[place] = this.queue[--this.activeCount];
    this.isQueued[worker] = false;
    const stride = strideFor(workers);
    for (let seen = 0, partner = randomBelow(workers); seen < min(workers, MOST_PARTNERS); seen++) {
      partner = (partner + stride) % workers;
      if (partner == worker || !this.exchange.balance(worker, partner)) continue;
      this.activate(worker);
      this.activate(partner);
    }
    if (this.allocation.waitingPieces == 0) return;
    for (let tries = 0; tries < WAITING_SWAP_TRIES; tries++) this.swapWithWaiting(worker, false);
  }

  /** Makes one random move or swap, perhaps with waiting pieces, whatever it does to the score. */
  kick(): void {
    const allocation = this.allocation;
    const problem = allocation.problem;
    for (let tries = 0; tries < KICK_TRIES; tries++) {
      const from = randomBelow(problem.workers);
      const to = randomBelow(problem.workers);
      const list = allocation.lists[from];
      const other = allocation.lists[to];
      if (allocation.waitingPieces > 0 && randomBelow(3) == 0 && this.swapWithWaiting(from, true)) return;
      if (from == to || list.size == 0) continue;
      const entry = randomBelow(list.size);
      const kind = list.kinds[entry];
      const swaps = other.size > 0 && randomBelow(4) > 0;
      const otherEntry = randomBelow(other.size);
      const otherKind = swaps ? other.kinds[otherEntry] : kind;
      if (problem.level[kind] > problem.workerLevel[to]) continue;
      if (problem.level[otherKind] > problem.workerLevel[from]) continue;
      const pieces = randomLot(min(list.pieces[entry], swaps ? other.pieces[otherEntry] : 4));
      const net = pieces * (problem.effort[kind] - (swaps ? problem.effort[otherKind] : 0));
      if (
        allocation.effort[to] + net > problem.maxEffort[to] ||
        allocation.effort[from] - net > problem.maxEffort[from]
      )
        continue;
      if (!swaps && allocation.pieces[to] + pieces > problem.maxPieces[to]) continue;
      allocation.move(from, to, kind, pieces);
      if (swaps) allocation.move(to, from, otherKind, pieces);
      this.activate(from);
      this.activate(to);
      return;
    }
  }

  /** Swaps some of a worker's pieces for waiting ones that are as urgent, if that evens the efforts or is `forced`. */
  private swapWithWaiting(worker: i32, forced: bool): bool {
    const allocation = this.allocation;
    const problem = allocation.problem;
    const list = allocation.lists[worker];
    this.exchange.work += 2;
    if (list.size == 0) return false;
    const entry = randomBelow(list.size);
    const kind = list.kinds[entry];
    const first = problem.urgencyStart[problem.urgency[kind]];
    const other = first + randomBelow(problem.urgencyStart[problem.urgency[kind] + 1] - first);
    if (other == kind || allocation.waiting[other] == 0 || problem.level[other] > problem.workerLevel[worker])
      return false;
    const pieces = randomLot(min(list.pieces[entry], allocation.waiting[other]));
    const before = allocation.effort[worker];
    const after = before + pieces * (problem.effort[other] - problem.effort[kind]);
    if (after > problem.maxEffort[worker]) return false;
    if (!forced) {
      this.exchange.work += problem.workers;
      const spread = sqrt(squares(allocation.effort));
      allocation.effort[worker] = after;
      const helps = sqrt(squares(allocation.effort)) < spread - problem.effortNoise;
      allocation.effort[worker] = before;
      if (!helps) return false;
    }
    allocation.give(worker, kind, -pieces);
    allocation.give(worker, other, pieces);
    this.activate(worker);
    return true;
  }
}
