// Reads a column of dates: due dates, or earliest moulding days.
import { daysBetween, type Day } from '../../foundry/calendar';
import { t } from '../../messages';
import { provenBy, settle, theOnly, writtenTexts } from './convention';
import { dayReadings, isNearYear, isWeek, NO_YEAR, type DateStyle } from './dates';
import { dateOrderOf } from '../table/headings';
import { cellsOf, type ColumnReader } from './outcome';
import { DATE_ORDERS, type DateOrder } from '../reading';
import { remembering } from '../../foundry/remembering';
import { VOCABULARIES, worded } from '../words';
import { storedDays } from './swapped-dates';
import type { Table } from '../table';

const MOST_DAYS_AWAY = 20 * 365;
const NEAR_DAYS = 2 * 365;
const SHORT_DATE = /^(\d\d[-/.]\d\d?[-/.]\d\d?|\d{6})\b/;
const WEEKS = worded('i')`${'weeks'}`;
const FULL_DATE = /^\d\d?[-/.]\d\d?[-/.](\d\d|\d{4})\b/;
/** What ERP systems write for no date. */
const NO_DATE = /^0+([-/.]0+){0,2}$/;
/** They also write the first or the last day that they can store. */
const isPlaceholder = (day: Day | undefined): boolean =>
  !!day && (day <= '1900-01-01' || day >= '2999-12-31');

/** 27/02/03 starts with its year where only that keeps the column near today, or the file is Chinese. */
function startsWithYear(texts: string[], { language }: Table, today: Day): boolean {
  const short = texts.filter((text) => SHORT_DATE.test(text));
  const nearCount = (order: DateOrder, yearFirst: boolean): number =>
    short.filter((text) => {
      const day = dayReadings(text, { today, yearFirst })[order];
      return day && Math.abs(daysBetween(today, day)) < NEAR_DAYS;
    }).length;
  const lead = nearCount('dmy', true) - Math.max(nearCount('dmy', false), nearCount('mdy', false));
  return lead > 0 || (lead === 0 && !!VOCABULARIES.get(language)?.yearFirst);
}

export const due: ColumnReader<Day> = (column, context) => {
  const { table, feedback } = context;
  const { today, otherwise } = context.options;
  const { heading, index, choice } = column;
  const cells = cellsOf(table, column);
  const texts = writtenTexts(cells);
  const endings = texts.flatMap((text) => NO_YEAR.exec(text)?.[3] ?? []);
  const style: DateStyle = {
    today,
    vocabulary: VOCABULARIES.get(table.language),
    months: endings.every((digits) => isNearYear(digits, today, 1)),
    weeks: column.meaning?.weeks ?? WEEKS.test(heading),
    yearFirst: startsWithYear(
      [...new Set(cells.filter(({ day }) => !day).map(({ text }) => text))],
      table,
      today,
    ),
    date1904: table.grid.date1904,
  };
  const read = remembering((text: string) => dayReadings(text, style));
  const dayOfStored = storedDays(column, context, read);
  const proven = provenBy(texts, read);
  const { convention, overruled, strays } = settle(cells, read, choice.dates ?? otherwise?.dates);
  if (overruled) feedback.note(t.sheets.datesOverruled(heading, convention!));
  const told = convention ?? dateOrderOf(heading);
  const fromFile = remembering((dotted: boolean): DateOrder | undefined => {
    if (proven.length > 0) return undefined;
    const others = table.columns
      .filter(({ field }) => !field)
      .map((other) => writtenTexts(cellsOf(table, other)));
    const dates = others.filter((other) => other.every((text) => FULL_DATE.test(text))).flat();
    const order = dotted
      ? 'dmy'
      : (theOnly(provenBy(dates, read)) ?? (VOCABULARIES.get(table.language)?.dayFirst ? 'dmy' : undefined));
    if (order) feedback.note(t.sheets.datesTaken(heading, order));
    return order;
  });
  if (cells.some(({ text, day }) => !day && isWeek(text, style))) feedback.note(t.sheets.weeksTaken(heading));

  const undated = table.rows.filter((_, place) => {
    const { text, day } = cells[place]!;
    return isPlaceholder(day ?? read(text).dmy ?? read(text).mdy);
  });
  if (undated.length > 0)
    feedback.note(
      t.sheets.noDateTaken(
        heading,
        undated.map(({ number }) => number),
      ),
    );

  return ({ text, day: stored, number, fixed }, place) => {
    if (strays.has(text) && !stored && !fixed) return { problem: t.sheets.otherDateOrder(text, told!) };
    if (!stored && NO_DATE.test(text)) return { value: undefined };
    // A stored 3.1 may have been typed as 3.10.
    if (!stored && !style.weeks && number && NO_YEAR.test(String(number)))
      return { problem: t.sheets.wrong(text, t.sheets.dateLike(today)) };
    const readings = stored
      ? { dmy: dayOfStored(stored), mdy: dayOfStored(stored) }
      : read(number && !style.weeks ? String(number) : text);
    let day = readings.dmy ?? readings.mdy;
    if (isPlaceholder(day)) return { value: undefined };
    if (readings.dmy && readings.mdy && readings.dmy !== readings.mdy) {
      const order = told ?? fromFile(/^\D*\d+\./.test(text));
      if (order) day = readings[order];
      else {
        const answers = DATE_ORDERS.map((dates) => ({
          label: t.sheets.dateAnswer(readings[dates]!, dates),
          mapping: { columns: { [index]: { dates } } },
        }));
        const question = t.sheets.twoDays(
          heading,
          table.rows[place]!.number,
          text,
          readings.dmy,
          readings.mdy,
        );
        feedback.ask({ kind: 'dates', text: question, answers }, 'dates');
      }
    }
    if (!day) return { problem: t.sheets.wrong(text, t.sheets.dateLike(today)) };
    return Math.abs(daysBetween(today, day)) > MOST_DAYS_AWAY
      ? { problem: t.sheets.farDay(day) }
      : { value: day };
  };
};
