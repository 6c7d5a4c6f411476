// A text such as 1,250 or 02/01/2027 has two readings. The rest of its column shows which is meant.
import type { Cell } from '../grid';

/** What a text means under each convention; `undefined` where it is not valid there. */
export type Readings<Convention extends string, Value> = Record<Convention, Value | undefined>;

const isWritten = ({ text, number, day, fixed }: Cell): boolean =>
  !!text && number === undefined && !day && !fixed;

/** The different texts of the file itself that have to be read. */
export function writtenTexts(cells: Cell[]): string[] {
  return [...new Set(cells.filter(isWritten).map(({ text }) => text))];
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
export interface Settled<Convention> {
  /** By which a text with two readings is read. */
  convention?: Convention;
  /** The column has proved the user's answer wrong. */
  overruled?: boolean;
  /** The texts that contradict the answer, and are too few to overrule it. */
  strays: Set<string>;
}

/** Weighs the user's answer, which may be remembered from another file, against the column's own values. */
export function settle<Convention extends string, Value>(
  cells: Cell[],
  read: (text: string) => Readings<Convention, Value>,
  answer: Convention | undefined,
): Settled<Convention> {
  const proven = provenBy(writtenTexts(cells), read);
  const other = proven.find((convention) => convention !== answer);
  if (!answer || !other) return { convention: answer ?? theOnly(proven), strays: new Set() };

  const telling = cells.filter(isWritten).flatMap(({ text }) => {
    const { [answer]: asAnswered, [other]: otherwise } = read(text);
    return asAnswered === otherwise ? [] : { text, asAnswered, otherwise };
  });
  const against = telling.filter(({ asAnswered }) => asAnswered === undefined);
  const inFavour = telling.filter(({ otherwise }) => otherwise === undefined).length;
  // No text has two readings, so the answer decides nothing.
  if (against.length + inFavour === telling.length) return { convention: answer, strays: new Set() };
  const strays = new Set(against.map(({ text }) => text));
  const share = against.length / telling.length;
  const isClear = against.length > 3 * inFavour && (share >= 0.5 || (strays.size >= 3 && share >= 0.2));
  return isClear ? { convention: other, overruled: true, strays: new Set() } : { convention: answer, strays };
}
