// What a shop melts, and what its families must be made of.

/** Per cent by weight, by element symbol. The rest is iron, or of no concern. */
export type Analysis = Record<string, number>;

export interface Material {
  /** Unique in the shop. */
  name: string;
  analysis: Analysis;
  pricePerKg: number;
  /** By element: the share that reaches the metal, from 0 to 1. Missing means all of it. */
  recovery?: Record<string, number>;
  /** The share of its weight that becomes metal, above 0 and at most 1. Missing means all of it. */
  yield?: number;
  /** What is there for the first day's heats. Missing means that nobody counts it, and there is enough. */
  stockKg?: number;
  /** It comes in whole ingots or bags of this weight. */
  unitKg?: number;
  /** kg of CO₂ for each kg. Missing means the shop's general factor for material, or none for returns. */
  co2PerKg?: number;
  /** Where the figures come from. */
  source?: string;
  /** For returns: the family whose own they are. No other family gets them, and they are never bought. */
  returnsOf?: string;
}

/** Bounds on a weighted sum of percentages: one element, a sum of residuals, or a carbon equivalent. */
export interface ChemistryLimit {
  of: Record<string, number>;
  min?: number;
  max?: number;
}

export const CARBON_EQUIVALENT: ChemistryLimit['of'] = { C: 1, Si: 1 / 3, P: 1 / 3 };

/** See `Shop.safetyMarginPercent`. */
export const USUAL_MARGIN_PERCENT = 10;
export const MOST_MARGIN_PERCENT = 40;

/** `Cr`, `Cu + Ni`, `Cu + 0.1 Mn` or `CE`: the same in every language. */
export function limitName({ of }: Pick<ChemistryLimit, 'of'>): string {
  const terms = Object.entries(of);
  const isEquivalent =
    terms.length === 3 &&
    terms.every(([element, weight]) => Math.abs(weight - CARBON_EQUIVALENT[element]!) < 0.005);
  if (isEquivalent) return 'CE';
  return terms
    .map(([element, weight]) => (weight === 1 ? element : `${Number(weight.toPrecision(3))} ${element}`))
    .join(' + ');
}
