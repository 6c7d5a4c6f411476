import { sortByFallingKey } from '../../core/sort';
import { Deal } from '../deal';

/** Pieces go out in lots of at most this share of a worker's part of what is left, so orders stay mostly whole. */
const LOTS_PER_WORKER = 8;

/** Deals afresh: the finest and then the heaviest work first, each lot to whoever it unbalances least. */
export function dealEvenly(deal: Deal): void {
  const problem = deal.problem;
  const kinds = new StaticArray<i32>(problem.kinds);
  const keys = new StaticArray<f64>(problem.kinds);
  const leftByLevel = new StaticArray<i32>(problem.levels);
  for (let kind = 0; kind < problem.kinds; kind++) {
    kinds[kind] = kind;
    keys[kind] = problem.level[kind] + problem.effort[kind] / (1 + 2 * problem.totalEffort);
    leftByLevel[problem.level[kind]] += problem.quantity[kind];
  }
  sortByFallingKey(kinds, 0, problem.kinds, keys);
  deal.clear();
  for (let place = 0; place < problem.kinds; place++) {
    const kind = kinds[place];
    const level = problem.level[kind];
    while (deal.waiting[kind] > 0) {
      const worker = leastBusy(deal, kind);
      if (worker < 0) break;
      const lot = max(1, leftByLevel[level] / (LOTS_PER_WORKER * problem.workers));
      const pieces = deal.room(worker, kind, min(lot, deal.waiting[kind]));
      deal.give(worker, kind, pieces, true);
      leftByLevel[level] -= pieces;
    }
  }
  fill(deal);
}

function leastBusy(deal: Deal, kind: i32): i32 {
  const problem = deal.problem;
  const perEffort = problem.effortWeight * problem.effort[kind];
  let chosen = -1;
  let least = Infinity;
  for (let worker = 0; worker < problem.workers; worker++) {
    const cost = perEffort * deal.effort[worker] + problem.countWeight * deal.pieces[worker];
    if (cost >= least || deal.room(worker, kind, 1) == 0) continue;
    least = cost;
    chosen = worker;
  }
  return chosen;
}

/** Gives out all that anyone has room for, the most urgent and then the lightest first, and tallies the deal. */
export function fill(deal: Deal): void {
  deal.tally();
  if (deal.waitingPieces == 0) return;
  const problem = deal.problem;
  // No piece of this effort and level, or beyond both, has room.
  let refusedEffort = Infinity;
  let refusedLevel = 0;
  const widest = widestRoom(deal);
  for (let kind = 0; kind < problem.kinds; kind++) {
    const effort = problem.effort[kind];
    if (deal.waiting[kind] == 0 || effort > widest) continue;
    if (effort >= refusedEffort && problem.level[kind] >= refusedLevel) continue;
    const isUntouched = deal.waiting[kind] == problem.quantity[kind];
    while (deal.waiting[kind] > 0) {
      const worker = bestSuited(deal, kind);
      if (worker < 0) {
        refusedEffort = effort;
        refusedLevel = problem.level[kind];
        break;
      }
      deal.give(worker, kind, deal.room(worker, kind, deal.waiting[kind]), isUntouched);
    }
  }
  deal.tally();
}

function widestRoom(deal: Deal): f64 {
  const problem = deal.problem;
  let widest: f64 = -1;
  for (let worker = 0; worker < problem.workers; worker++)
    if (deal.pieces[worker] < problem.maxPieces[worker])
      widest = max(widest, problem.maxEffort[worker] - deal.effort[worker]);
  return widest;
}

/** The least skilled with room. Among those, heavy pieces go where there is most effort to spare for each piece. */
function bestSuited(deal: Deal, kind: i32): i32 {
  const problem = deal.problem;
  const isHeavy = problem.effort[kind] * problem.totalPieces > problem.totalEffort;
  let chosen = -1;
  let least = Infinity;
  for (let worker = 0; worker < problem.workers; worker++) {
    if (deal.room(worker, kind, 1) == 0) continue;
    const spareEffort = min(problem.totalEffort, problem.maxEffort[worker] - deal.effort[worker]);
    const sparePieces = min(f64(problem.totalPieces), problem.maxPieces[worker] - deal.pieces[worker]);
    const ease = spareEffort / sparePieces / (1 + 2 * problem.totalEffort);
    const cost = problem.workerLevel[worker] + (isHeavy ? -ease : ease);
    if (cost >= least) continue;
    least = cost;
    chosen = worker;
  }
  return chosen;
}
