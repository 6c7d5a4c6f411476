import type { Day } from '../../foundry/calendar';
import { allOf, briefDay, counted, duration, number, plural } from '../format';

export const mould = {
  none: 'Nothing is waiting to be moulded.',
  noneThatDay: 'No moulds are begun on this day.',
  moulds: (moulds: number): string => counted(moulds, 'mould'),
  flasks: ({ type, count }: { type: string; count: number }): string => counted(count, `${type} flask`),
  summary: (moulds: number, hours: number): string => `${counted(moulds, 'mould')} · ${duration(hours)}`,
  heats: (heats: number[]): string =>
    `${plural(heats.length, { one: 'Heat', other: 'Heats' })} ${allOf(heats.map((heat) => number(heat)))}`,
  pouredOn: (days: Day[]): string => `pour on ${allOf(days.map((day) => briefDay(day)))}`,
  listOf: (place: string): string => `List for ${place}`,
  handout: {
    file: (day: Day): string => `moulding plan ${day}`,
    aboutPaper: 'A card to tick off for each moulding line, for the day on screen.',
    aboutFile: 'The workbook has the lists of all days and a summary; CSV has the lists.',
  },
  sheet: 'Lists',
  columns: {
    place: 'Moulding line',
    moulds: 'Moulds',
    flasks: 'Flasks',
    heat: 'Heat',
    pourDay: 'Pouring day',
  },
};
