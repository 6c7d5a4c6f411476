// Left shifts: whole heats move to idle rounds of earlier days. Weeks ahead, a day sooner gains too little for
// annealing to notice, so it leaves such heats scattered, with idle days between them.
import { filled, NONE } from './problem';
import { Schedule } from './schedule';

/** So many later heats are tried for one idle round. */
const MOST_TRIES = 12;

export class LeftShift {
  /** The orders and pieces of the heat that is moving. */
  private readonly carried: StaticArray<i32>;

  constructor(private readonly schedule: Schedule) {
    this.carried = filled(2 * schedule.problem.orders, 0);
  }

  /** Gives each idle round, in order, the first later heat that lowers the cost there. Commits. */
  run(): void {
    const heats = this.schedule.heats;
    const slotsPerDay = this.schedule.problem.slotsPerDay;
    const end = (heats.lastDay + 1) * slotsPerDay;
    /** No heat between the day that is being filled and this one may move. */
    let firstMovable = 0;
    for (let idle = 0; idle < end; idle++) {
      if (!heats.isIdle(idle)) continue;
      firstMovable = max(firstMovable, (heats.day[idle] + 1) * slotsPerDay);
      while (firstMovable < end && !this.mayMove(firstMovable)) firstMovable++;
      for (let heat = firstMovable, tries = 0; heat < end && tries < MOST_TRIES; heat++) {
        if (!this.mayMove(heat)) continue;
        if (this.shift(heat, idle)) break;
        tries++;
      }
    }
    heats.trim();
  }

  private mayMove(heat: i32): bool {
    return this.schedule.heats.family[heat] != NONE && this.schedule.heats.isMovable(heat);
  }

  private shift(heat: i32, idle: i32): bool {
    const schedule = this.schedule;
    const cost = schedule.cost;
    const gains = this.carry(heat, idle) && schedule.faults == 0 && schedule.cost < cost;
    if (gains) schedule.journal.commit();
    else schedule.journal.undo(0);
    return gains;
  }

  private carry(heat: i32, idle: i32): bool {
    const schedule = this.schedule;
    const pours = schedule.pours;
    const family = schedule.heats.family[heat];
    let count = 0;
    for (let pour = pours.firstOfHeat[heat]; pour != NONE; pour = pours.firstOfHeat[heat]) {
      this.carried[count++] = pours.order[pour];
      this.carried[count++] = pours.pieces[pour];
      schedule.remove(pour);
    }
    schedule.heats.close(heat);
    if (!schedule.heats.washes.tryOpen(idle, family)) return false;
    for (let at = 0; at < count; at += 2) {
      const order = this.carried[at];
      const pieces = this.carried[at + 1];
      if (schedule.fitting(order, idle) < pieces) return false;
      if (schedule.allowed(order, schedule.heats.day[idle], pieces) < pieces) return false;
      schedule.pour(order, idle, pieces);
    }
    for (let at = 0; at < count; at += 2) schedule.updateDone(schedule.problem.delivery[this.carried[at]]);
    return true;
  }
}
