// A first plan for a full shop, by the dispatching rule "batched apparent tardiness cost" (BATC), which carries
// Vepsalainen and Morton's rule over to batch machines. An order's index is what lateness would cost for each unit of its weight, discounted
// by its slack. Each heat goes to the family whose charge has the greatest sum of indices. Going by due date, one late
// line makes all that follow late; this rule gives up heavy lines and rare families instead.
import { sortByFallingKey } from '../../core/sort';
import { filled, NONE, Problem } from './problem';
import { Schedule } from './schedule';
import { Urgency } from './urgency';

/** A charge is complete once so many orders have not fitted it. */
const MOST_MISSES = 30;
/** A heat that brings a wash heat counts for this share, since it takes two rounds and the next family may need none. */
const WASHED_SHARE = 0.3;
/** A late order's index counts the cost of so many more days. */
const LATE_DAYS = 2;
/** Keeps an order with no costs in the queues. */
const LEAST_INDEX = 1e-300;
/** Far above any other. */
const MUST_INDEX = 1e50;
/** Of each family: those that can still be on time, and those that cannot. */
const enum Queue {
  InTime,
  Late,
}

export class Dispatch {
  private readonly problem: Problem;
  /** Linked lists by 2 × family + queue, with the greatest index first. */
  private readonly first: StaticArray<i32>;
  private readonly next: StaticArray<i32>;
  /** By order: the logarithm of its index on the first day. Each day raises all alike, so their order stays. */
  private readonly inTimeKey: StaticArray<f64>;
  private readonly lateIndex: StaticArray<f64>;
  /** By family: the sum of indices of its next charge, as last estimated; 0 if it has none today. */
  private readonly score: StaticArray<f64>;
  /** By family: its largest furnace's capacity. */
  private readonly largest: StaticArray<i32>;
  /** By family × furnaces + furnace: a day on which no valid heat can be made of it. */
  private readonly failedOn: StaticArray<i32>;
  private readonly families: StaticArray<i32>;
  private readonly sorted: StaticArray<i32>;
  private lookAhead: f64 = 1;

  constructor(
    private readonly schedule: Schedule,
    private readonly urgency: Urgency,
  ) {
    const problem = schedule.problem;
    this.problem = problem;
    this.first = filled(2 * problem.families, NONE);
    this.next = filled(problem.orders, NONE);
    this.inTimeKey = new StaticArray<f64>(problem.orders);
    this.lateIndex = new StaticArray<f64>(problem.orders);
    this.score = new StaticArray<f64>(problem.families);
    this.families = filled(problem.families, 0);
    this.sorted = filled(problem.orders, 0);
    this.failedOn = filled(problem.capacities.length, NONE);
    this.largest = filled(problem.families, 0);
    for (let family = 0; family < problem.families; family++)
      this.largest[family] = problem.largestCapacity(family);
  }

  /** Fills idle heats with what the schedule has left over. A slack of `lookAhead` days divides an index by e. */
  run(lookAhead: f64): void {
    const problem = this.problem;
    const heats = this.schedule.heats;
    this.lookAhead = lookAhead;
    this.failedOn.fill(NONE);
    this.rank();
    for (let day = 0; day < problem.days; day++) {
      for (let family = 0; family < problem.families; family++) this.estimate(family, day);
      const end = (day + 1) * problem.slotsPerDay;
      for (let heat = day * problem.slotsPerDay; heat < end; heat++) {
        if (heats.isIdle(heat)) this.choose(heat);
        this.schedule.journal.commit();
      }
    }
  }

  private rank(): void {
    const problem = this.problem;
    const urgency = this.urgency;
    for (let order = 0; order < problem.orders; order++) {
      const delivery = problem.delivery[order];
      const lastStart = urgency.targetDay[delivery] - this.moreDays(order, problem.quantity[order]);
      this.inTimeKey[order] = Math.log(urgency.density[delivery] + LEAST_INDEX) - lastStart / this.lookAhead;
      this.lateIndex[order] = LATE_DAYS * urgency.lateDensity[delivery] + LEAST_INDEX;
      if (problem.must[order]) {
        this.inTimeKey[order] = Infinity;
        this.lateIndex[order] = MUST_INDEX;
      }
      this.sorted[order] = order;
    }
    this.first.fill(NONE);
    sortByFallingKey(this.sorted, 0, problem.orders, this.inTimeKey);
    for (let place = problem.orders - 1; place >= 0; place--) {
      const order = this.sorted[place];
      if (problem.fromDay[order] == problem.days) continue;
      this.next[order] = this.first[2 * problem.family[order] + Queue.InTime];
      this.first[2 * problem.family[order] + Queue.InTime] = order;
    }
  }

