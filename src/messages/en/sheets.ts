import type { Day } from '../../foundry/calendar';
import { allOf, anyOf, bareNumber, counted, fullDay, kg, number, plural, quoted } from '../format';

const SAVE_AGAIN = 'Save the order book as an Excel workbook (.xlsx) or as CSV UTF-8, and open that.';
const EXPORT_LESS = 'Export only the open orders and the columns that you need, or split the file.';
const UNITS = { kg: 'kg', t: 'metric tonnes', lb: 'lb', g: 'g', C: '°C', F: '°F' };
type UnitName = keyof typeof UNITS;
const DATE_ORDERS = { dmy: 'day first', mdy: 'month first' };
const DECIMAL_MARKS = { point: 'decimal point', comma: 'decimal comma' };
const SKIPPED = {
  struck: 'struck through',
  titles: 'above the headings',
  headings: 'with repeated titles or headings',
  totals: 'with totals',
  remarks: 'with page footers or remarks',
  groupSums: 'with the sums of the rows below',
  delivered: 'with nothing left open',
};
const SCRIPTS: Record<string, string> = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1254': 'Turkish',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
};

function some(items: string[], most: number): string {
  return allOf(
    items.length > most ? [...items.slice(0, most), `${number(items.length - most)} more`] : items,
  );
}
const rowList = (rows: number[]): string =>
  `${plural(rows.length, { one: 'row', other: 'rows' })} ${some(rows.map(String), 6)}`;
const named = (names: string[]): string => some(names.map(quoted), 20);

