import { randomBelow, randomShare } from '../../core/random';
import { Access, filled, NONE } from './problem';
import { Schedule } from './schedule';

/** No step of a move looks further than so many days, so a move takes no longer in a long plan. */
export const REACH = 30;

/** A set of small numbers that is emptied at no cost. */
export class SparseSet {
  readonly items: StaticArray<i32>;
  count: i32 = 0;
  private readonly places: StaticArray<i32>;

  constructor(size: i32) {
    this.items = filled(size, 0);
    this.places = filled(size, 0);
  }

  add(item: i32): void {
    const place = this.places[item];
    if (place < this.count && this.items[place] == item) return;
    this.places[item] = this.count;
    this.items[this.count++] = item;
  }
}

/** Takes pours out of a schedule, and remembers what must be placed again and which heats have changed. */
export class Ruin {
  readonly deliveries: SparseSet;
  readonly heats: SparseSet;
  /** The first day that has lost a pour. */
  firstDay: i32 = 0;
  /** A pour takes the rest of its delivery with it. */
  takesWhole: bool = false;
  /** With so many deliveries out, it thins no more heats. Large ruins take long and seldom gain. */
  private enough: i32 = 0;
  private readonly orders: StaticArray<i32>;

  constructor(private readonly schedule: Schedule) {
    this.deliveries = new SparseSet(schedule.problem.deliveries);
    this.heats = new SparseSet(schedule.problem.slots);
    this.orders = filled(schedule.problem.orders, 0);
  }

  begin(takesWhole: bool, enough: i32): void {
    this.enough = enough;
    this.deliveries.count = this.heats.count = 0;
    this.firstDay = this.schedule.problem.days;
    this.takesWhole = takesWhole;
  }

  touch(heat: i32): void {
    this.heats.add(heat);
    this.firstDay = min(this.firstDay, this.schedule.heats.day[heat]);
  }

  takePour(pour: i32): void {
    const schedule = this.schedule;
    const order = schedule.pours.order[pour];
    this.deliveries.add(schedule.problem.delivery[order]);
    this.touch(schedule.pours.heat[pour]);
    if (schedule.isShared(pour))
      for (
        let share = schedule.pours.firstOfOrder[order];
        share != NONE;
        share = schedule.pours.nextOfOrder[share]
      )
        this.touch(schedule.pours.heat[share]);
    schedule.remove(pour);
  }

  takeDelivery(delivery: i32): void {
    const schedule = this.schedule;
    const starts = schedule.problem.orderStart;
    this.deliveries.add(delivery);
    for (let order = starts[delivery]; order < starts[delivery + 1]; order++)
      while (schedule.pours.firstOfOrder[order] != NONE) this.takePour(schedule.pours.firstOfOrder[order]);
  }

  /** Takes out a part of a heat: each pour with the chance `share`, and always those that finish nothing. */
  thin(heat: i32, share: f64): void {
    const schedule = this.schedule;
    const problem = schedule.problem;
    let count = 0;
    if (share < 1 && this.deliveries.count >= this.enough) return;
    this.touch(heat);
    for (let pour = schedule.pours.firstOfHeat[heat]; pour != NONE;) {
      const next = schedule.pours.nextOfHeat[pour];
      const order = schedule.pours.order[pour];
      const isSpare = schedule.done[problem.delivery[order]] == problem.days;
      if (isSpare || randomShare() < share) {
        if (this.takesWhole && !isSpare) this.orders[count++] = order;
        this.takePour(pour);
      }
      pour = next;
    }
    while (count > 0) this.takeDelivery(problem.delivery[this.orders[--count]]);
  }

  /** Thins about `count` heats of the family, from `day` on in the direction of `step`. */
  thinFrom(family: i32, day: i32, step: i32, count: i32, share: f64): void {
    const heats = this.schedule.heats;
    const days = this.schedule.problem.days;
    for (let far = 0; far < REACH && count > 0 && u32(day) < u32(days); far++, day += step) {
      let ofDay = 0;
      for (let heat = heats.first(family, day); heat != NONE; heat = heats.next[heat]) ofDay++;
      // A day with many heats of the family must not use up the count.
      let wanted = ofDay > 1 ? 1 + randomBelow(min(ofDay, count)) : ofDay;
      for (let heat = heats.first(family, day); wanted > 0; heat = heats.next[heat]) {
        if (randomBelow(ofDay--) >= wanted) continue;
        this.thin(heat, share);
        wanted--;
        count--;
      }
    }
  }

  /** Empties a heat that is not fixed, and leaves it idle. */
  clear(heat: i32): void {
    this.thin(heat, 1);
    if (this.schedule.heats.family[heat] != NONE) this.schedule.heats.close(heat);
  }

  closeEmpty(): void {
    const schedule = this.schedule;
    for (let index = 0; index < this.heats.count; index++) {
      const heat = this.heats.items[index];
      const isEmpty = schedule.load[heat] == 0 && schedule.heats.family[heat] != NONE;
      if (isEmpty && schedule.problem.access[heat] == Access.Free) schedule.heats.close(heat);
    }
  }
}
