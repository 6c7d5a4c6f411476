// How one region writes numbers, dates and lists, and how its language counts.

type DateStyle =
  'shortDay' | 'fullDay' | 'namedDay' | 'briefDay' | 'briefWeekday' | 'weekday' | 'month' | 'time';

export interface Notation extends Record<DateStyle, Intl.DateTimeFormat> {
  /** By the most decimals. */
  numbers: Intl.NumberFormat[];
  percents: Intl.NumberFormat[];
  plurals: Intl.PluralRules[];
  score: Intl.NumberFormat;
  decimalMark: string;
  groupMark: string;
  and: Intl.ListFormat;
  or: Intl.ListFormat;
}

function writingOf(region: string): string {
  const { language, script } = new Intl.Locale(region).maximize();
  return `${language}-${script}`;
}

/** Dates and lists have words in them, so they follow `region` only where it speaks the language of `usualRegion`. */
export function notationOf(region: string, usualRegion: string): Notation {
  const worded = writingOf(region) === writingOf(usualRegion) ? region : usualRegion;
  // Fields must read back what they show, and they know only these digits.
  const figures = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(region, { ...options, numberingSystem: 'latn' });
  const dates = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(worded, { ...options, timeZone: 'UTC' });
  const parts = figures({}).formatToParts(1_000_000.5);
  return {
    numbers: [0, 1, 2, 3].map((most) => figures({ maximumFractionDigits: most })),
    percents: [0, 1, 2].map((most) => figures({ style: 'percent', maximumFractionDigits: most })),
    plurals: [0, 1, 2, 3].map((most) => new Intl.PluralRules(usualRegion, { maximumFractionDigits: most })),
    score: figures({ minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    decimalMark: parts.find(({ type }) => type === 'decimal')!.value,
    groupMark: parts.find(({ type }) => type === 'group')?.value ?? '',
    shortDay: dates({ day: 'numeric', month: 'short' }),
    fullDay: dates({ day: 'numeric', month: 'short', year: 'numeric' }),
    namedDay: dates({ weekday: 'long', day: 'numeric', month: 'long' }),
    briefDay: dates({ weekday: 'short', day: 'numeric', month: 'short' }),
    briefWeekday: dates({ weekday: 'short' }),
    weekday: dates({ weekday: 'long' }),
    month: dates({ month: 'long' }),
    time: dates({ timeStyle: 'short' }),
    and: new Intl.ListFormat(worded, { type: 'conjunction' }),
    or: new Intl.ListFormat(worded, { type: 'disjunction' }),
  };
}
