import { Reader } from '../core/reader';

/** When each machine is off. Windows neither touch nor overlap, and after its last a machine always works. */
export class Shifts {
  /** A machine's windows run from `first[machine]` to before `first[machine + 1]`. */
  readonly first: StaticArray<i32>;
  readonly from: StaticArray<i32>;
  readonly to: StaticArray<i32>;
  /** The machine's off time before each window. */
  private readonly offEarlier: StaticArray<i32>;
  /** By machine: `windowAfter` at every 2^`bucketBits` ticks, which leaves little to search. */
  private readonly buckets: StaticArray<StaticArray<i32>>;
  private readonly bucketBits: StaticArray<i32>;

  constructor(
    reader: Reader,
    machineCount: i32,
    readonly windowCount: i32,
  ) {
    const first = reader.wholes(machineCount + 1);
    const from = reader.wholes(windowCount);
    const to = reader.wholes(windowCount);
    const offEarlier = new StaticArray<i32>(windowCount);
    for (let machine = 0; machine < machineCount; machine++)
      for (let window = first[machine] + 1; window < first[machine + 1]; window++)
        offEarlier[window] = offEarlier[window - 1] + to[window - 1] - from[window - 1];
    const buckets = new StaticArray<StaticArray<i32>>(machineCount);
    const bucketBits = new StaticArray<i32>(machineCount);
    for (let machine = 0; machine < machineCount; machine++) {
      const count = first[machine + 1] - first[machine];
      const last = count > 0 ? to[first[machine + 1] - 1] : 0;
      while (last >> bucketBits[machine] > 8 * count) bucketBits[machine]++;
      const own = (buckets[machine] = new StaticArray<i32>((last >> bucketBits[machine]) + 2));
      for (let bucket = 0, window = first[machine]; bucket < own.length; own[bucket++] = window)
        while (window < first[machine + 1] && to[window] <= i64(bucket) << bucketBits[machine]) window++;
    }
    this.buckets = buckets;
    this.bucketBits = bucketBits;
    this.first = first;
    this.from = from;
    this.to = to;
    this.offEarlier = offEarlier;
  }

  /** The machine's first window that ends after `time`, or `first[machine + 1]`. */
  windowAfter(machine: i32, time: i32): i32 {
    const buckets = this.buckets[machine];
    const bucket = min(max(0, time) >> this.bucketBits[machine], buckets.length - 2);
    let low = buckets[bucket];
    let high = buckets[bucket + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.to[middle] > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The ticks before `time` in which the machine is not off. */
  openBefore(machine: i32, time: i32): i32 {
    const window = this.windowAfter(machine, time);
    if (window < this.first[machine + 1]) return min(time, this.from[window]) - this.offEarlier[window];
    if (window == this.first[machine]) return time;
    return time - this.offEarlier[window - 1] - this.to[window - 1] + this.from[window - 1];
  }

  /** The first moment from `ready` at which a single step can start. */
  stepStart(machine: i32, ready: i32): i32 {
    const window = this.windowAfter(machine, ready);
    return window < this.first[machine + 1] && this.from[window] <= ready ? this.to[window] : ready;
  }

  /** When a single step ends that pauses over off time. `start` is from `stepStart`. */
  stepEnd(machine: i32, start: i32, ticks: i32): i32 {
    let end = start + ticks;
    const last = this.first[machine + 1];
    for (let window = this.windowAfter(machine, start); window < last && this.from[window] < end; window++)
      end += this.to[window] - this.from[window];
    return end;
  }

  /** The first moment from `ready` at which a batch lies clear of off time. */
  batchStart(machine: i32, ready: i32, ticks: i32): i32 {
    let start = ready;
    const last = this.first[machine + 1];
    for (
      let window = this.windowAfter(machine, ready);
      window < last && this.from[window] < start + ticks;
      window++
    )
      start = this.to[window];
    return start;
  }

  /** The last moment at which a single step can start and be over by `end`. May be negative. */
  lastStepStart(machine: i32, end: i32, ticks: i32): i32 {
    const first = this.first[machine];
    let window = this.windowAfter(machine, end);
    if (window < this.first[machine + 1]) end = min(end, this.from[window]);
    let start = end - ticks;
    for (window--; window >= first && this.to[window] > start; window--)
      start -= this.to[window] - this.from[window];
    return start;
  }

  /** The last moment at which a batch can start, lie clear of off time and be over by `end`. May be negative. */
  lastBatchStart(machine: i32, end: i32, ticks: i32): i32 {
    const first = this.first[machine];
    let window = this.windowAfter(machine, end);
    if (window < this.first[machine + 1]) end = min(end, this.from[window]);
    for (window--; window >= first && this.to[window] > end - ticks; window--) end = this.from[window];
    return end - ticks;
  }
}
