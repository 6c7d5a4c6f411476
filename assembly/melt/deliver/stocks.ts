import { Journal } from './journal';
import { MOULDING_TIME, Problem } from './problem';

/** The moulding time and the flasks that each day has left. */
export class Stocks {
  /** By resource × days + day. */
  private readonly free: StaticArray<f64>;

  constructor(
    private readonly problem: Problem,
    private readonly journal: Journal,
  ) {
    this.free = StaticArray.slice<f64>(problem.stock);
  }

  /** How many of `wanted` more pieces they allow on the day. */
  allowed(order: i32, day: i32, wanted: i32): i32 {
    const problem = this.problem;
    for (let need = problem.needStart[order]; need < problem.needStart[order + 1] && wanted > 0; need++) {
      const first = problem.needResource[need] * problem.days;
      const amount = problem.needAmount[need];
      for (let at = first + day, end = first + this.heldUntil(order, need, day); at < end; at++)
        if (this.free[at] < amount * wanted) wanted = i32(max(0, this.free[at]) / amount);
    }
    return wanted;
  }

  /** Gives back if `pieces` is negative. */
  take(order: i32, day: i32, pieces: i32): void {
    const problem = this.problem;
    const journal = this.journal;
    for (let need = problem.needStart[order]; need < problem.needStart[order + 1]; need++) {
      const first = problem.needResource[need] * problem.days;
      const end = this.heldUntil(order, need, day);
      journal.reserve(end - day);
      for (let at = day; at < end; at++)
        journal.addReal(this.free, first + at, -problem.needAmount[need] * pieces);
    }
  }

  /** The first day whose moulds no longer miss what a piece poured on `day` has taken. */
  private heldUntil(order: i32, need: i32, day: i32): i32 {
    const problem = this.problem;
    let end = day + 1;
    if (problem.needResource[need] == MOULDING_TIME) return end;
    const back = problem.dates[day] + problem.holdDays[order];
    while (end < problem.days && problem.mouldDates[end] < back) end++;
    return end;
  }
}
