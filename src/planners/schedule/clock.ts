// A schedule's hours on the shop's own clock, which knows no time zone and no summer time.
import { dayAt, type Day, type Moment } from '../../foundry/calendar';

export const HOUR_MS = 3_600_000;

/** To the minute. */
export function momentAt(origin: number, hours: number): Moment {
  return new Date(origin + Math.round(hours * 60) * 60_000).toISOString().slice(0, 16);
}

/** Work that ends at midnight belongs to the day before. */
export function dayDone(origin: number, hours: number): Day {
  return dayAt(origin + hours * HOUR_MS - 1000);
}

export function dayBegun(origin: number, hours: number): Day {
  return dayAt(origin + Math.round(hours * 60) * 60_000);
}

export function hoursAt(origin: number, moment: Moment): number {
  return (Date.parse(`${moment}Z`) - origin) / HOUR_MS;
}

/** From the shop's clock read as UTC, in milliseconds. */
export const momentOf = (time: number): Moment => momentAt(0, time / HOUR_MS);
