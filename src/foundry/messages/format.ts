// Figures and days as the catalogue writes them. Units never wrap away from their number.
import type { Day, Moment } from '../calendar';

const LOCALE = 'en-GB';
const withDigits = (most: number): Intl.NumberFormat =>
  new Intl.NumberFormat(LOCALE, { maximumFractionDigits: most });
const NUMBERS = [withDigits(0), withDigits(1), withDigits(2), withDigits(3)] as const;
const SHORT_DAY = new Intl.DateTimeFormat(LOCALE, { day: 'numeric', month: 'short', timeZone: 'UTC' });
const FULL_DAY = new Intl.DateTimeFormat(LOCALE, {
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  timeZone: 'UTC',
});
const NAMED_DAY = new Intl.DateTimeFormat(LOCALE, {
  weekday: 'long',
  day: 'numeric',
  month: 'long',
  timeZone: 'UTC',
});
const BRIEF_DAY = new Intl.DateTimeFormat(LOCALE, {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});
const WEEKDAY = new Intl.DateTimeFormat(LOCALE, { weekday: 'long', timeZone: 'UTC' });
const SCORE = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const AND = new Intl.ListFormat(LOCALE, { type: 'conjunction' });
const OR = new Intl.ListFormat(LOCALE, { type: 'disjunction' });

export function number(value: number, mostDigits: 0 | 1 | 2 | 3 = 0): string {
  return NUMBERS[mostDigits].format(value);
}

/** Light weights get more decimals, so that 0.05 kg does not read as nothing. */
export function kgFigure(value: number): string {
  return number(value, Math.abs(value) < 1 ? 3 : Math.abs(value) < 100 ? 2 : Math.abs(value) < 1000 ? 1 : 0);
}

export function kg(value: number): string {
  return `${kgFigure(value)}\u00a0kg`;
}

/** In tonnes from 1,000 kg, for figures that nobody weighs. */
export function mass(valueKg: number): string {
  return Math.abs(valueKg) < 1000
    ? `${number(valueKg)}\u00a0kg`
    : `${number(valueKg / 1000, Math.abs(valueKg) < 10_000 ? 2 : 1)}\u00a0t`;
}

/** In days from four days. */
export function duration(hours: number): string {
  if (hours >= 96) return `${number(hours / 24, hours < 240 ? 1 : 0)}\u00a0days`;
  return `${number(hours, hours < 10 ? 1 : 0)}\u00a0h`;
}

export function celsius(value: number): string {
  return `${number(value, 1)}\u00a0°C`;
}

export function percent(share: number, mostDigits: 0 | 1 | 2 = 0): string {
  return `${number(100 * share, mostDigits)}%`;
}

/** Always two decimals, so that a column of them lines up. */
export function score(value: number): string {
  return SCORE.format(value);
}

/** "1 heat", "2 heats". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

export const shortDay = (day: Day): string => SHORT_DAY.format(new Date(day));
export const fullDay = (day: Day): string => FULL_DAY.format(new Date(day));
export const namedDay = (day: Day): string => NAMED_DAY.format(new Date(day));
export const briefDay = (day: Day): string => BRIEF_DAY.format(new Date(day));
/** Monday is 1, as was 1 January 2024. */
export const weekdayName = (weekday: number): string => WEEKDAY.format(Date.UTC(2024, 0, weekday));
export const clockTime = (moment: Moment): string => moment.slice(11);
export const momentText = (moment: Moment): string => `${briefDay(moment.slice(0, 10))} ${clockTime(moment)}`;
export const allOf = (items: Iterable<string>): string => AND.format(items);
export const anyOf = (items: Iterable<string>): string => OR.format(items);

/** A user's text within a message, cut short where it would drown the message. */
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
