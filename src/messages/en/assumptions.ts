import type { PriorityWeights } from '../../foundry/shop';
import { allOf, anyOf, counted, kg, number, percent, plural, weekdayName } from '../format';

const MOST_NAMED = 6;

const linesHave = (lines: number): string => counted(lines, { one: 'line has', other: 'lines have' });

function week(days: number[]): string {
  const sorted = [...new Set(days)].sort();
  const names = sorted.map(weekdayName);
  const unbroken = sorted.length > 2 && sorted.at(-1)! - sorted[0]! === sorted.length - 1;
  return unbroken ? `from ${names[0]} to ${names.at(-1)}` : `on ${allOf(names)}`;
}

export const assumptions = {
  furnace: (capacityKg: number): string =>
    `There is one furnace of ${kg(capacityKg)}, a usual size that holds the heaviest piece.`,
  rounds: (rounds: number): string => `Each furnace makes ${counted(rounds, 'heat')} a day.`,
  minimumCharge: (minimumsKg: number[]): string =>
    `The minimum charge is ${anyOf(minimumsKg.map(kg))}${plural(minimumsKg.length, { 1: '', other: ', by furnace' })}.`,
  ownFamilies: (alloys: number): string =>
    plural(alloys, {
      one: '1 alloy is a family of its own, and shares no heat with another.',
      other: `Each of ${number(alloys)} alloys is a family of its own, and shares no heat with another.`,
    }),
  yields: (lines: number, yields: number[]): string => {
    const shares = yields.map((share) => percent(share));
    const figures = shares.length > 2 ? `${shares[0]} to ${shares.at(-1)}` : anyOf(shares);
    return `${linesHave(lines)} no poured weight, so it comes from the family’s yield: ${figures}.`;
  },
  noFlasks: 'The book names no flasks, so flasks do not limit the plan.',
  unlimitedFlasks: (types: string[]): string =>
    `Flasks of ${types.length > MOST_NAMED ? counted(types.length, 'type') : `type ${allOf(types)}`} never run out.`,
  workingDays: (days: number[], holidays: number): string =>
    `The shop works ${week(days)}${holidays === 0 ? ', with no holidays' : ''}.`,
  priority: ({ urgency, credit, load }: PriorityWeights): string =>
    `Priority is ${percent(urgency)} urgency, ${percent(credit)} credit and ${percent(load)} moulding load.`,
  noCredit: (lines: number): string => `${linesHave(lines)} no credit grade, so grade C is used.`,
  noDueDate: (lines: number): string =>
    `${linesHave(lines)} no due date, which for priority counts as 90 days away.`,
};
