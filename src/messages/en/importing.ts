import { allOf, counted, number, plural } from '../format';

const MOST_NAMED = 8;
const someOf = (names: string[]): string =>
  allOf(
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED), `${number(names.length - MOST_NAMED)} more`]
      : names,
  );

function changes(added: number, changed: number, gone: number): string {
  const counts = [
    [added, 'new'],
    [changed, 'changed'],
    [gone, 'gone'],
  ] as const;
  return allOf(
    counts.filter(([lines]) => lines > 0).map(([lines, how]) => `${counted(lines, 'line')} ${how}`),
  );
}

export const importing = {
  title: 'Import orders',
  otherFile: 'Another file',
  dropHere: 'Drop the spreadsheet to read it',
  paste: 'Paste rows',
  pasteHint: 'Copy the rows in your spreadsheet, with their headings, and paste them here.',
  readPasted: 'Read the rows',
  pasted: 'Pasted rows',
  reading: 'Reading the file…',
  untouched: 'Nothing has been changed.',

  questions: {
    weight: 'One piece, or the whole line?',
    delivered: 'Do delivered pieces come off?',
    groups: 'Does the value above hold?',
    sheet: 'Which sheet holds the orders?',
    encoding: 'Which of these reads right?',
    column: 'Which column is it?',
    dates: 'Day first, or month first?',
    decimal: 'Which number is meant?',
    unit: 'Which unit is meant?',
  },
  moreQuestions: (questions: number): string =>
    `${counted(questions, { one: 'more question follows', other: 'more questions follow' })}.`,
  recalled: 'This file has the headings of an earlier one, so it is read as you chose then.',
  startAfresh: 'Choose afresh',

  preview: 'The first order lines',
  found: (lines: number): string => `${counted(lines, 'order line')} found`,
  unread: (headings: string[]): string =>
    `${plural(headings.length, { one: 'Column', other: 'Columns' })} not read: ${someOf(headings)}.`,
  summary: { pieces: 'Pieces', weight: 'Weight', heaviest: 'Heaviest casting', due: 'Due' },
  undated: (lines: number): string =>
    `${counted(lines, { one: 'line has', other: 'lines have' })} no due date.`,
  mayMatter: (headings: string[]): string => `Not read, but may matter to the plan: ${someOf(headings)}.`,
  roles: {
    status: 'Cancelled or closed',
    delivered: 'Pieces delivered',
    factor: 'Pieces in a pack',
    callOff: 'Call-offs',
    unit: 'Unit',
  },
  weightOf: (heading: string): string => `What ${heading} weighs`,
  weights: { piece: 'One piece', line: 'The whole line' },
  correctColumns: 'Correct the columns',
  hideColumns: 'Hide the columns',

  columns: 'Columns',
  sheet: 'Sheet',
  encoding: 'Character set',
  encodings: {
    'utf-8': 'Unicode (UTF-8)',
    'utf-16le': 'Unicode (UTF-16)',
    'utf-16be': 'Unicode (UTF-16 BE)',
    'windows-1252': 'Western European',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1254': 'Turkish',
    gb18030: 'Simplified Chinese (GBK)',
    big5: 'Traditional Chinese (Big5)',
    shift_jis: 'Japanese (Shift JIS)',
    'euc-kr': 'Korean (cp949)',
  },
  headerRow: 'Row of the headings',
  quantityKind: 'The quantity counts',
  quantityKinds: { ordered: 'All pieces ordered', open: 'Pieces still open' },
  notRead: 'Not read',
  fieldOf: (heading: string): string => `Read ${heading} as`,
  unitOf: (heading: string): string => `Unit of ${heading}`,
  formatOf: (heading: string): string => `Format of ${heading}`,
  units: { kg: 'kg', t: 'tonnes', lb: 'lb', g: 'grams', C: '°C', F: '°F' },
  decimalMarks: { point: 'Decimal point', comma: 'Decimal comma' },
  dateOrders: { dmy: 'Day first', mdy: 'Month first' },

  badRows: (rows: number): string => `${counted(rows, 'row')} cannot be read`,
  badRowsHint: 'Fix them here, or go on without them.',
  place: (row: number, column: string): string => `Row ${row}, ${column}`,
  fix: 'Fix',
  allFixed: (cells: number): string =>
    `All rows are read, with ${counted(cells, 'cell')} fixed. Fix your file too, or the next import will ask again.`,

  destination: 'Where the orders go',
  newScenario: 'New scenario',
  updateScenario: (name: string): string => `Update “${name}”`,
  sameShop: (name: string): string => `Use the shop of “${name}”`,
  askFurnace: 'How much does your furnace hold?',
  furnaceCount: 'Furnaces of that size',
  plan: 'Make the plan',
  assumed: 'Assumed for now; change it under Shop',

  changes,
  nothingChanges: 'The book is already up to date',
  kept: (unchanged: number): string =>
    `${counted(unchanged, { one: 'line is', other: 'lines are' })} the same.`,
  yoursStay: 'Your edits, typed lines and recorded progress stay.',
  newFamilies: (alloys: string[]): string => `New alloys get a family each: ${someOf(alloys)}.`,
  keepGone: (lines: number): string =>
    `This file is only part of the book: keep the ${counted(lines, 'line')} that it lacks`,
  uncounted: (pieces: number, lines: number, kept: boolean): string =>
    `The file no longer counts ${counted(pieces, 'recorded piece')} of ${counted(lines, 'line')}, still waiting here for grinding or heat treatment. ${kept ? 'Such pieces stay until they are finished.' : 'Such pieces will leave the book and every plan.'}`,
  keepUnderWay: 'Keep the pieces under way',
  spare: (pieces: number): string =>
    `With these quantities, ${counted(pieces, { one: 'piece is', other: 'pieces are' })} made but no longer ordered, and will not be planned further.`,
  onlyUnderWay: 'Only lines with pieces under way change',
  updatedUnderWay: 'Book updated.',
  askBooking: 'When does your ERP take a piece off the open quantity?',
  whyBooking: (line: string, before: number, after: number, made: number): string =>
    `${line} falls from ${number(before)} to ${number(after)}, with ${counted(made, 'piece')} poured. Your answer tells booked pieces from a customer’s cut. It is kept under Shop.`,
  booksOffAt: 'The ERP books a piece off',
  bookingMoments: {
    unknown: 'Ask when it matters',
    pour: 'When it is poured',
    delivery: 'When it is delivered',
  },
  askTwin: 'Is this the order that you typed in?',
  typedHere: 'Typed in',
  newInFile: 'New in the file',
  sameOrder: 'The same order: pour it once',
  twoOrders: 'Two orders: pour both',
  unpoured: (pieces: number): string =>
    `The file’s stage is past pouring, but no heat is recorded for ${counted(pieces, 'piece')}. Such pieces stay in the plan, to be poured.`,
  pouredUnrecorded: (pieces: number): string =>
    `${counted(pieces, { one: 'piece was', other: 'pieces were' })} poured without a record`,
  cutNotDelivered: 'The customer cut the order: this was no delivery',
  toPour: (before: number, after: number): string => `To pour: ${number(before)} → ${number(after)}`,
  lists: {
    toPour: 'Castings still to be poured',
    uncounted: 'Under way, but no longer counted by the file',
    changed: 'Changed',
    added: 'New',
    gone: 'Not in the file',
  },
  change: (field: string, before: string, after: string, edit?: string): string =>
    `${field}: ${before || 'none'} → ${after || 'none'}${edit === undefined ? '' : ` (your ${edit || 'blank'} stays)`}`,
  apply: 'Update the book',
  updated: (added: number, changed: number, gone: number): string =>
    `Book updated: ${changes(added, changed, gone)}.`,
};
