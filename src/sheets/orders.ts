// From the table's rows to orders and problems.
import { t } from '../messages';
import type { Order, QuantityKind } from '../foundry/order';
import type { Column } from './table/columns';
import { BLANK, cellAt, type Cell } from './grid';
import { cellsOf, type ColumnReader, type Context } from './values/outcome';
import type { OrderField, Reading, RowProblem } from './reading';
import { endings } from './table/roles';
import { READERS } from './values';
import { perPiece } from './values/line-weight';
import { isNothing, piecesToMake } from './values/quantity';

/** A merged cell holds for each of its rows, but a merged sum would be counted twice. */
function ownCells({ table }: Context, column: Column): Cell[] {
  const isSum = column.field === 'quantity' || column.total;
  return cellsOf(table, column).map((cell) => (cell.merged && isSum ? BLANK : cell));
}

function readerOf(field: OrderField): ColumnReader<unknown> {
  if (field === 'quantity') return piecesToMake;
  return field === 'pieceKg' || field === 'pouredKg' ? perPiece(READERS[field]) : READERS[field];
}

export function readRows(
  context: Context,
  quantityKind: QuantityKind,
): Pick<Reading, 'orders' | 'problems' | 'unfinished' | 'finished'> {
  const { table, feedback } = context;
  const { fields } = table;
  const readers = table.columns.flatMap((column) => {
    const { field } = column;
    if (!field) return [];
    return { column, field, cells: ownCells(context, column), read: readerOf(field)(column, context) };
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
  const ended = endings(table.columns, table.rows, feedback);

  for (const [place, row] of table.rows.entries()) {
    if (ended.get(row) === 'cancelled') continue;
    const faults: RowProblem[] = [];
    const faulty: Column[] = [];
    const fault = (column: Column, message: string): void => {
      const { heading, index } = (column.field === 'quantity' && row.period) || column;
      faulty.push(column);
      faults.push({ row: row.number, column: heading, index, value: cellAt(row, index).text, message });
    };

    const values: Partial<Record<OrderField, unknown>> = { id: '' };
    for (const { column, field, cells, read } of readers) {
      if (cells[place]!.text === '') continue;
      const { fault: unusable } = cells[place]!;
      const outcome = unusable ? { problem: t.sheets.unusable[unusable] } : read(cells[place]!, place);
      if ('problem' in outcome) fault(column, outcome.problem);
      else if (outcome.value !== undefined) values[field] = outcome.value;
    }
    const isDelivered =
      values.quantity === 0 || (quantityKind === 'open' && isNothing(cellAt(row, fields.quantity!.index)));
    if (isDelivered || ended.has(row)) {
      finished.push({ alloy: '', ...values, quantity: 0 } as Order);
      if (!ended.has(row)) delivered.push(row.number);
      continue;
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
    problems.push(...faults);
    (faulty.length === 0 ? orders : unfinished).push(order);
  }
  if (delivered.length > 0) feedback.note(t.sheets.skipped('delivered', delivered));
  // The call-offs of one row share its other cells, and so their problems.
  const distinct = [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
  return { orders, problems: distinct.sort((a, b) => a.row - b.row), unfinished, finished };
}
