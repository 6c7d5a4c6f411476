import { Reader } from '../../core/reader';
import { Problem } from '../problem';

/**
 * The tariff and the power limits, as src/planners/schedule/encode-metered.ts writes them. It meters
 * the third score, called the bill here whether it is money or carbon.
 */
export class Meter {
  /** When each of the tariff's steps begins, from 0; `i32.MAX_VALUE` follows the last. */
  readonly from: StaticArray<i32>;
  readonly kw: StaticArray<f64>;
  readonly limitKw: StaticArray<f64>;
  /** By limit: its machines. */
  readonly supplied: StaticArray<StaticArray<i32>>;
  /** By machine: its limits. */
  readonly limits: StaticArray<Array<i32>>;
  /** By step of the tariff, for a kW and a tick. */
  private readonly rate: StaticArray<f64>;
  private readonly earlier: StaticArray<f64>;
  private readonly idleKw: StaticArray<f64>;
  /** In kW × ticks; infinite for a machine that never goes cold. */
  private readonly coldStart: StaticArray<f64>;
  private readonly fuel: StaticArray<f64>;
  /** By off window: what a kW would cost in the machine's windows up to its end. */
  private readonly offTimeCost: StaticArray<f64>;
  /** The step in force at every 2^`bucketBits` ticks, which leaves little to search. */
  private readonly buckets: StaticArray<i32>;
  private readonly bucketBits: i32;

  constructor(
    reader: Reader,
    readonly problem: Problem,
  ) {
    const machineCount = problem.machineCount;
    const count = reader.whole();
    const from = reader.wholes(count + 1);
    const rate = reader.reals(count);
    this.from = from;
    this.rate = rate;
    this.kw = reader.reals(machineCount);
    this.idleKw = reader.reals(machineCount);
    this.coldStart = reader.reals(machineCount);
    this.fuel = reader.reals(machineCount);
    const limitCount = reader.whole();
    this.limitKw = reader.reals(limitCount);
    const supplied = new StaticArray<StaticArray<i32>>(limitCount);
    const limits = new StaticArray<Array<i32>>(machineCount);
    for (let machine = 0; machine < machineCount; machine++) limits[machine] = new Array<i32>();
    for (let limit = 0; limit < limitCount; limit++) {
      const machines = (supplied[limit] = reader.wholes(reader.whole()));
      for (let index = 0; index < machines.length; index++) limits[machines[index]].push(limit);
    }
    this.supplied = supplied;
    this.limits = limits;

    const earlier = new StaticArray<f64>(count);
    for (let step = 1; step < count; step++)
      earlier[step] = earlier[step - 1] + rate[step - 1] * (from[step] - from[step - 1]);
    let bucketBits = 0;
    while (from[count - 1] >> bucketBits > 8 * count) bucketBits++;
    const buckets = new StaticArray<i32>((from[count - 1] >> bucketBits) + 1);
    for (let bucket = 0, step = 0; bucket < buckets.length; buckets[bucket++] = step)
      while (from[step + 1] <= bucket << bucketBits) step++;
    this.earlier = earlier;
    this.bucketBits = bucketBits;
    this.buckets = buckets;
    this.offTimeCost = new StaticArray<f64>(problem.shifts.windowCount);
    for (let machine = 0; machine < machineCount; machine++) this.addUpOffTime(machine);
  }

  get lastChange(): i32 {
    return this.from[this.rate.length - 1];
  }

  /** The first change of the tariff after `time`, or `i32.MAX_VALUE`. */
  changeAfter(time: i32): i32 {
    return this.from[this.stepAt(time) + 1];
  }

  working(machine: i32, start: i32, end: i32, ticks: i32): f64 {
    const open = this.openUntil(machine, end) - this.openUntil(machine, start);
    return this.kw[machine] * open + this.fuel[machine] * ticks;
  }

  idles(machine: i32): bool {
    return this.idleKw[machine] > 0;
  }

  /** Between two tasks, as in src/planners/schedule/meter.ts. */
  gap(machine: i32, from: i32, to: i32): f64 {
    const idleKw = this.idleKw[machine];
    const coldStart = this.coldStart[machine];
    if (coldStart == Infinity) return idleKw * (this.openUntil(machine, to) - this.openUntil(machine, from));
    if (idleKw * (to - from) > coldStart * (1 + 1e-9)) return coldStart * this.rate[this.stepAt(to)];
    return idleKw * (this.until(to) - this.until(from));
  }

  private stepAt(time: i32): i32 {
    let step = this.buckets[min(time >> this.bucketBits, this.buckets.length - 1)];
    while (this.from[step + 1] <= time) step++;
    return step;
  }

  /** What a kW costs from 0 to `time`. */
  private until(time: i32): f64 {
    const step = this.stepAt(time);
    return this.earlier[step] + this.rate[step] * (time - this.from[step]);
  }

  /** The same, but for the machine's off time. */
  private openUntil(machine: i32, time: i32): f64 {
    const shifts = this.problem.shifts;
    const first = shifts.first[machine];
    const last = shifts.first[machine + 1];
    if (first == last) return this.until(time);
    const window = shifts.windowAfter(machine, time);
    const open = window < last ? min(time, shifts.from[window]) : time;
    return this.until(open) - (window > first ? this.offTimeCost[window - 1] : 0);
  }

  private addUpOffTime(machine: i32): void {
    const shifts = this.problem.shifts;
    let total = 0.0;
    for (let window = shifts.first[machine]; window < shifts.first[machine + 1]; window++) {
      total += this.until(shifts.to[window]) - this.until(shifts.from[window]);
      this.offTimeCost[window] = total;
    }
  }
}
