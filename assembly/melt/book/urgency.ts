// Local search for urgency: splits pairs of taps anew, so that urgent pieces come together and heats fit
// smaller furnaces. It never adds a heat.
import { randomBelow } from '../../core/random';
import { Chooser } from './chooser';
import { Family } from './family';
import { Packing } from './packing';

const BRANCHES = 150;
/** Smaller gains than this share of a tap's worth are not worth a new plan. */
const LEAST_GAIN = 1e-7;
/** One draw in so many tries to fit a heat into a smaller furnace. */
const SHRINK_EVERY = 4;

/**
 * How early a packing by order lets urgent work be poured. Each heat scores the square of its
 * Σ urgency × weight, which rewards keeping urgent pieces together, and a bonus where it fits a
 * smaller furnace and so need not wait for the largest. No heat scores more than twice the
 * square of the largest capacity.
 */
export function scoreUrgency(family: Family, packing: Packing): f64 {
  let total = 0.0;
  for (let tap = 0; tap < packing.taps; tap++)
    total += tapScore(family, packing.width[tap], packing.load[tap], packing.worth(tap, family.urgency));
  return total;
}

/** The bonus halves with each step down, so two middling heats beat a large and a small one. */
function tapScore(family: Family, width: i32, load: i32, worth: f64): f64 {
  const capacities = family.capacities;
  let missed = 1.0;
  for (let rank = 1; width == 1 && rank < family.widest && capacities[rank] >= load; rank++)
    if (capacities[rank] < capacities[rank - 1]) missed /= 2;
  return (worth * worth) / width + (1 - missed) * capacities[0] * capacities[0];
}

/** The rank of the smallest furnace that holds a single heat. */
function smallestFitting(family: Family, load: i32): i32 {
  let rank = 0;
  while (rank + 1 < family.widest && family.capacities[rank + 1] >= load) rank++;
  return rank;
}

/** What a tap can hold without needing a larger furnace than it does now. */
function roomInSameFurnace(family: Family, packing: Packing, tap: i32): i32 {
  const width = packing.width[tap];
  return width > 1 ? family.room[width] : family.capacities[smallestFitting(family, packing.load[tap])];
}

/**
 * Draws two taps and splits their pieces anew, where that gains. Returns the gain in `scoreUrgency`.
 * A tap may be left empty, or wider than it needs to be.
 */
export function improvePair(family: Family, packing: Packing, chooser: Chooser): f64 {
  const first = randomBelow(packing.taps);
  const second = (first + 1 + randomBelow(packing.taps - 1)) % packing.taps;
  const firstRoom = roomInSameFurnace(family, packing, first);
  const secondRoom = roomInSameFurnace(family, packing, second);
  const smaller = smallestFitting(family, packing.load[first]) + 1;
  if (packing.width[first] == 1 && smaller < family.widest && randomBelow(SHRINK_EVERY) == 0) {
    const room = family.capacities[smaller];
    return resplit(family, packing, chooser, first, room, second, max(room, secondRoom));
  }
  const firstLeads =
    packing.worth(first, family.urgency) * packing.width[second] >=
    packing.worth(second, family.urgency) * packing.width[first];
  return firstLeads
    ? resplit(family, packing, chooser, first, firstRoom, second, secondRoom)
    : resplit(family, packing, chooser, second, secondRoom, first, firstRoom);
}

/** Gives `early` the most urgent choice of both taps' pieces that leaves the rest fitting `late`. */
function resplit(
  family: Family,
  packing: Packing,
  chooser: Chooser,
  early: i32,
  earlyRoom: i32,
  late: i32,
  lateRoom: i32,
): f64 {
  const earlyWidth = packing.width[early];
  const lateWidth = packing.width[late];
  const earlyWorth = packing.worth(early, family.urgency);
  const lateWorth = packing.worth(late, family.urgency);
  const load = packing.load[early] + packing.load[late];
  const candidates = chooser.candidates;
  candidates.clear();
  packing.list(early, candidates);
  packing.list(late, candidates);
  const toBeat = packing.load[early] > earlyRoom ? 0 : earlyWorth * (1 + LEAST_GAIN);
  chooser.aimAt(earlyWidth, load - lateRoom, earlyRoom);
  if (!chooser.choose(family, packing.weights, family.urgency, toBeat, BRANCHES)) return 0;
  candidates.removeAll(chooser.chosen);
  const gain =
    tapScore(family, earlyWidth, chooser.load, chooser.worth) +
    tapScore(family, lateWidth, load - chooser.load, earlyWorth + lateWorth - chooser.worth) -
    tapScore(family, earlyWidth, packing.load[early], earlyWorth) -
    tapScore(family, lateWidth, packing.load[late], lateWorth);
  if (gain <= 0 || !chooser.allocator.holds(family, candidates, packing.weights, lateWidth)) return 0;
  packing.fill(early, chooser.chosen);
  packing.fill(late, candidates);
  return gain;
}
