import type { Column } from '../table/columns';
import { cellAt, type Cell } from '../grid';
import type { ReadOptions } from '../reading';
import type { Feedback } from '../feedback';
import type { Table } from '../table';

/** No value: the cell says that there is none. */
export type Outcome<Value> = { value: Value | undefined } | { problem: string };

export interface Context {
  table: Table;
  options: ReadOptions;
  feedback: Feedback;
}

/**
 * Looks at a whole column, and gives the reader of its cells, by their row's place in the table.
 * Blank cells never reach that. Where the column as a whole is in doubt, both ask through the feedback.
 */
export type ColumnReader<Value> = (
  column: Column,
  context: Context,
) => (cell: Cell, place: number) => Outcome<Value>;

export const cellsOf = ({ rows }: Table, { index }: Column): Cell[] => rows.map((row) => cellAt(row, index));
