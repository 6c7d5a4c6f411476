import { isDay, type Day } from '../foundry/calendar';
import { provenBy, readingsOf, type Convention } from './convention';
import type { Cell } from './grid';
import type { Column } from './table';

/** A time with a zone is not matched, since its day depends on where it is read. */
const TIME = /[T ]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/;

/** `undefined` where the calendar has no such day. */
export function dayFrom(year: number, month: number, dayOfMonth: number): Day | undefined {
  const day = [year, month, dayOfMonth].map((part) => String(part).padStart(2, '0')).join('-');
  return isDay(day) ? day : undefined;
}

function withOrder(dayFirst: boolean): Convention<Day> {
  return (text) => {
    const date = text.replace(TIME, '');
    const match = YEAR_FIRST.exec(date) ?? YEAR_LAST.exec(date);
    if (!match) return undefined;
    const [first, second, third] = match.slice(1).map(Number) as [number, number, number];
    if (match[1]!.length === 4) return dayFrom(first, second, third);
    return dayFirst ? dayFrom(third, second, first) : dayFrom(third, first, second);
  };
}

const ORDERS = [withOrder(true), withOrder(false)];

/** Gives the days that a cell of the column may mean: none, one, or two where the column does not settle it. */
export function dayReadings({ cells }: Column): (cell: Cell) => Day[] {
  const proven = provenBy(cells, ORDERS);
  return ({ text, day }) => (day ? [day] : readingsOf(text, proven.length > 0 ? proven : ORDERS));
}
