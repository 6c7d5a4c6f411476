import { Knapsack } from '../../core/knapsack';
import { randomBelow, randomShare } from '../../core/random';
import { wholeHeats } from './bound';
import { Chooser } from './chooser';
import { Family } from './family';
import { Packing } from './packing';
import { Pieces } from './pieces';

/** A pivot costs the square of this. Families with more sizes pack so well that weight alone bounds them. */
export const MOST_RELAXED_SIZES = 256;
const PIVOTS_PER_SIZE = 80;
/** A pattern is first looked for in haste, and only then with care. */
const HASTY_BRANCHES = 1500;
const CAREFUL_BRANCHES = 400_000;
const MOST_CELLS = 1 << 22;
const TOLERANCE = 1e-7;
/** Quantities are raised by up to this, since equal ones make the simplex method pivot on the spot. */
const JITTER = 1e-4;

/**
 * Gilmore and Gomory's linear programme: how often to pour each pattern of sizes, if a pattern
 * could be poured a fraction of a time. It is solved by the revised simplex method, with the
 * chooser finding each new pattern. Its cost does not depend on the quantities.
 */
export class Relaxation {
  finished: bool = false;
  /** No packing has fewer heats. This holds at any stage, whatever rounding did to the prices. */
  fewest: i32 = 0;

  private pivots: i32 = 0;
  // The basis has one pattern a row. A width of 0 marks the surplus of a size, which costs nothing.
  private readonly width: StaticArray<i32>;
  private readonly times: StaticArray<f64>;
  /** By row and size. */
  private readonly patterns: StaticArray<i32>;
  private readonly inverse: StaticArray<f64>;
  /** By size: the heats that one piece costs, and the same for one unit of its weight. */
  private readonly prices: StaticArray<f64>;
  readonly rates: StaticArray<f64>;
  /** By row: the entering pattern in terms of the basis. */
  private readonly direction: StaticArray<f64>;

  constructor(
    private readonly family: Family,
    private readonly chooser: Chooser,
    private readonly knapsack: Knapsack,
  ) {
    const sizes = family.sizeCount;
    this.width = new StaticArray<i32>(sizes);
    this.times = new StaticArray<f64>(sizes);
    this.patterns = new StaticArray<i32>(sizes * sizes);
    this.inverse = new StaticArray<f64>(sizes * sizes);
    this.prices = new StaticArray<f64>(sizes);
    this.rates = new StaticArray<f64>(sizes);
    this.direction = new StaticArray<f64>(sizes);
    for (let size = 0; size < sizes; size++) {
      const width = family.widthFor(family.sizeWeight[size]);
      const count = min(family.sizePieces[size], family.room[width] / family.sizeWeight[size]);
      this.width[size] = width;
      this.times[size] = (family.sizePieces[size] + JITTER * randomShare()) / count;
      this.patterns[size * sizes + size] = count;
      this.inverse[size * sizes + size] = 1 / f64(count);
      this.prices[size] = f64(width) / count;
    }
  }

  /** Pivots until the programme is solved or the chooser's effort reaches `until`. */
  advance(until: i64): void {
    while (!this.finished && this.chooser.effort < until)
      this.finished = ++this.pivots > PIVOTS_PER_SIZE * this.family.sizeCount || !this.improve();
  }

  /**
   * Pours the patterns into a packing by size, as far as `left` has their pieces, and takes them from
   * it. The larger a pattern's fraction, the likelier it is to be rounded up.
   */
  round(left: Pieces, packing: Packing): void {
    const sizes = this.family.sizeCount;
    const pieces = this.chooser.chosen;
    const from = randomBelow(sizes);
    for (let turn = 0; turn < 2 * sizes; turn++) {
      const row = (from + turn) % sizes;
      if (this.width[row] == 0) continue;
      const whole = i32(this.times[row] + 0.01);
      // Whole times come first, so that no fraction takes their pieces.
      let times = turn < sizes ? whole : i32(randomShare() < this.times[row] - whole);
      if (times == 0) continue;
      pieces.clear();
      for (let size = 0; size < sizes; size++) {
        const count = this.patterns[row * sizes + size];
        pieces.add(size, count);
        if (count > 0) times = min(times, left.count[size] / count);
      }
      for (; times > 0; times--) {
        packing.fill(packing.open(this.width[row]), pieces);
        left.removeAll(pieces);
      }
      this.chooser.effort += sizes;
    }
  }

  private improve(): bool {
    const family = this.family;
    const chosen = this.chooser.chosen;
    let cheapest = 0;
    for (let size = 1; size < family.sizeCount; size++)
      if (this.prices[size] < this.prices[cheapest]) cheapest = size;
    if (this.prices[cheapest] >= -TOLERANCE)
      return this.findPattern(HASTY_BRANCHES) || this.findPattern(CAREFUL_BRANCHES);
    chosen.clear();
    chosen.add(cheapest, -1);
    return this.enter(chosen, 0);
  }

