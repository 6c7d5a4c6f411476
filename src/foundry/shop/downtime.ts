// What a furnace's downtime takes from a day of heats or loads, which have no clock times of their own.
import { weekdayOf, type Day, type Moment } from '../calendar';
import { range, sum } from '../lists';
import type { Shop } from './index';
import type { Serviced } from './works';

const hoursInto = (day: Day, moment: Moment): number =>
  (Date.parse(`${moment}Z`) - Date.parse(day)) / 3_600_000;

/** The turns, from 0, that downtime touches, where `turns` share the day's shifts evenly. */
export function turnsDown({ works }: Shop, { downtime = [] }: Serviced, day: Day, turns: number): number[] {
  if (downtime.length === 0) return [];
  const worked = works.shifts[weekdayOf(day) - 1]!;
  const shifts = worked.length > 0 ? worked : [{ from: 0, to: 24 }];
  const shareBefore = (moment: Moment): number =>
    sum(shifts, ({ from, to }) => Math.min(to, Math.max(from, hoursInto(day, moment))) - from) /
    sum(shifts, ({ from, to }) => to - from);
  const stops = downtime.map(({ from, to }) => [turns * shareBefore(from), turns * shareBefore(to)] as const);
  return range(turns).filter((turn) =>
    stops.some(([from, to]) => Math.min(to, turn + 1) - Math.max(from, turn) > 1e-9),
  );
}
