import { randomBelow, randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { chance } from './chance';
import { Pool } from './pool';
import { filled, NONE, Problem } from './problem';
import { Urgency } from './urgency';

const BATCHES_PER_STEP = 40;
const SHIFTS_PER_BATCH = 100;
const REGROUPS_PER_BATCH = 30;
/** Temperatures, in mean costs of missing a due day. */
const HOT = 1.5;
const COLD = 0.03;
const PRICE_STEP = 0.025;
/** The chance that a greedy pass skips a delivery. */
const BLINK = 0.05;

/** Simulated annealing on a `Pool`. Each day has a price for overload, which rises while it lasts and falls otherwise. */
export class PoolSearch {
  /** The days of the cheapest choice with no overload. */
  readonly best: StaticArray<i32>;
  readonly pool: Pool;
  private bestCost: f64 = Infinity;
  private cost: f64 = 0;
  /** By delivery × (days + 1) + day. */
  private readonly costs: StaticArray<f64>;
  /** By delivery: a factor on the temperature, so that light ones do not drown in the noise that heavy ones need. */
  private readonly warmth: StaticArray<f64>;
  private readonly overload: StaticArray<i32>;
  private readonly trialOverload: StaticArray<i32>;
  private readonly price: StaticArray<f64>;
  private readonly usualPrice: f64;
  /** The deliveries of each family, and then all of them, by falling cost for their weight. */
  private readonly rankStart: StaticArray<i32>;
  private readonly ranked: StaticArray<i32>;
  /** The deliveries that have crossed the end of a day in this move, as often as they did. */
  private readonly crossed: StaticArray<i32>;
  private crossings: i32 = 0;
  private rise: f64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly urgency: Urgency,
  ) {
    const days = problem.days;
    const deliveries = problem.deliveries;
    this.best = filled(deliveries, days);
    this.pool = new Pool(problem);
    this.costs = new StaticArray<f64>(deliveries * (days + 1));
    this.warmth = new StaticArray<f64>(deliveries);
    this.overload = filled(days, 0);
    this.trialOverload = filled(days, 0);
    this.price = new StaticArray<f64>(days);
    this.usualPrice = 0;
    this.rankStart = filled(problem.families + 2, 0);
    this.ranked = filled(problem.orders + deliveries, 0);
    this.crossed = filled(8 * deliveries + 1, 0);
    let allLoad: f64 = 0;
    for (let delivery = 0; delivery < deliveries; delivery++) {
      for (let day = 0; day <= days; day++)
        this.costs[delivery * (days + 1) + day] = problem.lateness(delivery, day);
      this.cost += problem.lateness(delivery, days);
      allLoad += this.pool.load[delivery];
    }
    for (let delivery = 0; delivery < deliveries; delivery++)
      this.warmth[delivery] = sqrt((this.pool.load[delivery] * deliveries) / allLoad);
    this.usualPrice = (urgency.missCost * deliveries) / allLoad;
    this.price.fill(this.usualPrice);
    for (let family = 0, at = 0; family <= problem.families; family++) {
      for (let delivery = 0; delivery < deliveries; delivery++)
        if (family == problem.families || this.pool.has(delivery, family)) this.ranked[at++] = delivery;
      this.rankStart[family + 1] = at;
      sortByFallingKey(this.ranked, this.rankStart[family], at, urgency.density);
    }
  }

  /** One delivery or one heat crosses the end of a day, and others make way or take its room. No overload is left. */
  private regroup(temperature: f64): void {
    const problem = this.problem;
    const all = problem.families;
    const pivot = randomBelow(problem.deliveries);
    const isIn = randomBelow(2) == 0;
    const day = this.pool.done[pivot] - i32(!isIn);
    if (this.pool.load[pivot] == 0 || day < this.urgency.freeDay[pivot] || day == problem.days) return;
    const family = this.pool.someFamily(pivot);
    const excess = this.pool.excess[day];
    this.crossings = 0;
    this.rise = 0;
    const byHeat = chance(0.5);
    if (byHeat && isIn) this.push(family, day, excess - 1, NONE);
    else if (byHeat) this.pull(family, day, excess + 1, NONE);
    else this.cross(pivot, day);
    const kept = byHeat ? NONE : pivot;
    if (!byHeat || isIn) this.pull(family, day, this.pool.excess[day], kept);
    if (this.pool.excess[day] != 0) {
      const other = chance(0.25)
        ? all
        : chance(0.2)
          ? family
          : this.familyOn(day + i32(this.pool.excess[day] < 0));
      this.push(other, day, 0, kept);
      this.pull(other, day, 0, kept);
    }
    const allowance = -temperature * Math.log(1 - randomShare()) + this.price[day] * this.overload[day];
    if (this.pool.excess[day] > 0 || this.rise > allowance) {
      while (this.crossings > 0) {
        const delivery = this.crossed[--this.crossings];
        this.pool.shift(delivery, 2 * day + 1 - this.pool.done[delivery]);
      }
      return;
    }
    this.overload[day] = 0;
    this.accept(this.rise);
  }

  /** The family of some delivery that is done on the day, or else the list of all. */
  private familyOn(day: i32): i32 {
    for (let tries = 0; tries < 20; tries++) {
      const delivery = randomBelow(this.problem.deliveries);
      if (this.pool.done[delivery] == day && this.pool.load[delivery] > 0)
        return this.pool.someFamily(delivery);
    }
    return this.problem.families;
  }

  /** Puts off the cheapest deliveries of a list, but not `kept`, until the day has no more than the excess. */
  private push(list: i32, day: i32, excess: i32, kept: i32): void {
    for (
      let at = this.rankStart[list + 1] - 1;
      at >= this.rankStart[list] && this.pool.excess[day] > excess;
      at--
    ) {
      const delivery = this.ranked[at];
      if (this.pool.done[delivery] == day && delivery != kept && !chance(BLINK)) this.cross(delivery, day);
    }
  }

  /** Brings forward the dearest deliveries of a list that the excess allows, but not `kept`. */
  private pull(list: i32, day: i32, excess: i32, kept: i32): void {
    for (let at = this.rankStart[list]; at < this.rankStart[list + 1]; at++) {
      const delivery = this.ranked[at];
      if (this.pool.done[delivery] != day + 1 || delivery == kept || day < this.urgency.freeDay[delivery])
        continue;
      if (this.pool.excess[day] + this.pool.moreHeats(delivery, day) <= excess && !chance(BLINK))
        this.cross(delivery, day);
    }
  }

  private cross(delivery: i32, day: i32): void {
    const from = this.pool.done[delivery];
    const to = 2 * day + 1 - from;
    const row = delivery * (this.problem.days + 1);
    this.rise += this.costs[row + to] - this.costs[row + from];
    this.crossed[this.crossings++] = delivery;
    this.pool.shift(delivery, to);
  }

  /** `progress` runs from 0 to 1 in each cooling. */
  anneal(progress: f64): void {
    const temperature = this.urgency.missCost * HOT * Math.pow(COLD / HOT, progress);
    for (let batch = 0; batch < BATCHES_PER_STEP; batch++) {
      for (let move = 0; move < SHIFTS_PER_BATCH; move++) this.move(temperature);
      for (let move = 0; move < REGROUPS_PER_BATCH; move++) this.regroup(temperature * 0.5);
      for (let day = 0; day < this.problem.days; day++) {
        const price = this.price[day] * (this.overload[day] > 0 ? 1 + PRICE_STEP : 1 - PRICE_STEP);
        this.price[day] = min(max(price, 0.01 * this.usualPrice), 1000 * this.usualPrice);
      }
    }
  }

  /** One delivery takes another day, or two trade days. */
  private move(temperature: f64): void {
    const days = this.problem.days;
    const first = randomBelow(this.problem.deliveries);
    const from = this.pool.done[first];
    let second = first;
    let to = from + 2 * randomBelow(2) - 1;
    const kind = randomShare();
    if (kind < 0.4) to = this.pool.done[(second = randomBelow(this.problem.deliveries))];
    else if (kind > 0.85) to = randomBelow(days + 1);
    const freeDay = this.urgency.freeDay;
    if (to == from || to > days || to < freeDay[first] || from < freeDay[second]) return;
    let rise = this.costs[first * (days + 1) + to] - this.costs[first * (days + 1) + from];
    if (second != first)
      rise += this.costs[second * (days + 1) + from] - this.costs[second * (days + 1) + to];
    const early = min(from, to);
    const late = max(from, to);
    let room =
      -temperature * max(this.warmth[first], this.warmth[second]) * Math.log(1 - randomShare()) - rise;
    for (let day = early; day < late; day++) room += this.price[day] * this.overload[day];
    if (room < 0) return;
    this.pool.shift(first, to);
    if (second != first) this.pool.shift(second, from);
    for (let day = early; day < late && room >= 0; day++)
      room -= this.price[day] * (this.trialOverload[day] = this.pool.overloadOn(day));
    if (room < 0) {
      this.pool.shift(first, from);
      if (second != first) this.pool.shift(second, to);
      return;
    }
    for (let day = early; day < late; day++) this.overload[day] = this.trialOverload[day];
    this.accept(rise);
  }

  private accept(rise: f64): void {
    this.cost += rise;
    if (this.cost >= this.bestCost) return;
    for (let day = 0; day < this.problem.days; day++) if (this.overload[day] > 0) return;
    this.bestCost = this.cost;
    for (let delivery = 0; delivery < this.pool.done.length; delivery++)
      this.best[delivery] = this.pool.done[delivery];
  }
}
