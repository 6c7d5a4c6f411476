// Earliest due date, as a careful person plans: heat after heat, the family of the most urgent work, filled by due date.
import { sortByFallingKey } from '../../core/sort';
import { filled, NONE } from './problem';
import { dropFaults } from './record';
import { Schedule } from './schedule';
import { Sharing } from './sharing';

/** A round is kept free for a wash heat only if no other work is due within so many days. */
const WASH_PATIENCE = 3;
/** A valid heat is complete once so many orders have not fitted it. */
const MOST_MISSES = 200;

export class DueFirst {
  /** Each family's waiting orders, most urgent first, as linked lists. */
  private readonly first: StaticArray<i32>;
  private readonly next: StaticArray<i32>;
  private readonly byUrgency: StaticArray<i32>;
  private readonly rank: StaticArray<i32>;
  /** Those with waiting orders, most urgent first. */
  private readonly families: StaticArray<i32>;
  private familyCount: i32 = 0;
  /** By family and furnace: a day on which no heat can be made of it, and one on which only a light heat can. */
  private readonly emptyOn: StaticArray<i32>;
  private readonly lightOn: StaticArray<i32>;
  /** The last `fill` has met an order that another furnace might take. */
  private wasFurnaceBound: bool = false;
  private readonly sharing: Sharing;

  constructor(private readonly schedule: Schedule) {
    const problem = schedule.problem;
    this.first = filled(problem.families, NONE);
    this.next = filled(problem.orders, NONE);
    this.byUrgency = filled(problem.orders, 0);
    this.rank = filled(problem.orders, 0);
    this.families = filled(problem.families, 0);
    this.emptyOn = filled(problem.capacities.length, NONE);
    this.lightOn = filled(problem.capacities.length, NONE);
    this.sharing = new Sharing(schedule);
    const urgency = new StaticArray<f64>(problem.orders);
    for (let order = 0; order < problem.orders; order++) {
      this.byUrgency[order] = order;
      const due = problem.must[order] ? -3e6 : f64(problem.dueDate[problem.delivery[order]]);
      urgency[order] = f64(problem.weight[order]) - due * 2147483648.0;
    }
    sortByFallingKey(this.byUrgency, 0, problem.orders, urgency);
    for (let place = 0; place < problem.orders; place++) this.rank[this.byUrgency[place]] = place;
  }

  /** Pours what the schedule has left over, and moves nothing that it holds. */
  complete(): void {
    const schedule = this.schedule;
    const problem = schedule.problem;
    this.queue();
    const furnaces = this.largestFirst();
    for (let round = 0; round < problem.days * problem.rounds && this.familyCount > 0; round++)
      for (let place = 0; place < problem.furnaces; place++) {
        const heat = schedule.heats.inSlot[round * problem.furnaces + furnaces[place]];
        this.sortFamilies();
        if (schedule.heats.family[heat] != NONE) this.fill(heat);
        else if (schedule.heats.isIdle(heat) && !this.choose(heat, false) && problem.allowsLight)
          this.choose(heat, true);
        schedule.journal.commit();
      }
    dropFaults(schedule);
  }

  private queue(): void {
    const problem = this.schedule.problem;
    this.first.fill(NONE);
    this.emptyOn.fill(NONE);
    this.lightOn.fill(NONE);
    for (let place = problem.orders - 1; place >= 0; place--) {
      const order = this.byUrgency[place];
      if (this.schedule.left[order] <= 0 || problem.fromDay[order] == problem.days) continue;
      this.next[order] = this.first[problem.family[order]];
      this.first[problem.family[order]] = order;
    }
    this.familyCount = 0;
    for (let place = 0; place < problem.orders; place++) {
      const family = problem.family[this.byUrgency[place]];
      if (this.first[family] == this.byUrgency[place]) this.families[this.familyCount++] = family;
    }
  }

  private largestFirst(): StaticArray<i32> {
    const problem = this.schedule.problem;
    const furnaces = filled(problem.furnaces, 0);
    const sizes = new StaticArray<f64>(problem.furnaces);
    for (let furnace = 0; furnace < problem.furnaces; furnace++) {
      furnaces[furnace] = furnace;
      for (let family = 0; family < problem.families; family++)
        sizes[furnace] += problem.capacity(family, furnace);
    }
    sortByFallingKey(furnaces, 0, problem.furnaces, sizes);
    return furnaces;
  }

