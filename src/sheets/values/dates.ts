// The ways in which a day is written.
import { addDays, getISOWeeksInYear, startOfISOWeekYear } from 'date-fns';
import { dayOf, daysBetween, isDay, type Day } from '../../foundry/calendar';
import type { Vocabulary } from '../../messages/vocabulary';
import type { Readings } from './convention';
import { inAnyLanguage, lettersOf, patternOf, phrase, withoutAccents, worded } from '../words';
import { range } from '../../foundry/lists';
import type { DateOrder } from '../reading';

export interface DateStyle {
  today: Day;
  /** Bare numbers are calendar weeks. */
  weeks?: boolean;
  /** 27/02/03 starts with its year. */
  yearFirst?: boolean;
  date1904?: boolean;
  /** Of the headings. */
  vocabulary?: Vocabulary;
  /** 03/27 is a month and its year, and so no day. */
  months?: boolean;
}

const LONGEST_DATE = 60;
const TIME = worded()`(?:t|,? |,? ${'beforeTime'} ?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?${'afterTime'})?(?: ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?))?$`;
const WEEKDAY = worded()`^${'weekdayBefore'}\b[., ]+| ?\(?${'weekdayAfter'}\)?$`;
const MONTHS = range(12).map((month) => patternOf(inAnyLanguage(({ months }) => months?.split(' ')[month])));
const WEEK_WORD = withoutAccents(inAnyLanguage(({ words }) => words.week));
const WEEK_YEAR = "(?:[ /.,'-]+(\\d{4}|\\d\\d))?";
const WEEK = new RegExp(
  `^(?:(\\d{4})(?:[ /.-]|${phrase('afterYear')})*)?(?:${WEEK_WORD}|${phrase('beforeWeek')})[ .-]*(\\d\\d?)${phrase('afterWeek')}?${WEEK_YEAR}$`,
);
const WEEK_LAST = new RegExp(
  `^(?:(\\d{4})${phrase('afterYear')})?(\\d\\d?)\\.? ?(?:(?=..)(?:${WEEK_WORD})|${phrase('afterWeek')})${WEEK_YEAR}$`,
);
const BARE_WEEK = /^(?:(\d{4})[/.-]?)?(\d\d?)(?:[ /.-]+(\d{4}|\d\d))?$/;
const FRIDAY = 4;
export const NO_YEAR = /^(\d\d?)([/.-])(\d\d?)$/;
/** Excel shows February 2027 as Feb-27, and German never puts a day after its month. */
const MONTH_AND_YEAR = worded('u')`^(\p{L}+ ?[-'’]|${'monthBeforeYear'}\p{L}*\W*)\d\d$`;
const MARKED_PARTS = worded()`^(?:(\d{4}|\d\d) ?${'afterYear'} ?)?(\d\d?) ?${'afterMonth'} ?(\d\d?) ?${'afterDay'}?$`;
const FILLERS = worded('g')`(?<=\d)${'ordinal'}\b| ${'ofMonth'}\b`;

/** `undefined` where the calendar has no such day. */
function dayFrom(year: number, month: number, dayOfMonth: number): Day | undefined {
  const day = [year, month, dayOfMonth].map((part) => String(part).padStart(2, '0')).join('-');
  return isDay(day) ? day : undefined;
}

/** A spreadsheet's count of days. A second's rounding error before midnight belongs to the next day. */
export function dayFromCount(count: number, date1904 = false): Day | undefined {
  if (!(count >= 0 && count < 2_958_466)) return undefined;
  const days = Math.floor(count + 1e-6) + (date1904 ? 1462 : 0);
  return new Date(Date.UTC(1899, 11, 30 + days)).toISOString().slice(0, 10);
}

function fridayOf(year: number, week: number): Day | undefined {
  const midYear = new Date(year, 5, 1);
  if (week < 1 || week > getISOWeeksInYear(midYear)) return undefined;
  return dayOf(addDays(startOfISOWeekYear(midYear), 7 * (week - 1) + FRIDAY));
}

