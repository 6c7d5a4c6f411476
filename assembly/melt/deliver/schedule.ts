import { Heats } from './heats';
import { Journal } from './journal';
import { Pours } from './pours';
import { Access, filled, NONE, POUR_SIZE, Problem } from './problem';
import { Stocks } from './stocks';

const enum Count {
  Light,
  TooLight,
  MustMissing,
}
const enum Total {
  Lateness,
  Worth,
}

/**
 * A plan under change. It keeps its heats, pours and stocks in step, and its cost up to date. Callers pour only
 * what `fitting` and `allowed` grant, so only `faults` can break a rule. Every change goes through the journal.
 */
export class Schedule {
  readonly journal: Journal;
  readonly heats: Heats;
  readonly pours: Pours;
  /** By heat. */
  readonly load: StaticArray<i32>;
  /** By order: the pieces not yet poured. */
  readonly left: StaticArray<i32>;
  /** The orders with such pieces, by delivery and by family. */
  readonly missing: StaticArray<i32>;
  readonly waiting: StaticArray<i32>;
  /** The day on which the cost takes each delivery to be done. It follows the pours only through `updateDone`. */
  readonly done: StaticArray<i32>;

  private readonly stocks: Stocks;
  /** By heat: the weight of its `mustPour` pieces, which excuse a light charge. */
  private readonly mustLoad: StaticArray<i32>;
  /** The fixed pours of each order, as linked places in `problem.fixed`. */
  private readonly firstFixed: StaticArray<i32>;
  private readonly nextFixed: StaticArray<i32>;
  private readonly lastFixedDay: StaticArray<i32>;
  private readonly counts: StaticArray<i32> = new StaticArray<i32>(3);
  private readonly totals: StaticArray<f64> = new StaticArray<f64>(2);

  constructor(readonly problem: Problem) {
    const journal = new Journal();
    this.journal = journal;
    this.heats = new Heats(problem, journal);
    this.load = filled(problem.slots, 0);
    this.left = filled(problem.orders, 0);
    this.missing = filled(problem.deliveries, 0);
    this.waiting = filled(problem.families, 0);
    this.done = filled(problem.deliveries, 0);
    this.pours = new Pours(problem, journal);
    this.stocks = new Stocks(problem, journal);
    this.mustLoad = filled(problem.slots, 0);
    this.firstFixed = filled(problem.orders, NONE);
    this.nextFixed = filled(problem.fixed.length / POUR_SIZE, NONE);
    this.lastFixedDay = filled(problem.deliveries, 0);

    for (let order = 0; order < problem.orders; order++) {
      this.countLeft(order, problem.quantity[order]);
      if (problem.must[order]) this.counts[Count.MustMissing] += problem.quantity[order];
      journal.commit();
    }
    this.pourFixed();
    this.recount();
  }

  get cost(): f64 {
    const problem = this.problem;
    return (
      this.totals[Total.Lateness] -
      this.totals[Total.Worth] +
      problem.heatCost * this.heats.count +
      problem.lightCost * this.counts[Count.Light] +
      problem.mustCost * this.counts[Count.MustMissing]
    );
  }

  /** Heats under their minimum that may not be, and wash heats with no round. */
  get faults(): i32 {
    return this.counts[Count.TooLight] + this.heats.washes.faults;
  }

  get lateness(): f64 {
    return this.totals[Total.Lateness];
  }

  get lacksMust(): bool {
    return this.counts[Count.MustMissing] > 0;
  }

  room(heat: i32): i32 {
    if (this.problem.access[heat] == Access.Closed) return 0;
    return this.problem.capacity(this.heats.family[heat], this.heats.furnace[heat]) - this.load[heat];
  }

  shortfall(heat: i32): i32 {
    return this.problem.minimum[this.heats.furnace[heat]] - this.load[heat];
  }

  isLight(heat: i32): bool {
    return this.load[heat] > 0 && this.shortfall(heat) > 0;
  }

  isTooLight(heat: i32): bool {
    const problem = this.problem;
    return (
      this.isLight(heat) &&
      !problem.allowsLight &&
      problem.access[heat] == Access.Free &&
      !this.mustLoad[heat]
    );
  }

  isShared(pour: i32): bool {
    return this.isShare(this.pours.order[pour], this.pours.heat[pour]);
  }

  private isShare(order: i32, heat: i32): bool {
    const problem = this.problem;
    return (
      problem.mayShare[order] == 1 &&
      problem.weight[order] > problem.capacity(problem.family[order], this.heats.furnace[heat])
    );
  }

  /** Whether the heat could take a whole piece of the order if it had so much room. */
  takes(order: i32, heat: i32, room: i32): bool {
    if (room < this.problem.weight[order]) return false;
    const only = this.problem.onlyFurnace[order];
    return only == NONE || only == this.heats.furnace[heat];
  }

  /** The whole pieces of the order that the heat has room for. */
  fitting(order: i32, heat: i32): i32 {
    const room = this.room(heat);
    return this.takes(order, heat, room) ? room / this.problem.weight[order] : 0;
  }

  /** How many of `wanted` more pieces the order's own limits allow on the day. */
  mouldable(order: i32, day: i32, wanted: i32): i32 {
    const problem = this.problem;
    let limit = problem.limitOn(order, day);
    if (limit >= problem.quantity[order]) return wanted;
    const days = this.heats.day;
    for (let pour = this.pours.firstOfOrder[order]; pour != NONE; pour = this.pours.nextOfOrder[pour]) {
      const pourDay = days[this.pours.heat[pour]];
      if (pourDay < day) break;
      if (pourDay == day) limit -= this.pours.pieces[pour];
    }
    for (let pour = this.firstFixed[order]; pour != NONE; pour = this.nextFixed[pour])
      if (days[problem.fixed[pour * POUR_SIZE]] == day) limit -= problem.fixed[pour * POUR_SIZE + 2];
    return max(0, min(limit, wanted));
  }

