import { counted, number } from '../format';

/** Copies and quick changes. */
export const whatIf = {
  openScenario: 'Open scenario',
  copy: 'Copy',
  copyNamed: (name: string): string => `Copy ${name}`,
  copied: (name: string): string => `You are now in the copy “${name}”.`,
  onOriginal: 'This is an original. Try changes on a copy, so that its plans stay as they are.',
  makeCopy: 'Work on a copy',
  changeOriginal: 'Change the original',
  changingOriginal: 'You are changing the original. Undo takes each change back.',

  melting: 'Melting',
  state: 'Down for',
  down: (days: number): string =>
    days === 0
      ? 'Running'
      : days === 1
        ? 'Today'
        : days === Infinity
          ? 'Further notice'
          : counted(days, 'day'),
  loads: 'Loads',
  shifts: 'Shifts',
  hoursADay: 'Working hours a day',
  shiftsHint: 'Shifts count in the schedule, under Side by side. The melt plan goes by heats a day.',
  grinders: 'Grinders who are in',
  flasksOf: (type: string): string => `${type} flasks`,
  noFlasks: 'No flask type has a limit. Enter the stock under Shop to try more of them.',
  rushOrders: 'Rush orders',
  addRushOrder: 'Add a rush order',
  rushHint: 'It is poured first, on the first day of the plan.',
  rushNumber: (count: number): string => `Rush ${number(count)}`,
  pieces: (pieces: number): string => counted(pieces, 'piece'),
  rushAdded: (name: string): string => `${name} is added, to be poured first.`,

  effect: 'Effect on the plans',
  original: 'Original',
  before: 'Before',
  now: 'Now',
  oneSearch: 'One search each, so a small difference may be luck.',
  keepsIssued: 'Both keep as much of the issued plan as they can.',
  compare: 'Compare in full',
};
