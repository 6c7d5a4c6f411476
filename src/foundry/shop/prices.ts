// What running the shop costs, as far as a plan can change it. Metal is priced by its charges.
import { sum } from '../lists';
import * as s from '../schema';

/** A kWh, a m³ of gas, a heat, an hour of work at a machine, and a day that a line is late. */
export const PRICED = ['kwh', 'fuel', 'heat', 'hour', 'lateDay'] as const;
export type Priced = (typeof PRICED)[number];

export interface Prices extends Record<Priced, number> {
  /** The user's own text. Nothing is ever converted. */
  currency: string;
}

export const MOST_PRICE = 1_000_000_000;

/** Starting values, not quotations. What lateness costs only the shop can say. */
export function typicalPrices(): Prices {
  return { currency: '€', kwh: 0.18, fuel: 0.6, heat: 80, hour: 40, lateDay: 0 };
}

export function costOf(used: Record<Priced, number>, prices: Prices): number {
  return sum(PRICED, (item) => used[item] * prices[item]);
}

const price = s.numberBetween(0, MOST_PRICE);

export const pricesSchema: s.Schema<Prices> = s.fields({
  currency: s.name,
  kwh: price,
  fuel: price,
  heat: price,
  hour: price,
  lateDay: price,
});
