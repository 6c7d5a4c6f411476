// Figures and days as the device writes them. Units never wrap away from their number.
import type { Day, Moment } from '../foundry/calendar';
import { formats } from './en/formats';
import { notationOf, type Notation } from './notation';

export const DEVICE_UNITS = ['kg', 'lb'] as const;
export type WeightUnit = (typeof DEVICE_UNITS)[number];
export const KG_PER_LB = 0.45359237;

let notation: Notation | undefined;
let unit: WeightUnit = 'kg';
let words = formats;

/** Building the formatters takes time, and many workers never write a figure. */
const written = (): Notation => (notation ??= notationOf('en-GB', 'en-GB'));

/** For `setLocale`, which changes the catalogue at the same time. */
export function setFormats(
  region: string,
  usualRegion: string,
  weightUnit: WeightUnit,
  formatWords: typeof formats,
): void {
  [notation, unit, words] = [notationOf(region, usualRegion), weightUnit, formatWords];
}

type Digits = 0 | 1 | 2 | 3;

export function number(value: number, mostDigits: Digits = 0): string {
  return written().numbers[mostDigits]!.format(value);
}

/** Every digit, and no mark between thousands. */
export const bareNumber = (value: number): string => String(value).replace('.', decimalMark());
export const decimalMark = (): string => written().decimalMark;
export const groupMark = (): string => written().groupMark;

export const weightUnit = (): WeightUnit => unit;
export const kgPerUnit = (): number => (unit === 'lb' ? KG_PER_LB : 1);
export const inUnit = (valueKg: number): number => valueKg / kgPerUnit();

/** What a rate "a tonne" counts instead where weights are in pounds; nothing where they are not. */
export const insteadOfTonne = (): string | undefined =>
  unit === 'lb' ? `${number(1000)}\u00a0lb` : undefined;

/** In the device's unit, without its name. Light weights get more decimals, so that 0.05 kg does not read as nothing. */
export function kgFigure(valueKg: number): string {
  const value = inUnit(valueKg);
  return number(value, Math.abs(value) < 1 ? 3 : Math.abs(value) < 100 ? 2 : Math.abs(value) < 1000 ? 1 : 0);
}

/** In the device's unit. */
export function kg(valueKg: number): string {
  return `${kgFigure(valueKg)}\u00a0${unit}`;
}

/** For figures that nobody weighs: tonnes from 1,000 kg. Pounds stay pounds, since tons come in three sizes. */
export function mass(valueKg: number): string {
  return unit === 'lb' || Math.abs(valueKg) < 1000
    ? `${number(inUnit(valueKg))}\u00a0${unit}`
    : `${number(valueKg / 1000, Math.abs(valueKg) < 10_000 ? 2 : 1)}\u00a0t`;
}

/** In whole units. `currency` is the user's own label. */
export const money = (amount: number, currency: string): string => `${number(amount)}\u00a0${currency}`;

/** In days from four days. */
export function duration(hours: number): string {
  if (hours >= 96) return measured(hours / 24, words.days, hours < 240 ? 1 : 0);
  return measured(hours, words.hours, hours < 10 ? 1 : 0);
}

export function celsius(value: number): string {
  return `${number(value, 1)}\u00a0°C`;
}

export function percent(share: number, mostDigits: 0 | 1 | 2 = 0): string {
  return written().percents[mostDigits]!.format(share);
}

/** Always two decimals, so that a column of them lines up. */
export function score(value: number): string {
  return written().score.format(value);
}

/**
 * Words by the language's plural categories; `other` stands in for any that is missing. A figure as key is for
 * just that count, as in "the only heat", since `one` also takes 0 in French and 21 in Russian.
 */
export type Plural = Partial<Record<Intl.LDMLPluralRule | number, string>> & { other: string };

/** The words that go with a figure as `number` writes it: 1.04 to one decimal is "1", and so singular. */
export function plural(value: number, forms: Plural, mostDigits: Digits = 0): string {
  return forms[value] ?? forms[written().plurals[mostDigits]!.select(value)] ?? forms.other;
}

/** "1 heat", "2 heats". A bare noun is short for an English one that takes an s. */
export function counted(count: number, noun: Plural | string): string {
  const forms = typeof noun === 'string' ? { one: noun, other: `${noun}s` } : noun;
  return `${number(count)} ${plural(count, forms)}`;
}

/** "1 day", "1.5 days". */
export function measured(value: number, unitName: Plural, mostDigits: Digits): string {
  return `${number(value, mostDigits)}\u00a0${plural(value, unitName, mostDigits)}`;
}

export const shortDay = (day: Day): string => written().shortDay.format(new Date(day));
export const fullDay = (day: Day): string => written().fullDay.format(new Date(day));
export const namedDay = (day: Day): string => written().namedDay.format(new Date(day));
export const briefDay = (day: Day): string => written().briefDay.format(new Date(day));
export const briefWeekday = (day: Day): string => written().briefWeekday.format(new Date(day));
/** Monday is 1, as was 1 January 2024. */
export const weekdayName = (weekday: number): string => written().weekday.format(Date.UTC(2024, 0, weekday));
/** January is 1. */
export const monthName = (month: number): string => written().month.format(Date.UTC(2024, month - 1));

export const clockTime = (moment: Moment): string => written().time.format(new Date(`${moment}Z`));
export const momentText = (moment: Moment): string => `${briefDay(moment.slice(0, 10))} ${clockTime(moment)}`;

export const allOf = (items: Iterable<string>): string => written().and.format(items);
export const anyOf = (items: Iterable<string>): string => written().or.format(items);

/** A user's text within a message, cut short where it would drown the message. */
export const quoted = (text: string): string =>
  words.quoted(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Whole sentences as one paragraph. A Chinese full stop has its own space. */
export const paragraph = (sentences: readonly string[]): string =>
  sentences.join(' ').replace(/(?<=[。？！]) /g, '');