  /** An insertion sort, since one heat changes little. */
  private sortFamilies(): void {
    let count = 0;
    for (let index = 0; index < this.familyCount; index++) {
      const family = this.families[index];
      let order = this.first[family];
      while (order != NONE && this.schedule.left[order] == 0) order = this.next[order];
      this.first[family] = order;
      if (order == NONE) continue;
      let place = count++;
      for (; place > 0 && this.rank[this.first[this.families[place - 1]]] > this.rank[order]; place--)
        this.families[place] = this.families[place - 1];
      this.families[place] = family;
    }
    this.familyCount = count;
  }

  /** Returns whether the round has found a use, if only as a wash heat. */
  private choose(heat: i32, anyWeight: bool): bool {
    const schedule = this.schedule;
    const problem = schedule.problem;
    const day = schedule.heats.day[heat];
    let washDue = i32.MAX_VALUE;
    for (let index = 0; index < this.familyCount; index++) {
      const family = this.families[index];
      const pair = family * problem.furnaces + schedule.heats.furnace[heat];
      if (this.emptyOn[pair] == day || (this.lightOn[pair] == day && !anyWeight)) continue;
      schedule.heats.open(heat, family);
      const urgent = this.fill(heat);
      if (urgent == NONE) {
        const first = family * problem.furnaces;
        if (!this.wasFurnaceBound) this.emptyOn.fill(day, first, first + problem.furnaces);
        else if (!this.isShared(family)) this.emptyOn[pair] = day;
      } else if (
        schedule.isTooLight(heat) ||
        (schedule.isLight(heat) && !anyWeight && this.canWait(urgent, day))
      )
        this.lightOn[pair] = day;
      else {
        const due = problem.must[urgent] && day == 0 ? -3_000_000 : problem.dueDate[problem.delivery[urgent]];
        const isPassedOver = due - WASH_PATIENCE > washDue;
        if (!isPassedOver && !schedule.heats.washes.lacksRound(heat)) return true;
        schedule.journal.undo(0);
        if (isPassedOver) return true;
        if (schedule.heats.washes.isNeededBefore(heat, family)) washDue = min(washDue, due);
      }
      schedule.journal.undo(0);
    }
    return washDue != i32.MAX_VALUE;
  }

  /** Another round of the day may have the furnaces free that this one lacks. */
  private isShared(family: i32): bool {
    return this.schedule.problem.mayShare[this.first[family]] == 1;
  }

  private canWait(order: i32, day: i32): bool {
    const problem = this.schedule.problem;
    const daysNeeded = 1 + this.schedule.left[order] / max(1, problem.dailyLimit[order]);
    return !problem.must[order] && day + daysNeeded <= problem.dueDay[problem.delivery[order]];
  }

  /** Returns the most urgent order that it has added, or NONE. */
  private fill(heat: i32): i32 {
    const schedule = this.schedule;
    const problem = schedule.problem;
    const family = schedule.heats.family[heat];
    const day = schedule.heats.day[heat];
    let urgent = NONE;
    let before = NONE;
    let misses = 0;
    this.wasFurnaceBound = schedule.room(heat) == 0;
    let room = schedule.room(heat);
    for (let order = this.first[family]; order != NONE && room > 0; order = this.next[order]) {
      const left = schedule.left[order];
      // Only what is committed may leave the list: this heat can still be undone.
      if (left == 0 && before != NONE) this.next[before] = this.next[order];
      else before = order;
      if (left == 0 || day < problem.fromDay[order]) continue;
      if (!schedule.takes(order, heat, room)) this.wasFurnaceBound = true;
      if (problem.weight[order] <= room) {
        const pieces = schedule.allowed(order, day, min(left, schedule.fitting(order, heat)));
        if (pieces > 0) schedule.pour(order, heat, pieces);
      } else if (problem.mayShare[order]) this.share(order, heat);
      if (schedule.room(heat) == room) misses++;
      else if (urgent == NONE) urgent = order;
      if (misses > MOST_MISSES && urgent != NONE && !schedule.isTooLight(heat)) break;
      room = schedule.room(heat);
    }
    return urgent;
  }

  private share(order: i32, heat: i32): void {
    const schedule = this.schedule;
    const mark = schedule.journal.mark;
    const load = schedule.load[heat];
    this.sharing.pour(order, schedule.heats.slot[heat] / schedule.problem.furnaces, true, false);
    if (schedule.load[heat] == load) schedule.journal.undo(mark);
  }
}
