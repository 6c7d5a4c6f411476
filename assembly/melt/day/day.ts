import { Problem } from '../problem';
import { Charge, emptyCharges, SlotSet } from './charge';

/** An earlier state of the day. */
class Snapshot {
  readonly charges: Charge[];
  value: f64 = 0;
  /** The slots that have changed since. */
  readonly stale: SlotSet;

  constructor(slotCount: i32) {
    this.charges = emptyCharges(slotCount);
    this.stale = new SlotSet(slotCount);
  }
}

/**
 * The current plan, which can go back to the last accepted plan or to the best. A slot is one furnace in one
 * round.
 */
export class Day {
  readonly slotCount: i32;
  readonly charges: Charge[];
  /** Pieces not yet poured, by order. */
  readonly left: StaticArray<i32>;
  readonly flasksLeft: StaticArray<i32>;
  value: f64 = 0;

  readonly best: Snapshot;
  private readonly accepted: Snapshot;

  constructor(private readonly problem: Problem) {
    const slotCount = problem.rounds * problem.furnaceCount;
    this.slotCount = slotCount;
    this.charges = emptyCharges(slotCount);
    this.left = problem.limit.slice<StaticArray<i32>>();
    this.flasksLeft = problem.flaskStock.slice<StaticArray<i32>>();
    this.best = new Snapshot(slotCount);
    this.accepted = new Snapshot(slotCount);
  }

  works(slot: i32): bool {
    return this.problem.works(slot / this.problem.furnaceCount, slot % this.problem.furnaceCount);
  }

  /** The first slot after those of `slot`'s round. */
  roundEnd(slot: i32): i32 {
    return slot - (slot % this.problem.furnaceCount) + this.problem.furnaceCount;
  }

  /** What the furnaces of a charge hold together. */
  capacity(lead: i32): i32 {
    const charge = this.charges[lead];
    let capacity = 0;
    for (let slot = lead, count = 0; count < charge.furnaces; slot++) {
      if (this.charges[slot].lead != lead) continue;
      capacity += this.problem.capacity(slot % this.problem.furnaceCount, charge.family);
      count++;
    }
    return capacity;
  }

  /** The charge of a slot, for changing. */
  edit(slot: i32): Charge {
    this.accepted.stale.add(slot);
    return this.charges[slot];
  }

  /** How many more pieces the order's limit and the flasks allow. */
  available(order: i32): i32 {
    const problem = this.problem;
    let pieces = this.left[order];
    for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++) {
      const flasks = this.flasksLeft[problem.flaskType[at]];
      if (i64(pieces) * problem.flaskNeed[at] > flasks) pieces = flasks / problem.flaskNeed[at];
    }
    return pieces;
  }

  add(slot: i32, order: i32, pieces: i32): void {
    const charge = this.edit(slot);
    charge.orders.push(order);
    charge.pieces.push(pieces);
    charge.load += pieces * this.problem.weight[order];
    this.book(order, pieces);
  }

  removeLast(slot: i32): void {
    const charge = this.edit(slot);
    const order = charge.orders.pop();
    const pieces = charge.pieces.pop();
    charge.load -= pieces * this.problem.weight[order];
    this.book(order, -pieces);
  }

  empty(slot: i32): void {
    const charge = this.edit(slot);
    this.bookAll(charge, -1);
    charge.orders.length = charge.pieces.length = charge.load = 0;
  }

  /** Makes an empty furnace part of the charge of an earlier slot in its round. */
  join(slot: i32, lead: i32): void {
    const charge = this.edit(slot);
    charge.lead = lead;
    charge.furnaces = 0;
    this.edit(lead).furnaces++;
  }

  /** Empties every furnace and parts those that share castings. */
  reset(): void {
    for (let slot = 0; slot < this.slotCount; slot++) {
      this.empty(slot);
      this.charges[slot].lead = slot;
      this.charges[slot].furnaces = 1;
    }
  }

  /** Swaps the heats of one furnace in two rounds. Neither may share a casting. */
  swapRounds(first: i32, second: i32): void {
    const charge = this.edit(first);
    this.charges[first] = this.edit(second);
    this.charges[second] = charge;
    this.charges[first].lead = first;
    charge.lead = second;
  }

  /** The plan must be valid. */
  accept(): void {
    const stale = this.accepted.stale;
    for (let index = 0; index < stale.count; index++) this.best.stale.add(stale.slots[index]);
    if (this.value > this.best.value * (1 + 1e-13)) {
      // Adding up afresh keeps rounding errors from passing for progress.
      this.value = this.addUp(true);
      if (this.value > this.best.value) this.save(this.best);
    }
    this.save(this.accepted);
  }

  /** Accepts or undoes the changes since the last accepted plan. */
  settle(isGood: bool): void {
    if (isGood) this.accept();
    else this.restore(this.accepted);
  }

  private save(snapshot: Snapshot): void {
    for (let index = 0; index < snapshot.stale.count; index++) {
      const slot = snapshot.stale.slots[index];
      snapshot.charges[slot].copy(this.charges[slot]);
    }
    snapshot.stale.clear();
    snapshot.value = this.value;
  }

  returnToBest(): void {
    this.restore(this.accepted);
    this.restore(this.best);
    this.accept();
  }

  /** The plan's value, with or without the orders that must be poured. */
  addUp(withBonus: bool): f64 {
    let value = 0.0;
    for (let slot = 0; slot < this.slotCount; slot++) {
      const charge = this.charges[slot];
      for (let entry = 0; entry < charge.orders.length; entry++) {
        const order = charge.orders[entry];
        if (withBonus || !this.problem.excusesLight[order])
          value += this.problem.value[order] * charge.pieces[entry];
      }
    }
    return value;
  }

  private restore(snapshot: Snapshot): void {
    for (let index = 0; index < snapshot.stale.count; index++) {
      const slot = snapshot.stale.slots[index];
      const charge = this.edit(slot);
      this.bookAll(charge, -1);
      charge.copy(snapshot.charges[slot]);
      this.bookAll(charge, 1);
    }
    snapshot.stale.clear();
    this.value = snapshot.value;
  }

  private bookAll(charge: Charge, sign: i32): void {
    for (let entry = 0; entry < charge.orders.length; entry++)
      this.book(charge.orders[entry], sign * charge.pieces[entry]);
  }

  private book(order: i32, pieces: i32): void {
    const problem = this.problem;
    this.left[order] -= pieces;
    this.value += pieces * problem.value[order];
    for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++)
      this.flasksLeft[problem.flaskType[at]] -= pieces * problem.flaskNeed[at];
  }
}
