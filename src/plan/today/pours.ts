// The plan's late lines, as the melt shop sees them.
import type { Day } from '../../foundry/calendar';
import { t } from '../../messages';
import { isUnavoidable } from '../../planners/melt/report/explain-late';
import type { LineDate, Outlook } from '../outlook/outlook';

/** Each late line is in one list, the latest first. */
export interface LateByCause {
  /** Poured after their pour-by day for want of room. */
  avoidable: LineDate[];
  /** No order of heats could pour them by that day. */
  unavoidable: LineDate[];
  /** Poured in time, or before this plan. */
  afterPouring: LineDate[];
}

export function lateLinesOf({ dates }: Outlook): LineDate[] {
  return dates.filter(({ daysLate }) => daysLate > 0);
}

export function lateByCause(outlook: Outlook, firstDay: Day): LateByCause {
  const lists: LateByCause = { avoidable: [], unavoidable: [], afterPouring: [] };
  for (const date of lateLinesOf(outlook)) {
    const { pour } = date;
    lists[!pour ? 'afterPouring' : isUnavoidable(pour, firstDay) ? 'unavoidable' : 'avoidable'].push(date);
  }
  return lists;
}

/** A pour-by day is an estimate, so this counts, and claims no bound on the late deliveries. */
export function describePouring(outlook: Outlook): string {
  if (!outlook.dates.some(({ due }) => due)) return t.planning.noDueDates;
  const late = lateLinesOf(outlook);
  if (late.length === 0) return t.latePours.none;
  return t.latePours.byPouring(late.filter(({ pour }) => pour).length, late.length);
}
