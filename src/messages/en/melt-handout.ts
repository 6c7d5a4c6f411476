import type { Day } from '../../foundry/calendar';
import { allOf, briefDay, counted, kg, number } from '../format';
import { exporting } from './exporting';

/** The melt plan in files and on paper. */
export const meltHandout = {
  file: (day: Day): string => `melt plan ${day}`,
  aboutPaper: 'A summary of the day, and a card for each heat.',
  aboutFile:
    'The whole plan. The workbook has castings, heats, what is left out and a summary; CSV has the castings.',
  aboutDaysFile:
    'The workbook has the castings and heats of these days, and the late lines and a summary of the whole plan; CSV has the castings.',
  daysToHandOut: 'Days to print or export',
  tooManyToPrint: (pages: number, most: number): string =>
    `These days would take ${counted(pages, 'page')}, over the limit of ${number(most)}. Choose fewer days to print.`,
  daysToPrint: 'Days to print',
  allDays: (days: number): string => `All ${counted(days, 'day')}`,
  tooManyPages: (day: Day, pages: number, most: number): string =>
    `This prints ${briefDay(day)}. All days would take ${counted(pages, 'page')}, over the limit of ${number(most)}, so print one day at a time.`,
  sheets: { castings: 'Castings', heats: 'Heats' },
  columns: {
    ...exporting.columns,
    heat: 'Heat',
    round: 'Round',
    family: 'Alloy family',
    each: 'Poured, each',
    fromHeat: 'From this heat',
    sharedWith: 'Shared with',
    light: 'Light heat',
    pourBy: 'Pour by',
    washAfter: 'Wash heat first, after',
    washRound: 'Round of the wash heat',
    pigged: 'Pigged',
    poured: 'Last poured',
    lines: 'Lines',
    metal: 'Metal needed',
    metalPoured: 'Metal',
    scrap: 'Scrap',
  },
  dayTitle: 'Melt plan',
  each: (pouredKg: number): string => `${kg(pouredKg)} each`,
  pourAt: 'Pour at (°C)',
  flasksInUse: 'Flasks in use',
  shared: (name: string, shareKg: number, furnaces: string[]): string =>
    `Shared casting: ${name} takes ${kg(shareKg)} from this heat. Pour together with ${allOf(furnaces)}.`,
  tappedAt: 'Tapped at (time)',
  measured: 'Measured (°C)',
};
