import { t } from '../../messages';
import type { Feedback } from '../feedback';
import { filledCells, type Row } from '../grid';

/** Most of its cells are enough, since a remark such as "cancelled" is left standing. */
function isStruck(row: Row): boolean {
  const struck = row.cells.filter(({ fault, merged }) => fault === 'struck' && !merged).length;
  return struck > 0 && 2 * struck > filledCells(row).length;
}

/** Leaves out the rows that are struck through, and tells of them and of cells that are not read as stored. */
export function standingRows(rows: Row[], feedback: Feedback): Row[] {
  const struck = rows.filter(isStruck).map(({ number }) => number);
  if (struck.length > 0) feedback.note(t.sheets.skipped('struck', struck));
  const standing = rows.filter((row) => !isStruck(row));
  for (const kind of ['partlyStruck', 'scaled'] as const) {
    const found = standing.filter(({ cells }) => cells.some(({ altered }) => altered === kind));
    if (found.length > 0)
      feedback.note(
        t.sheets.altered(
          kind,
          found.map(({ number }) => number),
        ),
      );
  }
  return standing;
}
