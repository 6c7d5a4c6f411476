import { Access, filled, NONE } from './problem';
import { Schedule } from './schedule';

/** Pours a casting that fits no furnace from several heats of one round. */
export class Sharing {
  /** The heats of the last casting that was shared. */
  readonly heats: StaticArray<i32>;
  count: i32 = 0;
  private readonly shares: StaticArray<i32>;

  constructor(private readonly schedule: Schedule) {
    this.heats = filled(schedule.problem.furnaces, 0);
    this.shares = filled(schedule.problem.furnaces, 0);
  }

  /** Pours one piece or changes nothing. With `maySwap`, heats change rounds to make way. */
  pour(order: i32, round: i32, mayOpen: bool, maySwap: bool): bool {
    const schedule = this.schedule;
    const problem = schedule.problem;
    if (!problem.isSharedIn(order, round) || schedule.allowed(order, round / problem.rounds, 1) == 0)
      return false;
    const mark = schedule.journal.mark;
    const faults = schedule.heats.washes.faults;
    const family = problem.family[order];
    let lacking = problem.weight[order];
    this.count = 0;
    for (let pass = 0; pass <= i32(mayOpen); pass++)
      for (let furnace = 0; furnace < problem.furnaces && lacking > 0; furnace++) {
        if (problem.capacity(family, furnace) == 0) continue;
        const heat = this.bring(round * problem.furnaces + furnace, family, pass == 1, maySwap);
        if (heat == NONE) continue;
        lacking -= schedule.room(heat);
        this.heats[this.count++] = heat;
      }
    if (lacking > 0 || schedule.heats.washes.faults > faults) {
      schedule.journal.undo(mark);
      return false;
    }
    this.divide(order);
    return true;
  }

  /** A heat of the family with room in the slot: one that is open already, or else a new one. */
  private bring(slot: i32, family: i32, opens: bool, maySwap: bool): i32 {
    const schedule = this.schedule;
    const problem = schedule.problem;
    const heats = schedule.heats;
    const present = heats.inSlot[slot];
    if (problem.access[slot] == Access.Down) return NONE;
    if (heats.family[present] == family) return !opens && schedule.room(present) > 0 ? present : NONE;
    if (!opens) return NONE;
    let heat = present;
    if (!heats.isIdle(present)) {
      if (!maySwap || !heats.isMovable(present)) return NONE;
      const end = (heats.day[slot] + 1) * problem.slotsPerDay;
      heat = end - problem.slotsPerDay + heats.furnace[slot];
      while (heat < end && !heats.isIdle(heat)) heat += problem.furnaces;
      if (heat >= end) return NONE;
      heats.swapRounds(heat, present);
    }
    heats.open(heat, family);
    return heat;
  }

  /** Each heat first gets its minimum. Then they are filled in turn, which leaves the room in one piece. */
  private divide(order: i32): void {
    const schedule = this.schedule;
    let rest = schedule.problem.weight[order] - this.count;
    for (let index = 0; index < this.count; index++) {
      const heat = this.heats[index];
      const more = max(0, min(rest, min(schedule.shortfall(heat), schedule.room(heat)) - 1));
      this.shares[index] = 1 + more;
      rest -= more;
    }
    for (let index = 0; index < this.count; index++) {
      const heat = this.heats[index];
      const more = min(rest, schedule.room(heat) - this.shares[index]);
      rest -= more;
      schedule.change(order, heat, index == 0 ? 1 : 0, this.shares[index] + more);
    }
  }
}
