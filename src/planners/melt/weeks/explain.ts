import type { Day } from '../../../foundry/calendar';
import { t } from '../../../messages';
import type { LatePour } from '../report';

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
  return limit.kind === 'earliest'
    ? limit.earliest > pourBy
    : pourBy < firstDay || limit.kind === 'mouldsPerDay';
}
