// The foundry's words, counted. Only `dayCount` differs in the dative.
import { allOf, counted, number } from '../format';

export const lineCount = (lines: number): string => counted(lines, 'Position', 'Positionen');
export const heatCount = (heats: number): string => counted(heats, 'Charge', 'Chargen');
export const loadCount = (loads: number): string => counted(loads, 'Ladung', 'Ladungen');
export const pieceCount = (pieces: number): string => `${number(pieces)} Stück`;
export const dayCount = (days: number): string => counted(days, 'Tag', 'Tage');

/** "1 Position ist", "2 Positionen sind". */
export function linesThat(lines: number, one: string, many: string): string {
  return `${lineCount(lines)} ${lines === 1 ? one : many}`;
}

export function someOf(items: readonly string[], most: number): string {
  return allOf(
    items.length > most ? [...items.slice(0, most), `${number(items.length - most)} weitere`] : items,
  );
}
