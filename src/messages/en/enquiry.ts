import type { Day } from '../../foundry/calendar';
import { briefDay, counted, fullDay, percent, shortDay } from '../format';

const days = (count: number): string => counted(count, 'day');

export const enquiry = {
  about: 'The enquiry is planned with the whole book. Nothing changes until you promise a date.',
  wanted: 'Wanted by',
  number: (count: number): string => `ENQ-${count}`,
  details: 'More details',
  detail: (field: string, value: string): string => `${field}: ${value}`,
  detailsTitle: 'The enquiry',
  ask: 'Find the date',
  searching: 'Planning the enquiry with the whole book…',
  cannot: (why: string, remedy: string): string => `There is no date for this enquiry. ${why} ${remedy}`,
  tooLarge: (pouringDays: number): string =>
    `Pouring this enquiry alone takes ${counted(pouringDays, 'working day')} or more. Check the quantity, or ask for one delivery at a time.`,
  unsteady: 'No plan kept the date that it had found. Ask again, or for a later day.',
  noSteps: {
    why: 'It has no step to go through.',
    remedy: 'Clear its stage under More details, or check its route under Shop.',
  },

  offers: { calm: 'With no other line late', wanted: 'By the wanted day', rush: 'As a rush' },

  poured: (first: Day, last: Day): string =>
    first === last ? `Poured on ${briefDay(first)}.` : `Poured from ${briefDay(first)} to ${briefDay(last)}.`,
  inTime: 'In time',
  afterWanted: (late: number): string => `${days(late)} after the wanted day`,
  makesLate: (lines: number): string =>
    lines === 0
      ? 'No other line becomes late.'
      : `${counted(lines, { one: 'other line becomes', other: 'other lines become' })} late.`,
  makesLater: (lines: number, mostDays: number): string =>
    `${counted(lines, { one: 'late line gets', other: 'late lines get' })} later still, by up to ${days(mostDays)}.`,
  estimate: 'An estimate: it lies beyond the weeks that are timed.',
  lightHeats: (heats: number): string => `It takes ${counted(heats, 'heat')} under the minimum charge.`,
  add: (due: Day): string => `Promise ${shortDay(due)}`,
  added: (due: Day): string => `The enquiry is in the book, promised for ${fullDay(due)}.`,

  delayedBy: { calm: 'Late lines that get later', rush: 'What the sooner date costs' },
  due: 'Due',
  moves: (from: Day, to: Day): string => `${shortDay(from)} → ${shortDay(to)}`,
  late: { made: 'Becomes late', saved: 'Now on time', already: 'Late either way' },
  stillOnTime: 'On time',

  taken: {
    newFamily: (alloy: string, share: number): string =>
      `The shop does not know ${alloy}. It is taken as a family of its own, with a yield of ${percent(share)}. Check the spelling.`,
    noRecipe: (alloy: string): string =>
      `${alloy} has no recipe, so the dates have no heat treatment in them. If it needs one, give its soak temperature and cooling under More details.`,
    noFlask:
      'The enquiry names none of the shop’s flasks, so flasks do not limit it. Name one under More details.',
    undated: (lines: number): string =>
      `${counted(lines, { one: 'line of the book gets', other: 'lines of the book get' })} no date, and no time is kept for that work.`,
  },
  method:
    'By the date, the last piece is through the shop; shipping is not counted. Promising it adds the line and keeps the plan that gave the date. Later plans put promises first.',
};
