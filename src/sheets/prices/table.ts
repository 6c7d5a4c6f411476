// A file of prices or grid carbon as times and columns of figures, before the user has said what is open.
import { greatest, groupBy, least, range } from '../../foundry/lists';
import { Refusal } from '../../foundry/refusal';
import { t } from '../../messages';
import { contentsOf } from '../files/contents';
import { cellAt, columnLetter, type Cell, type Grid, type Row } from '../grid';
import type { DateOrder } from '../reading';
import { provenBy, writtenTexts } from '../values/convention';
import { numberReadings } from '../values/numbers';
import { hasTime, isBareTime, stampReader, type Stamp } from './stamps';
import { zoneIn } from './zones';
import { worded } from '../words';

export interface PriceColumn {
  /** Its heading, after its market zone where the file has a row for each zone. */
  name: string;
  /** `at` is the place in the table's `rows`. A value is null where the file has none. */
  entries: { at: number; value: number | null }[];
  /** Why it cannot be used. */
  fault?: string;
}

export interface PriceTable {
  /** The numbers that a spreadsheet shows. */
  rows: number[];
  /** One for each row. Both orders are here only if the days could be read either way. */
  stamps: Partial<Record<DateOrder, Stamp[]>>;
  /** The time zone, if the file says. */
  zone?: string;
  columns: PriceColumn[];
}

const HEAD_ROWS = 50;
const MOST_ZONES = 100;
const NO_VALUE = worded('i')`^([-–—]*|${'noPrice'})$`;

const plain = (text: string): string => text.replace('−', '-');
const isNumber = (cell: Cell): boolean =>
  cell.number !== undefined || Object.values(numberReadings(plain(cell.text))).some((n) => n !== undefined);

type ReadStamp = ReturnType<typeof stampReader>;

/** The column with the days, and the one with the times if that is another. Of two, the earlier is the start. */
function timeColumns(rows: Row[], read: ReadStamp): [day: number, time?: number] | undefined {
  const head = rows.slice(0, HEAD_ROWS);
  const columns = range(greatest(head, ({ cells }) => cells.length));
  const holding = (holds: (cell: Cell) => boolean): number[] =>
    columns.filter((index) => head.filter((row) => holds(cellAt(row, index))).length >= 2);
  const minuteIn = (cell: Cell): number | undefined => (read(cell).dmy ?? read(cell).mdy)?.minute;
  const start = (index: number): number => least(head, (row) => minuteIn(cellAt(row, index)) ?? Infinity);
  const [whole] = holding(
    (cell) => hasTime(cell) && !/^\d\d?:/.test(cell.text) && minuteIn(cell) !== undefined,
  ).sort((a, b) => start(a) - start(b));
  if (whole !== undefined) return [whole];
  const [[day], [time]] = [holding((cell) => minuteIn(cell) !== undefined), holding(isBareTime)];
  return day === undefined || time === undefined ? undefined : [day, time];
}

/** Where both orders give days, the right one keeps them together. */
function stampsOf(readings: ReturnType<ReadStamp>[]): PriceTable['stamps'] {
  const orders = (['dmy', 'mdy'] as const).flatMap((order) => {
    const stamps = readings.flatMap((reading) => reading[order] ?? []);
    const first = least(stamps, ({ minute }) => minute);
    const span = greatest(stamps, ({ minute }) => minute) - first;
    return stamps.length === readings.length ? { order, stamps, first, span } : [];
  });
  const closest = orders.filter(({ span }) => span === least(orders, (other) => other.span));
  if (closest[0]?.first === closest[1]?.first) closest.splice(1);
  return Object.fromEntries(closest.map(({ order, stamps }) => [order, stamps]));
}

function valuesIn(rows: Row[], index: number): { values: (number | null)[]; fault?: string } {
  const cells = rows.map((row) => cellAt(row, index));
  const texts = writtenTexts(cells).map(plain);
  // Where every figure could be either, as 5.733, its mark is the decimal one: no tariff is in whole thousands.
  const [mark = texts.some((text) => text.includes(',')) ? 'comma' : 'point'] = provenBy(
    texts,
    numberReadings,
  );
  const values = cells.map(({ text, number }) => number ?? numberReadings(plain(text))[mark] ?? null);
  const bad = cells.findIndex(({ text }, at) => values[at] === null && !NO_VALUE.test(text));
  if (bad < 0) return { values };
  return {
    values,
    fault: t.tariff.sheet.badValue(columnLetter(index) + rows[bad]!.number, cells[bad]!.text),
  };
}

