// Shifts and bands as the time fields show them.
import type { Shift } from '../../foundry/shop/works';

export const timeOf = (hours: number): string =>
  new Date(Math.round(hours * 60) * 60_000).toISOString().slice(11, 16);

export const hoursOf = (time: string): number => Number(time.slice(0, 2)) + Number(time.slice(3, 5)) / 60;

/** An end that is not after the start lies in the next day. */
export const between = (from: number, to: number): Shift => ({
  from: from % 24,
  to: to % 24 > from % 24 ? to % 24 : (to % 24) + 24,
});
