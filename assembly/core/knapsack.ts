import { Lots } from './lots';

const MOST_WIDTH = 1 << 21;
const FIRST_FLIPS = 16;
/** Cells before and after the table, so that a vector may overhang it. */
const MARGIN = 2;

/**
 * An exact bounded knapsack. A dynamic programme finds, for each amount of free room, the cheapest
 * flips that leave it (see `Lots`). It starts with the cheapest few flips and takes in more only
 * while they could pay, so its time depends little on the number of items or on the capacity.
 */
export class Knapsack {
  /** Of the lots taken; −Infinity where no choice was found that reaches the minimum. */
  worth: f64 = 0;

  private losses: StaticArray<f64> = new StaticArray<f64>(0);
  /** Two bits for every two cells of every row: whether the row's flip improved them. */
  private trace: StaticArray<u8> = new StaticArray<u8>(0);
  private readonly rowLot: StaticArray<i32>;
  private readonly rowStart: StaticArray<i32>;
  private readonly flipped: StaticArray<i32>;
  private flippedCount: i32 = 0;
  private gap: f64 = 0;

  constructor(readonly lots: Lots) {
    this.rowLot = new StaticArray<i32>(lots.item.length);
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
    const noise = lots.ceiling * 1e-13;
    this.gap = lots.room <= mostRoom ? lots.price * lots.room : Infinity;
    this.flippedCount = 0;
    const flipCount = lots.listFlips(this.gap);
    let exact = true;
    for (let tried = 0; exact && tried < flipCount && lots.cost(lots.flips[tried]) < this.gap - noise;) {
      tried = min(flipCount, max(FIRST_FLIPS, 3 * tried));
      exact = this.tabulate(tried, capacity, mostRoom, mostCells);
    }
    for (let index = 0; index < this.flippedCount; index++) {
      const lot = this.flipped[index];
      lots.taken[lot] = !lots.taken[lot];
    }
    this.worth = this.gap == Infinity ? -Infinity : 0;
    for (let lot = 0; lot < lots.count; lot++) if (lots.taken[lot]) this.worth += lots.worth[lot];
    return exact;
  }

  /** Lots are put back first and taken afterwards, so that the free room is never negative. */
  private tabulate(flipCount: i32, capacity: i32, mostRoom: i32, mostCells: i32): bool {
    const lots = this.lots;
    let top = lots.room;
    if (!this.widen(-1, top)) return false;
    this.losses[MARGIN + top] = 0;
    let rows = 0;
    for (let pass = 0; pass < 2; pass++)
      for (let index = flipCount - 1; index >= 0; index--) {
        const lot = lots.flips[index];
        const weight = lots.weight[lot];
        const putBack = pass == 0;
        if (lots.taken[lot] != putBack || lots.cost(lot) >= this.gap || (!putBack && weight > top)) continue;
        const pairs = ((putBack ? top : top - weight) >> 1) + 1;
        const start = this.rowStart[rows];
        if (start + pairs > mostCells >> 1) return false;
        if (start + pairs > this.trace.length) this.growTrace(start + pairs);
        if (putBack && !this.widen(top, top + weight)) return false;
        this.addRow(start, pairs, putBack ? weight : -weight, lots.cost(lot));
        this.rowLot[rows++] = lot;
        this.rowStart[rows] = start + pairs;
        if (putBack) top = min(capacity, top + weight);
        while (top > lots.room && this.losses[MARGIN + top] >= this.gap)
          this.losses[MARGIN + top--] = Infinity;
      }
    let bestRoom = -1;
    for (let room = min(top, mostRoom); room >= 0; room--) {
      const loss = this.losses[MARGIN + room] + lots.price * room;
      if (loss >= this.gap) continue;
      this.gap = loss;
      bestRoom = room;
    }
    if (bestRoom >= 0) this.traceBack(rows, bestRoom);
    return true;
  }

  /** Offers every cell the loss of the cell `freed` below it, plus `cost`. Each is read before it is written. */
  private addRow(start: i32, pairs: i32, freed: i32, cost: f64): void {
    const table = changetype<usize>(this.losses) + 8 * MARGIN;
    const trace = changetype<usize>(this.trace) + start;
    const source = table + 8 * max(0, -freed);
    const target = table + 8 * max(0, freed);
    const costs = f64x2.splat(cost);
    const stride = freed > 0 ? -1 : 1;
    for (let pair = freed > 0 ? pairs - 1 : 0; u32(pair) < u32(pairs); pair += stride) {
      const offered = f64x2.add(v128.load(source + 16 * pair), costs);
      const held = v128.load(target + 16 * pair);
      v128.store(target + 16 * pair, f64x2.pmin(held, offered));
      store<u8>(trace + pair, i64x2.bitmask(f64x2.lt(offered, held)));
    }
  }

  private traceBack(rows: i32, room: i32): void {
    const lots = this.lots;
    this.flippedCount = 0;
    for (let row = rows - 1; row >= 0; row--) {
      const lot = this.rowLot[row];
      const cell = lots.taken[lot] ? room - lots.weight[lot] : room;
      const at = this.rowStart[row] + (cell >> 1);
      if (cell < 0 || at >= this.rowStart[row + 1] || !((i32(this.trace[at]) >> (cell & 1)) & 1)) continue;
      this.flipped[this.flippedCount++] = lot;
      room = lots.taken[lot] ? cell : room + lots.weight[lot];
    }
  }

  /** Makes the cells above `top`, up to `newTop` and the margin, unreached. */
  private widen(top: i32, newTop: i32): bool {
    if (newTop > MOST_WIDTH) return false;
    const end = newTop + 1 + 2 * MARGIN;
    if (end > this.losses.length) {
      const wider = new StaticArray<f64>(2 * end);
      memory.copy(changetype<usize>(wider), changetype<usize>(this.losses), 8 * this.losses.length);
      this.losses = wider;
    }
    this.losses.fill(Infinity, MARGIN + top + 1, end);
    return true;
  }

  private growTrace(length: i32): void {
    const longer = new StaticArray<u8>(2 * length);
    memory.copy(changetype<usize>(longer), changetype<usize>(this.trace), this.trace.length);
    this.trace = longer;
  }
}
