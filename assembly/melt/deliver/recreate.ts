import { randomBelow, randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { filled, NONE, Problem } from './problem';
import { REACH, Ruin } from './ruin';
import { Schedule } from './schedule';
import { Sharing } from './sharing';
import { Urgency } from './urgency';

export const enum Sequence {
  Random,
  ByDueDay,
  ByDensity,
  HeaviestFirst,
}

/** Placing forwards begins so many days before the ruin. */
const DAYS_BEFORE = 3;

/**
 * Greedy insertion: places the deliveries of a ruin one after another, each to be done as cheaply as the room left allows.
 * Pieces mostly go to the last heats that are still in time, which leaves the early room to others.
 */
export class Recreate {
  /** Idle heats may be opened, once the open ones are full. */
  mayOpen: bool = false;
  /** None is opened on a day whose idle rounds are all wash heats. That saves many vain attempts. */
  skipsWashedDays: bool = false;
  /** Pieces go to the first heats with room, and not to the last that are in time. */
  forwards: bool = false;
  /** Those that cannot be on time wait until the others are placed. */
  defersLate: bool = false;
  /** A delivery that is not placed again, since its room may be worth more; or NONE. */
  leftOut: i32 = NONE;
  private readonly problem: Problem;
  private readonly sharing: Sharing;
  private readonly queue: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;

  constructor(
    private readonly schedule: Schedule,
    private readonly ruin: Ruin,
    private readonly urgency: Urgency,
  ) {
    this.problem = schedule.problem;
    this.sharing = new Sharing(schedule);
    this.queue = filled(schedule.problem.deliveries, 0);
    this.keys = new StaticArray<f64>(schedule.problem.deliveries);
  }

  /** Gives up, and returns false, as soon as the cost of lateness must exceed `mostLateness`. With `commits` it cannot be undone. */
  run(sequence: Sequence, first: i32, mostLateness: f64, commits: bool = false): bool {
    const schedule = this.schedule;
    const count = this.ruin.deliveries.count;
    for (let index = 0; index < count; index++) {
      const delivery = this.ruin.deliveries.items[index];
      this.queue[index] = delivery;
      this.keys[delivery] = delivery == first ? 1e300 : this.keyOf(delivery, sequence);
      if (this.urgency.must[delivery]) this.keys[delivery] = 1e301 * (1 + randomShare());
      schedule.setDone(delivery, max(this.urgency.targetDay[delivery], schedule.lastDay(delivery)));
    }
    sortByFallingKey(this.queue, 0, count, this.keys);
    let deferred = 0;
    for (let index = 0; index < count; index++) {
      const delivery = this.queue[index];
      if (this.urgency.must[delivery]) this.placeMust(delivery);
      if (delivery == this.leftOut) schedule.updateDone(delivery);
      else if (!this.defersLate) this.place(delivery);
      else if (!this.placeInTime(delivery)) this.queue[deferred++] = delivery;
      if (schedule.lateness > mostLateness) return false;
      if (commits) schedule.journal.commit();
    }
    for (let index = 0; index < deferred; index++) {
      this.place(this.queue[index]);
      if (schedule.lateness > mostLateness) return false;
      if (commits) schedule.journal.commit();
    }
    return true;
  }

  /** Places the whole book by due day. As in Moore's rule, what cannot be on time waits, and so makes nothing else late. */
  insertAll(): void {
    this.ruin.begin(false, i32.MAX_VALUE);
    for (let delivery = 0; delivery < this.problem.deliveries; delivery++) this.ruin.deliveries.add(delivery);
    this.mayOpen = this.defersLate = true;
    this.forwards = this.skipsWashedDays = false;
    this.leftOut = NONE;
    this.run(Sequence.ByDueDay, NONE, Infinity, true);
  }

  /** Adds what the day takes of the order to the family's open heats, the fullest first. */
  fillOpen(order: i32, day: i32): void {
    const first = this.schedule.heats.first(this.problem.family[order], day);
    if (first != NONE) this.fillHeats(order, day, first);
  }

  private fillHeats(order: i32, day: i32, first: i32): void {
    const schedule = this.schedule;
    const heats = schedule.heats;
    for (let allowed = NONE; allowed != 0;) {
      let best = NONE;
      let least = i32.MAX_VALUE;
      let allRoom = 0;
      for (let heat = first; heat != NONE; heat = heats.next[heat]) {
        const room = schedule.room(heat);
        allRoom = min(1 << 30, allRoom + room);
        if (room >= least || !schedule.takes(order, heat, room)) continue;
        best = heat;
        least = room;
      }
      if (allRoom < this.problem.weight[order]) break;
      if (allowed == NONE) allowed = schedule.allowed(order, day, schedule.left[order]);
      if (allowed == 0) return;
      if (best == NONE) best = this.gatherRoom(order, first);
      if (best == NONE || schedule.pours.isFull) break;
      const pieces = min(allowed, schedule.fitting(order, best));
      schedule.pour(order, best, pieces);
      this.ruin.heats.add(best);
      allowed -= pieces;
    }
    if (this.problem.mayShare[order]) this.share(order, day, false);
  }

  /** Changes nothing if it cannot. */
  open(heat: i32, family: i32): bool {
    if (!this.schedule.heats.washes.tryOpen(heat, family)) return false;
    this.ruin.heats.add(heat);
    return true;
  }

  private keyOf(delivery: i32, sequence: Sequence): f64 {
    const noise = randomShare();
    if (sequence == Sequence.ByDueDay) return 3 * noise - this.urgency.targetDay[delivery];
    if (sequence == Sequence.ByDensity) return this.urgency.density[delivery] * (1 + 0.5 * noise);
    if (sequence == Sequence.HeaviestFirst)
      return (1 + noise) * this.problem.weight[this.problem.orderStart[delivery]];
    return noise;
  }

  private placeMust(delivery: i32): void {
    const problem = this.problem;
    for (let order = problem.orderStart[delivery]; order < problem.orderStart[delivery + 1]; order++) {
      if (!problem.must[order] || this.schedule.left[order] == 0) continue;
      this.fillOpen(order, 0);
      this.fillIdle(order, 0);
    }
  }

  /** By the day that `schedule.done` hopes for, or else not at all. */
  private placeInTime(delivery: i32): bool {
    const schedule = this.schedule;
    const mark = schedule.journal.mark;
    const hoped = schedule.done[delivery];
    if (this.placeBy(delivery, hoped, hoped) < this.problem.days) {
      schedule.updateDone(delivery);
      return true;
    }
    schedule.journal.undo(mark);
    schedule.setDone(delivery, min(hoped + 1, this.problem.days));
    return false;
  }

  /** A delivery that cannot be finished takes no room. */
  private place(delivery: i32): void {
    const schedule = this.schedule;
    const problem = this.problem;
    const mark = schedule.journal.mark;
    const hoped = schedule.done[delivery];
    let day = this.placeBy(delivery, hoped, problem.days - 1);
    // Now that it is later anyway, it can leave the early room to others.
    if (day > hoped && day < problem.days && !this.forwards) {
      schedule.journal.undo(mark);
      day = this.placeBy(delivery, day, problem.days - 1);
    }
    if (day == problem.days) schedule.journal.undo(mark);
    schedule.updateDone(delivery);
  }

  /** Returns the day by which all is poured: `day` if it can be, and `days` if not by `latest`. */
  private placeBy(delivery: i32, day: i32, latest: i32): i32 {
    const problem = this.problem;
    const end = problem.orderStart[delivery + 1];
    for (let order = problem.orderStart[delivery]; order < end && day < problem.days; order++)
      if (this.schedule.left[order] > 0) day = this.placeOrder(order, day, latest);
    return day;
  }

  private placeOrder(order: i32, by: i32, latest: i32): i32 {
    const problem = this.problem;
    const left = this.schedule.left;
    const start = min(by, this.ruin.firstDay);
    const from = max(problem.fromDay[order], start - (this.forwards ? DAYS_BEFORE : REACH));
    const to = min(by, max(start, from) + 2 * REACH);
    if (this.forwards) for (let day = from; day <= to && left[order] > 0; day++) this.fillOpen(order, day);
    else for (let day = to; day >= from && left[order] > 0; day--) this.fillOpen(order, day);
    if (this.mayOpen) {
      if (this.forwards) for (let day = from; day <= to && left[order] > 0; day++) this.fillIdle(order, day);
      else for (let day = to; day >= from && left[order] > 0; day--) this.fillIdle(order, day);
    }
    let day = to;
    for (let idleDays = 0; left[order] > 0; idleDays++) {
      if (++day > latest || idleDays > 2 * REACH) return problem.days;
      const before = left[order];
      this.fillOpen(order, day);
      if (this.mayOpen) this.fillIdle(order, day);
      if (left[order] < before) idleDays = 0;
    }
    return max(by, day);
  }

  private fillIdle(order: i32, day: i32): void {
    const schedule = this.schedule;
    const problem = this.problem;
    const heats = schedule.heats;
    if (heats.idle[day] == 0 || schedule.left[order] == 0) return;
    if (this.skipsWashedDays && heats.washes.takeAllIdle(day)) return;
    const family = problem.family[order];
    let allowed = schedule.allowed(order, day, schedule.left[order]);
    const offset = randomBelow(problem.slotsPerDay);
    let refused = NONE;
    for (let index = 0; index < problem.slotsPerDay && allowed > 0 && !schedule.pours.isFull; index++) {
      const place = index + offset;
      const heat =
        day * problem.slotsPerDay + (place < problem.slotsPerDay ? place : place - problem.slotsPerDay);
      const furnace = heats.furnace[heat];
      if (!heats.isIdle(heat) || furnace == refused) continue;
      if (!schedule.takes(order, heat, problem.capacity(family, furnace))) continue;
      if (!this.open(heat, family)) {
        refused = furnace;
        continue;
      }
      const pieces = min(allowed, schedule.fitting(order, heat));
      schedule.pour(order, heat, pieces);
      allowed -= pieces;
    }
    if (problem.mayShare[order] && allowed > 0) this.share(order, day, true);
  }

  private share(order: i32, day: i32, mayOpen: bool): void {
    const sharing = this.sharing;
    const rounds = this.problem.rounds;
    const offset = randomBelow(rounds);
    for (let index = 0; index < rounds; index++) {
      const round = day * rounds + ((index + offset) % rounds);
      while (this.schedule.left[order] > 0 && sharing.pour(order, round, mayOpen, true))
        for (let share = 0; share < sharing.count; share++) this.ruin.heats.add(sharing.heats[share]);
    }
  }

  /** Moves lighter pieces out of the day's emptiest heat until it takes one of the order. Returns it, or NONE. */
  private gatherRoom(order: i32, first: i32): i32 {
    const schedule = this.schedule;
    const heats = schedule.heats;
    const weights = this.problem.weight;
    if (heats.next[first] == NONE) return NONE;
    let emptiest = first;
    for (let heat = first; heat != NONE; heat = heats.next[heat])
      if (schedule.room(heat) > schedule.room(emptiest)) emptiest = heat;
    const emptiestRoom = schedule.room(emptiest);
    for (let pour = schedule.pours.firstOfHeat[emptiest]; pour != NONE;) {
      const next = schedule.pours.nextOfHeat[pour];
      const other = schedule.pours.order[pour];
      let pieces = weights[other] > emptiestRoom || schedule.isShared(pour) ? 0 : schedule.pours.pieces[pour];
      for (let heat = first; heat != NONE && pieces > 0 && !schedule.pours.isFull; heat = heats.next[heat]) {
        const moved = heat == emptiest ? 0 : min(pieces, schedule.fitting(other, heat));
        if (moved == 0) continue;
        schedule.pour(other, heat, moved);
        schedule.pour(other, emptiest, -moved);
        this.ruin.heats.add(heat);
        this.ruin.heats.add(emptiest);
        pieces -= moved;
        if (schedule.fitting(order, emptiest) > 0) return emptiest;
      }
      pour = next;
    }
    return NONE;
  }
}
