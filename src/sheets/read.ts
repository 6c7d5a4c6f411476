// bytes → sheets (file.ts) → the table and its columns (table.ts) → values (values.ts) → orders and problems.
import { t } from '../foundry/messages';
import type { Order } from '../foundry/order';
import { gridsOf } from './file';
import { columnLetter } from './grid';
import type { OrderField, ReadOptions, Reading, RowProblem } from './reading';
import { findTable, type Column, type Table } from './table';
import { READERS } from './values';

/** @throws Refusal where the file as a whole cannot be used. */
export async function readOrders(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const table = findTable(await gridsOf(bytes));
  const columns = table.headings.flatMap((heading, index) =>
    heading ? { heading, field: table.columns.find((column) => column.index === index)?.field } : [],
  );
  return { ...readRows(table, options), columns };
}

function readRows(table: Table, options: ReadOptions): Pick<Reading, 'orders' | 'problems'> {
  const readers = table.columns.map((column) => ({ column, read: READERS[column.field](column, options) }));
  const columnOf = (field: OrderField): Column | undefined =>
    table.columns.find((column) => column.field === field);
  const weights = [columnOf('pieceKg'), columnOf('pouredKg')].filter((column) => !!column);
  // Each row must fill one column of each of these.
  const required = [[columnOf('alloy')!], [columnOf('quantity')!], weights];
  const orders: Order[] = [];
  const problems: RowProblem[] = [];

  for (const [place, row] of table.rows.entries()) {
    const stray = totalLabel(table, place) ?? (table.separator && shiftedCell(row, table));
    if (stray) {
      problems.push(stray);
      continue;
    }
    const problemsBefore = problems.length;
    const report = ({ heading, cells }: Column, message: string): void =>
      void problems.push({ row: row.number, column: heading, value: cells[place]!.text, message });

    const values: Partial<Record<OrderField, unknown>> = { id: '' };
    for (const { column, read } of readers) {
      const cell = column.cells[place]!;
      if (cell.text === '') continue;
      const outcome = read(cell);
      if ('value' in outcome) values[column.field] = outcome.value;
      else report(column, outcome.problem);
    }
    for (const choice of required)
      if (choice.every(({ cells }) => cells[place]!.text === ''))
        report(choice[0]!, t.sheets.blank(choice.map(({ field }) => t.fields[field])));

    const order = values as Order;
    if (order.pouredKg && order.pieceKg && order.pouredKg < order.pieceKg)
      report(columnOf('pouredKg')!, t.sheets.pouredTooLight(order.pouredKg, order.pieceKg));
    if (problems.length === problemsBefore) orders.push(order);
  }
  return { orders, problems };
}

/** A subtotal by alloy has all that an order needs. Only these two columns count: a customer may be called Total. */
function totalLabel({ columns, rows }: Table, place: number): RowProblem | undefined {
  const column = columns.find(
    ({ field, cells }) =>
      (field === 'id' || field === 'alloy') && /\b(sub)?totals?\b/i.test(cells[place]!.text),
  );
  return (
    column && {
      row: rows[place]!.number,
      column: column.heading,
      value: column.cells[place]!.text,
      message: t.sheets.total,
    }
  );
}

/** In a text file, a cell beyond the last heading shows that a separator within a value has shifted the row. */
function shiftedCell(
  { number, cells }: Table['rows'][number],
  { headings, separator }: Table,
): RowProblem | undefined {
  const index = cells.findIndex((cell, index) => index >= headings.length && cell.text !== '');
  if (index < 0) return undefined;
  return {
    row: number,
    column: columnLetter(index),
    value: cells[index]!.text,
    message: t.sheets.shifted(separator!),
  };
}