export const sheets = {
  emptyFile: 'The file is empty. Choose a file with a row of headings and a row for each order.',
  notASpreadsheet: `The file is not a spreadsheet. ${SAVE_AGAIN}`,
  noTable: `The file is a web page or XML without a table, not a spreadsheet. ${SAVE_AGAIN}`,
  damaged: `The file is damaged, cut short or not a workbook. ${SAVE_AGAIN}`,
  encrypted: 'The workbook is locked with a password. Save a copy without the password, and open that.',
  brokenText: (line: number): string =>
    `The file is in UTF-8, but line ${line} is in another encoding. ${SAVE_AGAIN}`,
  tooLarge: (megabytes: number, most: number): string =>
    `The file is too large: it has ${number(megabytes)} MB, and the limit is ${most} MB. ${EXPORT_LESS}`,
  tooLargeUnpacked: (megabytes: number, most: number): string =>
    `The workbook is too large: it unpacks to ${number(megabytes)} MB, and the limit is ${most} MB. ${EXPORT_LESS}`,
  tooManyRows: (most: number): string =>
    `A sheet has more than the limit of ${counted(most, 'row')}. ${EXPORT_LESS}`,
  tooManyCells: (most: number): string =>
    `A sheet has more than the limit of ${counted(most, 'cell')}. ${EXPORT_LESS}`,
  openQuote: (row: number): string =>
    `Row ${row} has a quotation mark that does not close its cell, so the rows after it cannot be told apart. Remove the mark or close it.`,
  tooFewColumns: (texts: string[]): string =>
    `The file is not a spreadsheet of orders: it starts with ${named(texts)}, and has fewer than three columns. An order book needs columns for the alloy, the quantity and a weight, parted by commas, semicolons or tabs.`,

  whichEncoding: (line: number): string =>
    `The file does not say which text encoding it has, and line ${line} can be read in several ways. Which looks right?`,
  encodingAnswer: (words: string[], encoding: string): string =>
    `${words.map(quoted).join(', ')} (${SCRIPTS[encoding]})`,
  severalSheets: (names: string[]): string =>
    `The sheets ${named(names)} each hold orders. Which one is to be planned?`,
  sheetAnswer: (name: string, rows: number): string => `${name} (${counted(rows, 'row')})`,
  whichColumn: (field: string, unread: string[]): string =>
    `No column is headed ${quoted(field)}, and an order needs it. ${unread.length > 0 ? `Which column holds it? Not read so far: ${named(unread)}.` : 'Add the column to the file, or correct what the others hold.'}`,
  twoColumns: (field: string, headings: string[]): string =>
    `The columns ${named(headings)} could each be the ${field.toLowerCase()}. Which one is?`,
  columnAnswer: (heading: string, samples: string[]): string =>
    samples.length > 0 ? `${heading}: ${samples.map(quoted).join(', ')}` : heading,
  unknownUnit: (heading: string, unit: string): string =>
    unit === 'tons'
      ? `The column ${quoted(heading)} is in tons, a unit that comes in three sizes. Which unit is meant? Convert short or long tons in the file.`
      : `The column ${quoted(heading)} has the unknown unit ${quoted(unit)}. Which unit is meant?`,
  whichUnit: (heading: string, value: string): string =>
    `The column ${quoted(heading)} names no unit, and the file may not be metric. Which unit does ${quoted(value)} have?`,
  unitLeftOut: (heading: string, value: string, other: string): string =>
    `The column ${quoted(heading)} has values such as ${quoted(other)}, but ${quoted(value)} names no unit. Which unit does it have?`,
  whoseUnit: (heading: string, unit: string, quantity: string, weight: string): string =>
    `${quoted(unit)} under ${quoted(heading)} could be the unit of ${quoted(quantity)} or of ${quoted(weight)}. If the quantities are weights, convert them to pieces in the file. Or is it the unit of ${quoted(weight)}?`,
  unitOfWeight: (heading: string, weight: string): string =>
    `${quoted(heading)} is the unit of ${quoted(weight)}`,
  unitAnswer: (value: string, unit: UnitName): string => `${value} ${UNITS[unit]}`,
  twoNumbers: (heading: string, row: number, value: string, readings: number[]): string =>
    `In row ${row} of the column ${quoted(heading)}, the number ${quoted(value)} could be ${anyOf(readings.map(bareNumber))}, and the other rows do not settle the decimal mark. Which is meant?`,
  decimalAnswer: (value: number, mark: keyof typeof DECIMAL_MARKS): string =>
    `${bareNumber(value)} (${DECIMAL_MARKS[mark]})`,
  twoDays: (heading: string, row: number, value: string, first: Day, second: Day): string =>
    `In row ${row} of the column ${quoted(heading)}, the date ${quoted(value)} could be ${fullDay(first)} or ${fullDay(second)}, and the other rows do not settle it. Which is meant?`,
  dateAnswer: (day: Day, order: keyof typeof DATE_ORDERS): string =>
    `${fullDay(day)} (${DATE_ORDERS[order]})`,

  skipped: (kind: keyof typeof SKIPPED, rows: number[]): string =>
    `Skipped ${counted(rows.length, 'row')} ${SKIPPED[kind]}: ${plural(rows.length, { one: 'row', other: 'rows' })} ${some(rows.map(String), 6)}.`,
  allSheets: 'All of them, as one list',
  continued: (sheet: string, row: number): string =>
    `The list goes on in the sheet ${quoted(sheet)}, whose first row counts as row ${row} here.`,
  altered: (kind: 'partlyStruck' | 'scaled', rows: number[]): string =>
    `${kind === 'scaled' ? 'Read numbers as their format shows them, in thousands' : 'Left out the part of a cell that is struck through'}: ${plural(rows.length, { one: 'row', other: 'rows' })} ${some(rows.map(String), 6)}.`,
  unusable: {
    struck:
      'The cell is struck through, but its row is not. Type the value that holds, or strike the whole row.',
    uncalculated:
      'The cell has a formula that was never calculated. Open the file in a spreadsheet and save it, or type the value.',
  },
  otherSheets: (read: string, others: string[]): string =>
    `Read the sheet ${quoted(read)}, and skipped ${named(others)}.`,
  encodingTaken: (encoding: string): string => `Read the text as ${SCRIPTS[encoding]} (${encoding}).`,
  takenFor: (heading: string, field: string, others: string[]): string =>
    `Took ${quoted(heading)}${others.length > 0 ? `, not ${named(others)},` : ''} for the ${field.toLowerCase()}${field.endsWith('weight') ? ' of one piece' : ''}.`,
  totalDivided: (total: string, quantity: string): string =>
    `${quoted(total)} is the weight of a whole line, so it was divided by ${quoted(quantity)}.`,
  unitTaken: (heading: string, unit: UnitName): string =>
    `${quoted(heading)} names no unit, and was read in ${UNITS[unit]}.`,
  decimalTaken: (heading: string, mark: keyof typeof DECIMAL_MARKS): string =>
    `Read ${quoted(heading)} with a ${DECIMAL_MARKS[mark]}, going by the rest of the file.`,
  datesTaken: (heading: string, order: keyof typeof DATE_ORDERS): string =>
    `Read the dates under ${quoted(heading)} with the ${DATE_ORDERS[order]}.`,
  decimalOverruled: (heading: string, mark: keyof typeof DECIMAL_MARKS): string =>
    `Read ${quoted(heading)} with a ${DECIMAL_MARKS[mark]}, against your answer, because its numbers show one.`,
  datesOverruled: (heading: string, order: keyof typeof DATE_ORDERS): string =>
    `Read the dates under ${quoted(heading)} with the ${DATE_ORDERS[order]}, against your answer, because they show that order.`,
  unitStated: (heading: string, unit: UnitName): string =>
    `Read ${quoted(heading)} in ${UNITS[unit]}, as the title or footer says.`,
  noDateTaken: (heading: string, rows: number[]): string =>
    `Took a stand-in such as 9999-12-31 under ${quoted(heading)} for no due date: ${plural(rows.length, { one: 'row', other: 'rows' })} ${some(rows.map(String), 6)}.`,
  scaled: (heading: string, scale: number): string =>
    `The figures under ${quoted(heading)} were ${scale < 1 ? `divided by ${number(1 / scale)}` : `multiplied by ${number(scale)}`}.`,
  whetherTotal: (heading: string, row: number, pieces: number, weightKg: number): string =>
    `${quoted(heading)} looks like the total weight of a whole line. Row ${row} has ${counted(pieces, 'piece')} and ${kg(weightKg)}. Is that the weight of all of them, or of one?`,
  totalAnswer: (total: boolean, eachKg: number): string =>
    `${total ? 'The whole line' : 'One piece'}: ${kg(eachKg)} each`,
  whetherDelivered: (delivered: string, quantity: string): string =>
    `${quoted(delivered)} counts delivered pieces, and no column says how many are open. Does ${quoted(quantity)} still include them?`,
  deliveredAnswer: (takeOff: boolean, quantity: string): string =>
    takeOff ? 'Take the delivered pieces off' : `Plan ${quoted(quantity)} as it stands`,
  deliveredTakenOff: (delivered: string, quantity: string): string =>
    `Took ${quoted(delivered)} off ${quoted(quantity)}.`,
  whichDue: (headings: string[]): string =>
    `No column is headed as the due date, but there are dates under ${named(headings)}. Which are the due dates?`,
  noDueDates: 'None: plan without due dates',
  whetherSwapped: (heading: string, row: number): string =>
    `Under ${quoted(heading)}, all dates after the 12th of a month are text, and the others are stored as dates. A spreadsheet may have swapped day and month in those. Which day is meant in row ${row}?`,
  swappedAnswer: (swapped: boolean, day: Day): string =>
    `${fullDay(day)} (${swapped ? 'swap them back' : 'as stored'})`,
  swappedBack: (heading: string): string =>
    `Swapped day and month back in the stored dates under ${quoted(heading)}.`,
  whetherFillDown: (heading: string, rows: number[]): string =>
    `${quoted(heading)} is empty in ${rowList(rows)}. Does the value above hold for such rows?`,
  fillDownAnswer: (fill: boolean): string => (fill ? 'Repeat the value above' : 'Leave them empty'),
  filledDown: (headings: string[], rows: number[]): string =>
    `Repeated ${named(headings)} from the row above in ${rowList(rows)}.`,
  ended: (heading: string, rows: number[]): string =>
    `Left out as cancelled or closed, going by ${quoted(heading)}: ${rowList(rows)}.`,
  statusesPlanned: (heading: string, values: string[]): string =>
    `Lines with ${some(values.map(quoted), 6)} under ${quoted(heading)} count as open.`,
  callOffs: (headings: string): string => `Made an order line of each quantity under ${quoted(headings)}.`,
  packsMultiplied: (quantity: string, factor: string): string =>
    `Where ${quoted(quantity)} counts packs, it was multiplied by ${quoted(factor)}. Weights stay those of one piece.`,
  inPacks: (value: string, unit: string): string =>
    `${quoted(`${value} ${unit}`)} is not in pieces. Enter the number of pieces, or add a column "Conversion factor".`,
  weeksTaken: (heading: string): string => `Took each calendar week under ${quoted(heading)} for its Friday.`,

  wrong: (value: string, wanted: string): string => `${quoted(value)} must be ${wanted}.`,
  hoursUpTo: (most: number): string => `a number of hours from 0 to ${number(most)}`,
  weightBetween: (least: number, most: number): string =>
    `a number, for a weight from ${kg(least)} to ${kg(most)}`,
  temperatureBetween: (least: number, most: number): string =>
    `a number, for a temperature from ${number(least)} to ${number(most)}\u00a0°C`,
  dateLike: (example: Day): string => `a day of the calendar, written like ${example}`,
  yesOrNo: '"yes" or "no"',
  otherDecimal: (value: string, mark: keyof typeof DECIMAL_MARKS): string =>
    `${quoted(value)} does not fit the ${DECIMAL_MARKS[mark]} that you chose. Correct the number, or choose the other mark.`,
  otherDateOrder: (value: string, order: keyof typeof DATE_ORDERS): string =>
    `${quoted(value)} is no date with the ${DATE_ORDERS[order]}, as you chose. Correct the date, or choose the other order.`,
  farDay: (day: Day): string =>
    `${fullDay(day)} is too far from today to be a due date. Correct the year, or leave the cell empty.`,
  formulaError: (value: string): string =>
    `The cell shows the error ${value}. Correct its formula, or type the value.`,
  lostDigits: (value: string): string =>
    `A spreadsheet has shortened the order number to ${value}. Type it in full, or export the column as text.`,
  wrongUnit: (value: string, units: readonly UnitName[]): string =>
    `${quoted(value)} must be given in ${units.length > 0 ? anyOf(units.map((unit) => UNITS[unit])) : 'pieces'}.`,
  cannotDivide: (quantity: string): string =>
    `This total cannot be divided into pieces. Correct the cell under ${quoted(quantity)}.`,
  missing: ({ text, merged }: { text: string; merged?: boolean }, fields: string[]): string =>
    `${merged ? 'The cell is merged with the one above' : text ? `The cell has only ${quoted(text)}` : 'The cell is empty'}. Enter the ${anyOf(fields).toLowerCase()}.`,
  pouredTooLight: (pouredKg: number, pieceKg: number): string =>
    `The poured weight, ${kg(pouredKg)}, is less than the casting weight, ${kg(pieceKg)}. Correct one of them.`,
  otherTable:
    'Other headings start here, and the rows under them are not read. If they are orders, give them the headings of the first table.',
  cutShort: 'The file ends in the middle of this row. Export or copy the file again.',
  shifted: (separator: string): string =>
    `The row has more cells than there are headings. Put quotation marks around any value that contains ${separator === '\t' ? 'a tab' : quoted(separator)}.`,
};
