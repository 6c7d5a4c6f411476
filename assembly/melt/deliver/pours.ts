import { Journal } from './journal';
import { filled, NONE, Problem } from './problem';

const enum Count {
  FirstUnused,
  Used,
}
const MOST_POURS = 1_000_000;

/** The pours that the search may change, in linked lists by heat and by order. A pour is all of one order in one heat. */
export class Pours {
  readonly firstOfHeat: StaticArray<i32>;
  /** It also links the unused pours. */
  readonly nextOfHeat: StaticArray<i32>;
  /** An order's list runs back in time. */
  readonly firstOfOrder: StaticArray<i32>;
  readonly nextOfOrder: StaticArray<i32>;
  readonly order: StaticArray<i32>;
  readonly heat: StaticArray<i32>;
  /** A shared casting counts in one of its pours, and as 0 in the others. */
  readonly pieces: StaticArray<i32>;
  readonly units: StaticArray<i32>;
  private readonly counts: StaticArray<i32> = new StaticArray<i32>(2);

  constructor(
    private readonly problem: Problem,
    private readonly journal: Journal,
  ) {
    const size = mostPours(problem);
    this.firstOfHeat = filled(problem.slots, NONE);
    this.nextOfHeat = filled(size, 0);
    this.firstOfOrder = filled(problem.orders, NONE);
    this.nextOfOrder = filled(size, 0);
    this.order = filled(size, 0);
    this.heat = filled(size, 0);
    this.pieces = filled(size, 0);
    this.units = filled(size, 0);
    for (let pour = 0; pour < size; pour++) this.nextOfHeat[pour] = pour + 1;
  }

  get count(): i32 {
    return this.counts[Count.Used];
  }

  /** It has no memory for the pours of another piece. */
  get isFull(): bool {
    return this.count + this.problem.furnaces > this.order.length;
  }

  /** Adds to the order's pour in the heat, or takes from it. Returns 1 if the pour is new, −1 if it is gone, and else 0. */
  change(order: i32, heat: i32, pieces: i32, units: i32): i32 {
    let before = NONE;
    let pour = this.firstOfOrder[order];
    while (pour != NONE && this.heat[pour] > heat) {
      before = pour;
      pour = this.nextOfOrder[pour];
    }
    if (pour == NONE || this.heat[pour] != heat) {
      this.link(order, heat, pieces, units, before, pour);
      return 1;
    }
    if (this.units[pour] + units <= 0) {
      this.unlink(pour, before);
      return -1;
    }
    this.journal.add(this.pieces, pour, pieces);
    this.journal.add(this.units, pour, units);
    return 0;
  }

  private link(order: i32, heat: i32, pieces: i32, units: i32, beforeOfOrder: i32, afterOfOrder: i32): void {
    const journal = this.journal;
    const pour = this.counts[Count.FirstUnused];
    journal.set(this.counts, Count.FirstUnused, this.nextOfHeat[pour]);
    journal.add(this.counts, Count.Used, 1);
    journal.set(this.order, pour, order);
    journal.set(this.heat, pour, heat);
    journal.set(this.pieces, pour, pieces);
    journal.set(this.units, pour, units);
    journal.set(this.nextOfHeat, pour, this.firstOfHeat[heat]);
    journal.set(this.firstOfHeat, heat, pour);
    journal.set(this.nextOfOrder, pour, afterOfOrder);
    if (beforeOfOrder == NONE) journal.set(this.firstOfOrder, order, pour);
    else journal.set(this.nextOfOrder, beforeOfOrder, pour);
  }

  private unlink(pour: i32, beforeOfOrder: i32): void {
    const journal = this.journal;
    const heat = this.heat[pour];
    if (beforeOfOrder == NONE) journal.set(this.firstOfOrder, this.order[pour], this.nextOfOrder[pour]);
    else journal.set(this.nextOfOrder, beforeOfOrder, this.nextOfOrder[pour]);
    let before = this.firstOfHeat[heat];
    if (before == pour) journal.set(this.firstOfHeat, heat, this.nextOfHeat[pour]);
    else {
      while (this.nextOfHeat[before] != pour) before = this.nextOfHeat[before];
      journal.set(this.nextOfHeat, before, this.nextOfHeat[pour]);
    }
    journal.set(this.nextOfHeat, pour, this.counts[Count.FirstUnused]);
    journal.set(this.counts, Count.FirstUnused, pour);
    journal.add(this.counts, Count.Used, -1);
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
