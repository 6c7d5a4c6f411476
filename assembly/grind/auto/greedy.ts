import { randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Allocation } from '../allocation';

/** Pieces go out in lots of at most this share of a worker's part of what is left, so orders stay mostly whole. */
const LOTS_PER_WORKER = 8;
/** With more kinds than this for each worker, heaviest first would leave the skilled with only light pieces. */
const MOST_SORTED_KINDS = 24;

/**
 * Starts afresh with the most skilled and then the heaviest work, each lot to whoever it unbalances least.
 */
export function allocateEvenly(allocation: Allocation): void {
  const problem = allocation.problem;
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
  allocation.clear();
  for (let place = 0; place < problem.kinds; place++) {
    const kind = kinds[place];
    const level = problem.level[kind];
    spread(allocation, kind, leftByLevel[level]);
    leftByLevel[level] -= problem.quantity[kind];
  }
  fill(allocation);
}

/** Starts afresh in the order of `fill`, but gives each lot to whoever it unbalances least. */
export function allocateByUrgency(allocation: Allocation): void {
  allocation.clear();
  for (let kind = 0; kind < allocation.problem.kinds; kind++)
    spread(allocation, kind, allocation.waitingPieces);
  fill(allocation);
}

/** Gives out a kind that nobody has yet. `piecesLeft` includes its own. */
function spread(allocation: Allocation, kind: i32, piecesLeft: i32): void {
  while (allocation.waiting[kind] > 0) {
    const worker = leastBusy(allocation, kind);
    if (worker < 0) return;
    const lot = max(1, piecesLeft / (LOTS_PER_WORKER * allocation.problem.workers));
    const pieces = allocation.room(worker, kind, min(lot, allocation.waiting[kind]));
    allocation.give(worker, kind, pieces, true);
    piecesLeft -= pieces;
  }
}

function leastBusy(allocation: Allocation, kind: i32): i32 {
  const problem = allocation.problem;
  const perEffort = problem.effortWeight * problem.effort[kind];
  let chosen = -1;
  let least = Infinity;
  for (let worker = 0; worker < problem.workers; worker++) {
    const cost = perEffort * allocation.effort[worker] + problem.countWeight * allocation.pieces[worker];
    if (cost >= least || allocation.room(worker, kind, 1) == 0) continue;
    least = cost;
    chosen = worker;
  }
  return chosen;
}

/** Gives out all that anyone has room for, the most urgent and then the lightest first, and tallies the allocation. */
export function fill(allocation: Allocation): void {
  allocation.tally();
  if (allocation.waitingPieces == 0) return;
  const problem = allocation.problem;
  // No piece of this effort and level, or beyond both, has room.
  let refusedEffort = Infinity;
  let refusedLevel = 0;
  const widest = widestRoom(allocation);
  for (let kind = 0; kind < problem.kinds; kind++) {
    const effort = problem.effort[kind];
    if (allocation.waiting[kind] == 0 || effort > widest) continue;
    if (effort >= refusedEffort && problem.level[kind] >= refusedLevel) continue;
    const isUntouched = allocation.waiting[kind] == problem.quantity[kind];
    while (allocation.waiting[kind] > 0) {
      const worker = bestSuited(allocation, kind);
      if (worker < 0) {
        refusedEffort = effort;
        refusedLevel = problem.level[kind];
        break;
      }
      allocation.give(worker, kind, allocation.room(worker, kind, allocation.waiting[kind]), isUntouched);
    }
  }
  allocation.tally();
}

function widestRoom(allocation: Allocation): f64 {
  const problem = allocation.problem;
  let widest: f64 = -1;
  for (let worker = 0; worker < problem.workers; worker++)
    if (allocation.pieces[worker] < problem.maxPieces[worker])
      widest = max(widest, problem.maxEffort[worker] - allocation.effort[worker]);
  return widest;
}

/** The least skilled with room. Among those, heavy pieces go where there is most effort to spare for each piece. */
function bestSuited(allocation: Allocation, kind: i32): i32 {
  const problem = allocation.problem;
  const isHeavy = problem.effort[kind] * problem.totalPieces > problem.totalEffort;
  let chosen = -1;
  let least = Infinity;
  for (let worker = 0; worker < problem.workers; worker++) {
    if (allocation.room(worker, kind, 1) == 0) continue;
    const spareEffort = min(problem.totalEffort, problem.maxEffort[worker] - allocation.effort[worker]);
    const sparePieces = min(f64(problem.totalPieces), problem.maxPieces[worker] - allocation.pieces[worker]);
    const ease = spareEffort / sparePieces / (1 + 2 * problem.totalEffort);
    const cost = problem.workerLevel[worker] + (isHeavy ? -ease : ease);
    if (cost >= least) continue;
    least = cost;
    chosen = worker;
  }
  return chosen;
}
