import { counted, kg, number, percent, score } from '../format';

export const orders = {
  add: 'Add an order',
  added: (order: string): string => `${orders.named(order)} added.`,
  newFamily: (alloy: string): string =>
    `Saved. ${alloy} is a new alloy, so it has a family of its own. Check it under Shop.`,
  named: (order: string): string => (order ? `Order ${order}` : 'Order with no number'),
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
    overdue: 'Overdue',
    week: 'Due within 7 days',
    undated: 'No due date',
    asked: 'To pour today',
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
  noNumber: '–',
  edited: 'Edited',
  fromYield: 'from yield',
  daysLeft: (days: number): string =>
    days < 0 ? `${counted(-days, 'day')} late` : days === 0 ? 'today' : `in ${counted(days, 'day')}`,
  parts: { urgency: 'Urgency', credit: 'Credit', load: 'Moulding load' },
  weighted: (name: string, part: number, weight: number): string =>
    `${name} ${score(part)} × ${percent(weight)}`,
  pourToday: 'Pour it today, whatever it costs',
  stepHours: 'Step times for the schedule',
  allPoured: 'Poured',
  alreadyPoured: 'Pieces already poured',
  poured: (pieces: number): string => `${number(pieces)} poured`,
  update: 'Update from a file',
  weightNeeded: 'Enter the casting weight, the poured weight or both.',
};
