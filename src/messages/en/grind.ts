import type { Day } from '../../foundry/calendar';
import type { Finish } from '../../foundry/order';
import { counted, kg, measured, number } from '../format';
import { exporting } from './exporting';

function points(effort: number): string {
  return measured(effort, { one: 'point', other: 'points' }, effort < 10 ? 2 : 1);
}

/** The Grinding screen, and its files and paper. */
export const grind = {
  rosterQuestion: 'Who does the grinding?',
  rosterHint: 'Names, backlogs and limits can follow under Shop.',
  howMany: 'Grinders',
  howManyFine: 'Of them, do fine work (finish D)',
  shareOut: 'Share out the work',
  totals: {
    pieces: 'Pieces given out',
    effortGap: 'Gap in effort',
    pieceGap: 'Gap in pieces',
    spread: 'Spread',
    skilledShare: 'Plain work to skilled',
  },
  roundRobin: {
    figure: (figure: string): string => `Round-robin: ${figure}`,
    about: 'Gap: from the least to the most. Round-robin: one piece each in turn.',
  },
  aboutSpread: 'The spread is the weighted sum of the standard deviations of effort and of pieces.',
  workloads: 'Work for each grinder',
  deals: { plan: 'This plan', plain: 'Round-robin' },
  isIn: (name: string): string => `${name} is in today`,
  tickHint: 'Tick who is in today.',
  waiting: (pieces: number): string => `${counted(pieces, 'piece')} left out`,
  away: 'Not in today',
  fine: 'Fine work',
  backlog: 'Backlog',
  newWork: 'New work',
  mean: (effort: number): string => `Average, ${points(effort)}`,
  limit: 'Limit',
  points,
  pieces: (pieces: number, most?: number): string =>
    most === undefined ? counted(pieces, 'piece') : `${number(pieces)} of ${counted(most, 'piece')}`,
  listSummary: ({ pieces, effort }: { pieces: number; effort: number }): string =>
    `${counted(pieces, 'new piece')} · ${points(effort)}`,
  listOf: (name: string): string => `List for ${name}`,
  factorNames: {
    weight: 'Weight factor',
    finish: 'Finish factor',
    material: 'Material factor',
    pickling: 'Pickling factor',
  },
  /** What stands under each factor of a piece's product. */
  factorCauses: {
    weight: (piece: { kg: number }): string => kg(piece.kg),
    finish: (piece: { finish: Finish }): string => `finish ${piece.finish}`,
    material: (): string => 'material',
    pickling: ({ pickled }: { pickled: boolean }): string => (pickled ? 'pickled' : 'unpickled'),
  },
  each: 'points each',
  startingValues:
    'Effort is counted in points, from factors that are starting values until you set your own.',
  editShop: 'Edit grinders and factors',

  handout: {
    file: (day: Day): string => `grinding plan ${day}`,
    aboutPaper: 'A list to tick off for each grinder who has new work.',
    aboutFile:
      'The workbook has the lists, each grinder’s totals, what is left out and a summary; CSV has the lists.',
  },
  tooManyPages: (pages: number, each: number): string =>
    `The whole lists would take ${counted(pages, 'page')}, so this prints the most urgent ${counted(each, 'page')} of each. The files have everything.`,
  sheets: { lists: 'Lists', grinders: 'Grinders' },
  columns: {
    ...exporting.columns,
    grinder: 'Grinder',
    each: 'Each',
    effortEach: 'Effort, each',
    effort: 'Effort',
    newEffort: 'New effort',
    newPieces: 'New pieces',
    totalEffort: 'Total effort',
    totalPieces: 'Total pieces',
  },
  unit: 'points',
  hasBacklog: (pieces: number, effort: number): string =>
    `Besides a backlog of ${counted(pieces, 'piece')} and ${points(effort)}`,
};
