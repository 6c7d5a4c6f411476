import writeExcelFile, { type CellObject } from 'write-excel-file/universal';
import { greatest } from '../../foundry/lists';
import { checkExcelLimits } from './excel-limits';
import { rounded, type Column, type Table, type Tables, type Value } from './table';

/** In characters. Longer text wraps. */
const MOST_WIDTH = 60;
const DATE_FORMATS = { day: 'yyyy-mm-dd', moment: 'yyyy-mm-dd hh:mm' };
const PADDING = 3;
const NUMBER_FORMATS = ['#,##0', '#,##0.0', '#,##0.00', '#,##0.000'];
const HEADING: CellObject = { fontWeight: 'bold', backgroundColor: '#ECEAE5', bottomBorderStyle: 'thin' };

export function xlsxOf(tables: Tables): Promise<Blob> {
  checkExcelLimits(tables);
  return writeExcelFile(
    tables.map((table) => {
      const layouts = table.columns.map((column, index) => layoutOf(column, valuesOf(table, index)));
      return {
        sheet: table.name,
        stickyRowsCount: 1,
        columns: layouts.map(({ width }) => ({ width })),
        data: [
          layouts.map(({ heading }) => heading),
          ...table.rows.map((row) => layouts.map(({ cellOf }, index) => cellOf(row[index]))),
        ],
      };
    }),
  ).toBlob();
}

function valuesOf({ rows }: Table, index: number): NonNullable<Value>[] {
  return rows.map((row) => row[index]).filter((value) => value !== undefined);
}

interface Layout {
  width: number;
  heading: CellObject;
  cellOf: (value: Value) => CellObject | null;
}

function layoutOf({ heading, kind }: Column, values: NonNullable<Value>[]): Layout {
  const layout = (width: number, cellOf: Layout['cellOf']): Layout => ({
    width: Math.min(MOST_WIDTH, Math.max(heading.length, width)) + PADDING,
    heading: { ...HEADING, value: heading, align: kind === 'text' ? 'left' : 'right' },
    cellOf,
  });

  if (kind === 'text')
    return layout(
      greatest(values, (value) => String(value).length),
      textCell,
    );
  // The library counts from UTC, so a clock read as UTC is written unshifted.
  if (kind === 'day' || kind === 'moment')
    return layout(DATE_FORMATS[kind].length, (date) =>
      date
        ? { type: Date, value: new Date(kind === 'day' ? date : `${date}Z`), format: DATE_FORMATS[kind] }
        : null,
    );

  const decimals = greatest(values, decimalsOf);
  return layout(
    greatest(values, (value) => Math.ceil((Number(value).toFixed(0).length * 4) / 3) + decimals),
    (value) =>
      value === undefined
        ? null
        : { type: Number, value, format: NUMBER_FORMATS[kind === 'figures' ? decimalsOf(value) : decimals] },
  );
}

/** Blank cells have the text format too, so that an order number typed into one keeps its zeros. */
function textCell(value: Value): CellObject {
  const text = escaped(String(value ?? ''));
  return { type: String, value: text, format: '@', ...(text.length > MOST_WIDTH && { wrap: true }) };
}

/** In a workbook, `_x0041_` is a way to write "A". */
function escaped(text: string): string {
  const code = (letter: string): string =>
    `_x${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  // The library looks text up in a plain object, where a word such as "constructor" would spoil the file.
  return text.replace(text in Object.prototype ? /^./ : /_(?=x[\da-f]{4}_)/gi, code);
}

function decimalsOf(value: number | string): number {
  let decimals = 0;
  while (decimals < NUMBER_FORMATS.length - 1 && rounded(Number(value), decimals) !== value) decimals++;
  return decimals;
}
