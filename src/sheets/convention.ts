// A text such as 1,250 or 02/01/2027 has two readings. The rest of its column shows which is meant.
import type { Cell } from './grid';

/** What a text means under each convention; `undefined` where it is not valid there. */
export type Readings<Convention extends string, Value> = Record<Convention, Value | undefined>;

/** The different texts of the file itself that have to be read. */
export function writtenTexts(cells: Cell[]): string[] {
  const written = cells.filter(
    ({ text, number, day, fixed }) => text && number === undefined && !day && !fixed,
  );
  return [...new Set(written.map(({ text }) => text))];
}

/** The conventions that some text can only be read by: none, one, or both in a mixed column. */
export function provenBy<Convention extends string, Value>(
  texts: string[],
  read: (text: string) => Readings<Convention, Value>,
): Convention[] {
  const proven = new Set<Convention>();
  for (const text of texts) {
    const fitting = Object.entries(read(text)).filter(([, value]) => value !== undefined);
    if (fitting.length === 1) proven.add(fitting[0]![0] as Convention);
  }
  return [...proven];
}

export const theOnly = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);
