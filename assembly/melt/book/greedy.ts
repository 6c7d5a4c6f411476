import { Family } from './family';
import { Packing } from './packing';
import { Pieces } from './pieces';

/** How many sizes are tried as the first of the two pieces that close a tap. */
const PAIR_TRIES = 24;

/**
 * Packs pieces tap by tap, and closes each with the pair of pieces that fits best. Its time grows with
 * the lots that it makes, and not with the pieces.
 */
export class Greedy {
  private readonly left: StaticArray<i32>;
  /** Leads from a size towards the next one of which pieces are left. */
  private readonly skip: StaticArray<i32>;
  /** By order: the pieces of its size that are less urgent. */
  private readonly behind: StaticArray<i32>;

  constructor(private readonly family: Family) {
    this.left = new StaticArray<i32>(family.sizeCount + 1);
    this.skip = new StaticArray<i32>(family.sizeCount + 1);
    this.behind = new StaticArray<i32>(family.orderCount);
    for (let order = family.orderCount - 1; order >= 0; order--) {
      this.behind[order] = this.left[family.sizeOf[order]];
      this.left[family.sizeOf[order]] += family.orderPieces[order];
    }
  }

  /** Adds taps for `pieces` to a packing by size, each begun with the heaviest piece left. */
  packHeaviestFirst(pieces: Pieces, packing: Packing): void {
    this.begin(pieces, packing);
    const family = this.family;
    for (let size = this.nextLeft(0); size < family.sizeCount; size = this.nextLeft(size)) {
      const tap = packing.open(1);
      this.take(packing, tap, size, 1);
      this.topUp(packing, tap);
    }
  }

  /** The same, but each tap is begun with as many of the most urgent pieces as fit. */
  packUrgentFirst(pieces: Pieces, packing: Packing): void {
    this.begin(pieces, packing);
    const family = this.family;
    let tap = packing.open(1);
    for (let order = 0; order < family.orderCount;) {
      const size = family.sizeOf[order];
      const waiting = this.left[size] - this.behind[order];
      const fitting = (family.room[1] - packing.load[tap]) / family.sizeWeight[size];
      if (waiting <= 0) order++;
      else if (fitting > 0) this.take(packing, tap, size, min(waiting, fitting));
      else {
        this.topUp(packing, tap);
        tap = packing.open(1);
      }
    }
    if (packing.load[tap] == 0) packing.close(tap);
  }

  /** Takes stock and packs the shared castings first, so that whole pieces can fill their spare room. */
  private begin(pieces: Pieces, packing: Packing): void {
    const family = this.family;
    for (let size = 0; size < family.sizeCount; size++) {
      this.left[size] = pieces.count[size];
      this.skip[size] = pieces.count[size] > 0 ? size : size + 1;
    }
    this.skip[family.sizeCount] = family.sizeCount;
    const firstTap = packing.taps;
    for (let size = this.nextLeft(0); size < family.sharedSizes; size = this.nextLeft(size)) {
      const tap = packing.open(1);
      this.take(packing, tap, size, 1);
      // A further casting joins wherever that takes fewer heats than pouring it apart.
      for (let width = family.widthFor(packing.load[tap]); width <= family.widest; width++) {
        const other = this.heaviestWithin(family.room[width] - packing.load[tap]);
        if (other >= family.sharedSizes) continue;
        const apart = family.widthFor(packing.load[tap]) + family.widthFor(family.sizeWeight[other]);
        if (width < apart) this.take(packing, tap, other, 1);
      }
      packing.setWidth(tap, family.widthFor(packing.load[tap]));
    }
    for (let tap = firstTap; tap < packing.taps; tap++) this.topUp(packing, tap);
  }

  private topUp(packing: Packing, tap: i32): void {
    const family = this.family;
    while (true) {
      const spare = family.room[packing.width[tap]] - packing.load[tap];
      const size = this.heaviestWithin(spare);
      if (size == family.sizeCount) return;
      const fitting = spare / family.sizeWeight[size];
      if (fitting > 1) this.take(packing, tap, size, min(this.left[size], fitting - 1));
      else this.take(packing, tap, this.firstOfBestPair(size, spare), 1);
    }
  }

  private firstOfBestPair(heaviest: i32, spare: i32): i32 {
    const weight = this.family.sizeWeight;
    const sizeCount = this.family.sizeCount;
    let best = heaviest;
    let bestLoad = 0;
    let size = heaviest;
    for (let tries = 0; tries < PAIR_TRIES && size < sizeCount && bestLoad < spare; tries++) {
      if (2 * weight[size] <= bestLoad) break;
      let other = this.heaviestWithin(spare - weight[size]);
      if (other == size && this.left[size] == 1) other = this.nextLeft(size + 1);
      const load = weight[size] + (other < sizeCount ? weight[other] : 0);
      if (load > bestLoad) {
        best = size;
        bestLoad = load;
      }
      size = this.nextLeft(size + 1);
    }
    return best;
  }

  private take(packing: Packing, tap: i32, size: i32, count: i32): void {
    packing.add(tap, size, count);
    this.left[size] -= count;
    if (this.left[size] == 0) this.skip[size] = size + 1;
  }

  /** `sizeCount` where no piece that is left fits. */
  private heaviestWithin(spare: i32): i32 {
    let low = 0;
    for (let high = this.family.sizeCount; low < high;) {
      const middle = (low + high) >> 1;
      if (this.family.sizeWeight[middle] > spare) low = middle + 1;
      else high = middle;
    }
    return this.nextLeft(low);
  }

  private nextLeft(size: i32): i32 {
    const skip = this.skip;
    while (skip[size] != size) size = skip[size] = skip[skip[size]];
    return size;
  }
}
