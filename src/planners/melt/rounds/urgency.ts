import { compareDays, type Day } from '../../../foundry/calendar';
import type { Heat } from '../problem';
import type { Backlog } from '../from-scenario/backlog';

export interface Urgency {
  /** Holds a line that the user asked for. */
  asked: boolean;
  /** The earliest due date. */
  due: Day;
}

export function urgencyOf({ work }: Backlog, heats: readonly Heat[], asking: boolean): Urgency {
  const contents = heats.flatMap(({ pours }) => pours.map(({ order }) => work.get(order)!));
  return {
    asked: asking && contents.some(({ line }) => line.pourToday),
    due: contents.map(({ due }) => due).reduce((earliest, due) => (due < earliest ? due : earliest)),
  };
}

export function mostUrgentFirst(first: Urgency, second: Urgency): number {
  return Number(second.asked) - Number(first.asked) || compareDays(first.due, second.due);
}
