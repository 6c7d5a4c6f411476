// The units of a price or carbon file.
import { KG_PER_LB } from '../../messages/format';

/** What 1 is worth in money, or in kg of CO₂, a kWh. */
export const SERIES_UNITS = {
  perMwh: { of: 'prices', worth: 0.001 },
  centsPerKwh: { of: 'prices', worth: 0.01 },
  perKwh: { of: 'prices', worth: 1 },
  gramsPerKwh: { of: 'carbon', worth: 0.001 },
  kgPerKwh: { of: 'carbon', worth: 1 },
  lbPerMwh: { of: 'carbon', worth: KG_PER_LB / 1000 },
} as const;
export type SeriesUnit = keyof typeof SERIES_UNITS;

const PER =
  /([\p{L}\p{Sc}]+)\.?(?: ?CO2[ -]?(?:eq?|äq)?\.?)? ?(?:\/| per | je | pro ) ?(kwh|mwh|千瓦时|兆瓦时)/iu;
const CURRENCIES = [
  /^(€|eur|euros?)$/i,
  /^(£|gbp|p|pence)$/i,
  /^(\$|usd)$/i,
  /^(¥|元|分|cny|rmb)$/i,
  ...['chf', 'dkk', 'sek', 'nok', 'pln', 'czk', 'huf', 'inr'].map((code) => new RegExp(`^${code}$`, 'i')),
];

function partsOf(heading: string): { amount: string; isMega: boolean } | undefined {
  const [, amount, energy = ''] = PER.exec(heading.normalize('NFKC').replaceAll('_', ' ')) ?? [];
  return amount ? { amount, isMega: /^[m兆]/i.test(energy) } : undefined;
}

/** Undefined where the heading leaves it open, as "Price per kWh" does. */
export function unitIn(heading: string): SeriesUnit | undefined {
  const { amount = '', isMega } = partsOf(heading) ?? {};
  if (/^(ct|c|¢|cents?|p|pence|øre|öre|rp|分)$/i.test(amount)) return isMega ? undefined : 'centsPerKwh';
  if (CURRENCIES.some((names) => names.test(amount))) return isMega ? 'perMwh' : 'perKwh';
  if (/^kg$/i.test(amount)) return isMega ? 'gramsPerKwh' : 'kgPerKwh';
  if (/^g$/i.test(amount) && !isMega) return 'gramsPerKwh';
  return /^lbs?$/i.test(amount) && isMega ? 'lbPerMwh' : undefined;
}

/** The currency that the heading names, unless it is the shop's. */
export function foreignCurrency(heading: string, currency: string): string | undefined {
  const amount = partsOf(heading)?.amount ?? '';
  return CURRENCIES.find((names) => names.test(amount))?.test(currency) === false ? amount : undefined;
}