/** The places of the rows, by market zone where each time comes once for each of several. */
function marketZones(rows: Row[], stamps: Stamp[], labels: number[]): Map<string, number[]> {
  const repeats = new Set(stamps.map(({ minute }) => minute)).size < 0.7 * rows.length;
  const telling = labels.filter((index) => {
    const cells = rows.map((row) => cellAt(row, index));
    const { size } = new Set(cells.map(({ text }) => text));
    return repeats && size > 1 && size <= MOST_ZONES && cells.every((cell) => cell.text && !hasTime(cell));
  });
  return groupBy(range(rows.length), (at) => telling.map((index) => cellAt(rows[at]!, index).text).join(' '));
}

function tableIn(grid: Grid): PriceTable | undefined {
  const words = t.tariff.sheet;
  const read = stampReader();
  const [day, time] = timeColumns(grid.rows, read) ?? [];
  if (day === undefined) return undefined;
  const stampIn = (row: Row): ReturnType<ReadStamp> =>
    read(cellAt(row, day), time === undefined ? undefined : cellAt(row, time));
  const isTimed = (row: Row): boolean => Object.values(stampIn(row)).some(Boolean);
  const hasFigures = ({ cells }: Row): boolean => cells.some(isNumber);
  const first = grid.rows.findIndex((row) => isTimed(row) && row.cells.filter(({ text }) => text).length > 1);
  if (first < 0) return undefined;
  const last = grid.rows.findLastIndex(
    (row) => /\d:\d|\d[./-]\d+[./-]\d/.test(cellAt(row, day).text) && hasFigures(row),
  );
  // Titles, repeated headings and the totals at the foot are no prices.
  const rows = grid.rows.filter(
    (row, at) => at >= first && (isTimed(row) || (at <= last && hasFigures(row))),
  );
  const above = grid.rows.slice(0, first);
  const heading = above.findLast(
    (row) => cellAt(row, day).text && row.cells.filter(({ text }) => text).length > 1,
  );
  const headingOf = (index: number): string =>
    above
      .slice(heading ? above.indexOf(heading) : first)
      .map((row) => cellAt(row, index).text)
      .join(' ')
      .trim();

  const readings = rows.map(stampIn);
  const stamps = stampsOf(readings);
  const [some] = Object.values(stamps);
  if (!some) {
    const unread = readings.findIndex(({ dmy, mdy }) => !dmy && !mdy);
    const row = rows[unread < 0 ? readings.findIndex(({ dmy }) => !dmy) : unread]!;
    const text = [day, time].map((index) => cellAt(row, index).text).join(' ');
    throw new Refusal(words.badTime(columnLetter(day) + row.number, text.trim()));
  }
  const width = heading?.cells.length ?? Infinity;
  const torn =
    grid.separator === ',' && rows.find(({ cells }) => cells.slice(width).some(({ text }) => text));
  if (torn) throw new Refusal(words.tooManyCells(torn.number));

  const others = range(greatest(rows, ({ cells }) => cells.length)).filter(
    (index) => index !== day && index !== time,
  );
  const figures = others.filter((index) => {
    const filled = rows.map((row) => cellAt(row, index)).filter(({ text }) => !NO_VALUE.test(text));
    const sample = filled.slice(0, HEAD_ROWS);
    return 2 * sample.filter(isNumber).length > sample.length;
  });
  const zones = marketZones(
    rows,
    some,
    others.filter((index) => !figures.includes(index)),
  );
  const columns = figures.flatMap((index) => {
    const { values, fault } = valuesIn(rows, index);
    return [...zones].map(([zone, places]) => ({
      name: [zone, headingOf(index) || words.column(columnLetter(index))].filter(Boolean).join(': '),
      entries: places.map((at) => ({ at, value: values[at]! })),
      fault,
    }));
  });
  return {
    rows: rows.map(({ number }) => number),
    stamps,
    zone: some.every(({ offset }) => offset !== undefined)
      ? 'UTC'
      : zoneIn(`${headingOf(day)} ${headingOf(time ?? day)}`),
    columns: columns.filter(({ entries }) => entries.some(({ value }) => value !== null)),
  };
}

/** From the first sheet that has times and figures. @throws Refusal */
export async function readPriceTable(bytes: Uint8Array): Promise<PriceTable> {
  for (const grid of (await contentsOf(bytes)).grids) {
    const table = tableIn(grid);
    if (table?.columns.length) return table;
  }
  throw new Refusal(t.tariff.sheet.noTable);
}
