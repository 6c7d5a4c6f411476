import { allOf, counted } from '../format';

export const importing = {
  title: 'Import orders',
  otherFile: 'Another file',
  reading: 'Reading the file…',
  preview: 'The first order lines',
  found: (lines: number): string => `${counted(lines, 'order line')} found`,
  unread: (headings: string[]): string => `Not read: ${allOf(headings)}.`,
  badRows: (rows: number): string => `${counted(rows, 'row')} cannot be read, and will be left out`,
  place: (row: number, column: string): string => `Row ${row}, ${column}:`,
  askFurnace: 'How much does your furnace hold?',
  furnaceCount: 'Furnaces of that size',
  planMelt: 'Plan the melt',
  assumed: 'Assumed for now; change it under Shop',
};
