// What passes between the schedule and the departments that work from its first day.
import type { Day } from '../../foundry/calendar';
import type { Cycle } from '../../foundry/shop/treatment';
import type { Pin } from '../../foundry/tickets';
import type { Conflict } from '../../planners/by-hand/seat';

/** Pieces of one line whose next recorded stage is the department's, and that can be there during the day. */
export interface ReadyPieces {
  /** The line's key. A line comes once. */
  line: string;
  pieces: number;
  /** For a load. Of a line that waits for several cycles, only the pieces that are furthest on are ready. */
  cycle?: Cycle;
}

export interface Ready {
  /** The first working day. */
  day: Day;
  treat: ReadyPieces[];
  grind: ReadyPieces[];
}

/** The first day's loads and grinding lists that the schedule must keep. They hold only ready pieces, within the rules. */
export interface SettledWork {
  /** The schedule may add to one that is not `whole`. */
  tickets: Pin[];
  conflicts: Record<'treat' | 'grind', Conflict[]>;
  ready: Ready;
}
