// The units of a price or carbon file.
import { KG_PER_LB } from '../../messages/format';
import { worded } from '../words';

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

const PER = worded(
  'iu',
)`([\p{L}\p{Sc}]+)\.?(?: ?CO2[ -]?(?:eq?|äq)?\.?)? ?(?:/| ${'per'} ) ?(?:${'kwh'}|(${'mwh'}))`;
const CENTS = worded('i')`^(¢|${'cents'})$`;
const CURRENCIES = [
  worded('i')`^(€|eur|${'euro'})$`,
  worded('i')`^(£|gbp|${'sterling'})$`,
  /^(\$|usd)$/i,
  worded('i')`^(¥|cny|${'yuan'})$`,
  ...['chf', 'dkk', 'sek', 'nok', 'pln', 'czk', 'huf', 'inr'].map((code) => new RegExp(`^${code}$`, 'i')),
];

function partsOf(heading: string): { amount: string; isMega: boolean } | undefined {
  const [, amount, mega] = PER.exec(heading.normalize('NFKC').replaceAll('_', ' ')) ?? [];
  return amount ? { amount, isMega: !!mega } : undefined;
}

/** Undefined where the heading leaves it open, as "Price per kWh" does. */
export function unitIn(heading: string): SeriesUnit | undefined {
  const { amount = '', isMega } = partsOf(heading) ?? {};
  if (CENTS.test(amount)) return isMega ? undefined : 'centsPerKwh';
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
