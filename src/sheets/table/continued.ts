// A long list may go on in the next sheets, with or without its headings.
import { t } from '../../messages';
import type { Feedback } from '../feedback';
import { cellAt, filledCells, isFigure, type Grid, type Row } from '../grid';
import { checkSheetSize } from '../limits';
import { findHeader, HEADER_ROWS, type Header } from './header';

/** In place of a sheet's name, which cannot have this sign: all sheets with the same headings. */
export const ALL_SHEETS = '*';

export const sameHeadings = (a: Header, b: Header): boolean =>
  a.headings.join('\t').trimEnd() === b.headings.join('\t').trimEnd();

/** Whether most rows of `next` have words and figures where the rows under the headings have them. */
function goesOn(grid: Grid, header: Header, next: Grid): boolean {
  const amounts = header.meanings.flatMap((meaning, index) =>
    meaning && /^(alloy|quantity)$|Kg$/.test(meaning.field) ? index : [],
  );
  const shape = (row: Row): string =>
    amounts
      .map((index) => (isFigure(cellAt(row, index)) ? 2 : Number(cellAt(row, index).text !== '')))
      .join();
  const lines = (rows: Row[]): Row[] =>
    rows.filter((row) => filledCells(row).length >= 3).slice(0, HEADER_ROWS);
  const shapes = new Set(
    lines(grid.rows.filter(({ number }) => number > header.rows.at(-1)!.number)).map(shape),
  );
  const rows = lines(next.rows);
  const alike = rows.filter((row) => shapes.has(shape(row)) && shape(row).includes('2'));
  return amounts.length >= 3 && alike.length > 0 && 2 * alike.length >= rows.length;
}

/** The sheet with the rows of those that continue it, numbered on from its last row, and all the sheets used. */
export function continued(
  { grid, header }: { grid: Grid; header: Header },
  grids: Grid[],
  all: boolean,
  feedback: Feedback,
): { grid: Grid; used: Grid[] } {
  const used = [grid];
  let { rows } = grid;
  let follows = false;
  for (const next of header.rows.length > 0 ? grids : []) {
    if (next === grid) follows = true;
    if (next === grid || next.rows.length === 0) continue;
    const own = findHeader(next.rows);
    follows = (all && sameHeadings(own, header)) || (follows && own.known < 3 && goesOn(grid, header, next));
    if (!follows) continue;
    const offset = rows.at(-1)!.number;
    checkSheetSize(rows.length + next.rows.length, 0);
    rows = rows.concat(next.rows.map(({ number, cells }) => ({ number: number + offset, cells })));
    feedback.note(t.sheets.continued(next.name, offset + 1));
    used.push(next);
  }
  return { grid: used.length > 1 ? { ...grid, rows } : grid, used };
}
