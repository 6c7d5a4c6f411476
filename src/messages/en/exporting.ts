import type { Day } from '../../foundry/calendar';
import { counted, fullDay, number } from '../format';

/** Files and paper, for the order book and every planner. */
export const exporting = {
  /** Headings that several plans have. */
  columns: {
    day: 'Day',
    furnace: 'Furnace',
    casting: 'Casting',
    pieces: 'Pieces',
    fill: 'Fill',
    why: 'Why',
    remedy: 'Remedy',
    done: 'Done',
    actual: 'Actual pieces',
  },
  handOut: 'Print or export',
  export: 'Export',
  exportBook: 'Export the order book',
  aboutBook: 'Every line with your edits. The file opens again in Pourplan; pins and progress are not in it.',
  paper: 'On paper',
  file: 'As a file',
  print: 'Print',
  formats: { xlsx: 'Excel workbook', csv: 'CSV' },
  writing: 'Writing the file…',
  failed: (cause: string): string =>
    `The file could not be written (${cause}). Your work is saved. Try again.`,
  cell: (sheet: string, row: number, heading: string): string =>
    `Sheet “${sheet}”, row ${row}, column “${heading}”`,
  tooLong: (cell: string, start: string, length: number, most: number): string =>
    `${cell}: “${start}…” has ${counted(length, 'character')}, and a cell in Excel holds ${number(most)}. Shorten the text, or export as CSV.`,
  tooManyRows: (sheet: string, rows: number, most: number): string =>
    `Sheet “${sheet}” has ${counted(rows, 'row')}, and Excel holds ${number(most)}. Export as CSV.`,
  withUnit: (name: string, unit: string): string => `${name} (${unit})`,
  files: {
    template: 'order template',
    orders: 'orders',
    shop: 'shop',
    madeUp: (contents: string): string => `made-up ${contents}`,
  },
  sheets: { orders: 'Orders', help: 'How to fill it in', summary: 'Summary' },
  summary: {
    subject: 'Subject',
    plan: 'This plan',
    plain: 'Due-first',
    note: 'Note',
    orders: 'Order book',
    caution: 'Caution',
  },
  cautions: {
    madeUp: 'Made-up demo: these are not real orders.',
    changed: 'Outdated: the orders or the shop have changed since this plan was made.',
    old: (made: Day): string => `Outdated: this plan was made on ${fullDay(made)}.`,
    badRows: 'Some rows of the order file could not be read, and are not planned.',
    searching: 'Not final: the search was still running.',
  },
  pages: (pages: number): string => counted(pages, 'page'),
  page: (page: number, pages: number): string => `Page ${number(page)} of ${number(pages)}`,
  planned: (made: Day): string => `Planned on ${fullDay(made)}`,
  signature: 'Signature',
  notes: 'Notes',
};
