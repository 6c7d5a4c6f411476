// Quick changes. Each can be read back from the scenario, and stepping back restores what was there.
import { typedLine, withLine, type BookAndShop } from './book/edits';
import { dayAfter, weekdayOf, workingDaysFrom, type Calendar, type Day, type Moment } from './calendar';
import { greatest, least, range, sum } from './lists';
import { MOST_KG, type Line, type Order } from './order';
import type { Scenario } from './scenario';
import type { Furnace, Shop } from './shop';
import { FURTHER_NOTICE, type Serviced, type Shift } from './shop/works';

/** Working days that a furnace may be down for. */
export const DOWN_DAYS = [0, 1, 2, 3, 5, 10, Infinity];
const MOST_DOWN_DAYS_COUNTED = 1000;
/** The hour at which a day without shifts would begin. */
const FIRST_START = 6;

type Stop = NonNullable<Serviced['downtime']>[number];

const covers = ({ from, to }: Stop, day: Day): boolean =>
  from <= `${day}T00:00` && to >= `${dayAfter(day, 1)}T00:00`;

/** The whole working days, from today on, that one stop takes. Infinite until further notice. */
export function daysDown({ downtime = [] }: Serviced, calendar: Calendar, today: Day): number {
  const [first] = workingDaysFrom(calendar, today, 1);
  return greatest(
    downtime.filter((stop) => covers(stop, first!)),
    (stop) => {
      if (stop.to === FURTHER_NOTICE) return Infinity;
      let days = 0;
      for (let day = first!; covers(stop, day) && days < MOST_DOWN_DAYS_COUNTED; days++)
        day = workingDaysFrom(calendar, dayAfter(day, 1), 1)[0]!;
      return days;
    },
  );
}

/** Replaces the stop that `daysDown` counts. Other downtime stays. */
export function withDaysDown<Machine extends Serviced>(
  machine: Machine,
  days: number,
  { calendar, works }: Shop,
  today: Day,
): Machine {
  const dates = workingDaysFrom(calendar, today, days > 0 && days < Infinity ? days : 1);
  const others = (machine.downtime ?? []).filter((stop) => !covers(stop, dates[0]!));
  const to = days === Infinity ? FURTHER_NOTICE : morningAfter(dates.at(-1)!, works.shifts);
  const downtime = days === 0 ? others : [...others, { from: `${today}T00:00`, to }];
  return { ...machine, downtime: downtime.length > 0 ? downtime : undefined };
}

/** A night shift belongs to the day on which it begins, so a day lasts until the next one's first shift. */
function morningAfter(day: Day, week: readonly Shift[][]): Moment {
  const starts = week[weekdayOf(day) % 7]!.map(({ from }) => from);
  const next = 24 + (starts.length > 0 ? Math.min(...starts) : FIRST_START);
  const hours = greatest(week[weekdayOf(day) - 1]!, ({ to }) => to, next);
  return new Date(Date.parse(day) + Math.round(60 * hours) * 60_000).toISOString().slice(0, 16);
}

/** In kg: capacities that are round in the user's unit, each about a quarter above the last. */
export function roundCapacities(kgPerUnit: number): number[] {
  return range(6)
    .flatMap((power) =>
      [10, 12, 15, 20, 25, 30, 40, 50, 60, 80].map((size) => size * 10 ** power * kgPerUnit),
    )
    .filter((kg) => kg <= MOST_KG);
}

export type AnyFurnace = Omit<Furnace, 'familyCapacities'> & Partial<Pick<Furnace, 'familyCapacities'>>;

/** The minimum, and the capacities for single families, keep their shares. */
export function resized<Kind extends AnyFurnace>(furnace: Kind, capacityKg: number): Kind {
  const scaled = (kg: number): number =>
    Math.min(MOST_KG, Math.round((1000 * kg * capacityKg) / furnace.capacityKg) / 1000);
  return {
    ...furnace,
    capacityKg,
    minKg: scaled(furnace.minKg),
    ...(furnace.familyCapacities && {
      familyCapacities: furnace.familyCapacities.map(({ family, kg }) => ({ family, kg: scaled(kg) })),
    }),
  };
}

export const SHIFT_HOURS = 8;

const hoursOf = (shifts: readonly Shift[]): number => sum(shifts, ({ from, to }) => to - from);

/** Of the longest working day. */
export function hoursADay(week: readonly Shift[][], { workingDays }: Calendar): number {
  return greatest(workingDays, (weekday) => hoursOf(week[weekday - 1]!));
}

/** Every day's work ends so many hours later, or earlier. No day grows past the start of the next. */
export function withLongerDays(week: readonly Shift[][], hours: number): Shift[][] {
  return week.map((day) => {
    const shifts = day.toSorted((a, b) => a.from - b.from);
    const last = shifts.at(-1) ?? { from: FIRST_START, to: FIRST_START };
    const end = Math.min(last.to + hours, (shifts[0] ?? last).from + 24);
    return [...shifts.slice(0, -1), { ...last, to: end }]
      .map(({ from, to }) => ({ from, to: Math.min(to, end) }))
      .filter(({ from, to }) => to > from);
  });
}

/** Whether every working day's first shift begins at midnight. */
export function meltsAtNight({ works, calendar }: Shop): boolean {
  const days = calendar.workingDays
    .map((weekday) => works.shifts[weekday - 1]!)
    .filter(({ length }) => length > 0);
  return days.length > 0 && days.every((shifts) => shifts.some(({ from }) => from === 0));
}

/**
 * Moves each day's shifts so that they begin at midnight, or back: to when they began in the week `before`,
 * else to the morning.
 */
export function withNightWork(
  week: readonly Shift[][],
  atNight: boolean,
  before: readonly Shift[][],
): Shift[][] {
  const startOf = (shifts: readonly Shift[]): number => least(shifts, ({ from }) => from) % 24;
  return week.map((shifts, day) => {
    const hours = (atNight ? 0 : startOf(before[day]!) || FIRST_START) - startOf(shifts);
    // A shift belongs to the day on which it begins.
    const moved = Math.min(hours, 24 - greatest(shifts, ({ from }) => from));
    return shifts.map(({ from, to }) => ({ from: from + moved, to: to + moved }));
  });
}

/** A rush order is a typed line that must be poured today. */
export function withRushOrder(scenario: Scenario, order: Order): BookAndShop {
  return withLine(scenario, { ...typedLine(order, scenario.book), pourToday: true });
}

export function rushOrders(book: readonly Line[]): Line[] {
  return book.filter(({ byHand, pourToday }) => byHand && pourToday);
}
