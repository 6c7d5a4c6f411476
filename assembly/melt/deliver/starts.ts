import { randomShare } from '../../core/random';
import { Dispatch } from './dispatch';
import { dropFaults, empty } from './record';
import { Recreate } from './recreate';
import { Schedule } from './schedule';
import { Urgency } from './urgency';

const KINDS = 2;
const MOST_STARTS = 8;
/** In days. The first is the best on most books, and later ones are drawn from half to one and a half times it. */
const LOOK_AHEAD = 1.5;

/**
 * Plans built from nothing, of two kinds. Dispatching does best where the furnaces bind. Insertion does best where moulds
 * or flasks do, and it alone shares castings. Either leaves a small part of the cost of going by due date in a full shop.
 */
export class Starts {
  private built: i32 = 0;
  private readonly dispatch: Dispatch;

  constructor(
    private readonly schedule: Schedule,
    urgency: Urgency,
    private readonly recreate: Recreate,
  ) {
    this.dispatch = new Dispatch(schedule, urgency);
  }

  get hasUntriedKind(): bool {
    return this.built < KINDS;
  }

  get hasMore(): bool {
    return this.built < MOST_STARTS;
  }

  /** Replaces the schedule by a valid one, which may leave work out. */
  buildNext(): void {
    empty(this.schedule);
    if (this.built % KINDS == 1) this.recreate.insertAll();
    else this.dispatch.run(LOOK_AHEAD * (this.built == 0 ? 1 : 0.5 + randomShare()));
    dropFaults(this.schedule);
    this.built++;
  }
}
