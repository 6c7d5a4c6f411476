import { counted, plural } from '../format';

/** Copies and quick changes. */
export const whatIf = {
  openScenario: 'Open scenario',
  copy: 'Copy',
  copyNamed: (name: string): string => `Copy ${name}`,
  copied: (name: string): string => `Copied as “${name}”.`,
  onOriginal: 'This is an original. Try changes on a copy, to keep its plan.',
  makeCopy: 'Work on a copy',
  changeOriginal: 'Change the original',
  changingOriginal: 'You are changing the original. Undo takes each change back.',

  melting: 'Melting',
  state: 'Down',
  down: (days: number): string =>
    days === Infinity
      ? 'Until further notice'
      : plural(days, { 0: 'No', 1: 'Today', other: counted(days, 'day') }),
  loads: 'Loads',
  shifts: 'Shifts',
  hoursADay: 'Working hours a day',
  grinders: 'Grinders who are in',
  flasksOf: (type: string): string => `${type} flasks`,
  noFlasks: 'No flask type has a limit. Enter the stock under Shop to try more of them.',
  rushOrders: 'Rush orders',
  addRushOrder: 'Add a rush order',
  rushHint: 'A rush order is poured before all others, on the plan’s first day.',
  rushNumber: (count: number): string => `RUSH-${count}`,
  pieces: (pieces: number): string => counted(pieces, 'piece'),
  rushAdded: (name: string): string => `${name} is added, to be poured first.`,

  effect: 'Effect on the plan',
  original: 'Original',
  before: 'Before',
  now: 'Now',
  luck: 'Only figures in colour differ by more than searching again would.',
  compare: 'Compare in full',
};
