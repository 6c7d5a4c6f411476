import { Lots } from './lots';

/** The table's cells on either side of the relaxed choice. */
const REACH: i32 = 1 << 19;
const FIRST_FLIPS = 16;

/**
 * An exact bounded knapsack, by dynamic programming over an expanding core. The table holds, for each
 * amount of free room, the cheapest flips that leave it (see `Lots`). It starts with the cheapest few
 * flips and takes in more only while they could pay, so its time depends little on the number of items
 * or on the capacity.
 */
export class Knapsack {
  /** Of the lots taken; −Infinity where no choice was found that reaches the minimum. */
  worth: f64 = 0;

  /** Raw memory, so that only the pages in use are ever touched. */
  private readonly table: usize = heap.alloc(8 * (2 * REACH + 1));
  /** Two bits for every two cells of every row: whether the row's flip improved them. */
  private trace: StaticArray<u8> = new StaticArray<u8>(0);
  private readonly rowLot: StaticArray<i32>;
  private readonly rowLow: StaticArray<i32>;
  private readonly rowStart: StaticArray<i32>;
  private readonly flipped: StaticArray<i32>;
  private flippedCount: i32 = 0;
  /** How far the best choice so far falls short of the upper bound. */
  private gap: f64 = 0;

  constructor(readonly lots: Lots) {
    this.rowLot = new StaticArray<i32>(lots.item.length);
    this.rowLow = new StaticArray<i32>(lots.item.length);
    this.rowStart = new StaticArray<i32>(lots.item.length + 1);
    this.flipped = new StaticArray<i32>(lots.item.length);
  }

  /**
   * Marks in `lots.taken` the choice of most worth that weighs from `minimum` to `capacity`.
   * Returns false where `mostCells` did not suffice to prove it the best.
   */
  solve(capacity: i32, minimum: i32, mostCells: i32): bool {
    const lots = this.lots;
    lots.relax(capacity);
    const mostRoom = capacity - minimum;
    const noise = lots.upperBound * 1e-13;
    this.gap = lots.room <= mostRoom ? lots.price * lots.room : Infinity;
    this.flippedCount = 0;
    const flipCount = lots.listFlips(this.gap);
    let exact = true;
    for (let tried = 0; exact && tried < flipCount && lots.cost(lots.flips[tried]) < this.gap - noise;) {
      tried = min(flipCount, max(FIRST_FLIPS, 3 * tried));
      exact = this.tabulate(tried, mostRoom, mostCells);
    }
    for (let index = 0; index < this.flippedCount; index++) {
      const lot = this.flipped[index];
      lots.taken[lot] = !lots.taken[lot];
    }
    this.worth = this.gap == Infinity ? -Infinity : 0;
    for (let lot = 0; lot < lots.count; lot++) if (lots.taken[lot]) this.worth += lots.worth[lot];
    return exact;
  }

  /** Costly flips come first, since few of them fit the gap, and so most rows are short. */
  private tabulate(flipCount: i32, mostRoom: i32, mostCells: i32): bool {
    const lots = this.lots;
    let low = 0;
    let high = 0;
    this.clear(-1, 1);
    store<f64>(this.cell(0), 0);
    // What the flips still to come can free, and can fill.
    let canFree = 0.0;
    let canFill = 0.0;
    for (let index = 0; index < flipCount; index++) {
      const lot = lots.flips[index];
      if (lots.taken[lot]) canFree += lots.weight[lot];
      else canFill += lots.weight[lot];
    }
    let rows = 0;
    for (let index = flipCount - 1; index >= 0; index--) {
      const lot = lots.flips[index];
      const cost = lots.cost(lot);
      const freed = lots.taken[lot] ? lots.weight[lot] : -lots.weight[lot];
      canFree -= max(0, freed);
      canFill -= max(0, -freed);
      if (cost >= this.gap) continue;
      const pairs = ((high - low) >> 1) + 1;
      const start = this.rowStart[rows];
      if (start + pairs > mostCells >> 1 || max(high + freed, -low - freed) >= REACH) return false;
      if (start + pairs > this.trace.length) this.growTrace(start + pairs);
      if (freed > 0) this.clear(high + 1, high + freed + 1);
      else this.clear(low + freed, low - 1);
      this.addRow(start, low, pairs, freed, cost);
      this.rowLot[rows] = lot;
      this.rowLow[rows++] = low;
      this.rowStart[rows] = start + pairs;
      low += min(0, freed);
      high += max(0, freed);
      while (low < 0 && (load<f64>(this.cell(low)) >= this.gap || canFree + lots.room + low < 0)) low++;
      while (
        high > 0 &&
        load<f64>(this.cell(high)) + lots.price * max(0, lots.room + high - canFill) >= this.gap
      )
        high--;
      this.clear(high + 1, high + 1);
    }
    let best = REACH;
    for (let freed = min(high, mostRoom - lots.room); freed >= max(low, -lots.room); freed--) {
      const loss = load<f64>(this.cell(freed)) + lots.price * (lots.room + freed);
      if (loss >= this.gap) continue;
      this.gap = loss;
      best = freed;
    }
    if (best < REACH) this.traceBack(rows, best);
    return true;
  }

  /** Each cell, plus `cost`, replaces the cell `freed` above it if less. Each is read before it is written. */
  private addRow(start: i32, low: i32, pairs: i32, freed: i32, cost: f64): void {
    const trace = changetype<usize>(this.trace) + start;
    const source = this.cell(low);
    const target = this.cell(low + freed);
    const costs = f64x2.splat(cost);
    const stride = freed > 0 ? -1 : 1;
    for (let pair = freed > 0 ? pairs - 1 : 0; u32(pair) < u32(pairs); pair += stride) {
      const withFlip = f64x2.add(v128.load(source + 16 * pair), costs);
      const without = v128.load(target + 16 * pair);
      v128.store(target + 16 * pair, f64x2.pmin(without, withFlip));
      store<u8>(trace + pair, i64x2.bitmask(f64x2.lt(withFlip, without)));
    }
  }

  private traceBack(rows: i32, freed: i32): void {
    const lots = this.lots;
    this.flippedCount = 0;
    for (let row = rows - 1; row >= 0; row--) {
      const lot = this.rowLot[row];
      const before = freed - (lots.taken[lot] ? lots.weight[lot] : -lots.weight[lot]);
      const place = before - this.rowLow[row];
      const at = this.rowStart[row] + (place >> 1);
      if (place < 0 || at >= this.rowStart[row + 1] || !((i32(this.trace[at]) >> (place & 1)) & 1)) continue;
      this.flipped[this.flippedCount++] = lot;
      freed = before;
    }
  }

  /** The address of the least cost at which flips free so much room, or fill it where `freed` is negative. */
  private cell(freed: i32): usize {
    return this.table + 8 * (REACH + freed);
  }

  private clear(from: i32, to: i32): void {
    for (let freed = from; freed <= to; freed++) store<f64>(this.cell(freed), Infinity);
  }

  private growTrace(length: i32): void {
    const longer = new StaticArray<u8>(2 * length);
    memory.copy(changetype<usize>(longer), changetype<usize>(this.trace), this.trace.length);
    this.trace = longer;
  }
}
