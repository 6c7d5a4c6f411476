import { randomBelow } from '../../core/random';
import { Reader } from '../../core/reader';

export const NONE = -1;
/** The numbers in one pour of a plan: slot, order, pieces, units of weight. */
export const POUR_SIZE = 4;
/** The first resource. The others are flask types. */
export const MOULDING_TIME = 0;

/** What the search may do with a slot. */
export const enum Access {
  Free = 0,
  /** People have fixed its family and some of its pours. */
  Fixed = 1,
  /** People have fixed all of its pours. */
  Closed = 2,
  Down = 3,
}

/**
 * The goal `deliver`, as src/planners/melt/deliver/encode.ts writes it. A day is a place in `dates`,
 * and the day `days` stands for "not finished". A slot is round × furnaces + furnace.
 */
export class Problem {
  readonly days: i32;
  readonly rounds: i32;
  readonly furnaces: i32;
  readonly families: i32;
  readonly orders: i32;
  readonly deliveries: i32;
  readonly slotsPerDay: i32;
  readonly slots: i32;
  readonly heatCost: f64;
  readonly lightCost: f64;
  readonly allowsLight: bool;
  readonly washesSameDay: bool;
  readonly dueFirstOnly: bool;
  readonly descendsOnly: bool;
  /** Of each `mustPour` piece that misses the first day: more than any other cost. */
  readonly mustCost: f64;

  /** Calendar days, with one more for the day after the plan. */
  readonly dates: StaticArray<i32>;
  /** By day: the date on which its moulds take their flasks. */
  readonly mouldDates: StaticArray<i32>;
  /** By day: the factor on `worth`. */
  readonly dayWorth: StaticArray<f64>;
  /** By family × furnaces + furnace. */
  readonly capacities: StaticArray<i32>;
  readonly minimum: StaticArray<i32>;
  readonly lastFamily: StaticArray<i32>;
  readonly access: StaticArray<i32>;
  /** For washes.ts, by earlier family × families + later family. Empty where the shop has no such rule. */
  readonly washes: StaticArray<i32>;
  /** By resource × days + day. */
  readonly stock: StaticArray<f64>;

  readonly family: StaticArray<i32>;
  readonly delivery: StaticArray<i32>;
  readonly weight: StaticArray<i32>;
  readonly quantity: StaticArray<i32>;
  readonly dailyLimit: StaticArray<i32>;
  readonly firstDayLimit: StaticArray<i32>;
  readonly fromDay: StaticArray<i32>;
  readonly holdDays: StaticArray<i32>;
  readonly onlyFurnace: StaticArray<i32>;
  readonly must: StaticArray<i32>;
  /** Some furnace is too small for it, so there may be rounds in which it is shared. */
  readonly mayShare: StaticArray<i32>;
  /** What pouring one piece takes off the cost: its priority × kg. */
  readonly worth: StaticArray<f64>;
  /** A need is an amount of one resource for each piece. */
  readonly needStart: StaticArray<i32>;
  readonly needResource: StaticArray<i32>;
  readonly needAmount: StaticArray<f64>;
  /** Each family's orders, by falling priority. */
  readonly familyStart: StaticArray<i32>;
  readonly familyOrders: StaticArray<i32>;

  /** The orders of a delivery are consecutive, heaviest first. */
  readonly orderStart: StaticArray<i32>;
  readonly dueDate: StaticArray<i32>;
  /** The last day that is on time, or NONE. */
  readonly dueDay: StaticArray<i32>;
  private readonly lateCost: StaticArray<f64>;
  private readonly lastDayCost: StaticArray<f64>;
  private readonly totalStart: StaticArray<i32>;
  /** Running totals of each delivery's costs by date, from 0. */
  private readonly dayCostTotals: StaticArray<f64>;

  /** Pours that every plan holds. */
  readonly fixed: StaticArray<i32>;
  /** An earlier plan, in the layout of record.ts. */
  readonly start: StaticArray<i32>;

