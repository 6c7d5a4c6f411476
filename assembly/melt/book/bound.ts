// Lower bounds on a family's heats that take a few passes over its sizes.
import { Problem } from '../problem';
import { Family } from './family';

/** Fekete and Schepers' rounding is tried for up to this many pieces a heat. */
const MOST_PARTS = 20;

/** Rounds a count of heats up, but not for the noise of adding fractions. */
export function wholeHeats(heats: f64): i32 {
  return i32(Math.ceil(heats * (1 - 1e-9)));
}

/**
 * No plan may share a piece of this weight or less. That is what the largest furnace holds, unless
 * it is down in some round in which two others work.
 */
export function neverSharedWeight(problem: Problem, family: Family): i32 {
  let weight = family.room[1];
  if (family.widest < 3) return weight;
  for (let round = 0; round < problem.firstClearRound; round++) {
    let largest = 0;
    for (let rank = 0; rank < family.widest; rank++) {
      if (!problem.works(round, family.furnaces[rank])) continue;
      if (largest > 0) {
        weight = min(weight, largest);
        break;
      }
      largest = family.capacities[rank];
    }
  }
  return weight;
}

/** The greatest of the bounds below. */
export function fewestHeats(family: Family, neverShared: i32): i32 {
  const capacity = family.room[1];
  const weights = new StaticArray<i32>(family.sizeCount);
  const counts = new StaticArray<i32>(family.sizeCount);
  // With two furnaces a shared casting is one full heat, and a whole piece that leaves the same room.
  let fullHeats = 0;
  let length = 0;
  let shared = family.widest == 2 ? 0 : family.sharedSizes;
  for (let whole = family.sharedSizes; whole < family.sizeCount || shared < family.sharedSizes;) {
    const rest = shared < family.sharedSizes ? capacity - (family.room[2] - family.sizeWeight[shared]) : 0;
    if (whole == family.sizeCount || rest > family.sizeWeight[whole]) {
      weights[length] = rest;
      fullHeats += counts[length++] = family.sizePieces[shared++];
    } else if (family.sizeWeight[whole++] <= neverShared) {
      weights[length] = family.sizeWeight[whole - 1];
      counts[length++] = family.sizePieces[whole - 1];
    }
  }
  const forWhole = max(
    byThreshold(weights, counts, length, capacity),
    byParts(weights, counts, length, capacity),
  );
  return max(fullHeats + forWhole, bySharing(family));
}

/**
 * Martello and Toth's L2: pieces below a threshold are ignored, and one that leaves less room than that fills
 * a heat.
 */
function byThreshold(weights: StaticArray<i32>, counts: StaticArray<i32>, length: i32, capacity: i32): i32 {
  let load: i64 = 0;
  for (let at = 0; at < length; at++) load += i64(weights[at]) * counts[at];
  let best: i64 = 0;
  let heavy = 0;
  for (let light = length - 1; light >= 0 && 2 * weights[light] <= capacity; light--) {
    for (; weights[heavy] > capacity - weights[light]; heavy++)
      load += i64(capacity - weights[heavy]) * counts[heavy];
    best = max(best, load);
    load -= i64(weights[light]) * counts[light];
  }
  return i32((best + capacity - 1) / capacity);
}

/**
 * Fekete and Schepers' dual feasible functions: a piece above j / (parts + 1) of a heat takes up j / parts of
 * one.
 */
function byParts(weights: StaticArray<i32>, counts: StaticArray<i32>, length: i32, capacity: i32): i32 {
  let best = 0;
  for (let parts = 1; parts <= MOST_PARTS; parts++) {
    let heats = 0.0;
    for (let at = 0; at < length; at++) {
      const scaled = i64(weights[at]) * (parts + 1);
      if (scaled < capacity) break;
      heats += (f64(scaled / capacity) * counts[at]) / (scaled % capacity == 0 ? parts + 1 : parts);
    }
    best = max(best, wholeHeats(heats));
  }
  return best;
}

/**
 * Each shared casting bears at least its part of its tap's heats, and of the room that the tap
 * loses by using furnaces smaller than the largest.
 */
function bySharing(family: Family): i32 {
  let sharedHeats = 0.0;
  let load = 0.0;
  for (let size = 0; size < family.sizeCount; size++) {
    const weight = family.sizeWeight[size];
    load += f64(weight) * family.sizePieces[size];
    if (size >= family.sharedSizes) continue;
    let heats = Infinity;
    let lost = Infinity;
    for (let width = family.widthFor(weight); width <= family.widest; width++) {
      const castings = f64(1 + (family.room[width] - weight) / family.sizeWeight[family.sharedSizes - 1]);
      heats = min(heats, width / castings);
      lost = min(lost, (f64(width) * family.room[1] - family.room[width]) / castings);
    }
    sharedHeats += heats * family.sizePieces[size];
    load += lost * family.sizePieces[size];
  }
  return wholeHeats(max(sharedHeats, load / family.room[1]));
}
