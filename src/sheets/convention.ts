// A text such as 1,250 or 02/01/2027 has two readings. The rest of its column shows which is meant.
import type { Cell } from './grid';

/** What a text means under one convention; `undefined` where it is not valid there. */
export type Convention<Value> = (text: string) => Value | undefined;

/** The different values that `text` has under the conventions. */
export function readingsOf<Value>(text: string, conventions: Convention<Value>[]): Value[] {
  return [...new Set(conventions.map((read) => read(text)))].filter((value) => value !== undefined);
}

/** The conventions that some text of the column can only be read by: none, one, or several in a mixed column. */
export function provenBy<Value>(cells: Cell[], conventions: Convention<Value>[]): Convention<Value>[] {
  const proven = new Set<Convention<Value>>();
  for (const { text, number, day } of cells) {
    if (number !== undefined || day !== undefined) continue;
    const fitting = conventions.filter((read) => read(text) !== undefined);
    if (fitting.length === 1) proven.add(fitting[0]!);
  }
  return [...proven];
}