  constructor(reader: Reader) {
    const days = reader.whole();
    const rounds = reader.whole();
    const furnaces = reader.whole();
    const families = reader.whole();
    const orders = reader.whole();
    const deliveries = reader.whole();
    this.days = days;
    this.rounds = rounds;
    this.furnaces = furnaces;
    this.families = families;
    this.orders = orders;
    this.deliveries = deliveries;
    this.slotsPerDay = rounds * furnaces;
    this.slots = days * rounds * furnaces;
    this.heatCost = reader.real();
    this.lightCost = reader.real();
    this.allowsLight = reader.whole() == 1;
    this.washesSameDay = reader.whole() == 1;
    this.dueFirstOnly = reader.whole() == 1;
    this.descendsOnly = reader.whole() == 1;
    this.mustCost = reader.real();

    this.dates = reader.wholes(days + 1);
    this.mouldDates = reader.wholes(days);
    this.dayWorth = reader.reals(days);
    this.capacities = reader.wholes(families * furnaces);
    this.minimum = reader.wholes(furnaces);
    this.lastFamily = reader.wholes(furnaces);
    this.access = reader.wholes(days * rounds * furnaces);
    this.washes = reader.wholes(reader.whole());
    this.stock = reader.reals(reader.whole());

    this.family = reader.wholes(orders);
    this.delivery = reader.wholes(orders);
    this.weight = reader.wholes(orders);
    this.quantity = reader.wholes(orders);
    this.dailyLimit = reader.wholes(orders);
    this.firstDayLimit = reader.wholes(orders);
    this.fromDay = reader.wholes(orders);
    this.holdDays = reader.wholes(orders);
    this.onlyFurnace = reader.wholes(orders);
    this.must = reader.wholes(orders);
    this.mayShare = reader.wholes(orders);
    this.worth = reader.reals(orders);
    const needStart = reader.wholes(orders + 1);
    this.needStart = needStart;
    this.needResource = reader.wholes(needStart[orders]);
    this.needAmount = reader.reals(needStart[orders]);
    this.familyStart = reader.wholes(families + 1);
    this.familyOrders = reader.wholes(orders);

    this.orderStart = reader.wholes(deliveries + 1);
    this.dueDate = reader.wholes(deliveries);
    this.dueDay = reader.wholes(deliveries);
    this.lateCost = reader.reals(deliveries);
    this.lastDayCost = reader.reals(deliveries);
    const totalStart = reader.wholes(deliveries + 1);
    this.totalStart = totalStart;
    this.dayCostTotals = reader.reals(totalStart[deliveries]);

    this.fixed = reader.wholes(reader.whole());
    this.start = reader.wholes(reader.whole());
  }

  capacity(family: i32, furnace: i32): i32 {
    return this.capacities[family * this.furnaces + furnace];
  }

  largestCapacity(family: i32): i32 {
    let largest = 0;
    for (let furnace = 0; furnace < this.furnaces; furnace++)
      largest = max(largest, this.capacity(family, furnace));
    return largest;
  }

  someOrder(delivery: i32): i32 {
    const first = this.orderStart[delivery];
    return first + randomBelow(this.orderStart[delivery + 1] - first);
  }

  needs(order: i32, resource: i32): bool {
    for (let need = this.needStart[order]; need < this.needStart[order + 1]; need++)
      if (this.needResource[need] == resource) return true;
    return false;
  }

  limitOn(order: i32, day: i32): i32 {
    if (day < this.fromDay[order]) return 0;
    return day == 0 ? this.firstDayLimit[order] : this.dailyLimit[order];
  }

  /** Whether the order's pieces fit no furnace that works in the round, and may be shared. */
  isSharedIn(order: i32, round: i32): bool {
    if (!this.mayShare[order]) return false;
    for (let furnace = 0; furnace < this.furnaces; furnace++) {
      const works = this.access[round * this.furnaces + furnace] != Access.Down;
      if (works && this.weight[order] <= this.capacity(this.family[order], furnace)) return false;
    }
    return true;
  }

  /** What a delivery costs if it is done on the day. */
  lateness(delivery: i32, day: i32): f64 {
    const date = this.dates[day];
    const due = this.dueDate[delivery];
    if (date <= due) return 0;
    return this.lateCost[delivery] + this.costUpTo(delivery, date) - this.costUpTo(delivery, max(0, due));
  }

  private costUpTo(delivery: i32, date: i32): f64 {
    const first = this.totalStart[delivery];
    const listed = min(date, this.totalStart[delivery + 1] - first - 1);
    return this.dayCostTotals[first + listed] + f64(date - listed) * this.lastDayCost[delivery];
  }
}

export function filled(length: i32, value: i32): StaticArray<i32> {
  return new StaticArray<i32>(length).fill(value);
}
