import type { Day } from '../../foundry/calendar';
import { allOf, counted, mass, namedDay, number, percent, plural, shortDay } from '../format';

export const today = {
  file: 'Open today’s file',
  planning: 'Planning the day…',
  former:
    'An earlier version planned each department apart. Those plans stay on their screens until you update.',
  lacking: {
    orders: 'There are no orders yet. Open your order spreadsheet, or type orders in.',
    shop: 'The shop has no melting furnace yet. Add one, and the plan makes itself.',
  },

  delivery: 'Delivery',
  onTime: 'of lines on time',
  tally: (lines: number, late: number, days: number): string =>
    late === 0
      ? `${counted(lines, 'line')}, none late`
      : `${number(late)} of ${counted(lines, 'line')} late, by ${counted(days, 'day')} in all`,
  thisPlan: 'This plan',
  dueFirst: 'Due-first',
  againstDueFirst: (late: number): string =>
    `Working by due date leaves ${late === 0 ? 'no line' : counted(late, 'line')} late.`,
  allDone: 'is when all is done',
  allDoneAbout: 'is when all is done, by estimate',
  noDueDays: 'No line has a due date. Add that column to your file to see what will be on time.',
  byWeek: 'Lines finished, by week',
  week: (monday: Day, onTime: number, late: number): string =>
    `From ${shortDay(monday)}: ${number(onTime)} on time, ${number(late)} late`,
  later: 'Later',
  estimate: 'Estimate',
  bottleneck: (stage: string): string => `${stage} is the bottleneck.`,
  busy: (load: number): string => `It is ${percent(load)} booked for the next two weeks.`,
  whatHelps: 'What would help?',

  workToday: 'Today’s work',
  workNext: 'The next working day',
  work: {
    mould: (moulds: number): string => counted(moulds, 'mould'),
    melt: (heats: number): string => counted(heats, 'heat'),
    treat: (loads: number): string => counted(loads, 'load'),
    grind: (pieces: number): string => counted(pieces, 'piece'),
  },
  places: {
    mould: (lines: number): string => `on ${counted(lines, 'moulding line')}`,
    grind: (grinders: number): string => `for ${counted(grinders, 'grinder')}`,
  },
  filled: (weightKg: number, fill: number): string => `${mass(weightKg)} · ${percent(fill)} full`,
  noWork: 'No work',
  noOvens: 'Do you heat-treat? Tap to enter your furnace.',
  noRoster: 'Who grinds? Tap to enter your grinders.',
  states: { issued: 'Issued', changed: 'Changed', done: 'Done' },
  issueAll: 'Issue all',
  issueChanges: 'Issue the changes',
  allIssued: 'All issued',

  unrecorded: (day: Day, jobs: string[]): string =>
    `Not recorded since ${namedDay(day)}: ${allOf(jobs)}. The plan takes that as still to do.`,
  jobs: {
    mould: (lines: number): string => `${counted(lines, 'line')} to mould`,
    melt: (heats: number): string => counted(heats, 'heat'),
    treat: (loads: number): string => counted(loads, 'load'),
    grind: (lines: number): string => `${counted(lines, 'line')} to grind`,
  },
  asPlanned: 'All as planned',
  oneByOne: 'Record one by one',
  recorded: 'Recorded as planned.',

  late: (lines: number): string => `${counted(lines, 'line')} will be late`,
  daysLate: (days: number): string => `${counted(days, 'day')} late`,
  dueAndDone: (due: Day, done: Day): string => `Due ${shortDay(due)}, done ${shortDay(done)}`,
  beyondTimed: 'Its route from the pour takes longer than is left.',
  remedies: {
    newDate: 'Agree a new date with the customer.',
    queue: (stage: string): string => `Add a machine or a shift for ${stage}; Compare shows what that gains.`,
    route: 'Check its step times and cooling under Shop, or agree a new date.',
  },
  undated: (lines: number): string => `${counted(lines, { one: 'line gets', other: 'lines get' })} no date`,
  undatedHint: 'Lines without a date count as neither on time nor late.',

  news: {
    label: 'What has changed',
    since: (day: Day): string => `What has changed since ${namedDay(day)}`,
    none: (day: Day): string => `No line has turned late since the plan of ${namedDay(day)}.`,
    tally: (broken: number, late: number, onTime: number): string =>
      [
        broken > 0 && `${counted(broken, 'promise')} broken`,
        late > 0 && `${counted(late, 'line')} now late`,
        onTime > 0 && `${counted(onTime, 'line')} back on time`,
      ]
        .filter(Boolean)
        .join(' · ') || 'Nothing',
    kinds: { brokenPromise: 'Promise broken', late: 'Now late', onTime: 'Back on time' },
    promised: (promised: Day, done: Day): string =>
      `Promised for ${shortDay(promised)}, done ${shortDay(done)}`,
    moved: (was: Day, done: Day): string => `Was ${shortDay(was)}, now ${shortDay(done)}`,
  },
  causes: {
    breakdown: (places: string[]): string =>
      `${allOf(places)} ${plural(places.length, { one: 'is', other: 'are' })} out.`,
    rush: (lines: number, orders: string[]): string =>
      `${counted(lines, { one: 'new line is', other: 'new lines are' })} wanted before it is done${orders.length > 0 ? ` (${orders.join(', ')})` : ''}.`,
    ownOrder: 'Its order has changed.',
    orders: (lines: number): string =>
      `${counted(lines, { one: 'other line has', other: 'other lines have' })} changed.`,
    ownScrap: (pieces: number): string => `${number(pieces)} of its pieces went to scrap.`,
    scrap: (pieces: number): string =>
      `${counted(pieces, { one: 'piece of another line', other: 'pieces of other lines' })} went to scrap.`,
    ownHeats: (heats: number): string => `It was not poured as issued in ${counted(heats, 'heat')}.`,
    heats: (heats: number): string =>
      `${counted(heats, { one: 'heat was', other: 'heats were' })} not poured as issued.`,
    noHeats: 'No heat has been recorded since the last plan.',
    newLine: 'It is new in the book.',
    shop: 'The shop has changed.',
  },

  assumed: 'What these dates assume',
  typicalWorks: 'Routes, step times and machines are typical ones until you confirm your own.',
  stations: (stations: number): string =>
    `No grinders are named, so grinding is done at ${counted(stations, 'station')}.`,
};
