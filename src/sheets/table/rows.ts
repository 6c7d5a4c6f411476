// Tells order lines from what a report puts between them.
import { t } from '../../messages';
import type { Fields } from './columns';
import { cellAt, columnLetter, filledCells, isFigure, type Grid, type Row } from '../grid';
import { oneRow, type Header } from './header';
import { meaningOf, splitUnit } from './headings';
import type { RowProblem } from '../reading';
import { inAnyLanguage, phrase, worded } from '../words';
import type { Feedback } from '../feedback';

type Skipped = 'headings' | 'totals' | 'remarks';

const SUM = inAnyLanguage(({ total }) => total);
const TOTAL = new RegExp(
  `^[*=\\-\\s]*(?:${SUM})(?:$|[\\s:：(*])|\\s(?:${SUM}):?$|^\\*+$|^[∑Σ]|${phrase('totalAnywhere')}`,
  'i',
);
export const BARE_TOTAL = new RegExp(`^(?:${SUM}):?$|${phrase('bareTotal')}`, 'i');
const PAGE = worded('i')`${'footer'}`;
const FIRM = worded('i')`^${'firmLikeTotal'}$`;
/** An order number without a digit. */
const CODE = /^[A-Z]+([-/_][A-Z]+)+$/;
const RULE = /^[-=_+|*. ]+$/;

const wording = (row: Row): string =>
  filledCells(row)
    .map(({ text }) => text)
    .join('\n');

/** Whether headings further down name the same fields in the same places and units. */
const agree = (later: Header, first: Header): boolean =>
  later.meanings.every((meaning, index) => {
    if (!meaning) return true;
    const { unit } = splitUnit(later.headings[index]!);
    const { field, total } = first.meanings[index] ?? {};
    return (
      field === meaning.field &&
      total === meaning.total &&
      (!unit || unit === splitUnit(first.headings[index]!).unit)
    );
  });

/** The rows under the header that are meant as order lines, and problems for those that cannot be told. */
export function orderRows(
  body: Row[],
  grid: Grid,
  header: Header,
  fields: Fields,
  feedback: Feedback,
): { rows: Row[]; problems: RowProblem[] } {
  const lastHeading = header.rows.at(-1)?.number ?? 0;
  const above = grid.rows.filter(({ number }) => number <= lastHeading);
  const repeated = new Set(above.map(wording));
  const kindOf = classifier(fields);
  const skipped: Record<Skipped, number[]> = { headings: [], totals: [], remarks: [] };
  const rows: Row[] = [];
  const problems: RowProblem[] = [];
  let inOtherTable = false;

  for (const row of body) {
    const filled = filledCells(row);
    const hasFigures = filled.some(isFigure);
    const again = hasFigures || filled.length < 3 ? undefined : oneRow(row);
    const isRepeat = repeated.has(wording(row));
    const isHeader = again && again.known >= 3;
    if (isHeader) {
      inOtherTable = !isRepeat && !agree(again, header);
      const index = row.cells.indexOf(filled[0]!);
      if (inOtherTable)
        problems.push({
          row: row.number,
          column: columnLetter(index),
          value: filled[0]!.text,
          message: t.sheets.otherTable,
        });
    }
    if (inOtherTable) continue;
    const kind = isRepeat || isHeader ? 'headings' : kindOf(row);
    if (kind) skipped[kind].push(row.number);
    else rows.push(row);
  }

  const titles = above.filter((row) => !header.rows.includes(row)).map(({ number }) => number);
  for (const [kind, numbers] of Object.entries({ titles, ...skipped }))
    if (numbers.length > 0) feedback.note(t.sheets.skipped(kind as Skipped | 'titles', numbers));
  return { rows, problems };
}

/** Must see the rows in order, since it knows a total without a label by its sum. */
function classifier(fields: Fields): (row: Row) => Skipped | undefined {
  let [sinceTotal, overall, linesSinceTotal] = [0, 0, 0];
  let hasTotals = false;
  /** The last order line, and whether it had an order number or a due date. */
  let last = { alloy: '', identified: false };
  /** The customers and parts of such lines. */
  const names = new Set<string>();
  return (row) => {
    const text = (field: keyof Fields): string => {
      const cell = cellAt(row, fields[field]?.index);
      return cell.merged ? '' : cell.text;
    };
    const filled = filledCells(row);
    if (filled.some(({ fixed }) => fixed) && !TOTAL.test(text('id')) && !TOTAL.test(text('alloy')))
      return undefined;
    const [id, alloy, quantity, weight] = [
      text('id'),
      text('alloy'),
      text('quantity'),
      text('pieceKg') || text('pouredKg'),
    ];
    const pieces =
      cellAt(row, fields.quantity?.index).number ?? Number(quantity.replace(/[.,]0{1,2}$|[.,' ]/g, ''));
    const hasAmounts = /\d/.test(quantity) && /\d/.test(weight);
    const complete = hasAmounts && cellAt(row, fields.alloy?.index).text !== '';
    const hasOrderNumber = /\d/.test(id) && !/\p{L}{4,}[ :：]|[:：]/u.test(id);

    // A customer may be called Total, and a part "Total loss valve".
    const isFirm = (label: string): boolean => label === text('customer') && FIRM.test(label);
    const labelled = (label: RegExp): boolean => filled.some((cell) => label.test(cell.text));
    const identified = !!(cellAt(row, fields.id?.index).text || cellAt(row, fields.due?.index).text);
    // A subtotal may repeat the alloy, and then only lacks what tells the lines above it apart.
    const addsUp =
      !text('part') &&
      (!alloy || alloy === last.alloy) &&
      (linesSinceTotal > 1 || hasTotals) &&
      pieces > 0 &&
      [sinceTotal, overall].includes(pieces);
    const isSubtotal =
      !identified &&
      last.identified &&
      (addsUp || filled.some((cell) => TOTAL.test(cell.text) && !names.has(cell.text)));
    const isTotal =
      isSubtotal ||
      TOTAL.test(id) ||
      TOTAL.test(alloy) ||
      (!hasOrderNumber && !complete && labelled(TOTAL)) ||
      (!id && !text('due') && filled.some((cell) => !isFirm(cell.text) && BARE_TOTAL.test(cell.text))) ||
      (!id &&
        !alloy &&
        !text('due') &&
        !complete &&
        filled.every(isFigure) &&
        pieces > 0 &&
        [sinceTotal, overall].includes(pieces));
    if (isTotal && !filled.every((cell) => RULE.test(cell.text))) {
      [sinceTotal, linesSinceTotal, hasTotals] = [0, 0, true];
      return 'totals';
    }
    if (!complete) {
      if (filled.every((cell) => RULE.test(cell.text)) || (!hasAmounts && labelled(PAGE))) return 'remarks';
      const lone = filled.length === 1 && !isFigure(filled[0]!) && !(hasOrderNumber && !id.includes(' '));
      const namesOrder =
        CODE.test(id) || (/\d/.test(id) && meaningOf(id.replace(/\S*\d.*/, ''))?.field === 'id');
      if (
        lone ||
        (!hasOrderNumber &&
          !alloy &&
          !/^\d/.test(quantity) &&
          !/^\d/.test(weight) &&
          !(text('part') && (text('due') || quantity || namesOrder)))
      )
        return 'remarks';
    }
    sinceTotal += pieces || 0;
    overall += pieces || 0;
    linesSinceTotal++;
    last = { alloy: cellAt(row, fields.alloy?.index).text, identified };
    if (identified) names.add(text('customer')).add(text('part'));
    return undefined;
  };
}