  /** How many of `wanted` more pieces the day has moulds, moulding time and flasks for. */
  allowed(order: i32, day: i32, wanted: i32): i32 {
    return this.pours.isFull ? 0 : this.stocks.allowed(order, day, this.mouldable(order, day, wanted));
  }

  /** Adds whole pieces to an open heat, or takes them out if negative. */
  pour(order: i32, heat: i32, pieces: i32): void {
    this.change(order, heat, pieces, pieces * this.problem.weight[order]);
  }

  change(order: i32, heat: i32, pieces: i32, units: i32): void {
    this.account(order, heat, pieces, units);
    const more = this.pours.change(order, heat, pieces, units);
    if (more != 0 && this.isShare(order, heat)) this.journal.add(this.heats.sharedPours, heat, more);
  }

  /** Takes out a pour, and with a shared one its other shares. */
  remove(pour: i32): void {
    const order = this.pours.order[pour];
    if (!this.isShared(pour)) {
      this.change(order, this.pours.heat[pour], -this.pours.pieces[pour], -this.pours.units[pour]);
      return;
    }
    const furnaces = this.problem.furnaces;
    const round = this.heats.slot[this.pours.heat[pour]] / furnaces;
    for (let share = this.pours.firstOfOrder[order]; share != NONE;) {
      const next = this.pours.nextOfOrder[share];
      if (this.heats.slot[this.pours.heat[share]] / furnaces == round)
        this.change(order, this.pours.heat[share], -this.pours.pieces[share], -this.pours.units[share]);
      share = next;
    }
  }

  /** The day of the delivery's last pour so far. */
  lastDay(delivery: i32): i32 {
    const problem = this.problem;
    let day = this.lastFixedDay[delivery];
    for (let order = problem.orderStart[delivery]; order < problem.orderStart[delivery + 1]; order++) {
      const pour = this.pours.firstOfOrder[order];
      if (pour != NONE) day = max(day, this.heats.day[this.pours.heat[pour]]);
    }
    return day;
  }

  updateDone(delivery: i32): void {
    this.setDone(delivery, this.missing[delivery] > 0 ? this.problem.days : this.lastDay(delivery));
  }

  setDone(delivery: i32, day: i32): void {
    const before = this.done[delivery];
    if (day == before) return;
    const problem = this.problem;
    this.journal.reserve(2);
    this.journal.set(this.done, delivery, day);
    const rise = problem.lateness(delivery, day) - problem.lateness(delivery, before);
    this.journal.addReal(this.totals, Total.Lateness, rise);
  }

  /** Updates every delivery and commits. Adding up afresh also clears the drift of running totals. */
  recount(): void {
    let lateness: f64 = 0;
    for (let delivery = 0; delivery < this.problem.deliveries; delivery++) {
      this.done[delivery] = this.missing[delivery] > 0 ? this.problem.days : this.lastDay(delivery);
      lateness += this.problem.lateness(delivery, this.done[delivery]);
    }
    this.totals[Total.Lateness] = lateness;
    this.journal.commit();
  }

  private pourFixed(): void {
    const fixed = this.problem.fixed;
    for (let at = 0; at < fixed.length; at += POUR_SIZE) {
      const heat = fixed[at];
      const order = fixed[at + 1];
      const delivery = this.problem.delivery[order];
      if (this.heats.family[heat] == NONE) this.heats.open(heat, this.problem.family[order]);
      this.account(order, heat, fixed[at + 2], fixed[at + 3]);
      this.nextFixed[at / POUR_SIZE] = this.firstFixed[order];
      this.firstFixed[order] = at / POUR_SIZE;
      this.lastFixedDay[delivery] = max(this.lastFixedDay[delivery], this.heats.day[heat]);
      this.journal.commit();
    }
  }

  private account(order: i32, heat: i32, pieces: i32, units: i32): void {
    const problem = this.problem;
    const journal = this.journal;
    const day = this.heats.day[heat];
    this.stocks.take(order, day, pieces);
    this.countLeft(order, -pieces);
    const wasLight = this.isLight(heat);
    const wasTooLight = wasLight && this.isTooLight(heat);
    journal.add(this.load, heat, units);
    if (day == 0 && problem.must[order]) {
      journal.add(this.mustLoad, heat, units);
      journal.add(this.counts, Count.MustMissing, -pieces);
    }
    if (wasLight || this.isLight(heat)) {
      journal.add(this.counts, Count.Light, i32(this.isLight(heat)) - i32(wasLight));
      journal.add(this.counts, Count.TooLight, i32(this.isTooLight(heat)) - i32(wasTooLight));
    }
    const worth = problem.worth[order];
    if (worth > 0) journal.addReal(this.totals, Total.Worth, worth * problem.dayWorth[day] * pieces);
  }

  private countLeft(order: i32, pieces: i32): void {
    const journal = this.journal;
    const before = this.left[order];
    // Enough for all that one change writes from here on.
    journal.reserve(24);
    journal.set(this.left, order, before + pieces);
    // Counting orders, not pieces, cannot overflow.
    const rise = i32(before + pieces > 0) - i32(before > 0);
    if (rise == 0) return;
    journal.add(this.missing, this.problem.delivery[order], rise);
    journal.add(this.waiting, this.problem.family[order], rise);
  }
}
