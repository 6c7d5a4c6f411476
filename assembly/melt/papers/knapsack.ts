import { PlanWriter } from '../plan';
import { Problem } from '../problem';
import { Allocator } from './allocator';
import { Bits, RepairOrder } from './bits';
import { KnapsackInstance } from './instance';
import { NONE, Pending } from './pending';

/** Work is counted in bits looked at. These are the costs of the rest on that scale. */
const LISTING_WORK = 12;
const STRING_WORK = 40;

/** Repairs and scores bit strings for one instance at a time, and keeps the best charge. */
export class Knapsack {
  readonly bits: Bits;
  readonly charge: PlanWriter = new PlanWriter();
  fitness: f64 = -Infinity;
  /** The best charge holds every bit, so there is nothing to search for. */
  holdsAll: bool = false;
  /** Done for all instances so far: a clock that is the same on every machine. */
  work: f64 = 0;

  private readonly allocator: Allocator;
  private readonly flasks: StaticArray<i32>;
  private readonly emptyString: StaticArray<u8>;

  constructor(
    private readonly problem: Problem,
    private readonly pending: Pending,
    private readonly instance: KnapsackInstance,
    repairOrder: RepairOrder,
  ) {
    const bits = new Bits(problem, repairOrder);
    this.bits = bits;
    this.allocator = new Allocator(problem, instance);
    this.flasks = new StaticArray<i32>(pending.flasks.length);
    this.emptyString = new StaticArray<u8>(bits.order.length);
  }

  /**
   * Takes up the current instance. The first charge is what repair makes of an empty string, which stays out
   * of the population.
   */
  open(enoughBits: i32): void {
    this.bits.list(this.instance, this.pending, enoughBits);
    this.work += this.bits.count * LISTING_WORK;
    this.fitness = -Infinity;
    this.emptyString.fill(0, 0, this.bits.count);
    this.score(this.emptyString, 0);
  }

  /**
   * Repairs the string that starts at `from`, in place, and returns its fitness. The lowest-ranked
   * bits go until the rest fit; so does any that cannot be packed or lacks flasks. Then unset bits are
   * added, best first, wherever there is room.
   */
  score(strings: StaticArray<u8>, from: i32): f64 {
    const allocator = this.allocator;
    const count = this.bits.count;
    const weight = this.bits.weight;
    allocator.clear();
    for (let pool = 0; pool < this.flasks.length; pool++) this.flasks[pool] = this.pending.flasks[pool];
    if (this.instance.forcedOrder != NONE) strings[from] = 1;

    let bit = 0;
    for (; bit < count; bit++) {
      if (!strings[from + bit]) continue;
      if (weight[bit] > allocator.room) break;
      strings[from + bit] = u8(this.add(bit));
    }
    strings.fill(0, from + bit, from + count);
    let room = allocator.room;
    let holdsAll = true;
    for (bit = 0; bit < count; bit++) {
      if (strings[from + bit]) continue;
      if (weight[bit] <= room && this.add(bit)) {
        strings[from + bit] = 1;
        room = allocator.room;
      } else holdsAll = false;
    }

    this.work += count + STRING_WORK;
    const fitness = allocator.settle();
    if (fitness > this.fitness) {
      this.fitness = fitness;
      // A single furnace that is light with every bit set is light with any string.
      this.holdsAll = holdsAll && (!allocator.isCut || this.instance.count == 1);
      allocator.write(this.charge);
    }
    return fitness;
  }

  private add(bit: i32): bool {
    const problem = this.problem;
    const order = this.bits.order[bit];
    const pieces = this.bits.pieces[bit];
    const from = problem.flaskStart[order];
    const to = problem.flaskStart[order + 1];
    for (let entry = from; entry < to; entry++)
      if (this.flasks[this.pending.flaskPool(order, entry)] < pieces * problem.flaskNeed[entry]) return false;
    if (!this.allocator.add(order, pieces, this.bits.worth[order])) return false;
    for (let entry = from; entry < to; entry++)
      this.flasks[this.pending.flaskPool(order, entry)] -= pieces * problem.flaskNeed[entry];
    return true;
  }
}
