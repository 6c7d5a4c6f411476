// From the table's rows to orders and problems.
import { t } from '../messages';
import type { Order, QuantityKind } from '../foundry/order';
import type { Column } from './table/columns';
import { BLANK, cellAt, type Cell } from './grid';
import { cellsOf, type ColumnReader, type Context } from './values/outcome';
import type { OrderField, Reading } from './reading';
import { count, READERS } from './values';

const DITTO = /^("|''|〃|-"-|dto\.?|dito|ditto|同上)$/i;
const ZERO = /^0+([.,]0+)?$/;

/** A merged or dittoed cell holds for each of its rows, but a merged sum would be counted twice. */
function ownCells({ table }: Context, column: Column): Cell[] {
  const isSum = column.field === 'quantity' || column.meaning?.total;
  const cells = cellsOf(table, column);
  for (const [place, cell] of cells.entries())
    if (cell.merged && isSum) cells[place] = BLANK;
    else if (place > 0 && DITTO.test(cell.text)) cells[place] = cells[place - 1]!;
  return cells;
}

/** Divides a line's weight by its pieces: the ordered ones or the open ones, as the heading says. */
function perPiece(reader: ColumnReader<number>): ColumnReader<number> {
  return (column, context) => {
    const { table, feedback } = context;
    const quantity = table.fields.quantity!;
    const fits = ({ meaning }: Column): boolean =>
      meaning?.field === 'quantity' && meaning.open === column.meaning!.open;
    const divisor = [quantity, ...table.columns].find(fits) ?? quantity;
    const [read, readPieces] = [reader(column, context), count(1)(divisor, context)];
    feedback.note(t.sheets.totalDivided(column.heading, divisor.heading));
    return (cell, place) => {
      const [total, pieces] = [
        read(cell, place),
        readPieces(cellAt(table.rows[place]!, divisor.index), place),
      ];
      if ('problem' in total || total.value === undefined) return total;
      if ('problem' in pieces) return { problem: t.sheets.cannotDivide(divisor.heading) };
      return { value: Number((total.value / pieces.value!).toPrecision(12)) };
    };
  };
}

export function readRows(
  context: Context,
  quantityKind: QuantityKind,
): Pick<Reading, 'orders' | 'problems' | 'unfinished' | 'finished'> {
  const { table, feedback } = context;
  const { fields } = table;
  const readers = table.columns.flatMap((column) => {
    const { field, meaning } = column;
    if (!field) return [];
    const reader = meaning?.total ? perPiece(READERS[field as 'pieceKg']) : READERS[field];
    return { column, field, cells: ownCells(context, column), read: reader(column, context) };
  });
  // Each row must fill one column of each of these.
  const required = [
    [fields.alloy!],
    [fields.quantity!],
    [fields.pieceKg, fields.pouredKg].filter((column) => !!column),
  ];
  const orders: Order[] = [];
  const problems = [...table.problems];
  const unfinished: Partial<Order>[] = table.misshapen.map((row) => ({
    id: cellAt(row, fields.id?.index).text,
  }));
  const finished: Order[] = [];
  const delivered: number[] = [];

  for (const [place, row] of table.rows.entries()) {
    if (quantityKind === 'open' && ZERO.test(cellAt(row, fields.quantity!.index).text)) {
      const line: Partial<Record<OrderField, unknown>> = { id: '', alloy: '' };
      for (const { field, cells, read } of readers) {
        const outcome = cells[place]!.text === '' ? undefined : read(cells[place]!, place);
        if (outcome && 'value' in outcome && outcome.value !== undefined) line[field] = outcome.value;
      }
      finished.push({ ...(line as Order), quantity: 0 });
      delivered.push(row.number);
      continue;
    }
    const faulty: Column[] = [];
    const fault = (column: Column, message: string): void => {
      const { heading, index } = column;
      faulty.push(column);
      problems.push({ row: row.number, column: heading, index, value: cellAt(row, index).text, message });
    };

    const values: Partial<Record<OrderField, unknown>> = { id: '' };
    for (const { column, field, cells, read } of readers) {
      if (cells[place]!.text === '') continue;
      const { fault: unusable } = cells[place]!;
      const outcome = unusable ? { problem: t.sheets.unusable[unusable] } : read(cells[place]!, place);
      if ('problem' in outcome) fault(column, outcome.problem);
      else if (outcome.value !== undefined) values[field] = outcome.value;
    }
    for (const choice of required)
      if (choice.every((column) => values[column.field!] === undefined && !faulty.includes(column)))
        fault(
          choice[0]!,
          t.sheets.missing(
            cellAt(row, choice[0]!.index),
            choice.map(({ field }) => t.fields[field!]),
          ),
        );

    const order = values as Order;
    if (order.pouredKg && order.pieceKg && order.pouredKg < order.pieceKg)
      fault(fields.pouredKg!, t.sheets.pouredTooLight(order.pouredKg, order.pieceKg));
    (faulty.length === 0 ? orders : unfinished).push(order);
  }
  if (delivered.length > 0) feedback.note(t.sheets.skipped('delivered', delivered));
  return { orders, problems: problems.sort((a, b) => a.row - b.row), unfinished, finished };
}
