import { own } from '../../foundry/lists';
import { counted, kg, number, percent, plural, score } from '../format';

export const orders = {
  add: 'Add an order',
  added: (name: string): string => `${name} added.`,
  newFamily: (alloy: string): string =>
    `Saved. ${alloy} is a new alloy, so it has a family of its own. Check it under Shop.`,
  named: (order: string): string => `Order ${order}`,
  unnumbered: (line: number): string => `Line ${line}`,
  none: 'The order book is empty. Add an order, or open a spreadsheet.',
  noMatch: 'No order line matches.',
  showAll: 'Show all lines',
  search: 'Search order, part, customer or alloy',
  family: 'Alloy family',
  allFamilies: 'All families',
  allStages: 'All stages',
  show: 'Show',
  filters: {
    all: 'All lines',
    late: 'Will be late',
    week: 'Due within 7 days',
    undated: 'No due date',
    asked: 'To pour today',
    held: 'On hold',
    recorded: 'With records',
  },
  columns: {
    id: 'Order',
    part: 'Part',
    alloy: 'Alloy',
    quantity: 'Pieces',
    pouredKg: 'Poured, each',
    due: 'Due',
    priority: 'Priority',
  },
  sortBy: (column: string): string => `Sort by ${column}`,
  summary: (shown: number, all: number, pieces: number, pouredKg: number): string =>
    `${shown === all ? '' : `${number(shown)} of `}${counted(all, 'line')} · ${counted(pieces, 'piece')} · ${kg(pouredKg)} poured weight`,
  edited: 'Edited',
  fromYield: 'from yield',
  ready: (day: string): string => `ready ${day}`,
  daysLate: (days: number): string => `${counted(days, 'day')} late`,
  datesOutdated: 'The dates are from an outdated plan.',
  promised: 'Promised for',
  promisedFor: (day: string): string => `Promised ${day}`,
  ofThemMoulded: (waiting: string, pieces: number): string => `${waiting} (${number(pieces)} moulded)`,
  parts: { urgency: 'Urgency', credit: 'Credit', load: 'Moulding load' },
  weighted: (name: string, part: number, weight: number): string =>
    `${name} ${score(part)} × ${percent(weight)}`,
  pourToday: 'Pour it today, whatever it costs',
  shipsWhole: 'The order ships whole',
  pourBy: (day: string): string => `pour by ${day}`,
  sparesToPour: (pieces: number): string =>
    `The scrap allowance adds ${counted(pieces, 'spare piece')} to pour.`,
  stepHours: 'Step times for the schedule',
  allPoured: 'Poured',
  hold: 'Hold: keep it out of every plan',
  held: 'On hold',
  whereabouts: 'Where the pieces are',
  waiting(pieces: number, stage: string, name: string): string {
    const usual = { melting: 'to pour', grinding: 'to grind', treatment: 'to treat', done: 'finished' };
    return `${number(pieces)} ${own(usual, stage) ?? `at ${name}`}`;
  },
  aboutRecords: 'Each piece counts once, under its latest record. The others wait at the order’s stage.',
  lastThrough: {
    moulding: (): string => 'Moulded',
    melting: (): string => 'Poured',
    grinding: (pass: number): string => plural(pass, { 1: 'Ground', other: `Ground, pass ${pass}` }),
    treatment: (pass: number): string => plural(pass, { 1: 'Treated', other: `Treated, pass ${pass}` }),
  },
  scrapped: 'Scrap, to pour again',
  booked: (pieces: number): string => `The file’s open quantity no longer counts ${number(pieces)} of them.`,
  spare: (pieces: number): string =>
    `${counted(pieces, { one: 'more piece is', other: 'more pieces are' })} made than ordered, and not planned.`,
  unlisted: 'Not in the file',
  aboutUnlisted: 'The latest file lacks this line, so only its recorded pieces are planned.',
  update: 'Update from a file',
  weightNeeded: 'Enter the casting weight, the poured weight or both.',
};
