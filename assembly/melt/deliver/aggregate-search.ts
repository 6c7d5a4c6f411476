import { randomBelow, randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { chance } from './chance';
import { AggregatePlan } from './aggregate';
import { filled, NONE, Problem } from './problem';
import { Urgency } from './urgency';

const BATCHES_PER_STEP = 40;
const SHIFTS_PER_BATCH = 100;
const REGROUPS_PER_BATCH = 60;
/** Temperatures, in mean costs of missing a target day. */
const HOT = 1.5;
const COLD = 0.03;
const PENALTY_STEP = 0.025;
/** The chance that a greedy pass skips a delivery: the blink of Christiaens and Vanden Berghe. */
const BLINK = 0.05;

/**
 * Simulated annealing on an `AggregatePlan`, with adaptive penalties: a day may be overloaded at a penalty, which
 * rises while the overload lasts and falls otherwise. `move` changes the days of one or two deliveries. `regroup` is an
 * ejection chain across the end of one day, since a family's next heat pays only when several deliveries fill it.
 */
export class AggregateSearch {
  /** The days of the cheapest choice with no overload. */
  readonly best: StaticArray<i32>;
  private readonly plan: AggregatePlan;
  private bestCost: f64 = Infinity;
  private cost: f64 = 0;
  /** By delivery × (days + 1) + day. */
  private readonly costs: StaticArray<f64>;
  /** By delivery: a factor on the temperature, so that light ones do not drown in the noise that heavy ones need. */
  private readonly temperatureScale: StaticArray<f64>;
  /** By day. */
  private readonly overload: StaticArray<i32>;
  private readonly trialOverload: StaticArray<i32>;
  private readonly penalty: StaticArray<f64>;
  private readonly usualPenalty: f64;
  /** The deliveries of each family, and then all of them, by falling cost for their weight. */
  private readonly rankStart: StaticArray<i32>;
  private readonly ranked: StaticArray<i32>;
  /** The deliveries that have crossed the end of a day in this move, as often as they did. */
  private readonly crossed: StaticArray<i32>;
  private crossings: i32 = 0;
  /** Of the cost, in this move. */
  private rise: f64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly urgency: Urgency,
  ) {
    const days = problem.days;
    const deliveries = problem.deliveries;
    this.best = filled(deliveries, days);
    this.plan = new AggregatePlan(problem);
    this.costs = new StaticArray<f64>(deliveries * (days + 1));
    this.temperatureScale = new StaticArray<f64>(deliveries);
    this.overload = filled(days, 0);
    this.trialOverload = filled(days, 0);
    this.penalty = new StaticArray<f64>(days);
    this.usualPenalty = 0;
    this.rankStart = filled(problem.families + 2, 0);
    this.ranked = filled(problem.orders + deliveries, 0);
    this.crossed = filled(8 * deliveries + 1, 0);
    let allLoad: f64 = 0;
    for (let delivery = 0; delivery < deliveries; delivery++) {
      for (let day = 0; day <= days; day++)
        this.costs[delivery * (days + 1) + day] = problem.lateness(delivery, day);
      this.cost += problem.lateness(delivery, days);
      allLoad += this.plan.load[delivery];
    }
    for (let delivery = 0; delivery < deliveries; delivery++)
      this.temperatureScale[delivery] = sqrt((this.plan.load[delivery] * deliveries) / allLoad);
    this.usualPenalty = (urgency.missCost * deliveries) / allLoad;
    this.penalty.fill(this.usualPenalty);
    for (let family = 0, at = 0; family <= problem.families; family++) {
      for (let delivery = 0; delivery < deliveries; delivery++)
        if (family == problem.families || this.plan.has(delivery, family)) this.ranked[at++] = delivery;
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
    const day = this.plan.done[pivot] - i32(!isIn);
    if (this.plan.load[pivot] == 0 || day < this.urgency.targetDay[pivot] || day == problem.days) return;
    const family = this.plan.someFamily(pivot);
    const excess = this.plan.excess[day];
    this.crossings = 0;
    this.rise = 0;
    const byHeat = chance(0.5);
    if (byHeat && isIn) this.putOff(family, day, excess - 1, NONE);
    else if (byHeat) this.bringForward(family, day, excess + 1, NONE);
    else this.cross(pivot, day);
    const kept = byHeat ? NONE : pivot;
    if (!byHeat || isIn) this.bringForward(family, day, this.plan.excess[day], kept);
    if (this.plan.excess[day] != 0) {
      const other = chance(0.25)
        ? all
        : chance(0.2)
          ? family
          : this.familyOn(day + i32(this.plan.excess[day] < 0));
      this.putOff(other, day, 0, kept);
      this.bringForward(other, day, 0, kept);
    }
    const allowance = -temperature * Math.log(1 - randomShare()) + this.penalty[day] * this.overload[day];
    if (this.plan.excess[day] > 0 || this.rise > allowance) {
      while (this.crossings > 0) {
        const delivery = this.crossed[--this.crossings];
        this.plan.shift(delivery, 2 * day + 1 - this.plan.done[delivery]);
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
      if (this.plan.done[delivery] == day && this.plan.load[delivery] > 0)
        return this.plan.someFamily(delivery);
    }
    return this.problem.families;
  }

  /** Puts off the cheapest deliveries of a list, but not `kept`, until the day has no more than the excess. */
  private putOff(list: i32, day: i32, excess: i32, kept: i32): void {
    for (
      let at = this.rankStart[list + 1] - 1;
      at >= this.rankStart[list] && this.plan.excess[day] > excess;
      at--
    ) {
      const delivery = this.ranked[at];
      if (this.plan.done[delivery] == day && delivery != kept && !chance(BLINK)) this.cross(delivery, day);
    }
  }

  /** Brings forward the dearest deliveries of a list that the excess allows, but not `kept`. */
  private bringForward(list: i32, day: i32, excess: i32, kept: i32): void {
    for (let at = this.rankStart[list]; at < this.rankStart[list + 1]; at++) {
      const delivery = this.ranked[at];
      if (this.plan.done[delivery] != day + 1 || delivery == kept || day < this.urgency.targetDay[delivery])
        continue;
      if (this.plan.excess[day] + this.plan.moreHeats(delivery, day) <= excess && !chance(BLINK))
        this.cross(delivery, day);
    }
  }

  private cross(delivery: i32, day: i32): void {
    const from = this.plan.done[delivery];
    const to = 2 * day + 1 - from;
    const row = delivery * (this.problem.days + 1);
    this.rise += this.costs[row + to] - this.costs[row + from];
    this.crossed[this.crossings++] = delivery;
    this.plan.shift(delivery, to);
  }

  /** `progress` runs from 0 to 1 in each cooling. */
  anneal(progress: f64): void {
    const temperature = this.urgency.missCost * HOT * Math.pow(COLD / HOT, progress);
    for (let batch = 0; batch < BATCHES_PER_STEP; batch++) {
      for (let move = 0; move < SHIFTS_PER_BATCH; move++) this.move(temperature);
      for (let move = 0; move < REGROUPS_PER_BATCH; move++) this.regroup(temperature * 0.5);
      for (let day = 0; day < this.problem.days; day++) {
        const penalty = this.penalty[day] * (this.overload[day] > 0 ? 1 + PENALTY_STEP : 1 - PENALTY_STEP);
        this.penalty[day] = min(max(penalty, 0.01 * this.usualPenalty), 1000 * this.usualPenalty);
      }
    }
  }

  /** One delivery takes another day, or two trade days. */
  private move(temperature: f64): void {
    const days = this.problem.days;
    const first = randomBelow(this.problem.deliveries);
    const from = this.plan.done[first];
    let second = first;
    let to = from + 2 * randomBelow(2) - 1;
    const kind = randomShare();
    if (kind < 0.4) to = this.plan.done[(second = randomBelow(this.problem.deliveries))];
    else if (kind > 0.85) to = randomBelow(days + 1);
    const targetDay = this.urgency.targetDay;
    if (to == from || to > days || to < targetDay[first] || from < targetDay[second]) return;
    let rise = this.costs[first * (days + 1) + to] - this.costs[first * (days + 1) + from];
    if (second != first)
      rise += this.costs[second * (days + 1) + from] - this.costs[second * (days + 1) + to];
    const early = min(from, to);
    const late = max(from, to);
    let slack =
      -temperature *
        max(this.temperatureScale[first], this.temperatureScale[second]) *
        Math.log(1 - randomShare()) -
      rise;
    for (let day = early; day < late; day++) slack += this.penalty[day] * this.overload[day];
    if (slack < 0) return;
    this.plan.shift(first, to);
    if (second != first) this.plan.shift(second, from);
    for (let day = early; day < late && slack >= 0; day++)
      slack -= this.penalty[day] * (this.trialOverload[day] = this.plan.overloadOn(day));
    if (slack < 0) {
      this.plan.shift(first, from);
      if (second != first) this.plan.shift(second, to);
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
    for (let delivery = 0; delivery < this.plan.done.length; delivery++)
      this.best[delivery] = this.plan.done[delivery];
  }
}
