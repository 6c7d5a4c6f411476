import { Pieces } from './pieces';

export const NONE = -1;

/**
 * A family's pieces, split into taps. A tap is one heat, or the `width` heats of one round that
 * share castings. Each tap has a linked list of lots, a lot being a count of one item.
 * The lists keep their memory when they shrink, so a search soon stops allocating.
 */
export class Packing {
  heats: i32 = 0;
  readonly width: i32[] = [];
  readonly load: i32[] = [];
  readonly firstLot: i32[] = [];
  readonly item: i32[] = [];
  readonly count: i32[] = [];
  readonly nextLot: i32[] = [];
  private freeLot: i32 = NONE;

  /** `weights` are by item. */
  constructor(readonly weights: StaticArray<i32>) {}

  get taps(): i32 {
    return this.width.length;
  }

  clear(): void {
    this.heats = this.width.length = this.load.length = this.firstLot.length = 0;
    this.item.length = this.count.length = this.nextLot.length = 0;
    this.freeLot = NONE;
  }

  open(width: i32): i32 {
    this.heats += width;
    this.load.push(0);
    this.firstLot.push(NONE);
    return this.width.push(width) - 1;
  }

  /** Drops a tap with whatever it holds. The last tap takes its number. */
  close(tap: i32): void {
    this.empty(tap);
    this.heats -= this.width[tap];
    const last = this.taps - 1;
    this.width[tap] = this.width[last];
    this.load[tap] = this.load[last];
    this.firstLot[tap] = this.firstLot[last];
    this.width.length = this.load.length = this.firstLot.length = last;
  }

  setWidth(tap: i32, width: i32): void {
    this.heats += width - this.width[tap];
    this.width[tap] = width;
  }

  add(tap: i32, item: i32, count: i32): void {
    let lot = this.freeLot;
    if (lot == NONE) {
      lot = this.item.push(0) - 1;
      this.count.push(0);
      this.nextLot.push(NONE);
    } else this.freeLot = this.nextLot[lot];
    this.item[lot] = item;
    this.count[lot] = count;
    this.nextLot[lot] = this.firstLot[tap];
    this.firstLot[tap] = lot;
    this.load[tap] += count * this.weights[item];
  }

  /** Makes `pieces` all that the tap holds. */
  fill(tap: i32, pieces: Pieces): void {
    this.empty(tap);
    for (let at = 0; at < pieces.length; at++)
      this.add(tap, pieces.items[at], pieces.count[pieces.items[at]]);
  }

  /** Adds what the tap holds to `pieces`. */
  list(tap: i32, pieces: Pieces): void {
    for (let lot = this.firstLot[tap]; lot != NONE; lot = this.nextLot[lot])
      pieces.add(this.item[lot], this.count[lot]);
  }

  /** Σ weight × rate over the tap's pieces; `rates` are by item. */
  worth(tap: i32, rates: StaticArray<f64>): f64 {
    let worth = 0.0;
    for (let lot = this.firstLot[tap]; lot != NONE; lot = this.nextLot[lot])
      worth += rates[this.item[lot]] * f64(this.count[lot] * this.weights[this.item[lot]]);
    return worth;
  }

  empty(tap: i32): void {
    for (let lot = this.firstLot[tap]; lot != NONE;) {
      const next = this.nextLot[lot];
      this.nextLot[lot] = this.freeLot;
      this.freeLot = lot;
      lot = next;
    }
    this.firstLot[tap] = NONE;
    this.load[tap] = 0;
  }
}
