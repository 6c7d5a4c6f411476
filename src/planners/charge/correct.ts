// The correction after a sample.
import type { Highs } from 'highs';
import type { Correction, CorrectionRequest, Reading } from '../../foundry/mix';
import type { Shop } from '../../foundry/shop';
import type { ChemistryLimit } from '../../foundry/shop/materials';
import { analyse } from './analyse';
import { diagnose } from './diagnose';
import { amountsOf, type ChargeProblem } from './problem';
import { attempt, programmeOf } from './programme';
import { marginSharesOf, problemOf, stockOf, withinMargin } from './setting';
import { weighable } from './weigh';

/** Tapping off more than this share is a new heat, and no correction. */
const MOST_TAPPED = 0.9;
/** Steps of tapping that are tried beyond the least, should rounding leave no additions there. */
const MORE_TAPS = 3;

/** The cheapest additions that fit the furnace; else the least to tap off, with additions that make up the weight again. */
export function correct(highs: Highs, shop: Shop, request: CorrectionRequest): Correction {
  const { family, bath, capacityKg, taken } = request;
  const asItIs = analyse(shop, family, [], bath);
  if (!asItIs.expected.some(({ outside }) => outside)) return { mix: asItIs, tapKg: 0 };
  const bare = {
    ...problemOf(shop, family, bath.kg, Math.max(capacityKg, bath.kg), stockOf(shop, taken)),
    bath,
  };
  const aimed = (share: number): ChargeProblem => ({
    ...bare,
    limits: asItIs.expected.map((reading) => aimOf(shop, reading, share)),
  });
  const after = (tapKg: number, share: number): Correction | undefined => {
    const problem = { ...aimed(share), bath: { ...bath, kg: bath.kg - tapKg } };
    const kgs = weighable(highs, problem);
    const mix = kgs && analyse(shop, family, amountsOf(problem, kgs), problem.bath);
    return mix && { mix: share < 1 ? { ...mix, tight: true } : mix, tapKg };
  };
  for (const share of marginSharesOf(shop)) {
    const correction = after(0, share);
    if (correction) return correction;
  }
  const stepKg = bath.kg >= 500 ? 10 : 1;
  for (const share of marginSharesOf(shop)) {
    const leastKg = leastTap(highs, aimed(share), stepKg);
    for (let more = 0; leastKg !== undefined && more <= MORE_TAPS; more++) {
      const correction = after(Math.min(bath.kg, leastKg + more * stepKg), share);
      if (correction) return correction;
    }
  }
  return { noMix: diagnose(highs, bare) };
}

/** What is within its limit is not corrected for the margin's sake, but may use only half of the room that it has left. */
function aimOf(shop: Shop, reading: Reading, share: number): ChemistryLimit {
  const { of, min, max } = withinMargin(shop, reading, share);
  if (reading.outside) return { of, min, max };
  return {
    of,
    min: min !== undefined && reading.value < min ? (reading.value + reading.min!) / 2 : min,
    max: max !== undefined && reading.value > max ? (reading.value + reading.max!) / 2 : max,
  };
}

/** Tapping is the bath as a material with its signs turned. */
function leastTap(highs: Highs, problem: ChargeProblem, stepKg: number): number | undefined {
  const { kg, analysis } = problem.bath!;
  const tap = {
    id: '',
    pricePerKg: 1,
    analysis: Object.fromEntries(Object.entries(analysis).map(([element, percent]) => [element, -percent])),
    yield: -1,
    maxKg: MOST_TAPPED * kg,
    unitKg: stepKg,
  };
  const materials = [tap, ...problem.materials.map((material) => ({ ...material, pricePerKg: 0 }))];
  return attempt(highs, programmeOf({ ...problem, materials }))?.[0];
}
