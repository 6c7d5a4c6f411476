import { Problem } from '../problem';
import { Tasks } from './tasks';

/** When each machine is taken, while a schedule is being built. */
export class Bookings {
  /** A machine's bookings run, by time, from `first[machine]` to before `end[machine]`. */
  private readonly first: StaticArray<i32>;
  private readonly end: StaticArray<i32>;
  private readonly from: StaticArray<i32>;
  private readonly to: StaticArray<i32>;
  private readonly worked: StaticArray<i32>;

  constructor(
    private readonly problem: Problem,
    tasks: Tasks,
  ) {
    const first = new StaticArray<i32>(problem.machineCount + 1);
    for (let option = 0; option < tasks.optionPlace.length; option++) {
      const place = tasks.optionPlace[option];
      if (place >= 0) first[place + 1]++;
      else for (let bits = -place; bits != 0; bits &= bits - 1) first[problem.sharing[ctz(bits)] + 1]++;
    }
    for (let machine = 0; machine < problem.machineCount; machine++) first[machine + 1] += first[machine];
    this.first = first;
    this.end = new StaticArray<i32>(problem.machineCount);
    this.worked = new StaticArray<i32>(problem.machineCount);
    this.from = new StaticArray<i32>(first[problem.machineCount]);
    this.to = new StaticArray<i32>(first[problem.machineCount]);
  }

  clear(): void {
    for (let machine = 0; machine < this.end.length; machine++) this.end[machine] = this.first[machine];
    this.worked.fill(0);
  }

  /** The first moment from `ready` at which the machine is free for a task, in a gap or after all others. */
  earliest(machine: i32, ready: i32, ticks: i32, isBatch: bool): i32 {
    const shifts = this.problem.shifts;
    const end = this.end[machine];
    for (let booking = this.bookingAfter(machine, ready); booking < end; ready = this.to[booking++]) {
      if (ready + ticks > this.from[booking]) continue;
      const start = this.clearStart(machine, ready, ticks, isBatch);
      if ((isBatch ? start + ticks : shifts.stepEnd(machine, start, ticks)) <= this.from[booking])
        return start;
    }
    return this.clearStart(machine, ready, ticks, isBatch);
  }

  book(machine: i32, from: i32, to: i32, ticks: i32): void {
    let booking = this.end[machine]++;
    for (; booking > this.first[machine] && this.to[booking - 1] > from; booking--) {
      this.from[booking] = this.from[booking - 1];
      this.to[booking] = this.to[booking - 1];
    }
    this.from[booking] = from;
    this.to[booking] = to;
    this.worked[machine] += ticks;
  }

  /** Of working, and of idling between a machine's tasks. */
  carbon(): f64 {
    const problem = this.problem;
    let carbon = 0.0;
    for (let machine = 0; machine < problem.machineCount; machine++) {
      if (this.end[machine] == this.first[machine]) continue;
      const open =
        problem.shifts.openBefore(machine, this.to[this.end[machine] - 1]) -
        problem.shifts.openBefore(machine, this.from[this.first[machine]]);
      const worked = this.worked[machine];
      carbon += problem.workingCarbon[machine] * worked + problem.idleCarbon[machine] * (open - worked);
    }
    return carbon;
  }

  private clearStart(machine: i32, ready: i32, ticks: i32, isBatch: bool): i32 {
    const shifts = this.problem.shifts;
    return isBatch ? shifts.batchStart(machine, ready, ticks) : shifts.stepStart(machine, ready);
  }

  /** The machine's first booking that ends after `time`. */
  private bookingAfter(machine: i32, time: i32): i32 {
    let booking = this.end[machine];
    while (booking > this.first[machine] && this.to[booking - 1] > time) booking--;
    return booking;
  }
}
