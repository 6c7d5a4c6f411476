import { Reader } from '../core/reader';

/** What a kWh costs, in money or carbon, as steps in time. The first is from tick 0, and the last holds for ever. */
export class Rates {
  readonly from: StaticArray<i32>;
  private readonly rate: StaticArray<f64>;
  /** By step: the rate added up over all ticks before it. */
  private readonly earlier: StaticArray<f64>;

  constructor(reader: Reader) {
    const from = reader.wholes(reader.whole());
    const rate = reader.reals(from.length);
    const earlier = new StaticArray<f64>(from.length);
    for (let step = 1; step < from.length; step++)
      earlier[step] = earlier[step - 1] + rate[step - 1] * (from[step] - from[step - 1]);
    this.from = from;
    this.rate = rate;
    this.earlier = earlier;
  }

  stepAt(time: i32): i32 {
    let low = 0;
    for (let size = this.from.length; size > 1;) {
      const half = size >> 1;
      if (this.from[low + half] <= time) low += half;
      size -= half;
    }
    return low;
  }

  at(time: i32): f64 {
    return this.rate[this.stepAt(time)];
  }

  /** Added up over the ticks between. */
  over(from: i32, to: i32): f64 {
    return this.before(to) - this.before(from);
  }

  private before(time: i32): f64 {
    const step = this.stepAt(time);
    return this.earlier[step] + this.rate[step] * (time - this.from[step]);
  }
}
