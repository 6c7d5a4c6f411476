import { formatISO, getISODay, isValid, parseISO } from 'date-fns';
import { remembering } from './remembering';

/** A calendar day, `YYYY-MM-DD`, with no time zone. Such days sort as text. */
export type Day = string;

/** A day and a time on the shop's clock, `YYYY-MM-DDTHH:mm`. */
export type Moment = string;

export interface Calendar {
  /** Monday is 1, Sunday 7. Never empty. */
  workingDays: number[];
  holidays: Day[];
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && isValid(parseISO(text));
}

export function isMoment(text: string): boolean {
  return isDay(text.slice(0, 10)) && /^T([01]\d|2[0-3]):[0-5]\d$/.test(text.slice(10));
}

/** The day that `date` falls on where the user is. */
export function dayOf(date: Date): Day {
  return formatISO(date, { representation: 'date' });
}

export function momentOf(date: Date): Moment {
  return formatISO(date).slice(0, 16);
}

const DAY_MS = 86_400_000;
/** Days since 1970. A bare day parses as midnight UTC, so every day has 24 hours. */
const numberOf = remembering((day: Day): number => Date.parse(day) / DAY_MS);
const dayNumbered = remembering((number: number): Day =>
  new Date(number * DAY_MS).toISOString().slice(0, -14),
);

/** Of a time in milliseconds, read as UTC. */
export function dayAt(time: number): Day {
  return dayNumbered(Math.floor(time / DAY_MS));
}

export function dayAfter(day: Day, days: number): Day {
  return dayNumbered(numberOf(day) + Math.trunc(days));
}

export function daysBetween(from: Day, to: Day): number {
  return numberOf(to) - numberOf(from);
}

/** For sorting. A missing day comes after all others. */
export function compareDays(first: Day | undefined, second: Day | undefined): number {
  if (first === second) return 0;
  return second === undefined || (first !== undefined && first < second) ? -1 : 1;
}

/** Monday is 1. */
export const weekdayOf = remembering((day: Day): number => getISODay(parseISO(day)));

export function isWorkingDay({ workingDays, holidays }: Calendar, day: Day): boolean {
  return workingDays.includes(weekdayOf(day)) && !holidays.includes(day);
}

/** The first `count` working days, counting from `first` itself. */
export function workingDaysFrom(calendar: Calendar, first: Day, count: number): Day[] {
  const days: Day[] = [];
  for (let day = first; days.length < count; day = dayAfter(day, 1))
    if (isWorkingDay(calendar, day)) days.push(day);
  return days;
}

/** The working day that lies `count` working days before `day`. With 0, the last one that is not after it. */
export function workingDayBefore(calendar: Calendar, day: Day, count: number): Day {
  let found = day;
  for (let left = count; left > 0 || !isWorkingDay(calendar, found);) {
    found = dayAfter(found, -1);
    if (isWorkingDay(calendar, found)) left--;
  }
  return found;
}

export function mondayOf(day: Day): Day {
  return dayAfter(day, 1 - weekdayOf(day));
}