  /** Enters the pattern whose worth is furthest above its heats. Where none is, the prices prove a bound. */
  private findPattern(branches: i32): bool {
    const family = this.family;
    const chooser = this.chooser;
    let total = 0.0;
    chooser.offered.clear();
    for (let size = 0; size < family.sizeCount; size++) {
      const price = max(0, this.prices[size]);
      this.rates[size] = price / family.sizeWeight[size];
      total += price * family.sizePieces[size];
      if (price > 0 || size < family.sharedSizes) chooser.offered.add(size, family.sizePieces[size]);
    }
    let exact = true;
    const widest = family.sharedSizes > 0 ? family.widest : 1;
    let bestWidth = 0;
    let bestGain = TOLERANCE;
    for (let width = 1; width <= widest; width++) {
      let gain = 0.0;
      if (width == 1 && branches == CAREFUL_BRANCHES && this.tabulate()) gain = this.knapsack.worth - 1;
      else {
        chooser.aimAt(width, 0, family.room[width]);
        if (chooser.choose(family, family.sizeWeight, this.rates, width + bestGain, branches))
          gain = chooser.worth - width;
        exact = exact && chooser.exact;
      }
      if (gain <= bestGain) continue;
      bestWidth = width;
      bestGain = gain;
    }
    if (bestWidth > 0) return this.enter(chooser.chosen, bestWidth);
    if (exact) this.fewest = max(this.fewest, wholeHeats(total / (1 + TOLERANCE)));
    return false;
  }

  /** Makes the best single heat the chooser's choice, if the knapsack's table is large enough to find it. */
  private tabulate(): bool {
    const family = this.family;
    const lots = this.knapsack.lots;
    const capacity = family.room[1];
    lots.count = 0;
    for (let size = family.sharedSizes; size < family.sizeCount; size++) {
      const weight = family.sizeWeight[size];
      if (this.prices[size] > 0)
        lots.add(size, min(family.sizePieces[size], capacity / weight), weight, this.prices[size]);
    }
    this.chooser.effort += 10 * lots.count + min(i64(lots.count) * capacity, MOST_CELLS) / 16;
    if (!this.knapsack.solve(capacity, 0, MOST_CELLS)) return false;
    this.chooser.chosen.clear();
    for (let lot = 0; lot < lots.count; lot++)
      if (lots.taken[lot]) this.chooser.chosen.add(lots.item[lot], lots.pieces[lot]);
    return true;
  }

  private enter(pattern: Pieces, width: i32): bool {
    const sizes = this.family.sizeCount;
    const inverse = this.inverse;
    const direction = this.direction;
    let leaving = -1;
    let times = Infinity;
    for (let row = 0; row < sizes; row++) {
      let share = 0.0;
      for (let at = 0; at < pattern.length; at++)
        share += inverse[row * sizes + pattern.items[at]] * pattern.count[pattern.items[at]];
      direction[row] = share;
      // The tolerance settles ties for the largest pivot, which keeps the inverse accurate.
      if (share <= TOLERANCE || (this.times[row] + 1e-9) / share >= times) continue;
      leaving = row;
      times = (this.times[row] + 1e-9) / share;
    }
    if (leaving < 0) return false;
    times = this.times[leaving] / direction[leaving];

    let gain = f64(width);
    for (let at = 0; at < pattern.length; at++)
      gain -= this.prices[pattern.items[at]] * pattern.count[pattern.items[at]];
    const pivotRow = leaving * sizes;
    for (let size = 0; size < sizes; size++) {
      inverse[pivotRow + size] /= direction[leaving];
      this.prices[size] += gain * inverse[pivotRow + size];
      this.patterns[pivotRow + size] = pattern.count[size];
    }
    for (let row = 0; row < sizes; row++) {
      if (row == leaving || abs(direction[row]) < 1e-13) continue;
      this.times[row] = max(0, this.times[row] - times * direction[row]);
      this.subtractRow(row * sizes, pivotRow, direction[row]);
    }
    this.times[leaving] = times;
    this.width[leaving] = width;
    this.chooser.effort += sizes * (pattern.length + sizes / 8);
    return true;
  }

  private subtractRow(target: i32, source: i32, factor: f64): void {
    const inverse = this.inverse;
    const sizes = this.family.sizeCount;
    const factors = f64x2.splat(factor);
    let size = 0;
    for (; size + 1 < sizes; size += 2) {
      const to = changetype<usize>(inverse) + 8 * (target + size);
      const from = changetype<usize>(inverse) + 8 * (source + size);
      v128.store(to, f64x2.sub(v128.load(to), f64x2.mul(factors, v128.load(from))));
    }
    if (size < sizes) inverse[target + size] -= factor * inverse[source + size];
  }
}
