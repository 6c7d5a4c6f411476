import Papa from 'papaparse';
import type { Table, Value } from './table';

/** Apostrophes count, so that a reader can always take exactly one away. */
const FORMULA_START = /^'*[=+\-@]/;

/** Without the byte-order mark, Excel would read UTF-8 as the computer's code page. */
export function csvOf({ columns, rows }: Table): Blob {
  const lines = [columns.map(({ heading }) => heading), ...rows].map((row) => row.map(keptAsText));
  return new Blob(['\ufeff', Papa.unparse(lines), '\r\n'], { type: 'text/csv;charset=utf-8' });
}

function keptAsText(value: Value): Value {
  if (typeof value !== 'string') return value;
  // Some spreadsheets skip blanks before they look for a formula.
  const text = value.trim();
  return FORMULA_START.test(text) ? `'${text}` : text;
}
