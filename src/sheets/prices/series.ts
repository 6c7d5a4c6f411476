// A column of a price file, put on the shop's clock.
import { greatest, least, range, sum } from '../../foundry/lists';
import { Refusal } from '../../foundry/refusal';
import { MOST_PRICE } from '../../foundry/shop/prices';
import { momentAt, STEP_MINUTES, type Series } from '../../foundry/shop/series';
import { MOST_KW } from '../../foundry/shop/works';
import { t } from '../../messages';
import type { DateOrder } from '../reading';
import type { PriceColumn, PriceTable } from './table';
import { SERIES_UNITS, type SeriesUnit } from './units';
import { clockIn } from './zones';

export interface Answers {
  column: PriceColumn;
  unit: SeriesUnit;
  order: DateOrder;
  /** The time zone of the rows that name no offset. */
  fileZone: string;
  shopZone: string;
}

const HOUR = 60;
const DAY = 24 * HOUR;
/** Over four years of quarter-hours, which still fit into a shop file. */
const MOST_STEPS = 150_000;
/** No clock is put back later in the night. */
const LAST_CHANGE = 4 * HOUR;

/** Over the rows with a value, in the file's own unit. */
export function figuresOf({ entries }: PriceColumn): Record<'count' | 'mean' | 'least' | 'most', number> {
  const values = entries.flatMap(({ value }) => value ?? []);
  return {
    count: values.length,
    mean: sum(values, Number) / values.length,
    least: least(values, Number),
    most: greatest(values, Number, -Infinity),
  };
}

interface Entry {
  utc: number;
  /** On the shop's clock. */
  shown: number;
  value: number | null;
}

/** In the order of time. @throws Refusal where one time has two values. */
function entriesOf(table: PriceTable, { column, order, fileZone, shopZone }: Answers): Entry[] {
  const stamps = table.stamps[order]!;
  const [file, shop] = [clockIn(fileZone), clockIn(shopZone)];
  const { entries } = column;
  const isFalling = stamps[entries[0]!.at]!.minute > stamps[entries.at(-1)!.at]!.minute;
  const seen = new Map<string, PriceColumn['entries'][number]>();
  const timed = (isFalling ? entries.toReversed() : entries).map((entry): Entry => {
    const { minute, offset } = stamps[entry.at]!;
    const twin = seen.get(`${minute} ${offset}`);
    seen.set(`${minute} ${offset}`, entry);
    const mayRepeat = offset === undefined && minute % DAY < LAST_CHANGE;
    if (twin && twin.value !== entry.value && !mayRepeat)
      throw new Refusal(t.tariff.sheet.twice(table.rows[twin.at]!, table.rows[entry.at]!, momentAt(minute)));
    const utc =
      offset === undefined
        ? (file.instantsOf(minute).at(twin ? -1 : 0) ?? file.instantsOf(minute - HOUR)[0]! + HOUR)
        : minute - offset;
    const shown = offset === undefined && fileZone === shopZone ? minute : shop.shows(utc);
    return { utc, shown, value: entry.value };
  });
  return timed.sort((a, b) => a.utc - b.utc);
}

/** By its start: a row lasts until the next. Before a gap and at the end, it lasts as long as the one before. */
function lengthsOf(entries: Entry[]): Map<number, number> {
  const starts = [...new Set(entries.map(({ utc }) => utc))];
  const gaps = starts.map((start, index) => (starts[index + 1] ?? Infinity) - start);
  let length = gaps.find((gap) => gap <= HOUR);
  if (length === undefined) throw new Refusal(t.tariff.sheet.steps);
  return new Map(
    starts.map((start, index) => [start, (length = gaps[index]! <= HOUR ? gaps[index]! : length!)]),
  );
}

/**
 * The hour that autumn repeats gets the mean of its two values, and the one that spring skips gets the
 * value before it. @throws Refusal
 */
export function seriesOf(table: PriceTable, answers: Answers, source: string): Series {
  const words = t.tariff.sheet;
  if (answers.column.fault) throw new Refusal(answers.column.fault);
  const { of, worth } = SERIES_UNITS[answers.unit];
  const figures = figuresOf(answers.column);
  const [lowest, highest] = of === 'carbon' ? [0, MOST_KW] : [-MOST_PRICE, MOST_PRICE];
  if (figures.least * worth < lowest) throw new Refusal(words.outOfRange(figures.least));
  if (figures.most * worth > highest) throw new Refusal(words.outOfRange(figures.most));

  const all = entriesOf(table, answers);
  const lengths = lengthsOf(all);
  const entries = all.filter(({ value }) => value !== null);
  const stepMinutes = STEP_MINUTES.findLast((step) =>
    entries.every(({ utc, shown }) => shown % step === 0 && lengths.get(utc)! % step === 0),
  );
  if (!stepMinutes) throw new Refusal(words.steps);
  const first = least(entries, ({ shown }) => shown);
  const end = greatest(entries, ({ utc, shown }) => shown + lengths.get(utc)!);
  if (first < 0 || end - first > MOST_STEPS * stepMinutes)
    throw new Refusal(words.tooLong(momentAt(first).slice(0, 10), momentAt(end).slice(0, 10)));

  const steps = range((end - first) / stepMinutes).map((): number[] => []);
  for (const { utc, shown, value } of entries)
    for (let minute = 0; minute < lengths.get(utc)!; minute += stepMinutes)
      steps[(shown + minute - first) / stepMinutes]!.push(value!);
  const shop = clockIn(answers.shopZone);
  const values: Series['values'] = [];
  for (const [index, given] of steps.entries()) {
    if (given.length > 0) values.push(Number(((worth * sum(given, Number)) / given.length).toFixed(7)));
    else values.push(shop.instantsOf(first + index * stepMinutes).length === 0 ? values.at(-1)! : null);
  }
  return { source, from: momentAt(first), stepMinutes, values };
}
