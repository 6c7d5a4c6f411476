// What the reports of melting, treatment and grinding say about work that people have settled.
import type { Day } from '../../foundry/calendar';
import { t } from '../../messages';
import type { Conflict } from './seat';

export interface HandFindings {
  /** Pins that the plan could not keep. */
  conflicts: Conflict[];
  /** Part of the plan was settled and not searched, so its bound holds only for the rest. */
  byHand: boolean;
}

/** For loads and grinding lists. */
export interface DayFindings {
  /** The day on which the plan was made, where that is no working day. */
  made?: Day;
  /** They are the schedule's, which aims at delivery and not at the department's score. `bound` then says nothing. */
  scheduled?: true;
}

/** Ready pieces that the schedule takes up after the first day, from `day` to `lastDay`. */
export interface Later {
  kind: 'later';
  day: Day;
  lastDay: Day;
  /** Of their line's delivery. */
  daysLate: number;
}

export type HandReason =
  /** `gone` where the shop no longer has the furnace. */
  | { kind: 'onlyIn'; furnace: string; gone?: boolean }
  /** Down, or done for the day. */
  | { kind: 'furnacesOut' }
  /** The room is in tickets that the plan may not add to. */
  | { kind: 'settled' };

export function madeOn({ made, today }: { made?: Day; today: Day }): Day {
  return made ?? today;
}

export function explainHand(reason: HandReason): { why: string; remedy: string } {
  const words = t.byHand.reasons;
  if (reason.kind !== 'onlyIn') return words[reason.kind];
  const bound = words.onlyIn(reason.furnace);
  return reason.gone ? { ...bound, why: t.byHand.noSuchFurnace(reason.furnace) } : bound;
}
