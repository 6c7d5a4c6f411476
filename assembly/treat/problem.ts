import { Reader } from '../core/reader';

/**
 * As src/planners/treat/encode.ts writes it. A level is the orders of one cooling method and one
 * soak temperature. Orders are sorted by level, and levels by cooling method and rising temperature.
 */
export class Problem {
  readonly furnaceCount: i32;
  readonly coolingCount: i32;
  readonly levelCount: i32;
  readonly orderCount: i32;
  readonly spreadWeight: f64;
  /** The widest span of soak temperatures that one load can have. */
  readonly windowC: f64;

  // By furnace.
  readonly capacity: StaticArray<i32>;
  readonly minimum: StaticArray<i32>;
  readonly loads: StaticArray<i32>;
  readonly capacityKg: StaticArray<f64>;

  /** By cooling method, and then the end. */
  readonly firstLevel: StaticArray<i32>;

  /** By level, and then the end. */
  readonly firstOrder: StaticArray<i32>;
  readonly soakC: StaticArray<f64>;
  /** The hottest level that may share a load with this one. */
  readonly reach: StaticArray<i32>;
  /** The levels that a load with this setpoint may hold. */
  readonly coolest: StaticArray<i32>;
  readonly hottest: StaticArray<i32>;

  // By order.
  readonly level: StaticArray<i32>;
  readonly weight: StaticArray<i32>;
  readonly quantity: StaticArray<i32>;
  readonly kg: StaticArray<f64>;
  /** Of one piece at its own soak temperature. */
  readonly worth: StaticArray<f64>;
  /** To the due date, at least 1. */
  readonly days: StaticArray<f64>;
  readonly mayRunLight: StaticArray<i32>;

  constructor(reader: Reader) {
    const furnaces = reader.whole();
    const coolings = reader.whole();
    const levels = reader.whole();
    const orders = reader.whole();
    this.furnaceCount = furnaces;
    this.coolingCount = coolings;
    this.levelCount = levels;
    this.orderCount = orders;
    this.spreadWeight = reader.real();
    this.windowC = reader.real();
    this.capacity = reader.wholes(furnaces);
    this.minimum = reader.wholes(furnaces);
    this.loads = reader.wholes(furnaces);
    this.capacityKg = reader.reals(furnaces);
    this.firstLevel = reader.wholes(coolings + 1);
    this.firstOrder = reader.wholes(levels + 1);
    this.soakC = reader.reals(levels);
    this.reach = reader.wholes(levels);
    this.coolest = reader.wholes(levels);
    this.hottest = reader.wholes(levels);
    this.level = reader.wholes(orders);
    this.weight = reader.wholes(orders);
    this.quantity = reader.wholes(orders);
    this.kg = reader.reals(orders);
    this.worth = reader.reals(orders);
    this.days = reader.reals(orders);
    this.mayRunLight = reader.wholes(orders);
  }

  /** Of one piece in a load whose setpoint is the level `setpoint`. */
  gain(order: i32, setpoint: i32): f64 {
    const offC = this.soakC[this.level[order]] - this.soakC[setpoint];
    return this.worth[order] - this.kg[order] * this.spreadWeight * offC * offC;
  }

  /** The first order that a load with this setpoint may hold. */
  ordersFrom(setpoint: i32): i32 {
    return this.firstOrder[this.coolest[setpoint]];
  }

  /** One past the last. */
  ordersTo(setpoint: i32): i32 {
    return this.firstOrder[this.hottest[setpoint] + 1];
  }
}
