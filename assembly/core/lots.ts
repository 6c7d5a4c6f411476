import { sortByFallingKey } from './sort';

/** A knapsack's capacity must stay below this, so that sums of two weights do not overflow. */
export const MOST_ROOM: i32 = 1 << 30;

/** How many lots `Lots.add` makes of so many pieces. */
export function lotsOf(pieces: i32): i32 {
  return 32 - clz(pieces);
}

/**
 * A knapsack's items and its linear relaxation. Pieces come in lots of 1, 2, 4, … that are taken whole
 * or left, which turns a bounded knapsack into a 0-1 knapsack. `relax` takes the best by worth per weight.
 *
 * To flip a lot is to take one that `relax` left, or to put back one that it took. A flip's cost is the
 * size of the lot's reduced cost. Any choice falls short of `upperBound` by the costs of its flips,
 * plus `price` × the room that it leaves.
 */
export class Lots {
  count: i32 = 0;
  readonly item: StaticArray<i32>;
  readonly pieces: StaticArray<i32>;
  readonly weight: StaticArray<i32>;
  readonly worth: StaticArray<f64>;
  readonly taken: StaticArray<bool>;
  /** Lots by falling worth per weight, once sorted. */
  readonly ranked: StaticArray<i32>;

  /** The dual price of room: the worth per weight of the break item, the first lot that did not fit. */
  price: f64 = 0;
  /** Dantzig's bound: no choice is worth more. */
  upperBound: f64 = 0;
  /** What the lots taken by `relax` leave free. */
  room: i32 = 0;
  /** Lots by rising cost, after `listFlips`. */
  readonly flips: StaticArray<i32>;

  private firstLeft: i32 = 0;
  private readonly keys: StaticArray<f64>;

  constructor(most: i32) {
    this.item = new StaticArray<i32>(most);
    this.pieces = new StaticArray<i32>(most);
    this.weight = new StaticArray<i32>(most);
    this.worth = new StaticArray<f64>(most);
    this.taken = new StaticArray<bool>(most);
    this.ranked = new StaticArray<i32>(most);
    this.flips = new StaticArray<i32>(most);
    this.keys = new StaticArray<f64>(most);
  }

  /** `weight` and `worth` are of one piece. All `pieces` together must weigh less than 2^31. */
  add(item: i32, pieces: i32, weight: i32, worth: f64): void {
    for (let size = 1; pieces > 0; size <<= 1) {
      size = min(size, pieces);
      pieces -= size;
      this.addLot(item, size, weight, worth);
    }
  }

  /** Adds the pieces as one lot. */
  addLot(item: i32, pieces: i32, weight: i32, worth: f64): void {
    const lot = this.count++;
    this.item[lot] = item;
    this.pieces[lot] = pieces;
    this.weight[lot] = pieces * weight;
    this.worth[lot] = pieces * worth;
    this.keys[lot] = worth / weight;
    this.ranked[lot] = lot;
    this.taken[lot] = false;
  }

  sort(): void {
    sortByFallingKey(this.ranked, 0, this.count, this.keys);
  }

  /** Call once, after the last `add`. */
  relax(capacity: i32): void {
    this.sort();
    this.price = this.upperBound = 0;
    let place = 0;
    for (; place < this.count; place++) {
      const lot = this.ranked[place];
      if (this.worth[lot] < 0) break;
      if (this.weight[lot] > capacity) {
        this.price = this.keys[lot];
        break;
      }
      this.taken[lot] = true;
      capacity -= this.weight[lot];
      this.upperBound += this.worth[lot];
    }
    this.firstLeft = place;
    this.room = capacity;
    this.upperBound += this.price * capacity;
  }

  cost(lot: i32): f64 {
    return abs(this.worth[lot] - this.price * this.weight[lot]);
  }

  /** Lists and counts the core: the lots whose flip costs less than `gap`. No other flip can pay. */
  listFlips(gap: f64): i32 {
    let count = 0;
    // Among equal costs, lots to put back and lots to take must alternate.
    const nudge = this.price * 1e-12;
    for (let place = 0; place < this.count; place++) {
      const lot = this.ranked[place];
      const cost = this.cost(lot);
      if (cost >= gap) continue;
      this.keys[lot] = -cost - nudge * abs(place - this.firstLeft) * this.weight[this.ranked[0]];
      this.flips[count++] = lot;
    }
    sortByFallingKey(this.flips, 0, count, this.keys);
    return count;
  }
}
