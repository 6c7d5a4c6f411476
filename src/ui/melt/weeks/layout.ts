// A plan's days as the picture of the weeks sets them out.
import { dayAfter, daysBetween, mondayOf, type Day } from '../../../foundry/calendar';
import { groupBy, range } from '../../../foundry/lists';
import type { ReportedDay } from '../../../planners/melt/report';

export interface CalendarDay {
  day: Day;
  /** Its place among the plan's days. Missing for a day off. */
  index?: number;
}

export interface Week {
  monday: Day;
  days: CalendarDay[];
}

/** Every calendar day from the plan's first to its last. */
export function weeksOf(days: readonly ReportedDay[]): Week[] {
  const first = days[0]!.day;
  const places = new Map(days.map(({ day }, index) => [day, index]));
  const all = range(daysBetween(first, days.at(-1)!.day) + 1)
    .map((offset) => dayAfter(first, offset))
    .map((day) => ({ day, index: places.get(day) }));
  return [...groupBy(all, ({ day }) => mondayOf(day))].map(([monday, days]) => ({ monday, days }));
}
