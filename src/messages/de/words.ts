// The foundry's words, counted. Only `dayCount` differs in the dative.
import { allOf, counted, number, plural, type Plural } from '../format';

export const lineCount = (lines: number): string => counted(lines, { one: 'Position', other: 'Positionen' });
export const heatCount = (heats: number): string => counted(heats, { one: 'Charge', other: 'Chargen' });
export const loadCount = (loads: number): string => counted(loads, { one: 'Ladung', other: 'Ladungen' });
export const pieceCount = (pieces: number): string => `${number(pieces)} Stück`;
export const dayCount = (days: number): string => counted(days, { one: 'Tag', other: 'Tage' });

export const isOrAre = (count: number): string => plural(count, { one: 'ist', other: 'sind' });

/** "1 Position ist", "2 Positionen sind". */
export function linesThat(lines: number, verb: Plural): string {
  return `${lineCount(lines)} ${plural(lines, verb)}`;
}

export function someOf(items: readonly string[], most: number): string {
  return allOf(
    items.length > most ? [...items.slice(0, most), `${number(items.length - most)} weitere`] : items,
  );
}
