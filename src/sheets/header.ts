import type { Cell } from './grid';
import { meaningOf, type Meaning } from './headings';

/** How far down a sheet its headings may stand. */
export const HEADER_ROWS = 50;

export interface Header {
  /** The row's place in its grid, from 0. */
  index: number;
  headings: string[];
  meanings: (Meaning | undefined)[];
  /** How many different fields the row names. */
  known: number;
}

/** The first of the rows that name the most fields; where none names any, the first that is not blank. */
export function findHeader(rows: Cell[][]): Header {
  let best: Header | undefined;
  for (const [index, row] of rows.slice(0, HEADER_ROWS).entries()) {
    const headings = Array.from(row, (cell) => cell?.text ?? '');
    if (!headings.some(Boolean)) continue;
    const meanings = headings.map(meaningOf);
    const known = new Set(meanings.flatMap((meaning) => meaning?.field ?? [])).size;
    if (!best || known > best.known) best = { index, headings, meanings, known };
  }
  return best ?? { index: 0, headings: [], meanings: [], known: 0 };
}
