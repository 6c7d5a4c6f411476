// A sheet as every file format gives it, before anything is known about orders.
import type { Day } from '../foundry/calendar';
import { checkSheetSize, MOST_COLUMNS } from './limits';

export interface Cell {
  /** What the user sees, trimmed; empty for a blank cell. */
  text: string;
  /** Set where a workbook stores a number, so that no decimal mark has to be read. */
  number?: number;
  /** The workbook shows that number in per cent. */
  percent?: true;
  /** Set where a workbook stores a date. */
  day?: Day;
  /** A copy of the cell above, with which it is merged. */
  merged?: true;
  /** Why the cell gives no value: it is struck through, or a formula whose result the file lacks. */
  fault?: 'struck' | 'uncalculated';
  /** Why it differs from what is stored: struck text is left out, or its format divides the number. */
  altered?: 'partlyStruck' | 'scaled';
  /** The user's correction, which says nothing about how the file writes numbers and dates. */
  fixed?: true;
}

export interface Row {
  /** The number that a spreadsheet shows. */
  number: number;
  cells: Cell[];
}

export interface Grid {
  /** The sheet's name; empty for a text file. */
  name: string;
  /** Without the blank ones. */
  rows: Row[];
  /** What parts the cells of a text file. */
  separator?: string;
  /** The text file stops without a line end. */
  unended?: boolean;
  /** The workbook counts its days from 1904. */
  date1904?: boolean;
}

export const BLANK: Cell = { text: '' };

const TIDY = /^[!-~]+(?: [!-~]+){0,20}$/;

export function textCell(text: string): Cell {
  if (text === '') return BLANK;
  if (TIDY.test(text)) return { text };
  return {
    text: text
      .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .normalize(),
  };
}

export const cellAt = ({ cells }: Row, index: number | undefined): Cell => cells[index ?? -1] ?? BLANK;

/** The same row where there is nothing to put in. */
export function withCells(row: Row, changes: [index: number, cell: Cell][]): Row {
  if (changes.length === 0) return row;
  const cells = [...row.cells];
  for (const [index, cell] of changes) {
    while (cells.length < index) cells.push(BLANK);
    cells[index] = cell;
  }
  return { ...row, cells };
}

export const filledCells = ({ cells }: Row): Cell[] => cells.filter(({ text, merged }) => text && !merged);

/** Whether the cell holds a number or a date in figures. */
export const isFigure = ({ text, number, day }: Cell): boolean =>
  number !== undefined || day !== undefined || /^[-+]?\d[\d.,'’ /:-]*$/.test(text);

/** Gathers a sheet's rows, and refuses as soon as they pass the limits. */
export class RowList {
  readonly rows: Row[] = [];
  private cellCount = 0;

  add(number: number, cells: Cell[]): void {
    if (cells.length > MOST_COLUMNS) cells.length = MOST_COLUMNS;
    if (!cells.some(({ text, merged }) => text && !merged)) return;
    this.rows.push({ number, cells });
    this.cellCount += cells.length;
    checkSheetSize(this.rows.length, this.cellCount);
  }
}

/** A, B, … Z, AA. */
export function columnLetter(index: number): string {
  return (
    (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
