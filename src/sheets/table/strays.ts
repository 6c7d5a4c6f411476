// Columns whose headings mislead, or say nothing. Their values show what they are.
import { t } from '../../messages';
import type { Feedback } from '../feedback';
import { BLANK, cellAt, withCells, type Cell, type Grid, type Row } from '../grid';
import type { ReadOptions } from '../reading';
import { dayReadings } from '../values/dates';
import { says } from '../words';
import type { Table } from '.';
import type { Column } from './columns';
import { figureOf } from './groups';
import type { Header } from './header';
import { LAST_RANK } from './headings';
import { isUntouched } from './roles';

const ARTICLE_NUMBER = /\d{6}|^\d{5}$|^\p{L}+[-_ ]?\d{5}/u;
/** The usual names of cast irons and steels. It only has to tell a column of them from one of articles. */
const ALLOY =
  /^(en-?)?(gj[lsmv]|ggg?|g[sex]|g\d\d|ht|qt|zg|fcd?|astm|aisi|a\d{3}|wc[bc69]|lc[bc]|c[fad]-?\d|[01]\.\d{4})/i;
const SAMPLED_ROWS = 50;

const mostly = <Item>(items: Item[], holds: (item: Item) => boolean): boolean =>
  2 * items.filter(holds).length > items.length;

/** A heading that spans two columns may have its values under the second. Moves them under the heading. */
export function underTheirHeadings(rows: Row[], { headings, meanings }: Header, { separator }: Grid): Row[] {
  for (const [index, meaning] of meanings.entries()) {
    if (!meaning) continue;
    const isEmpty =
      (place: number) =>
      (row: Row): boolean =>
        cellAt(row, place).text === '';
    const beside = [index + 1, index - 1].find(
      (place) =>
        place >= 0 &&
        !headings[place] &&
        !(separator && place >= headings.length) &&
        mostly(rows, (row) => isEmpty(index)(row) && !isEmpty(place)(row)),
    );
    if (beside !== undefined)
      rows = rows.map((row) =>
        isEmpty(index)(row)
          ? withCells(row, [
              [index, cellAt(row, beside)],
              [beside, BLANK],
            ])
          : row,
      );
  }
  return rows;
}

/** In SAP, "Material" is the article and "Item" the line's number. */
export function correctMeanings(columns: Column[]): void {
  const holdsAlloys = ({ samples }: Column): boolean => mostly(samples, (text) => ALLOY.test(text));
  const isSap = columns.some(({ meaning }) => meaning?.weighsLines);
  for (const column of columns) {
    const { meaning, samples, choice } = column;
    if (!meaning || choice.field) continue;
    const isArticle =
      meaning.orPart &&
      !holdsAlloys(column) &&
      (isSap ||
        mostly(samples, (text) => ARTICLE_NUMBER.test(text)) ||
        columns.some((other) => !other.meaning && holdsAlloys(other)));
    if (isArticle) column.meaning = { ...meaning, field: 'part', rank: LAST_RANK };
    if (meaning.orLine && isSap && mostly(samples, (text) => /^0*\d{1,3}0(\.0)?$/.test(text)))
      column.meaning = { ...meaning, field: 'line', rank: LAST_RANK };
  }
}

/** An ERP system's own name for the open quantity may be unknown, but its figures lie within the ordered ones. */
export function findOpenQuantity(columns: Column[], rows: Row[]): void {
  const ordered = columns.find(({ meaning }) => meaning?.field === 'quantity' && !meaning.open);
  if (!ordered) return;
  for (const column of columns) {
    if (
      column.meaning ||
      (column.choice.field ?? 'quantity') !== 'quantity' ||
      !says(column.heading, 'maybeOpen')
    )
      continue;
    const pairs = rows.flatMap((row) => {
      const [open, all] = [figureOf(row, column), figureOf(row, ordered)];
      return open === undefined || all === undefined ? [] : { open, all };
    });
    if (
      pairs.some(({ open, all }) => open === all) &&
      pairs.every(({ open, all }) => Number.isInteger(open) && open <= all)
    )
      column.meaning = {
        field: 'quantity',
        open: true,
        vague: true,
        rank: LAST_RANK,
        language: ordered.meaning!.language,
      };
  }
}

/** Bare figures count only in the form 20270309: five digits are more often a code than a day. */
function holdsDates({ rows }: Table, { index }: Column, { today }: ReadOptions): boolean {
  const isDate = ({ text, day }: Cell): boolean => {
    if (day) return true;
    if (/^[\d.,]{1,7}$|^\d\d?[-/]\d\d?$/.test(text)) return false;
    const { dmy, mdy } = dayReadings(text, { today });
    return Math.abs(parseInt(dmy ?? mdy ?? '') - parseInt(today)) <= 5;
  };
  const cells = rows.map((row) => cellAt(row, index)).filter(({ text }) => text);
  return mostly(cells.slice(0, SAMPLED_ROWS), isDate);
}

/** A plan without due dates looks fine and is useless, so dates are never passed over unasked. */
export function askForDueDates(table: Table, options: ReadOptions, feedback: Feedback): void {
  const { due } = table.fields;
  if (due && (due.samples.length > 0 || due.choice.field)) return;
  const dated = table.columns.filter(
    (column) =>
      isUntouched(column) && !says(column.heading, 'otherDate') && holdsDates(table, column, options),
  );
  if (dated.length === 0) return;
  feedback.ask({
    kind: 'column',
    text: t.sheets.whichDue(dated.map(({ heading }) => heading)),
    answers: [
      ...dated.map(({ index, heading, samples }) => ({
        label: t.sheets.columnAnswer(heading, samples.slice(0, 3)),
        mapping: { columns: { [index]: { field: 'due' as const } } },
      })),
      {
        label: t.sheets.noDueDates,
        mapping: { columns: Object.fromEntries(dated.map(({ index }) => [index, { field: 'ignored' }])) },
      },
    ],
  });
}

/** Whether a column that is not read looks as if it could change the plan. */
export function mayMatter(table: Table, column: Column, options: ReadOptions): boolean {
  const { heading, meaning, samples } = column;
  if (!isUntouched(column) || samples.length === 0) return false;
  // One that lost its field to a surer column is in the notes already. Call-offs may leave out a backlog.
  if (meaning) return !!meaning.open && table.columns.some(({ role }) => role === 'callOff');
  if ((['otherDate', 'delivered', 'weightUnit', 'quantityUnit'] as const).some((word) => says(heading, word)))
    return false;
  return says(heading, 'telling') || holdsDates(table, column, options);
}
