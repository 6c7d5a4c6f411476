// The moment at which a row of a price file begins.
import { dayOf } from '../../foundry/calendar';
import { remembering } from '../../foundry/remembering';
import type { Cell } from '../grid';
import type { DateOrder } from '../reading';
import type { Readings } from '../values/convention';
import { dayReadings } from '../values/dates';
import { worded, wordingsOf } from '../words';

export interface Stamp {
  /** Minutes since 1970, as the file's clock shows them. */
  minute: number;
  /** Minutes that this clock is ahead of UTC, where the row says. */
  offset?: number;
}

const TIME = /(^|[ T,]+)(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?(?: ?([ap])\.?m\b\.?)?(.*)$/i;
const OFFSET = /^ ?(?:UTC|GMT)?([+-])(\d\d):?(\d\d)?(?![:\d])/;
const ZONE_NAME = worded()`^ ?\(?(Z|UTC|GMT|BST|${'cet'}|${'cest'}|EET|EEST)\b`;
const NAMED: Record<string, number> = {
  BST: 60,
  ...Object.fromEntries(wordingsOf('cet').map((name) => [name, 60])),
  ...Object.fromEntries(wordingsOf('cest').map((name) => [name, 120])),
  EET: 120,
  EEST: 180,
};

export const hasTime = ({ text }: Cell): boolean => TIME.test(text);
export const isBareTime = ({ text }: Cell): boolean => TIME.exec(text)?.index === 0;

/** In `00:00-01:00` the second time ends the span, so a minus is an offset only after a full time. */
function offsetIn(rest: string, isFull: boolean): number | undefined {
  const [, sign, hours, minutes = 0] = OFFSET.exec(rest) ?? [];
  if (sign === '+' || (sign && isFull))
    return (sign === '+' ? 1 : -1) * (60 * Number(hours) + Number(minutes));
  const name = ZONE_NAME.exec(rest)?.[1];
  return name === undefined ? undefined : (NAMED[name] ?? 0);
}

/** Reads a day and its time, from one cell or two. Of a span it takes the start; a bare day is its midnight. */
export function stampReader(): (cell: Cell, timeCell?: Cell) => Readings<DateOrder, Stamp> {
  const today = dayOf(new Date());
  const daysOf = remembering((text: string) => {
    // A bare number is a value, and nobody writes the month first between points.
    const { dmy, mdy } = dayReadings(/^[\d.,]{0,7}$|^\d+[.,]\d+$/.test(text) ? '' : text, { today });
    return { dmy, mdy: /^\d+\./.test(text) ? dmy : mdy };
  });
  return (cell, timeCell) => {
    const written = timeCell ? `${cell.text.replace(TIME, '')} ${timeCell.text}` : cell.text;
    const [time = '', before, hour = '0', minute = '0', seconds, half, rest = ''] = TIME.exec(written) ?? [];
    const days = cell.day
      ? { dmy: cell.day, mdy: cell.day }
      : daysOf(written.slice(0, written.length - time.length));
    const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
    const offset = offsetIn(rest, before === 'T' || seconds !== undefined);
    const on = (day?: string): Stamp | undefined =>
      day && hours < 24 && Number(minute) < 60 && (time || !timeCell)
        ? { minute: Date.parse(day) / 60_000 + 60 * hours + Number(minute), offset }
        : undefined;
    return { dmy: on(days.dmy), mdy: on(days.mdy) };
  };
}
