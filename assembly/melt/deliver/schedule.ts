import { Heats } from './heats';
import { Journal } from './journal';
import { Access, filled, NONE, POUR_SIZE, Problem } from './problem';

const enum Count {
  Light,
  TooLight,
  MustMissing,
  FreePour,
  Pours,
}
const enum Total {
  Lateness,
  Worth,
}
const MOST_POURS = 1_000_000;

/**
 * A plan under change: the pours of each heat and order, what they leave of each limit, and the cost.
 * Only `faults` can break a rule. Every change goes through the journal.
 */
export class Schedule {
  readonly journal: Journal;
  readonly heats: Heats;
  readonly load: StaticArray<i32>;
  /** Pieces not yet poured, by order, by delivery and by family. */
  readonly left: StaticArray<i32>;
  readonly missing: StaticArray<i32>;
  readonly waiting: StaticArray<i32>;
  /** The day for which each delivery is charged. It follows the pours only through `settle`. */
  readonly done: StaticArray<i32>;

  /** The pours that the search may change, in linked lists. An order's list runs back in time. */
  readonly firstOfHeat: StaticArray<i32>;
  readonly firstOfOrder: StaticArray<i32>;
  readonly nextOfHeat: StaticArray<i32>;
  readonly nextOfOrder: StaticArray<i32>;
  readonly order: StaticArray<i32>;
  readonly heat: StaticArray<i32>;
  /** A shared casting counts in one of its pours, and as 0 in the others. */
  readonly pieces: StaticArray<i32>;
  readonly units: StaticArray<i32>;

  private readonly free: StaticArray<f64>;
  private readonly musts: StaticArray<i32>;
  /** The fixed pours of each order, as linked places in `problem.fixed`. */
  private readonly firstFixed: StaticArray<i32>;
  private readonly nextFixed: StaticArray<i32>;
  private readonly lastFixedDay: StaticArray<i32>;
  private readonly counts: StaticArray<i32> = new StaticArray<i32>(5);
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
    const size = mostPours(problem);
    this.firstOfHeat = filled(problem.slots, NONE);
    this.firstOfOrder = filled(problem.orders, NONE);
    this.nextOfHeat = filled(size, 0);
    this.nextOfOrder = filled(size, 0);
    this.order = filled(size, 0);
    this.heat = filled(size, 0);
    this.pieces = filled(size, 0);
    this.units = filled(size, 0);
    this.free = StaticArray.slice<f64>(problem.stock);
    this.musts = filled(problem.slots, 0);
    this.firstFixed = filled(problem.orders, NONE);
    this.nextFixed = filled(problem.fixed.length / POUR_SIZE, NONE);
    this.lastFixedDay = filled(problem.deliveries, 0);

