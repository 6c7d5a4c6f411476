import type { Day } from '../../../foundry/calendar';
import { t } from '../../../messages';
import type { LatePour, MeltReport } from './index';

export function explainLimit({ limit, pourBy, order }: LatePour): { why: string; remedy: string } {
  const words = t.latePours;
  switch (limit.kind) {
    case 'overdue':
      return words.overdue(pourBy);
    case 'earliest':
      return words.earliest(limit.earliest, pourBy);
    case 'shipsWhole':
      return words.shipsWhole(order);
    case 'mouldsPerDay':
      return words.mouldsPerDay(limit.moulds, limit.mouldsPerDay, limit.days);
    case 'flaskStock':
      return words.flaskStock(limit.type, limit.stock, limit.lacking, limit.until);
    case 'mouldingHours':
      return words.mouldingHours(limit.hours, limit.lacking, limit.until);
    case 'heats':
      return words.heats(limit);
    case 'unused':
      return words.unused(limit.until);
  }
}

/** No plan of this shop could pour the line in time. */
export function isUnavoidable({ pourBy, limit }: LatePour, firstDay: Day): boolean {
  if (limit.kind === 'shipsWhole' && limit.unavoidable) return true;
  return limit.kind === 'earliest'
    ? limit.earliest > pourBy
    : pourBy < firstDay || limit.kind === 'mouldsPerDay';
}

/** How many of the late lines a better plan could save, at most. */
export function describeLateness({ late = [], days, totals }: MeltReport): string {
  if (totals.lateLines === 0) return t.latePours.none;
  const lost = late.filter((pour) => isUnavoidable(pour, days[0]!.day)).length;
  return lost === totals.lateLines ? t.latePours.fewest : t.latePours.unavoidable(lost);
}
