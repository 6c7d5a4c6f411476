import { randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Deal } from '../deal';

/** Pieces go out in lots of at most this share of a worker's part of what is left, so orders stay mostly whole. */
const LOTS_PER_WORKER = 8;
/** With more kinds than this for each worker, heaviest first would leave the skilled with only light pieces. */
const MOST_SORTED_KINDS = 24;

/** Deals afresh: the finest and then the heaviest work first, each lot to whoever it unbalances least. */
export function dealEvenly(deal: Deal): void {
  const problem = deal.problem;
  const kinds = new StaticArray<i32>(problem.kinds);
  const keys = new StaticArray<f64>(problem.kinds);
  const leftByLevel = new StaticArray<i32>(problem.levels);
  const isSorted = problem.kinds <= MOST_SORTED_KINDS * problem.workers;
  for (let kind = 0; kind < problem.kinds; kind++) {
    kinds[kind] = kind;
    const weight = isSorted ? problem.effort[kind] / (1 + problem.totalEffort) : randomShare();
    keys[kind] = problem.level[kind] + weight;
    leftByLevel[problem.level[kind]] += problem.quantity[kind];
  }
  sortByFallingKey(kinds, 0, problem.kinds, keys);
  deal.clear();
  for (let place = 0; place < problem.kinds; place++) {
    const kind = kinds[place];
    const level = problem.level[kind];
    spread(deal, kind, leftByLevel[level]);
    leftByLevel[level] -= problem.quantity[kind];
  }
  fill(deal);
}

/** Deals afresh in the order of `fill`, but each lot to whoever it unbalances least. */
export function dealByUrgency(deal: Deal): void {
  deal.clear();
  for (let kind = 0; kind < deal.problem.kinds; kind++) spread(deal, kind, deal.waitingPieces);
  fill(deal);
}

/** Gives out a kind that nobody has yet. `piecesLeft` includes its own. */
function spread(deal: Deal, kind: i32, piecesLeft: i32): void {
  while (deal.waiting[kind] > 0) {
    const worker = leastBusy(deal, kind);
    if (worker < 0) return;
    const lot = max(1, piecesLeft / (LOTS_PER_WORKER * deal.problem.workers));
    const pieces = deal.room(worker, kind, min(lot, deal.waiting[kind]));
    deal.give(worker, kind, pieces, true);
    piecesLeft -= pieces;
  }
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
