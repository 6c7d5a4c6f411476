import { Problem } from '../problem';
import { NONE } from './pending';

/** One knapsack of the papers: one family, and some furnaces of one round. */
export class KnapsackInstance {
  round: i32 = 0;
  family: i32 = 0;
  /** A heavier piece is shared among the furnaces; no other is. */
  heaviestWhole: i32 = 0;
  /** An order of which the charge must hold a piece, or `NONE`. */
  forcedOrder: i32 = NONE;
  /** Largest first. */
  readonly furnaces: StaticArray<i32>;
  readonly capacities: StaticArray<i32>;
  count: i32 = 0;
  /** Of all the furnaces together. */
  room: i32 = 0;

  constructor(private readonly problem: Problem) {
    this.furnaces = new StaticArray<i32>(problem.furnaceCount);
    this.capacities = new StaticArray<i32>(problem.furnaceCount);
  }

  open(round: i32, family: i32): void {
    this.round = round;
    this.family = family;
    this.heaviestWhole = this.problem.largestCapacity(round, family);
    this.forcedOrder = NONE;
    this.count = 0;
    this.room = 0;
  }

  /** Of furnaces with the same capacity, the one added first stays first. */
  add(furnace: i32): void {
    const capacity = this.problem.capacity(furnace, this.family);
    if (capacity == 0) return;
    let place = this.count++;
    for (; place > 0 && this.capacities[place - 1] < capacity; place--) {
      this.furnaces[place] = this.furnaces[place - 1];
      this.capacities[place] = this.capacities[place - 1];
    }
    this.furnaces[place] = furnace;
    this.capacities[place] = capacity;
    this.room += capacity;
  }

  keepFewestThatHold(weight: i32): void {
    while (this.count > 1 && this.room - this.capacities[this.count - 1] >= weight) this.dropSmallest();
  }

  keepLargest(): void {
    while (this.count > 1 && this.capacities[this.count - 1] < this.capacities[0]) this.dropSmallest();
  }

  /** Keeps the largest furnace where none holds the weight. */
  keepSmallestThatHolds(weight: i32): void {
    if (this.count == 0) return;
    let place = this.count - 1;
    while (place > 0 && this.capacities[place] < weight) place--;
    this.furnaces[0] = this.furnaces[place];
    this.room = this.capacities[0] = this.capacities[place];
    this.count = 1;
  }

  /** The most pieces of that weight that the furnaces could take. */
  piecesThatFit(weight: i32): i32 {
    if (weight > this.heaviestWhole) return this.room / weight;
    let pieces = 0;
    for (let place = 0; place < this.count; place++) pieces += this.capacities[place] / weight;
    return pieces;
  }

  private dropSmallest(): void {
    this.room -= this.capacities[--this.count];
  }
}
