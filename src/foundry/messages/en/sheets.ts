import type { Day } from '../../calendar';
import { allOf, anyOf, fullDay, kg, number, quoted } from '../format';

const SAVE_AGAIN = 'Save the order book as an Excel workbook (.xlsx) or as CSV UTF-8, and open that.';
const UNITS = { weight: 'kg, g, t or lb', temperature: '°C or °F', count: 'pieces' };
const MOST_HEADINGS = 20;

export const sheets = {
  emptyFile: 'The file is empty. Choose a file with a row of headings and a row for each order.',
  notASpreadsheet: `The file is not a spreadsheet, or its text encoding is unknown. ${SAVE_AGAIN}`,
  webPage: `The file is a web page or XML. ${SAVE_AGAIN}`,
  damaged: `The file is damaged, cut short or not a workbook. ${SAVE_AGAIN}`,
  encrypted: 'The workbook is locked with a password. Save a copy without the password, and open that.',
  unknownEncoding: (line: number): string => `Line ${line} is not in the UTF-8 encoding. ${SAVE_AGAIN}`,
  openQuote: (row: number): string =>
    `Row ${row} has a quotation mark that does not close its cell, so the rows after it cannot be told apart. Remove the mark or close it.`,
  severalSheets: (names: string[]): string =>
    `The sheets ${allOf(names.map(quoted))} each hold orders. Save the one to plan as a file of its own.`,
  missingColumns: (missing: string[], row: number, headings: string[]): string =>
    `No column is headed ${anyOf(missing.map(quoted))}. Row ${row} has ${allOf(headings.slice(0, MOST_HEADINGS).map(quoted))}. An order book needs an alloy, a quantity, and a casting weight or a poured weight. Rename or add the headings.`,
  twoColumns: (field: string, first: string, second: string): string =>
    `Two columns could be the ${field.toLowerCase()}: ${quoted(first)} and ${quoted(second)}. Rename or remove one.`,
  unknownUnit: (heading: string, unit: string, measure: keyof typeof UNITS): string =>
    `The column ${quoted(heading)} has the unknown unit ${quoted(unit)}. Give it in ${UNITS[measure]}.`,
  twoNumbers: (heading: string, value: string, readings: number[]): string =>
    `In the column ${quoted(heading)}, ${quoted(value)} could be ${anyOf(readings.map(String))}, and the other rows do not settle the decimal mark. Write the numbers without thousands marks and not with exactly three decimals, or save the file as .xlsx.`,
  twoDays: (heading: string, value: string, first: Day, second: Day): string =>
    `In the column ${quoted(heading)}, the date ${quoted(value)} could be ${fullDay(first)} or ${fullDay(second)}, and the other rows do not settle it. Write the dates year first, as in ${first}, or save the file as .xlsx.`,

  wrong: (value: string, wanted: string): string => `${quoted(value)} must be ${wanted}.`,
  weightBetween: (least: number, most: number): string =>
    `a number, for a weight from ${kg(least)} to ${kg(most)}`,
  temperatureBetween: (least: number, most: number): string =>
    `a number, for a temperature from ${number(least)} to ${number(most)}\u00a0°C`,
  dateLike: (example: Day): string => `a day of the calendar, written like ${example}`,
  yesOrNo: '"yes" or "no"',
  farDay: (day: Day): string =>
    `${fullDay(day)} is too far from today to be a due date. Correct the year, or leave the cell empty.`,
  formulaError: (value: string): string =>
    `The cell shows the error ${value}. Correct its formula, or type the value.`,
  blank: (fields: string[]): string => `The cell is empty. Enter the ${anyOf(fields).toLowerCase()}.`,
  pouredTooLight: (pouredKg: number, pieceKg: number): string =>
    `The poured weight, ${kg(pouredKg)}, is less than the casting weight, ${kg(pieceKg)}. Correct one of them.`,
  total: 'The row looks like a total, not an order. If it is an order, reword this cell.',
  shifted: (separator: string): string =>
    `The row has more cells than there are headings. Put quotation marks around any value that contains ${separator === '\t' ? 'a tab' : quoted(separator)}.`,
};
