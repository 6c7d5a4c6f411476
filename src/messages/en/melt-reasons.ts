import type { Day } from '../../foundry/calendar';
import { allOf, counted, kg, number, percent, plural, shortDay } from '../format';

interface Explanation {
  why: string;
  remedy: string;
}

const MOST_WORDS_QUOTED = 3;
const flasks = (count: number, type: string): string => counted(count, `${type} flask`);
const isOrAre = (count: number): string => plural(count, { one: 'is', other: 'are' });

export const meltReasons = {
  when: (day?: Day): string => (day ? `on ${shortDay(day)}` : 'today'),
  noFurnace: (family: string): Explanation => ({
    why: `No furnace melts ${family}.`,
    remedy: 'Add a furnace under Shop, or give one a capacity for this family.',
  }),
  takes: (pouredKg: number, pieces = 1): string =>
    `${plural(pieces, { 1: 'One piece', other: `A mould of ${number(pieces)} pieces` })} takes ${kg(pouredKg)} of metal`,
  tooHeavy: (takes: string, roomKg: number): Explanation => ({
    why: `${takes}; all furnaces together hold ${kg(roomKg)}.`,
    remedy: 'Check its weight and the yield of its family, or add a furnace under Shop.',
  }),
  tooHeavyFor: (takes: string, roomKg: number, family: string, furnaces: string[]): Explanation => ({
    why: `${takes}. Only ${allOf(furnaces)} may melt ${family}, and ${plural(furnaces.length, { one: 'it holds', other: 'together they hold' })} ${kg(roomKg)} of it.`,
    remedy: `Give another furnace a capacity for ${family} under Shop, or check the weight.`,
  }),
  earliest: (day: Day): Explanation => ({
    why: `It cannot be poured before ${shortDay(day)}.`,
    remedy: 'Change its earliest day under Orders, or plan more days.',
  }),
  mouldingHours: (needed: number, free: number, hours: number, when: string): Explanation => ({
    why: `A mould takes ${number(needed, 2)} h; ${number(free, 2)} of the shop's ${number(hours, 2)} h for moulding are free ${when}.`,
    remedy: 'Raise the moulding hours under Shop, or plan more days.',
  }),
  wash: (family: string, when: string): Explanation => ({
    why: `Wash heats leave no round for more ${family} ${when}.`,
    remedy: 'Raise the heats a day or check the wash heats under Shop, or plan more days.',
  }),
  noRounds: {
    why: 'The furnaces make no heats in a day.',
    remedy: 'Set the heats a day under Shop.',
  },
  mouldingLimit: (mouldsPerDay: number): Explanation => ({
    why: `Only ${counted(mouldsPerDay, 'mould')} a day can be made for it.`,
    remedy: 'Raise its moulds per day under Orders, or plan more days.',
  }),
  tooFewFlasks: (type: string, needed: number, stock: number): Explanation => ({
    why: `Needs ${flasks(needed, type)}; the shop has ${stock === 0 ? 'none' : `only ${number(stock)}`}.`,
    remedy: `Raise the stock of ${type} flasks under Shop, or give the line another flask.`,
  }),
  flasksInUse: (type: string, needed: number, free: number, stock: number, when: string): Explanation => {
    const all = plural(stock, { 1: 'the only one is', 2: 'both are', other: `all ${number(stock)} are` });
    const state =
      free === 0 ? `${all} in use` : `only ${number(free)} of ${number(stock)} ${isOrAre(free)} free`;
    return {
      why: `Needs ${flasks(needed, type)}; ${state} ${when}.`,
      remedy: `Raise the stock of ${type} flasks under Shop, or plan more days.`,
    };
  },
  underMinimum: (family: string, waitingKg: number, minKg: number, when: string): Explanation => ({
    why: `At most ${kg(waitingKg)} of ${family} is ready to pour ${when}; the minimum charge is ${kg(minKg)}.`,
    remedy:
      'Pour it today in a light heat, or under Shop put its alloy in a family that it can be melted with.',
  }),
  familyNotMelted: (family: string, heats: number, when: string): Explanation => ({
    why: `${family} is not melted ${when}; ${plural(heats, { 1: 'the only heat goes to another family', other: `the ${number(heats)} heats go to other families` })}.`,
    remedy: 'Pour it today in place of other work, or add a heat a day under Shop.',
  }),
  noRoom: (family: string, pouredKg: number, freeKg: number, when: string): Explanation => ({
    why: `One piece takes ${kg(pouredKg)}; no ${family} heat has ${freeKg < 0.001 ? 'any room' : `more than ${kg(freeKg)}`} left ${when}.`,
    remedy: 'Pour it today in place of other work, or add a heat a day under Shop.',
  }),
  noCharge: (family: string, minKg: number, when: string): Explanation => ({
    why: `A furnace is free ${when}, but no set of ${family} pieces was found that fits it and reaches the minimum charge of ${kg(minKg)}.`,
    remedy: 'Pour it today in a light heat, or lower the minimum charge under Shop.',
  }),
  noRoundFree: (pouredKg: number, when: string): Explanation => ({
    why: `One piece takes ${kg(pouredKg)} from several furnaces at once, and no round was found for it ${when}.`,
    remedy: 'Pour it today in place of other work, or add a heat a day under Shop.',
  }),
  searchEnded: (when: string): Explanation => ({
    why: `There is room for a piece ${when}, but the search ended without using it.`,
    remedy: 'Plan again with more time under Advanced, or pour it today.',
  }),
  stopped: {
    why: 'Planning was stopped before the last day.',
    remedy: 'Plan again and let it finish.',
  },
  empty: {
    noOrders: 'There is nothing to pour. Open a spreadsheet, or add a line under Orders.',
    allPoured: 'There is nothing to pour: every open line is past melting.',
    noFurnaces: 'The shop has no furnace. Add one under Shop.',
    noRounds: 'The furnaces make no heats in a day. Set the heats a day under Shop.',
    nothingPourable: (lines: number, why: string, remedy: string): string =>
      plural(lines, {
        1: `The only line is left out. ${why} ${remedy}`,
        other: `All ${number(lines)} lines are left out. The one due first: ${why} ${remedy}`,
      }),
  },
  stages: {
    poured: (lines: number): string =>
      `${counted(lines, 'line')} ${isOrAre(lines)} past melting and not planned.`,
    unknown: (lines: number, words: readonly string[]): string => {
      const quoted = words.slice(0, MOST_WORDS_QUOTED).map((word) => `"${word}"`);
      if (words.length > quoted.length) quoted.push(`${number(words.length - quoted.length)} more`);
      return `${counted(lines, 'line')} with a stage that is not recognised (${allOf(quoted)}) ${isOrAre(lines)} planned as not yet poured.`;
    },
  },
  bound: {
    daysSoFar: (days: number): string => `${counted(days, 'day')} planned before the stop`,
    bestEachDay: 'Each day is the best possible, given the days before it',
    withinEachDay: (gap: number): string =>
      `Within ${percent(gap, 1)} of the best possible, by the sum of each day’s own bound`,
    fewestHeats: 'The fewest heats possible',
    withinHeats: (heats: number): string => `Within ${counted(heats, 'heat')} of the fewest possible`,
  },
};
