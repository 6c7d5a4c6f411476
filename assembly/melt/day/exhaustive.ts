import { Problem } from '../problem';
import { NO_FAMILY } from './charge';
import { Day } from './day';
import { Allocator } from './allocator';

const MOST_PIECES = 40;
const MOST_SLOTS = 12;
const MOST_NODES = 100_000;

/** Branch and bound over every plan of a tiny day: each heat's family, and then each piece's charge. */
export class Exhaustive {
  private nodes: i32 = 0;
  private readonly capacities: StaticArray<i32> = new StaticArray<i32>(MOST_SLOTS);
  /** The value of all pieces of this order and the later ones, in families that have a heat. */
  private readonly ahead: StaticArray<f64> = new StaticArray<f64>(MOST_PIECES + 1);

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly allocator: Allocator,
  ) {}

  /** Returns whether the day's best plan is now known to be the best there is. */
  prove(): bool {
    let pieces = 0.0;
    for (let order = 0; order < this.problem.orderCount; order++) pieces += this.problem.limit[order];
    if (pieces > MOST_PIECES || this.day.slotCount > MOST_SLOTS) return false;
    this.nodes = 0;
    this.allocator.gaveUp = false;
    this.day.reset();
    this.assignFamilies(0);
    this.day.returnToBest();
    return this.nodes < MOST_NODES && !this.allocator.gaveUp;
  }

  /** The furnaces of one round that melt one family make one charge. */
  private assignFamilies(slot: i32): void {
    const day = this.day;
    if (slot == day.slotCount) return this.beginPieces();
    const familyCount = day.works(slot) ? this.problem.familyCount : 0;
    for (let family = familyCount - 1; family >= NO_FAMILY && this.nodes++ < MOST_NODES; family--) {
      day.edit(slot).family = family;
      let lead = family == NO_FAMILY ? slot : day.roundEnd(slot) - this.problem.furnaceCount;
      while (day.charges[lead].family != family) lead++;
      if (lead < slot) day.join(slot, lead);
      this.assignFamilies(slot + 1);
      if (lead < slot) day.edit(lead).furnaces--;
      day.edit(slot).lead = slot;
      day.edit(slot).furnaces = 1;
    }
  }

  private beginPieces(): void {
    const problem = this.problem;
    const day = this.day;
    for (let slot = 0; slot < day.slotCount; slot++)
      this.capacities[slot] = day.charges[slot].family == NO_FAMILY ? 0 : day.capacity(slot);
    for (let order = problem.orderCount - 1; order >= 0; order--) {
      let fits = false;
      for (let slot = 0; slot < day.slotCount && !fits; slot++) fits = this.fits(order, slot);
      this.ahead[order] = this.ahead[order + 1] + (fits ? problem.value[order] * problem.limit[order] : 0);
    }
    this.nodes += problem.orderCount;
    this.place(0, 0);
  }

  /** Pieces of one order are alike, so each goes to its predecessor's charge or a later one. */
  private place(order: i32, firstSlot: i32): void {
    const day = this.day;
    if (order == this.problem.orderCount) return this.finish();
    const upperBound = day.value + day.left[order] * this.problem.value[order] + this.ahead[order + 1];
    if (upperBound <= day.best.value * (1 + 1e-12) || this.nodes++ >= MOST_NODES) return;
    for (let slot = day.available(order) > 0 ? firstSlot : day.slotCount; slot < day.slotCount; slot++) {
      if (!this.fits(order, slot)) continue;
      day.add(slot, order, 1);
      this.place(order, slot);
      day.removeLast(slot);
    }
    this.place(order + 1, 0);
  }

  private fits(order: i32, slot: i32): bool {
    const charge = this.day.charges[slot];
    return (
      charge.family == this.problem.family[order] &&
      charge.load + this.problem.weight[order] <= this.capacities[slot]
    );
  }

  private finish(): void {
    const day = this.day;
    if (day.value <= day.best.value * (1 + 1e-12)) return;
    this.nodes += 20;
    for (let slot = 0; slot < day.slotCount; slot++) if (!this.allocator.allows(day.charges, slot)) return;
    day.accept();
  }
}
