import { least } from '../foundry/lists';

/** Forgives the last bits of a product such as 0.07 × 100, and nothing that a scale could weigh. */
const FLOAT_NOISE = 1e-13;

/** Turns kilograms into a kernel's whole units, always rounding to the safe side. */
export interface Units {
  /** For what goes into a furnace. */
  up(kg: number): number;
  /** For what a furnace holds. */
  down(kg: number): number;
}

/**
 * The coarsest units that lose nothing of `weightsKg`, as far as `mostKg` stays below 2^30 units.
 * Coarse units keep the tables of dynamic programmes short.
 */
export function unitsFor(weightsKg: Iterable<number>, mostKg: number): Units {
  const perKg = 10 ** Math.min(9, Math.floor(Math.log10(1e9 / mostKg)));
  const fineUp = (kg: number): number => Math.ceil(kg * perKg * (1 - FLOAT_NOISE));
  let unit = 0;
  for (const kg of weightsKg) unit = greatestCommonDivisor(fineUp(kg), unit);
  unit ||= 1;
  return {
    up: (kg) => Math.ceil(fineUp(kg) / unit),
    down: (kg) => Math.floor((kg * perKg * (1 + FLOAT_NOISE)) / unit),
  };
}

export function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}

/** Pieces of `weightsKg` look heavier than they are once rounded to `weights`, so minimums grow by as much. */
export function minimumsInUnits(minimumsKg: number[], weightsKg: number[], weights: number[]): number[] {
  const leastKgPerUnit = least(weights.keys(), (index) => weightsKg[index]! / weights[index]!);
  return minimumsKg.map((minKg) => Math.min(2 ** 30, Math.ceil((minKg / leastKgPerUnit) * (1 - 1e-12))));
}

/** Whether `kg` is within `roomKg`, but for the noise of adding up decimals. */
export function fits(kg: number, roomKg: number): boolean {
  return kg <= roomKg * (1 + 1e-9);
}

/** The pieces that `fits` allows in `roomKg`. */
export function piecesThatFit(pieceKg: number, roomKg: number): number {
  return Math.floor((roomKg / pieceKg) * (1 + 1e-9));
}

/** Whether a count that was worked out from weights is a whole number. */
export function isWhole(pieces: number): boolean {
  return Math.abs(pieces - Math.round(pieces)) <= 1e-7 * Math.max(1, pieces);
}
