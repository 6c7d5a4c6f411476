// A sheet as every file format gives it, before anything is known about orders.
import type { Day } from '../foundry/calendar';

export interface Cell {
  /** What the user sees, trimmed; empty for a blank cell. */
  text: string;
  /** Set where a workbook stores a number, so that no decimal mark has to be read. */
  number?: number;
  /** Set where a workbook stores a date. */
  day?: Day;
}

export interface Grid {
  /** The sheet's name; empty for a text file. */
  name: string;
  /** Blank rows are kept: `rows[0]` is row 1 of the spreadsheet. */
  rows: Cell[][];
  /** What parts the cells of a text file. */
  separator?: string;
}

export const BLANK: Cell = { text: '' };

export function textCell(text: string): Cell {
  return {
    text: text
      .replace(/[\u200b\ufeff]/g, '')
      .replace(/\s+/g, ' ')
      .trim()
      .normalize(),
  };
}

/** A, B, … Z, AA. */
export function columnLetter(index: number): string {
  return (
    (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
