import { Problem } from '../problem';
import { Meter } from './meter';

export const NEVER = i32.MAX_VALUE;

/** One bit for each machine of a place, to be read with `machineOf`. Places are explained in ../problem.ts. */
export function bitsOf(place: i32): i32 {
  return place >= 0 ? 1 : -place;
}

/** The machine that the lowest of `bits` stands for. */
export function machineOf(problem: Problem, place: i32, bits: i32): i32 {
  return place >= 0 ? place : problem.sharing[ctz(bits)];
}

/** Each machine's bookings, its lane, within the power limits, and the bill for them all. */
export class Lanes {
  bill: f64 = 0;
  /** A machine's bookings run, by time, from `first[machine]` to before `end[machine]`. */
  readonly first: StaticArray<i32>;
  readonly end: StaticArray<i32>;
  readonly task: StaticArray<i32>;
  readonly from: StaticArray<i32>;
  readonly to: StaticArray<i32>;
  private readonly problem: Problem;

  constructor(readonly meter: Meter) {
    const problem = meter.problem;
    const first = new StaticArray<i32>(problem.machineCount + 1);
    for (let option = 0; option < problem.optionMachine.length; option++)
      first[problem.optionMachine[option] + 1]++;
    for (let step = 0; step < problem.stepCount; step++) {
      if (problem.group[step] < 0) continue;
      const furnaces = problem.furnaces[problem.group[step]];
      for (let index = 0; index < furnaces.length; index++) first[furnaces[index] + 1]++;
    }
    for (let machine = 0; machine < problem.machineCount; machine++) first[machine + 1] += first[machine];
    this.problem = problem;
    this.first = first;
    this.end = new StaticArray<i32>(problem.machineCount);
    this.task = new StaticArray<i32>(first[problem.machineCount]);
    this.from = new StaticArray<i32>(first[problem.machineCount]);
    this.to = new StaticArray<i32>(first[problem.machineCount]);
  }

  clear(): void {
    for (let machine = 0; machine < this.end.length; machine++) this.end[machine] = this.first[machine];
    this.bill = 0;
  }

  /** The machine's first booking that ends after `time`, or `end[machine]`. */
  after(machine: i32, time: i32): i32 {
    let low = this.first[machine];
    let high = this.end[machine];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.to[middle] > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  endOf(place: i32, start: i32, ticks: i32, isBatch: bool): i32 {
    return isBatch ? start + ticks : this.problem.shifts.stepEnd(place, start, ticks);
  }

  /** The first moment from `ready` at which a task has its machines and its power; `NEVER` if that is after `until`. */
  earliest(place: i32, ready: i32, until: i32, ticks: i32, isBatch: bool): i32 {
    const problem = this.problem;
    while (ready <= until) {
      const start = isBatch
        ? problem.batchStart(place, ready, ticks)
        : problem.shifts.stepStart(place, ready);
      const end = this.endOf(place, start, ticks, isBatch);
      ready = start;
      for (let bits = bitsOf(place); bits != 0 && ready == start; bits &= bits - 1) {
        const machine = machineOf(problem, place, bits);
        let booking = this.after(machine, start);
        if (booking < this.end[machine] && this.from[booking] < end) {
          do ready = this.to[booking++];
          while (booking < this.end[machine] && this.from[booking] < ready + ticks);
        } else if (ticks > 0) ready = this.powerFrom(machine, place, start, end);
      }
      if (ready == start && start <= until) return start;
    }
    return NEVER;
  }

  /** What a task that is not booked would add to the bill. */
  quote(place: i32, start: i32, end: i32, ticks: i32): f64 {
    const meter = this.meter;
    let bill = 0.0;
    for (let bits = bitsOf(place); bits != 0; bits &= bits - 1) {
      const machine = machineOf(this.problem, place, bits);
      bill += meter.working(machine, start, end, ticks);
      if (!meter.idles(machine)) continue;
      const next = this.after(machine, start);
      const follows = next > this.first[machine];
      const precedes = next < this.end[machine];
      if (follows) bill += meter.gap(machine, this.to[next - 1], start);
      if (precedes) bill += meter.gap(machine, end, this.from[next]);
      if (follows && precedes) bill -= meter.gap(machine, this.to[next - 1], this.from[next]);
    }
    return bill;
  }

  book(task: i32, place: i32, start: i32, end: i32, ticks: i32): void {
    this.bill += this.quote(place, start, end, ticks);
    for (let bits = bitsOf(place); bits != 0; bits &= bits - 1) {
      const machine = machineOf(this.problem, place, bits);
      let booking = this.end[machine]++;
      for (; booking > this.first[machine] && this.to[booking - 1] > start; booking--)
        this.copy(booking - 1, booking);
      this.task[booking] = task;
      this.from[booking] = start;
      this.to[booking] = end;
    }
  }

  cancel(task: i32, place: i32, start: i32, end: i32, ticks: i32): void {
    for (let bits = bitsOf(place); bits != 0; bits &= bits - 1) {
      const machine = machineOf(this.problem, place, bits);
      let booking = this.after(machine, end) - 1;
      while (this.task[booking] != task) booking--;
      for (const last = --this.end[machine]; booking < last; booking++) this.copy(booking + 1, booking);
    }
    this.bill -= this.quote(place, start, end, ticks);
  }

  private copy(booking: i32, into: i32): void {
    this.task[into] = this.task[booking];
    this.from[into] = this.from[booking];
    this.to[into] = this.to[booking];
  }

  /**
   * `start` if the machine's supplies can carry the task, or else a later time before which they cannot.
   * A step keeps its share of a supply while it pauses.
   */
  private powerFrom(machine: i32, place: i32, start: i32, end: i32): i32 {
    const meter = this.meter;
    const limits = meter.limits[machine];
    for (let index = 0; index < limits.length; index++) {
      const machines = meter.supplied[limits[index]];
      for (let moment = start; moment < end;) {
        let kw = 0.0;
        let rise = NEVER;
        let fall = NEVER;
        for (let at = 0; at < machines.length; at++) {
          const other = machines[at];
          if (this.isAt(place, other)) {
            kw += meter.kw[other];
            continue;
          }
          let booking = this.after(other, moment);
          if (booking < this.end[other] && this.from[booking] <= moment) {
            kw += meter.kw[other];
            fall = min(fall, this.to[booking++]);
          }
          if (booking < this.end[other]) rise = min(rise, this.from[booking]);
        }
        if (kw > meter.limitKw[limits[index]] && fall < NEVER) return fall;
        moment = rise;
      }
    }
    return start;
  }

  private isAt(place: i32, machine: i32): bool {
    for (let bits = bitsOf(place); bits != 0; bits &= bits - 1)
      if (machineOf(this.problem, place, bits) == machine) return true;
    return false;
  }
}
