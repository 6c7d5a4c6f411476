// From shifts, holidays and downtime to each machine's off windows.
import { dayAfter, isWorkingDay, weekdayOf, type Day } from '../../../foundry/calendar';
import { greatest, range, sum } from '../../../foundry/lists';
import { remembering } from '../../../foundry/remembering';
import type { Shop } from '../../../foundry/shop';
import type { Serviced } from '../../../foundry/shop/works';
import { HOUR_MS, hoursAt } from '../clock';
import { joined, type Window } from '../hours';

const WEEK_HOURS = 7 * 24;

/** The shifts of so many ordinary weeks, in hours from a Monday's midnight. */
function ordinaryWeeks({ calendar, works }: Shop, weeks: number): Window[] {
  return joined(
    range(7 * weeks).flatMap((day) =>
      calendar.workingDays.includes((day % 7) + 1)
        ? works.shifts[day % 7]!.map(({ from, to }): Window => [24 * day + from, 24 * day + to])
        : [],
    ),
  );
}

/** The longest stretch of work in an ordinary week: infinite where work never stops, 0 where there is no shift. */
export function longestShiftHours(shop: Shop): number {
  const longest = greatest(ordinaryWeeks(shop, 2), ([from, to]) => to - from);
  return longest > WEEK_HOURS ? Infinity : longest;
}

export function workingShare(shop: Shop): number {
  return Math.min(1, sum(ordinaryWeeks(shop, 1), ([from, to]) => to - from) / WEEK_HOURS);
}

/** The shop's shifts over a number of days. Hour 0 is the first moment of work from the start of today. */
export class OffTime {
  readonly origin: number;
  /** The calendar is not known after this hour. */
  readonly horizon: number;
  /** The first working day, on which hour 0 falls. */
  readonly firstDay: Day;
  readonly betweenShifts: Window[];
  /** The hours that night shifts reach into days off, for which no list is handed out. */
  readonly intoDaysOff: Window[];

  constructor(shop: Shop, today: Day, days: number) {
    // Yesterday's night shift may reach into today.
    const shifts = joined(
      range(days + 1).flatMap((index) => {
        const [day, midnight] = [dayAfter(today, index - 1), 24 * (index - 1)];
        const worked = isWorkingDay(shop.calendar, day) ? shop.works.shifts[weekdayOf(day) - 1]! : [];
        return worked.map(({ from, to }): Window => [Math.max(0, midnight + from), midnight + to]);
      }),
    );
    const first = shifts[0]?.[0] ?? 0;
    this.origin = Date.parse(today) + first * HOUR_MS;
    this.firstDay = dayAfter(today, Math.floor(first / 24));
    this.horizon = 24 * days - first;
    this.intoDaysOff = shifts.flatMap(([from, to]): Window[] => {
      const last = Math.ceil(to / 24) - 1;
      const isOff = 24 * last >= from && !isWorkingDay(shop.calendar, dayAfter(today, last));
      return isOff ? [[24 * last - first, to - first]] : [];
    });
    this.betweenShifts = joined(
      shifts.map(([, to], index) => [to - first, (shifts[index + 1]?.[0] ?? 24 * days) - first]),
    );
  }

  readonly startOf = remembering((day: Day): number => (Date.parse(day) - this.origin) / HOUR_MS);

  /** The midnight that ends the day of `hours`. */
  nextMidnight(hours: number): number {
    const first = this.startOf(this.firstDay);
    return first + 24 * (Math.floor((hours - first) / 24 + 1e-9) + 1);
  }

  of({ downtime: stops = [] }: Serviced, unattended: boolean): Window[] {
    const downtime = stops.map(({ from, to }): Window => [
      Math.max(0, hoursAt(this.origin, from)),
      Math.min(this.horizon, hoursAt(this.origin, to)),
    ]);
    return joined([...(unattended ? [] : this.betweenShifts), ...downtime]);
  }
}
