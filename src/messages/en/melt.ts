import type { Day } from '../../foundry/calendar';
import type { WashHeat } from '../../foundry/tickets';
import { allOf, counted, kg, number, percent, shortDay, weightUnit } from '../format';

const MOST_NAMES = 3;

interface CastingFacts {
  alloy: string;
  pouredKg: number;
  fromYield: boolean;
  flask?: string;
  pourC?: number;
  sharedWith: string[];
  due?: Day;
  pourBy?: Day;
}

export const melt = {
  aim: 'Aim of the plan',
  aims: { onTime: (): string => 'On time', value: (): string => `Priority × ${weightUnit()}` },
  offer:
    'Pourplan can plan the whole book for the fewest late lines, weeks ahead. Your present plan is kept, and you can switch back at the top.',
  takeOffer: 'Plan for on time',
  keepAim: 'Keep my aim',
  question: 'What to plan',
  questions: {
    today: (): string => 'Today',
    days: (days: number): string => `Next ${counted(days, 'day')}`,
    book: (): string => 'Whole book',
  },
  workingDays: 'Working days',
  days: 'Days of the plan',
  nextWorkingDay: 'The next working day',
  totals: {
    heats: 'Heats',
    kg: 'Poured',
    fill: 'Furnace fill',
    get value(): string {
      return `Priority × ${weightUnit()}`;
    },
    lateLines: 'Late lines',
    daysLate: 'Days late',
    washes: 'Wash heats',
  },
  weeks: 'The weeks ahead',
  weeksSummary: (days: number, last: Day): string => `${counted(days, 'working day')}, to ${shortDay(last)}`,
  lateWork: 'Late work',
  dayOff: 'Day off',
  moreFamilies: (families: number): string =>
    `and ${counted(families, { one: 'more family', other: 'more families' })}`,
  toLateLines: 'Why are lines late?',
  avoidable: 'Late for want of room',
  unavoidable: 'Too late to pour in time',
  afterPouring: 'Late, but not because of pouring',
  unavoidableHint: 'No order of heats can pour these in time.',
  daysLate: (days: number): string => `${counted(days, 'day')} late`,
  lastPoured: (day: Day): string => `Last poured on ${shortDay(day)}.`,
  wash: 'Wash heat',
  washAfter: (family: string): string => `after ${family}`,
  washFirst: ({ after, turn }: WashHeat): string =>
    `Wash heat first${turn === undefined ? '' : `, in round ${turn + 1}`}: it follows ${after}`,
  noWash: 'Needs no wash heat any more',
  pigged: (piggedKg: number): string => `${kg(piggedKg)} pigged`,
  heats: (heats: number): string => counted(heats, 'heat'),
  daySummary: (heats: number, pouredKg: number): string =>
    heats === 0 ? 'Nothing to pour' : `${counted(heats, 'heat')} · ${kg(pouredKg)}`,
  round: (round: number): string => `Round ${round}`,
  heat: (heat: number): string => `Heat ${number(heat)}`,
  light: ({ minKg, piggedKg }: { minKg: number; piggedKg?: number }): string =>
    piggedKg
      ? `Light heat: melt ${kg(minKg)}, and pig ${kg(piggedKg)}`
      : `Light heat: the minimum charge is ${kg(minKg)}`,
  shared: 'Shared casting',
  pouredTogether: 'Poured together.',
  shares: (name: string, shares: { furnace: string; kg: number }[]): string =>
    `${name}: ${allOf(shares.map((share) => `${kg(share.kg)} from ${share.furnace}`))}`,
  castingDetails: ({
    alloy,
    pouredKg,
    fromYield,
    flask,
    pourC,
    sharedWith,
    due,
    pourBy,
  }: CastingFacts): string =>
    [
      alloy,
      pourBy && due && `due ${shortDay(due)}`,
      `${kg(pouredKg)} poured each${fromYield ? ', from the family’s yield' : ''}`,
      flask && `flask ${flask}`,
      pourC && `pour at ${number(pourC)}\u00a0°C`,
      sharedWith.length > 0 && `shared with ${allOf(sharedWith)}`,
    ]
      .filter(Boolean)
      .join(' · '),
  flasksUsed: 'Moulded for this day',
  flasksCooling: 'Still cooling',
  flaskUse: (inUse: number, stock?: number): string =>
    stock === undefined ? `${number(inUse)}, no limit` : `${number(inUse)} of ${number(stock)}`,
  pourToday: 'Pour today',
  askedFor: (names: string[]): string =>
    `You asked to pour ${names.length > MOST_NAMES ? counted(names.length, 'line') : allOf(names)} today.`,
  cost({ valueLost, kgLost, lightHeats }: { valueLost: number; kgLost: number; lightHeats: number }): string {
    const costs = [
      valueLost >= 0.0005 && `${percent(valueLost, 1)} of the day’s priority × ${weightUnit()}`,
      kgLost >= 1 && `${kg(kgLost)} less metal poured`,
      lightHeats > 0 && counted(lightHeats, 'light heat'),
    ].filter((cost) => cost !== false);
    return costs.length > 0 ? `The cost: ${allOf(costs)}.` : 'It costs the day nothing.';
  },
  unmet: (lines: number): string =>
    `For ${counted(lines, 'line')}, not every piece can be poured; the reason is under “Not in this plan”.`,
};
