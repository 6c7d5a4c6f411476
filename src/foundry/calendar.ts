import { addDays, formatISO, getISODay, isValid, parseISO } from 'date-fns';

/** A calendar day, `YYYY-MM-DD`, with no time zone. Such days sort as text. */
export type Day = string;

export interface Calendar {
  /** Monday is 1, Sunday 7. Never empty. */
  workingDays: number[];
  holidays: Day[];
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && isValid(parseISO(text));
}

/** The day that `date` falls on where the user is. */
export function dayOf(date: Date): Day {
  return formatISO(date, { representation: 'date' });
}

export function dayAfter(day: Day, days: number): Day {
  return dayOf(addDays(parseISO(day), days));
}

/** Called for every line of a book. A bare day parses as midnight UTC, so every day has 24 hours. */
export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / 86_400_000;
}

/** The first `count` working days, counting from `first` itself. */
export function workingDaysFrom(calendar: Calendar, first: Day, count: number): Day[] {
  const days: Day[] = [];
  for (let day = first; days.length < count; day = dayAfter(day, 1))
    if (calendar.workingDays.includes(getISODay(parseISO(day))) && !calendar.holidays.includes(day))
      days.push(day);
  return days;
}