/** Two digits, or no year at all, mean the year that puts the day nearest to today. */
function inYear(
  year: string | undefined,
  today: Day,
  dayIn: (year: number) => Day | undefined,
): Day | undefined {
  const thisYear = Number(today.slice(0, 4));
  if (year?.length === 4) return dayIn(Number(year));
  if (year)
    return year.length === 2
      ? dayIn(Number(year) + 100 * Math.round((thisYear - Number(year)) / 100))
      : undefined;
  const distance = (day: Day): number => Math.abs(daysBetween(today, day));
  return [-1, 0, 1]
    .flatMap((step) => dayIn(thisYear + step) ?? [])
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Whether two digits could be the year of a due date. */
export const isNearYear = (digits: string, today: Day, most = 2): boolean =>
  digits.length === 2 && Math.abs(Number(digits) - Number(today.slice(2, 4))) <= most;

const plain = (text: string): string =>
  text.length > LONGEST_DATE
    ? ''
    : text.normalize('NFKC').toLowerCase().replace(/^'/, '').replace(TIME, '').replace(WEEKDAY, '');

function weekIn(date: string, { weeks }: DateStyle): RegExpExecArray | null {
  return WEEK.exec(withoutAccents(date)) ?? WEEK_LAST.exec(date) ?? (weeks ? BARE_WEEK.exec(date) : null);
}

export const isWeek = (text: string, style: DateStyle): boolean => !!weekIn(plain(text), style);

export function dayReadings(text: string, style: DateStyle): Readings<DateOrder, Day> {
  const date = plain(text);
  const sure = (day: Day | undefined): Readings<DateOrder, Day> => ({ dmy: day, mdy: day });
  const on = (
    year: string | undefined,
    month: string | number | undefined,
    day: string | undefined,
  ): Day | undefined => inYear(year, style.today, (full) => dayFrom(full, Number(month), Number(day)));

  const week = weekIn(date, style);
  if (week) {
    const [number, year] = [Number(week[2]), week[1] ?? week[3]];
    // KW 10/11 and KW 10-12 are spans of weeks.
    const isSpan = year?.length === 2 && !isNearYear(year, style.today, Number(year) === number + 1 ? 1 : 2);
    return sure(isSpan ? undefined : inYear(year, style.today, (full) => fridayOf(full, number)));
  }
  if (/^\d{5}([.,]\d+)?$/.test(date)) return sure(dayFromCount(parseInt(date), style.date1904));

  const yearFirst =
    MARKED_PARTS.exec(date) ??
    /^(\d{4}) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d\d?)\.?$/.exec(date) ??
    /^(20\d\d)(0\d|1[0-2])(\d\d)(?:[t ]?\d{6})?$/.exec(date) ??
    (style.yearFirst
      ? (/^(\d\d)[-/.](\d\d?)[-/.](\d\d?)$/.exec(date) ?? /^(\d\d)(\d\d)(\d\d)$/.exec(date))
      : null);
  if (yearFirst) return sure(on(yearFirst[1], yearFirst[2], yearFirst[3]));

  const yearLast =
    /^(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4}|\d\d)\.?$/.exec(date) ??
    /^(\d\d?)(\d\d)(20\d\d)$/.exec(date) ??
    /^(\d\d)(\d\d)(\d\d)$/.exec(date) ??
    /^(\d\d?)\.(\d\d?)\.$/.exec(date);
  if (yearLast) {
    const [, first, second, year] = yearLast;
    return { dmy: on(year, second, first), mdy: on(year, first, second) };
  }

  const [, left, mark, right] = NO_YEAR.exec(date) ?? [];
  if (left) {
    // In German, 10/27 is a week or a month.
    if (style.months || (style.vocabulary?.strictDates && mark !== '.')) return sure(undefined);
    const mdy = on(undefined, left, right);
    return style.vocabulary?.yearFirst ? sure(mdy) : { dmy: on(undefined, right, left), mdy };
  }

  const words = date.replace(FILLERS, '').match(/\p{L}+|\d+/gu) ?? [];
  const month = MONTHS.findIndex((names) => words.some((word) => names.test(lettersOf(word)))) + 1;
  const [first, second, ...more] = words.filter((word) => /\d/.test(word));
  if (!month || !first || more.length > 0 || words.length !== (second ? 3 : 2)) return sure(undefined);
  if (MONTH_AND_YEAR.test(date) || (style.vocabulary?.strictDates && /^\p{L}+\W*\d\d$/u.test(date)))
    return sure(undefined);
  return sure(first.length === 4 ? on(first, month, second) : on(second, month, first));
}
