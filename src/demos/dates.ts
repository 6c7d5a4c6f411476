import { dayAfter, workingDaysFrom, type Calendar, type Day } from '../foundry/calendar';

/**
 * Finds the day so many working days from the first that can be planned. Counting in working days
 * keeps a demo's late lines late, and its due dates off weekends, whenever it is opened.
 */
export function dueDates(calendar: Calendar, today: Day): (workingDays: number) => Day {
  const before = workingDaysFrom(calendar, dayAfter(today, -28), 28).filter((day) => day < today);
  const after = workingDaysFrom(calendar, today, 120);
  return (workingDays) => (workingDays < 0 ? before.at(workingDays)! : after[workingDays]!);
}
