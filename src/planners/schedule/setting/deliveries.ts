// What it costs to finish each shipment late, in the units that the melt plan uses too.
import { DAY_LATE, deadlineOf, LATE_LINE, weightOf } from '../../../foundry/book/shipments';
import { greatest, least, sum } from '../../../foundry/lists';
import type { Line } from '../../../foundry/order';
import type { Deadline } from '../problem';
import type { Memory } from './memory';
import type { OffTime } from './off-time';

/** Less than any day late, so that it decides only between plans that deliver alike. */
export const LOAD = 4;
/** Finishing within the last two days leaves no room for mishaps. */
const BUFFER_HOURS = 48;
const BUFFER_HOUR = 0.04;
/** Idle room today is lost. Twenty lines that wait four days for a fuller load cost as much as one more load. */
const WAITING_HOUR = 0.002;
/** For a date later than the one that people have seen: a little, or where nothing has changed, more than anything else. */
const LATER_DATE = 3;
const NEEDLESSLY_LATER_DATE = 1e5;
/** A line that people saw on time weighs this much more, since swapping one late line for another helps nobody. */
const NEWLY_LATE = 1.5;

/** For lines that leave together. No schedule has them done before `untimed`. */
export function deadlinesOf(
  lines: readonly Line[],
  untimed: number,
  clock: OffTime,
  seen: Memory['done'],
  isSteady: boolean,
): Deadline[] {
  const weight = sum(lines, weightOf);
  const due = least(lines, (line) => {
    const day = deadlineOf(line);
    return day ? clock.startOf(day) + 24 : Infinity;
  });
  const before = greatest(lines, ({ key }) => seen.get(key) ?? -Infinity, -Infinity);
  return [
    {
      hours: Math.max(due, untimed),
      once: untimed > due ? 0 : weight * LATE_LINE * (before > 0 && before <= due ? NEWLY_LATE : 1),
      perHour: (weight * DAY_LATE) / 24,
    },
    { hours: due - BUFFER_HOURS, once: 0, perHour: BUFFER_HOUR },
    {
      hours: before > 0 ? clock.nextMidnight(before - 1 / 3600) : Infinity,
      once: isSteady ? NEEDLESSLY_LATER_DATE : LATER_DATE,
      perHour: 0,
    },
    { hours: 0, once: 0, perHour: WAITING_HOUR },
  ].filter(({ hours }) => hours < clock.horizon);
}
