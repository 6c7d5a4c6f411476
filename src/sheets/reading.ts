import type { Day } from '../foundry/calendar';
import type { Order } from '../foundry/order';

export type OrderField = keyof Order;

export interface ReadOptions {
  /** Dates that lie implausibly far from it are listed as problems. */
  today: Day;
}

/** A cell that cannot be read. Its row gives no order. */
export interface RowProblem {
  /** The number that a spreadsheet shows for the row. */
  row: number;
  /** The column's heading, or its letter where it has none. */
  column: string;
  /** The cell as the user sees it. */
  value: string;
  /** What is wrong and the remedy. It does not repeat the row and the column. */
  message: string;
}

export interface Reading {
  orders: Order[];
  problems: RowProblem[];
  /** Every column that has a heading, from left to right. One without a field is not read. */
  columns: { heading: string; field?: OrderField }[];
}
