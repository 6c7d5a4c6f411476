// The outlook's dates, counted for the pictures.
import { dayAfter, daysBetween, mondayOf, type Day } from '../../foundry/calendar';
import { groupBy, range } from '../../foundry/lists';
import type { DeliveryTotals, LineDate, Outlook } from '../../plan/outlook/outlook';

/** In whole per cent, and never 100 while a line is late. */
export function onTimeShare({ lines, lateLines }: DeliveryTotals): number {
  return lateLines === 0 ? 1 : Math.min(0.99, Math.round((100 * (lines - lateLines)) / lines) / 100);
}

export interface Week {
  monday: Day;
  onTime: number;
  late: number;
  /** Some of its dates are estimates. */
  estimate: boolean;
  /** It holds the weeks after it too. */
  andLater: boolean;
}

/** One column alone would not read as a calendar. */
const FEWEST_WEEKS = 4;

/** From this week to the last in which a line is finished, in `most` columns at most. */
export function weeksOf({ today, dates }: Outlook, most: number): Week[] {
  const first = mondayOf(today);
  const days = [...groupBy(dates, ({ done }) => done)].map(([day, lines]) => ({
    week: Math.max(0, Math.floor(daysBetween(first, day) / 7)),
    lines,
  }));
  const count = Math.max(FEWEST_WEEKS, ...days.map(({ week }) => week + 1));
  return range(Math.min(most, count)).map((index) => {
    const andLater = index === most - 1 && count > most;
    const lines: LineDate[] = days
      .filter(({ week }) => week === index || (andLater && week > index))
      .flatMap(({ lines }) => lines);
    const late = lines.filter(({ daysLate }) => daysLate > 0).length;
    const estimate = lines.some(({ estimate }) => estimate);
    return { monday: dayAfter(first, 7 * index), onTime: lines.length - late, late, estimate, andLater };
  });
}
