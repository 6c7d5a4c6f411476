// Reads what `limitName` writes.
import { CARBON_EQUIVALENT, limitName, type ChemistryLimit } from './materials';
import { ELEMENTS, MOST_TERM_WEIGHT } from './materials-schema';

export const elementOf = (text: string): string | undefined =>
  ELEMENTS.find((element) => element.toLowerCase() === text.toLowerCase());

/** `cr`, `Cu + Ni`, `Cu + 0,1 Mn`, `C + Mn/6` or `CE`. Nothing for any other text. */
export function termsOf(text: string): ChemistryLimit['of'] | undefined {
  const bare = text.normalize('NFKC').replace(/\s/g, '').replaceAll(',', '.');
  if (/^ce$/i.test(bare)) return { ...CARBON_EQUIVALENT };
  const terms: ChemistryLimit['of'] = {};
  for (const term of bare.split('+')) {
    const [, times = 1, symbol = '', over = 1] =
      /^(?:([\d.]+)[*×]?)?([a-z]+)(?:\/([\d.]+))?$/i.exec(term) ?? [];
    const [element, weight] = [elementOf(symbol), Number(times) / Number(over)];
    if (!element || element in terms || !(weight > 0 && weight <= MOST_TERM_WEIGHT)) return undefined;
    terms[element] = weight;
  }
  return terms;
}

/** `Cu + Ni` and `Ni + Cu` are one limit. */
export const limitKey = (limit: Pick<ChemistryLimit, 'of'>): string =>
  limitName(limit).split(' + ').sort().join();

/** One limit for each sum, which holds wherever all of `limits` do. Its minimum may end above its maximum. */
export function strictest(limits: readonly ChemistryLimit[]): ChemistryLimit[] {
  const byKey = new Map<string, ChemistryLimit>();
  for (const limit of limits) {
    const known = byKey.get(limitKey(limit)) ?? { of: limit.of };
    if (limit.min !== undefined) known.min = Math.max(limit.min, known.min ?? 0);
    if (limit.max !== undefined) known.max = Math.min(limit.max, known.max ?? Infinity);
    byKey.set(limitKey(limit), known);
  }
  return [...byKey.values()];
}
