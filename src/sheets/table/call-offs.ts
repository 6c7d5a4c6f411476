// A call-off schedule has a column for each week or day. Each of its filled cells is an order line.
import { greatest } from '../../foundry/lists';
import { t } from '../../messages';
import type { Feedback } from '../feedback';
import { cellAt, withCells, type Cell } from '../grid';
import type { ReadOptions } from '../reading';
import { dayReadings } from '../values/dates';
import type { Table } from '.';
import type { Column } from './columns';
import type { Header } from './header';

const NONE = /^[-–—0.,]*$/;

function periodOf({ rows, headings }: Header, { index }: Column): Cell {
  const cell = rows.length > 0 ? cellAt(rows.at(-1)!, index) : undefined;
  return cell?.day ? cell : { text: headings[index] ?? '' };
}

/** Gives the schedule's columns their role, and returns them. A book with a due date of its own has none. */
export function findCallOffs(columns: Column[], header: Header, { today }: ReadOptions): Column[] {
  const isDue = ({ choice, meaning, samples }: Column): boolean =>
    (choice.field ?? meaning?.field) === 'due' && samples.length > 0;
  const periods = columns.filter((column) => {
    if (column.choice.field || column.meaning) return false;
    const { text, day } = periodOf(header, column);
    const { dmy, mdy } = dayReadings(text, { today });
    return !!(day ?? dmy ?? mdy);
  });
  if (periods.length < 2 || columns.some(isDue) || periods.every(({ samples }) => samples.length === 0))
    return [];
  for (const column of periods) column.role = 'callOff';
  return periods;
}

/** Gives the table a row for each call-off, with its quantity and its day in two added columns. */
export function withCallOffs(
  table: Table,
  periods: Column[],
  options: ReadOptions,
  feedback: Feedback,
): Table {
  const { header, columns, fields } = table;
  const first = greatest(columns, ({ index }) => index + 1);
  const heading = `${periods[0]!.heading} – ${periods.at(-1)!.heading}`;
  const rows = table.rows.flatMap((row) =>
    periods
      .filter(({ index }) => !NONE.test(cellAt(row, index).text))
      .map((period) => ({
        ...withCells(row, [
          [first, cellAt(row, period.index)],
          [first + 1, periodOf(header, period)],
        ]),
        period,
      })),
  );
  const [quantity, due] = (['quantity', 'due'] as const).map((field, step): Column => {
    const index = first + step;
    const samples = rows.slice(0, 3).map((row) => cellAt(row, index).text);
    return { index, heading, field, samples, choice: options.columns?.[index] ?? {} };
  }) as [Column, Column];
  if (fields.due) fields.due.field = undefined;
  feedback.note(t.sheets.callOffs(heading));
  return { ...table, rows, columns: [...columns, quantity, due], fields: { ...fields, quantity, due } };
}
