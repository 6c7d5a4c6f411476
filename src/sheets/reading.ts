// What goes into reading an order book, and what comes out. All of it is plain data.
import type { Day } from '../foundry/calendar';
import type { Order, QuantityKind } from '../foundry/order';

export type OrderField = keyof Order;

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const WEIGHT_UNITS = ['kg', 't', 'lb', 'g'] as const;
export const TEMPERATURE_UNITS = ['C', 'F'] as const;
export type Unit = (typeof WEIGHT_UNITS)[number] | (typeof TEMPERATURE_UNITS)[number];

/** The labels of `TextDecoder` that the user can choose from. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-kr',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** What a column can say besides a field: whether its line has ended, the pieces delivered, the pieces in a pack. */
export const ROLES = ['status', 'delivered', 'factor'] as const;
export type Role = (typeof ROLES)[number];

/** What the user has said about one column. */
export interface ColumnChoice {
  /** Takes the field from any column that only its heading gave it to. `ignored`: the column is not read. */
  field?: OrderField | Role | 'ignored';
  /** For a weight: it is that of all pieces of the line. */
  total?: boolean;
  /** A spreadsheet has swapped day and month in the stored dates. It holds only where a column shows signs of that. */
  swapped?: boolean;
  /** Overrides the heading's unit, but not one written in a cell. */
  unit?: Unit;
  /** These two yield to a column that clearly proves otherwise, so they are safe to remember. */
  dates?: DateOrder;
  decimal?: DecimalMark;
}

/** What the user has said about a kind of file. What is left out is found from the file. */
export interface Mapping {
  encoding?: Encoding;
  sheet?: string;
  /** By the column's place in the sheet, from 0. */
  columns?: Record<number, ColumnChoice>;
  quantityKind?: QuantityKind;
  /** Whether an empty order number or customer is the one above it. */
  fillDown?: boolean;
}

/** A cell as the user has corrected it. */
export interface Fix {
  row: number;
  /** The column's place in the sheet, from 0. */
  index: number;
  text: string;
}

export interface ReadOptions extends Mapping {
  /** Two-digit years and calendar weeks are read near it, and dates implausibly far from it are problems. */
  today: Day;
  fixes?: Fix[];
  /** The row of the headings, where the user has had to say. */
  headerRow?: number;
  /** For every column whose own values and heading leave it open, and that has no choice of its own. */
  otherwise?: { dates?: DateOrder; decimal?: DecimalMark; units?: Unit[]; swapped?: boolean };
}

/** A cell that cannot be read. Its row gives no order. */
export interface RowProblem {
  /** The number that a spreadsheet shows for the row. */
  row: number;
  /** The column's heading, or its letter where it has none. */
  column: string;
  /** The column's place, where a `Fix` of this cell can mend the problem. */
  index?: number;
  /** The cell as the user sees it. */
  value: string;
  /** What is wrong and the remedy. It does not repeat the row and the column. */
  message: string;
}

/** What the file leaves open. */
export interface Question {
  kind: 'sheet' | 'encoding' | 'column' | 'dates' | 'decimal' | 'unit' | 'weight' | 'delivered' | 'groups';
  /** Names the place and the cause, and no flag or button. */
  text: string;
  /** Each `label` shows the reading that it leads to; `mapping` is merged into the options, column by column. */
  answers: { label: string; mapping: Mapping }[];
}

export interface ReadColumn {
  /** Its place in the sheet, from 0. */
  index: number;
  /** Its letter where it has none. */
  heading: string;
  /** A column without a field or a role is not read. */
  field?: OrderField;
  /** `callOff`: the quantities for one week or day. `unit`: the units of another column. */
  role?: Role | 'callOff' | 'unit';
  /** It is not read, but looks as if it could change the plan. */
  mayMatter?: true;
  /** It holds the weights of whole lines. */
  total?: true;
  /** For weights and temperatures: the unit of cells that name none. */
  unit?: Unit;
  /** Its first few cells that are not blank, as the user sees them. */
  samples: string[];
}

export interface Reading {
  /** While there is a question, there are no orders and no problems. */
  questions: Question[];
  orders: Order[];
  problems: RowProblem[];
  /** What could be read of each row that has a problem, so that an update does not take its line for gone. */
  unfinished: Partial<Order>[];
  /** Lines that the file calls done: nothing is open, or they are closed. Their quantity is 0. */
  finished: Order[];
  /** A sentence for each kind of thing that was skipped or taken for granted. */
  notes: string[];
  /** Every column that has a heading or a value, from left to right. */
  columns: ReadColumn[];
  /** The same for all files with the same headings, whatever the mapping says of their columns. */
  signature: string;
  /** The sheets that the user can see, and the one that was read; none for text. */
  sheets: string[];
  sheet?: string;
  /** For text only. */
  encoding?: Encoding;
  /** The number that a spreadsheet shows for the row of the headings. */
  headerRow: number;
  quantityKind: QuantityKind;
}