  /** The days after the first that its moulds take. */
  private moreDays(order: i32, pieces: i32): i32 {
    return (pieces - 1) / max(1, this.problem.dailyLimit[order]);
  }

  /** An order that must be poured today has no slack either. */
  private isLate(order: i32, day: i32): bool {
    const target = this.urgency.targetDay[this.problem.delivery[order]];
    return this.problem.must[order] == 1 || day + this.moreDays(order, this.schedule.left[order]) > target;
  }

  private estimate(family: i32, day: i32): void {
    this.score[family] = this.charge(family, day, this.largest[family], NONE);
  }

  /** Tries families by falling estimate, until none can beat the best charge found. */
  private choose(heat: i32): void {
    const schedule = this.schedule;
    const problem = this.problem;
    const washes = schedule.heats.washes;
    const day = schedule.heats.day[heat];
    let count = 0;
    for (let family = 0; family < problem.families; family++)
      if (this.score[family] > 0) this.families[count++] = family;
    sortByFallingKey(this.families, 0, count, this.score);
    let best = NONE;
    let most: f64 = 0;
    for (let place = 0; place < count && this.score[this.families[place]] > most; place++) {
      const family = this.families[place];
      const pair = family * problem.furnaces + schedule.heats.furnace[heat];
      const washCount = washes.count;
      if (this.failedOn[pair] == day || !washes.tryOpen(heat, family)) continue;
      let score = this.charge(family, day, schedule.room(heat), heat);
      if (schedule.isTooLight(heat)) score = 0;
      if (score == 0) this.failedOn[pair] = day;
      else if (problem.capacities[pair] == this.largest[family]) this.score[family] = score;
      if (washes.count > washCount) score *= WASHED_SHARE;
      schedule.journal.undo(0);
      if (score > most) best = family;
      most = max(most, score);
    }
    if (best == NONE) return;
    washes.tryOpen(heat, best);
    this.charge(best, day, schedule.room(heat), heat);
    this.estimate(best, day);
  }

  /** Takes the family's orders by falling index, and returns the sum of indices. It pours them unless `heat` is NONE. */
  private charge(family: i32, day: i32, room: i32, heat: i32): f64 {
    const schedule = this.schedule;
    const problem = this.problem;
    let score: f64 = 0;
    let inTime = this.after(family, Queue.InTime, NONE, day);
    let late = this.after(family, Queue.Late, NONE, day);
    for (let misses = 0; misses < MOST_MISSES && room > 0 && (inTime != NONE || late != NONE);) {
      let order = inTime;
      let index = inTime == NONE ? -1 : Math.exp(this.inTimeKey[inTime] + day / this.lookAhead) + LEAST_INDEX;
      const isLate = late != NONE && this.lateIndex[late] > index;
      if (isLate) index = this.lateIndex[(order = late)];
      const weight = problem.weight[order];
      const fitting = heat == NONE ? room / weight : schedule.fitting(order, heat);
      const pieces = fitting > 0 ? schedule.allowed(order, day, min(fitting, schedule.left[order])) : 0;
      if (pieces == 0) misses += i32(day >= problem.fromDay[order]);
      else if (heat != NONE) schedule.pour(order, heat, pieces);
      room -= pieces * weight;
      score += index * f64(pieces * weight);
      if (isLate) late = this.after(family, Queue.Late, late, day);
      else inTime = this.after(family, Queue.InTime, inTime, day);
    }
    return score;
  }

  /** The order after `before` in a queue, or its first. On the way, it drops orders that are poured and moves those that are late. */
  private after(family: i32, queue: i32, before: i32, day: i32): i32 {
    const list = 2 * family + queue;
    while (true) {
      const order = before == NONE ? this.first[list] : this.next[before];
      if (order == NONE) return NONE;
      const isPoured = this.schedule.left[order] == 0;
      if (!isPoured && (queue == Queue.Late || !this.isLate(order, day))) return order;
      this.setAfter(list, before, this.next[order]);
      if (!isPoured) this.queueLate(order);
    }
  }

  private queueLate(order: i32): void {
    const list = 2 * this.problem.family[order] + Queue.Late;
    let before = NONE;
    let after = this.first[list];
    for (; after != NONE && this.lateIndex[after] > this.lateIndex[order]; after = this.next[after])
      before = after;
    this.next[order] = after;
    this.setAfter(list, before, order);
  }

  private setAfter(list: i32, before: i32, order: i32): void {
    if (before == NONE) this.first[list] = order;
    else this.next[before] = order;
  }
}
