import { Problem } from './problem';

/** Its lists keep their room when cleared, so a load soon stops allocating. */
export class Load {
  furnace: i32 = 0;
  /** A level. */
  setpoint: i32 = 0;
  worth: f64 = 0;
  readonly orders: i32[] = [];
  readonly pieces: i32[] = [];

  get size(): i32 {
    return this.orders.length;
  }

  clear(setpoint: i32): void {
    this.setpoint = setpoint;
    this.worth = 0;
    this.orders.length = this.pieces.length = 0;
  }

  /** The order must be new to the load, or the last one added. */
  add(problem: Problem, order: i32, pieces: i32): void {
    this.worth += pieces * problem.gain(order, this.setpoint);
    if (this.size > 0 && this.orders[this.size - 1] == order) {
      this.pieces[this.size - 1] += pieces;
      return;
    }
    this.orders.push(order);
    this.pieces.push(pieces);
  }

  /** Takes over the contents of `other`, at the given setpoint. */
  copy(problem: Problem, other: Load, setpoint: i32): void {
    this.clear(setpoint);
    for (let item = 0; item < other.size; item++) this.add(problem, other.orders[item], other.pieces[item]);
  }
}

/** One slot for each load that a furnace may run, furnace by furnace. An empty slot is not run. */
export class Plan {
  readonly slots: Load[] = [];
  /** By order: the pieces in no load. */
  readonly left: StaticArray<i32>;
  worth: f64 = 0;

  constructor(private readonly problem: Problem) {
    this.left = StaticArray.slice(problem.quantity);
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
      for (let run = 0; run < problem.loads[furnace]; run++) {
        const slot = new Load();
        slot.furnace = furnace;
        this.slots.push(slot);
      }
  }

  /** The slot remembers its setpoint. */
  empty(slot: Load): void {
    this.book(slot, -1);
    slot.clear(slot.setpoint);
  }

  emptyAll(): void {
    for (let slot = 0; slot < this.slots.length; slot++) this.empty(this.slots[slot]);
    this.worth = 0;
  }

  put(slot: Load, contents: Load): void {
    this.book(slot, -1);
    slot.copy(this.problem, contents, contents.setpoint);
    this.book(slot, 1);
  }

  hasPiecesFor(load: Load): bool {
    for (let item = 0; item < load.size; item++)
      if (load.pieces[item] > this.left[load.orders[item]]) return false;
    return true;
  }

  /** Puts the load into an empty slot of its furnace, if there is one and its pieces are left. */
  place(load: Load): void {
    if (!this.hasPiecesFor(load)) return;
    for (let index = 0; index < this.slots.length; index++) {
      const slot = this.slots[index];
      if (slot.furnace != load.furnace || slot.size > 0) continue;
      this.put(slot, load);
      return;
    }
  }

  private book(slot: Load, sign: i32): void {
    this.worth += sign * slot.worth;
    for (let item = 0; item < slot.size; item++) this.left[slot.orders[item]] -= sign * slot.pieces[item];
  }
}

/**
 * A plan as the host reads it: a count of the numbers that follow, then for each load its furnace,
 * setpoint and number of items, and each item's order and pieces.
 */
export class WrittenPlan {
  numbers: StaticArray<i32> = new StaticArray<i32>(1);
  private readonly load: Load = new Load();

  constructor(private readonly problem: Problem) {}

  write(plan: Plan): void {
    let length = 1;
    for (let slot = 0; slot < plan.slots.length; slot++) length += 3 + 2 * plan.slots[slot].size;
    if (length > this.numbers.length) this.numbers = new StaticArray<i32>(2 * length);
    const numbers = this.numbers;
    let at = 1;
    for (let slot = 0; slot < plan.slots.length; slot++) {
      const load = plan.slots[slot];
      if (load.size == 0) continue;
      numbers[at++] = load.furnace;
      numbers[at++] = load.setpoint;
      numbers[at++] = load.size;
      for (let item = 0; item < load.size; item++) {
        numbers[at++] = load.orders[item];
        numbers[at++] = load.pieces[item];
      }
    }
    numbers[0] = at - 1;
  }

  read(numbers: StaticArray<i32>, plan: Plan): void {
    const load = this.load;
    plan.emptyAll();
    for (let at = 1, slot = 0; at <= numbers[0]; slot++) {
      while (plan.slots[slot].furnace != numbers[at]) slot++;
      load.clear(numbers[at + 1]);
      const end = at + 3 + 2 * numbers[at + 2];
      for (at += 3; at < end; at += 2) load.add(this.problem, numbers[at], numbers[at + 1]);
      plan.put(plan.slots[slot], load);
    }
  }
}
