import { randomBelow } from '../../core/random';
import { Chooser } from './chooser';
import { Family } from './family';
import { Packing } from './packing';

const BRANCHES = 150;
/** Smaller gains than this share of a tap's worth are not worth a new plan. */
const LEAST_GAIN = 1e-7;

/**
 * How well a packing by order keeps urgent work together: Σ (urgency × weight)² a heat. It is at
 * most the largest capacity × the family's Σ urgency × weight.
 */
export function gathering(family: Family, packing: Packing): f64 {
  let total = 0.0;
  for (let tap = 0; tap < packing.taps; tap++) total += tapGathering(family, packing, tap);
  return total;
}

function tapGathering(family: Family, packing: Packing, tap: i32): f64 {
  const worth = packing.worth(tap, family.urgency);
  return (worth * worth) / packing.width[tap];
}

/**
 * Draws two taps, and gives the more urgent one the most urgent choice of their pieces that
 * leaves the rest fitting the other. Returns the gain in `gathering`. The other tap may be left
 * empty, or wider than it needs to be.
 */
export function gatherPair(family: Family, packing: Packing, chooser: Chooser): f64 {
  let early = randomBelow(packing.taps);
  let late = (early + 1 + randomBelow(packing.taps - 1)) % packing.taps;
  let earlyWorth = packing.worth(early, family.urgency);
  let lateWorth = packing.worth(late, family.urgency);
  if (earlyWorth * packing.width[late] < lateWorth * packing.width[early]) {
    const tap = early;
    early = late;
    late = tap;
    const worth = earlyWorth;
    earlyWorth = lateWorth;
    lateWorth = worth;
  }
  const offered = chooser.offered;
  offered.clear();
  packing.list(early, offered);
  packing.list(late, offered);
  const leastLoad = packing.load[early] + packing.load[late] - family.room[packing.width[late]];
  const toBeat = earlyWorth * (1 + LEAST_GAIN);
  if (
    !chooser.choose(
      family,
      packing.weights,
      family.urgency,
      packing.width[early],
      leastLoad,
      toBeat,
      BRANCHES,
    )
  )
    return 0;
  offered.removeAll(chooser.chosen);
  if (!chooser.seating.holds(family, offered, packing.weights, packing.width[late])) return 0;
  packing.fill(early, chooser.chosen);
  packing.fill(late, offered);
  const before =
    (earlyWorth * earlyWorth) / packing.width[early] + (lateWorth * lateWorth) / packing.width[late];
  return tapGathering(family, packing, early) + tapGathering(family, packing, late) - before;
}