    for (let pour = 0; pour < size; pour++) this.nextOfHeat[pour] = pour + 1;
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
    return this.counts[Count.TooLight] + this.heats.faults;
  }

  get lateness(): f64 {
    return this.totals[Total.Lateness];
  }

  get lacksMust(): bool {
    return this.counts[Count.MustMissing] > 0;
  }

  /** It has no memory for the pours of another piece. */
  get isFull(): bool {
    return this.pourCount + this.problem.furnaces > this.order.length;
  }

  get pourCount(): i32 {
    return this.counts[Count.Pours];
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
      this.isLight(heat) && !problem.allowsLight && problem.access[heat] == Access.Free && !this.musts[heat]
    );
  }

  isShared(pour: i32): bool {
    const order = this.order[pour];
    const problem = this.problem;
    return (
      problem.mayShare[order] == 1 &&
      problem.weight[order] > problem.capacity(problem.family[order], this.heats.furnace[this.heat[pour]])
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
    for (let pour = this.firstOfOrder[order]; pour != NONE; pour = this.nextOfOrder[pour]) {
      const pourDay = days[this.heat[pour]];
      if (pourDay < day) break;
      if (pourDay == day) limit -= this.pieces[pour];
    }
    for (let pour = this.firstFixed[order]; pour != NONE; pour = this.nextFixed[pour])
      if (days[problem.fixed[pour * POUR_SIZE]] == day) limit -= problem.fixed[pour * POUR_SIZE + 2];
    return max(0, min(limit, wanted));
  }

  /** How many of `wanted` more pieces the day has moulds, moulding time and flasks for. */
  allowed(order: i32, day: i32, wanted: i32): i32 {
    const problem = this.problem;
    if (this.isFull) return 0;
    let count = this.mouldable(order, day, wanted);
    for (let need = problem.needStart[order]; need < problem.needStart[order + 1] && count > 0; need++) {
      const first = problem.needResource[need] * problem.days;
      const amount = problem.needAmount[need];
      for (let at = first + day, end = first + this.heldUntil(order, need, day); at < end; at++)
        if (this.free[at] < amount * count) count = i32(max(0, this.free[at]) / amount);
    }
    return count;
  }

  /** Adds whole pieces to an open heat, or takes them out if negative. */
  pour(order: i32, heat: i32, pieces: i32): void {
    this.change(order, heat, pieces, pieces * this.problem.weight[order]);
  }

  change(order: i32, heat: i32, pieces: i32, units: i32): void {
    const journal = this.journal;
    this.account(order, heat, pieces, units);
    let before = NONE;
    let pour = this.firstOfOrder[order];
    while (pour != NONE && this.heat[pour] > heat) {
      before = pour;
      pour = this.nextOfOrder[pour];
    }
    if (pour == NONE || this.heat[pour] != heat) {
      const added = this.counts[Count.FreePour];
      journal.set(this.counts, Count.FreePour, this.nextOfHeat[added]);
      journal.add(this.counts, Count.Pours, 1);
      journal.set(this.order, added, order);
      journal.set(this.heat, added, heat);
      journal.set(this.pieces, added, pieces);
      journal.set(this.units, added, units);
      journal.set(this.nextOfHeat, added, this.firstOfHeat[heat]);
      journal.set(this.firstOfHeat, heat, added);
      journal.set(this.nextOfOrder, added, pour);
      if (before == NONE) journal.set(this.firstOfOrder, order, added);
      else journal.set(this.nextOfOrder, before, added);
      if (this.isShared(added)) journal.add(this.heats.ties, heat, 1);
    } else if (this.units[pour] + units > 0) {
      journal.add(this.pieces, pour, pieces);
      journal.add(this.units, pour, units);
    } else this.unlink(pour, before);
  }

  /** Takes out a pour, and with a shared one its other shares. */
  remove(pour: i32): void {
    const order = this.order[pour];
    if (!this.isShared(pour)) {
      this.change(order, this.heat[pour], -this.pieces[pour], -this.units[pour]);
      return;
    }
    const furnaces = this.problem.furnaces;
    const round = this.heats.slot[this.heat[pour]] / furnaces;
    for (let share = this.firstOfOrder[order]; share != NONE;) {
      const next = this.nextOfOrder[share];
      if (this.heats.slot[this.heat[share]] / furnaces == round)
        this.change(order, this.heat[share], -this.pieces[share], -this.units[share]);
      share = next;
    }
  }

  /** The day of the delivery's last pour so far. */
  lastDay(delivery: i32): i32 {
    const problem = this.problem;
    let day = this.lastFixedDay[delivery];
    for (let order = problem.orderStart[delivery]; order < problem.orderStart[delivery + 1]; order++) {
      const pour = this.firstOfOrder[order];
      if (pour != NONE) day = max(day, this.heats.day[this.heat[pour]]);
    }
    return day;
  }

  settle(delivery: i32): void {
    this.charge(delivery, this.missing[delivery] > 0 ? this.problem.days : this.lastDay(delivery));
  }

  charge(delivery: i32, day: i32): void {
    const before = this.done[delivery];
    if (day == before) return;
    const problem = this.problem;
    this.journal.reserve(2);
    this.journal.set(this.done, delivery, day);
    const rise = problem.lateness(delivery, day) - problem.lateness(delivery, before);
    this.journal.addReal(this.totals, Total.Lateness, rise);
  }

  /** Settles every delivery and commits. Adding up afresh also clears the drift of running totals. */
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
    for (let need = problem.needStart[order]; need < problem.needStart[order + 1]; need++) {
      const first = problem.needResource[need] * problem.days;
      const end = this.heldUntil(order, need, day);
      journal.reserve(end - day);
      for (let at = day; at < end; at++)
        journal.addReal(this.free, first + at, -problem.needAmount[need] * pieces);
    }
    this.countLeft(order, -pieces);
    const wasLight = this.isLight(heat);
    const wasTooLight = wasLight && this.isTooLight(heat);
    journal.add(this.load, heat, units);
    if (day == 0 && problem.must[order]) {
      journal.add(this.musts, heat, units);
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

  /** The first day whose moulds no longer miss what a piece poured on `day` has taken. */
  private heldUntil(order: i32, need: i32, day: i32): i32 {
    const problem = this.problem;
    let end = day + 1;
    if (problem.needResource[need] == 0) return end;
    const back = problem.dates[day] + problem.holdDays[order];
    while (end < problem.days && problem.mouldDates[end] < back) end++;
    return end;
  }

  private unlink(pour: i32, beforeOfOrder: i32): void {
    const journal = this.journal;
    const heat = this.heat[pour];
    if (this.isShared(pour)) journal.add(this.heats.ties, heat, -1);
    if (beforeOfOrder == NONE) journal.set(this.firstOfOrder, this.order[pour], this.nextOfOrder[pour]);
    else journal.set(this.nextOfOrder, beforeOfOrder, this.nextOfOrder[pour]);
    let before = this.firstOfHeat[heat];
    if (before == pour) journal.set(this.firstOfHeat, heat, this.nextOfHeat[pour]);
    else {
      while (this.nextOfHeat[before] != pour) before = this.nextOfHeat[before];
      journal.set(this.nextOfHeat, before, this.nextOfHeat[pour]);
    }
    journal.set(this.nextOfHeat, pour, this.counts[Count.FreePour]);
    journal.set(this.counts, Count.FreePour, pour);
    journal.add(this.counts, Count.Pours, -1);
  }
}

function mostPours(problem: Problem): i32 {
  let pours: i64 = 0;
  for (let order = 0; order < problem.orders; order++) {
    const shares = problem.mayShare[order] ? problem.furnaces : 1;
    pours += min(i64(problem.quantity[order]) * shares, i64(problem.slots));
  }
  return i32(min(pours, i64(MOST_POURS))) + problem.furnaces + 1;
}
