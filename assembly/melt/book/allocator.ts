import { sortByFallingKey } from '../../core/sort';
import { Family } from './family';
import { Packing } from './packing';
import { Pieces } from './pieces';

/**
 * Allocates the pieces of one tap to its furnaces: whole pieces by first fit decreasing, and then
 * shared castings to the room that is left.
 */
export class Allocator {
  /** The whole pieces as last allocated: a place among the furnaces given, an item and a count. */
  readonly place: i32[] = [];
  readonly item: i32[] = [];
  readonly count: i32[] = [];
  /** What each of those furnaces has left for the shared castings. */
  readonly left: StaticArray<i32>;
  private readonly whole: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;
  private readonly pieces: Pieces;

  constructor(itemCount: i32, furnaceCount: i32) {
    this.left = new StaticArray<i32>(furnaceCount);
    this.whole = new StaticArray<i32>(itemCount);
    this.keys = new StaticArray<f64>(itemCount);
    this.pieces = new Pieces(itemCount);
  }

  /** Whether the pieces go into the first `width` of `capacities`. */
  allocate(
    family: Family,
    pieces: Pieces,
    weights: StaticArray<i32>,
    capacities: StaticArray<i32>,
    width: i32,
  ): bool {
    let spare = 0;
    for (let place = 0; place < width; place++) spare += this.left[place] = capacities[place];
    let wholeCount = 0;
    for (let at = 0; at < pieces.length; at++) {
      const item = pieces.items[at];
      spare -= pieces.count[item] * weights[item];
      this.keys[item] = weights[item];
      if (weights[item] <= family.room[1]) this.whole[wholeCount++] = item;
    }
    if (spare < 0) return false;
    sortByFallingKey(this.whole, 0, wholeCount, this.keys);
    this.place.length = this.item.length = this.count.length = 0;
    for (let at = 0; at < wholeCount; at++) {
      const item = this.whole[at];
      let waiting = pieces.count[item];
      for (let place = 0; place < width && waiting > 0; place++) {
        const count = min(waiting, this.left[place] / weights[item]);
        if (count == 0) continue;
        this.left[place] -= count * weights[item];
        waiting -= count;
        this.place.push(place);
        this.item.push(item);
        this.count.push(count);
      }
      if (waiting > 0) return false;
    }
    return true;
  }

  /** Whether the pieces go into the family's largest `width` furnaces. */
  holds(family: Family, pieces: Pieces, weights: StaticArray<i32>, width: i32): bool {
    let load = 0;
    let wholeLoad = 0;
    for (let at = 0; at < pieces.length; at++) {
      const item = pieces.items[at];
      load += pieces.count[item] * weights[item];
      if (weights[item] <= family.room[1]) wholeLoad += pieces.count[item] * weights[item];
    }
    if (load > family.room[width]) return false;
    return wholeLoad <= family.room[1] || this.allocate(family, pieces, weights, family.capacities, width);
  }

  holdsTap(family: Family, packing: Packing, tap: i32, width: i32): bool {
    if (packing.load[tap] > family.room[width]) return false;
    if (width <= 1) return true;
    this.pieces.clear();
    packing.list(tap, this.pieces);
    return this.holds(family, this.pieces, packing.weights, width);
  }

  /** Gives up the heats that a tap does not need, and the tap itself if it is empty. */
  narrow(family: Family, packing: Packing, tap: i32): void {
    if (packing.load[tap] == 0) return packing.close(tap);
    while (this.holdsTap(family, packing, tap, packing.width[tap] - 1))
      packing.setWidth(tap, packing.width[tap] - 1);
  }
}
