// From the shop's facts to the problem of one heat.
import { addTo } from '../../foundry/lists';
import type { Amount } from '../../foundry/mix';
import type { Shop } from '../../foundry/shop';
import { USUAL_MARGIN_PERCENT, type ChemistryLimit } from '../../foundry/shop/materials';
import { chemistryOf, materialsFor } from './analyse';
import { rangeOf, type ChargeProblem } from './problem';

/** kg by name, of the materials that are counted. */
export type Stock = Map<string, number>;

/** Else a mix might melt more of what is free than the heat needs. */
const LEAST_PRICE = 1e-4;

export function stockOf({ materials = [] }: Shop, taken: readonly Amount[] = []): Stock {
  const stock = new Map(
    materials.flatMap(({ name, stockKg }) => (stockKg === undefined ? [] : [[name, stockKg]])),
  );
  take(stock, taken);
  return stock;
}

export function take(stock: Stock, amounts: readonly Amount[]): void {
  for (const { material, kg } of amounts)
    if (stock.has(material)) addTo(stock, material, -Math.min(kg, stock.get(material)!));
}

/** Returns that nobody counts are as plentiful as the family's gates and risers make them. */
export function problemOf(
  shop: Shop,
  family: string,
  kg: number,
  maxKg: number,
  stock: Stock,
): ChargeProblem {
  const materials = materialsFor(shop, family);
  const castingYield = shop.families.find(({ name }) => name === family)?.yield ?? 1;
  const uncounted = materials.filter(({ name, returnsOf }) => returnsOf !== undefined && !stock.has(name));
  return {
    planner: 'charge',
    kg,
    maxKg,
    limits: chemistryOf(shop, family),
    materials: materials.map((material) => ({
      ...material,
      id: material.name,
      pricePerKg: Math.max(LEAST_PRICE, material.pricePerKg),
      maxKg: uncounted.includes(material)
        ? (kg * (1 - castingYield)) / uncounted.length
        : stock.get(material.name),
    })),
  };
}

/** A minimum of 0 cannot be missed, and gets no margin. */
export function withinMargin(shop: Shop, limit: ChemistryLimit, share = 1): ChemistryLimit {
  const margin = (share * rangeOf(limit) * (shop.safetyMarginPercent ?? USUAL_MARGIN_PERCENT)) / 100;
  const { of, min, max } = limit;
  return { of, min: min ? min + margin : min, max: max === undefined ? max : max - margin };
}

/** The shares of the safety margin that are tried in turn. */
export function marginSharesOf({ safetyMarginPercent }: Shop): number[] {
  return safetyMarginPercent === 0 ? [1] : [1, 0.5, 0];
}

export function withMargin(shop: Shop, problem: ChargeProblem, share: number): ChargeProblem {
  return { ...problem, limits: problem.limits.map((limit) => withinMargin(shop, limit, share)) };
}
