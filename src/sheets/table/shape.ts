import { groupBy } from '../../foundry/lists';
import { t } from '../../messages';
import { columnLetter, type Grid, type Row } from '../grid';
import type { Header } from './header';
import type { RowProblem } from '../reading';

/** In a text file, a separator within a value shifts the row, and a broken download cuts the last one short. */
export function shapeProblem(grid: Grid, header: Header, rows: Row[]): (row: Row) => RowProblem | undefined {
  const { separator, unended } = grid;
  const width = header.headings.length;
  if (!separator || width === 0) return () => undefined;
  const last = grid.rows.at(-1)!;
  const othersAreWhole =
    rows.length > 2 && rows.every((row) => row.number === last.number || row.cells.length >= width);
  // Some programs end every row but the headings with a separator. Shifted rows may be the majority.
  const commonWidths = [...groupBy(rows, ({ cells }) => Math.max(width, cells.length))].flatMap(
    ([length, alike]) => (4 * alike.length >= rows.length ? length : []),
  );
  const usualWidth = Math.min(...commonWidths);
  return ({ number, cells }) => {
    let index = cells.findIndex((cell, place) => place >= width && cell.text !== '');
    if (index < 0 && cells.length > usualWidth) index = cells.findLastIndex(({ text }) => text);
    if (index >= 0)
      return {
        row: number,
        column: columnLetter(index),
        value: cells[index]!.text,
        message: t.sheets.shifted(separator),
      };
    if (unended && othersAreWhole && number === last.number && cells.length < width)
      return {
        row: number,
        column: columnLetter(cells.length - 1),
        value: cells.at(-1)!.text,
        message: t.sheets.cutShort,
      };
    return undefined;
  };
}
