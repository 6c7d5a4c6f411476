// The lines whose dates a change moves.
import { daysBetween, type Day } from '../../foundry/calendar';
import type { LineLabel } from '../../planners/label';
import type { LineDate, Outlook } from '../outlook/outlook';

export interface Shift extends LineLabel {
  from: Day;
  to: Day;
  /** Below 0 for a line that is sooner. */
  days: number;
  /** Against its promise or its due day. `made`: it was on time, and is now late; `saved` is the reverse. */
  late?: 'made' | 'saved' | 'already';
}

function lateness({ due, promised }: LineDate, from: Day, to: Day): Shift['late'] {
  const limits = [promised, due].filter((day) => day !== undefined);
  if (limits.some((day) => from <= day && day < to)) return 'made';
  if (limits.some((day) => to <= day && day < from)) return 'saved';
  return limits.some((day) => day < to) ? 'already' : undefined;
}

/**
 * `controls` are further searches without the change. A line counts only where it lies beyond its day in
 * each of them too. Those that turn late or on time come first, then the furthest.
 */
export function shiftsOf(before: Outlook, after: Outlook, controls: readonly Outlook[] = []): Shift[] {
  const [was, ...others] = [before, ...controls].map(
    ({ dates }) => new Map(dates.map((date) => [date.line, date])),
  );
  const shifts = after.dates.flatMap((date): Shift[] => {
    const { line, order, part, customer, alloy, due, done: to } = date;
    const old = was!.get(line);
    // Two imports give the same key to different lines.
    if (!old || old.order !== order || old.part !== part || old.done === to) return [];
    const from = old.done;
    const days = daysBetween(from, to);
    const stands = others.every((other) => days * daysBetween(other.get(line)?.done ?? from, to) > 0);
    return stands
      ? [{ line, order, part, customer, alloy, due, from, to, days, late: lateness(date, from, to) }]
      : [];
  });
  const turns = ({ late }: Shift): number => Number(late === 'made' || late === 'saved');
  return shifts.sort((a, b) => turns(b) - turns(a) || Math.abs(b.days) - Math.abs(a.days));
}
