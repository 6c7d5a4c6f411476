import type { Day } from '../../foundry/calendar';
import { briefDay, counted, fullDay, number, percent, shortDay } from '../format';

const days = (count: number): string => counted(count, 'day');

export const enquiry = {
  about: 'The enquiry is fitted into a schedule of the whole book. Nothing changes until you add it.',
  wanted: 'Wanted by',
  details: 'More details',
  detail: (field: string, value: string): string => `${field}: ${value}`,
  detailsTitle: 'The enquiry',
  ask: 'Find the date',
  searching: 'Fitting the enquiry into a schedule of the whole book…',
  cannot: (why: string, remedy: string): string => `There is no date for this enquiry. ${why} ${remedy}`,
  tooManyLots: (most: number): { why: string; remedy: string } => ({
    why: `It makes more than the ${counted(most, 'lot')} that a schedule holds.`,
    remedy: 'Check the quantity, or ask for one delivery at a time.',
  }),
  noSteps: {
    why: 'It has no step to go through.',
    remedy: 'Clear its stage under More details, or check its route under Shop.',
  },

  offers: { calm: 'Without delaying anything', wanted: 'By the wanted day', rush: 'As a rush' },

  poured: (first: Day, last: Day): string =>
    first === last ? `Poured on ${briefDay(first)}.` : `Poured from ${briefDay(first)} to ${briefDay(last)}.`,
  inTime: 'In time',
  afterWanted: (late: number): string => `${days(late)} after the wanted day`,
  delays: (lines: number, mostDays: number): string =>
    lines === 0
      ? 'No other line is delayed.'
      : `It delays ${counted(lines, 'line')} by ${lines > 1 && mostDays > 1 ? 'up to ' : ''}${days(mostDays)}.`,
  makesLate: (lines: number): string =>
    lines === 0 ? 'None becomes late.' : `${counted(lines, 'line becomes', 'lines become')} late.`,
  lightHeats: (heats: number): string => `It takes ${counted(heats, 'heat')} under the minimum charge.`,
  noSooner: 'A rush would be no sooner.',
  add: (due: Day): string => `Add to the book, due ${shortDay(due)}`,
  added: (due: Day): string => `The enquiry is in the book, due ${fullDay(due)}.`,

  delayedBy: { wanted: 'Delayed to meet the wanted day', rush: 'Delayed by the rush' },
  due: 'Due',
  moves: (from: Day, to: Day): string => `${shortDay(from)} → ${shortDay(to)}`,
  later: (later: number): string => `${days(later)} later`,
  late: { made: 'Becomes late', already: 'Already late' },
  stillOnTime: 'Still on time',

  taken: {
    beyondSize: (lines: number, mostLots: number): string =>
      `The book is larger than the ${number(mostLots)} lots of a schedule, and ${counted(lines, 'line is', 'lines are')} left out of it. So no date can be given that delays nothing, and the rush may delay those lines too.`,
    newFamily: (alloy: string, share: number): string =>
      `The shop does not know ${alloy}. It is taken as a family of its own, with a yield of ${percent(share)}. Check the spelling.`,
    noRecipe: (alloy: string): string =>
      `${alloy} has no recipe, so the dates have no heat treatment in them. If it needs one, give its soak temperature and cooling under More details.`,
    noFlask:
      'The enquiry names none of the shop’s flasks, so flasks do not limit it. Name one under More details.',
    setAside: (lines: number): string =>
      `${counted(lines, 'line')} of the book cannot be scheduled, and no time is kept for that work. The schedule gives the reasons.`,
  },
  method:
    'A date is the first working day on which the last piece is through the shop, without shipping or a margin. The dates keep to shifts, machines, heats a day, flasks and moulds per day, so they may be later than on the Schedule screen. Left out: the grinders’ roster, and that a single batch of the book may be more than a day’s moulds or flasks.',
};
