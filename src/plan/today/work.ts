// What passes between the schedule and the departments that work from its first day.
import type { Day } from '../../foundry/calendar';
import type { Pin } from '../../foundry/tickets';
import type { ReadyPieces } from '../../planners/by-hand/ready';
import type { Conflict } from '../../planners/by-hand/seat';

export type { ReadyPieces };

export interface Ready {
  /** The first working day. */
  day: Day;
  treat: ReadyPieces[];
  grind: ReadyPieces[];
}

export interface Searched {
  score: number;
  bound: number;
  byHand: boolean;
  stopped: boolean;
}

/** The first day's loads and grinding lists that the schedule must keep. They hold only ready pieces, within the rules. */
export interface SettledWork {
  /** The schedule may add to one that is not `whole`. */
  tickets: Pin[];
  conflicts: Record<'treat' | 'grind', Conflict[]>;
  ready: Ready;
  /** Where a department's own planner has chosen all its tickets: what it knows of their score. */
  searched?: Partial<Record<'treat' | 'grind', Searched>>;
}
