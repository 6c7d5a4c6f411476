import Papa from 'papaparse';
import type { Table, Value } from './table';

/** Apostrophes count, so that a reader can always take exactly one away. */
const FORMULA_START = /^'*[=+\-@]/;

/** A figure that a reader could take for thousands. */
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/**
 * Without the byte-order mark, Excel would read UTF-8 as the computer's code page. Where commas
 * are decimal marks, it expects semicolons between cells.
 */
export function csvOf({ columns, rows }: Table, decimalMark: string): Blob {
  const cellOf = (value: Value): Value =>
    typeof value === 'number' ? unmistakable(value).replace('.', decimalMark) : value && keptAsText(value);
  const lines = [columns.map(({ heading }) => heading), ...rows].map((row) => row.map(cellOf));
  const text = Papa.unparse(lines, { delimiter: decimalMark === ',' ? ';' : ',' });
  return new Blob(['\ufeff', text, '\r\n'], { type: 'text/csv;charset=utf-8' });
}

function unmistakable(value: number): string {
  return String(value).replace(LIKE_THOUSANDS, (figure) => `${figure}0`);
}

function keptAsText(value: string): string {
  // Some spreadsheets skip blanks before they look for a formula.
  const text = value.trim();
  return FORMULA_START.test(text) ? `'${text}` : text;
}
