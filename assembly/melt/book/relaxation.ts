import { Knapsack } from '../../core/knapsack';
import { randomBelow, randomShare } from '../../core/random';
import { Simplex } from '../../core/simplex';
import { wholeHeats } from './bound';
import { Chooser } from './chooser';
import { Family } from './family';
import { Packing } from './packing';
import { Pieces } from './pieces';

/** A pivot costs the square of this. Families with more sizes pack so well that weight alone bounds them. */
export const MOST_RELAXED_SIZES = 256;
const PIVOTS_PER_SIZE = 80;
/** Pricing is heuristic first. Only where that finds no pattern does it try to be exact. */
const HEURISTIC_BRANCHES = 1500;
const EXACT_BRANCHES = 400_000;
const MOST_CELLS = 1 << 22;
/** So much of the simplex method's work takes as long as one branch. */
const WORK_PER_BRANCH = 4;
const TOLERANCE = 1e-7;
/** Quantities are raised by up to this, since equal ones make for degenerate pivots. */
const PERTURBATION = 1e-4;

/**
 * Gilmore and Gomory's linear programme: how often to pour each pattern of sizes, if a pattern
 * could be poured a fraction of a time. It is solved by column generation, with the chooser as its
 * pricing problem. Its cost does not depend on the quantities.
 */
export class Relaxation {
  finished: bool = false;
  /** No packing has fewer heats. This holds at any stage, whatever rounding did to the prices. */
  fewest: i32 = 0;

  private pivots: i32 = 0;
  /**
   * A row for each size and a column for each pattern. It maximises under upper limits, so heats, pieces
   * and quantities are all negated. A size's dual price is then the heats that one piece costs.
   */
  private readonly simplex: Simplex;
  /** By size: the heats that one unit of its weight costs. */
  readonly rates: StaticArray<f64>;

  constructor(
    private readonly family: Family,
    private readonly chooser: Chooser,
    private readonly knapsack: Knapsack,
  ) {
    const sizes = family.sizeCount;
    const simplex = new Simplex(sizes);
    this.simplex = simplex;
    this.rates = new StaticArray<f64>(sizes);
    // The first basis pours each size by itself.
    for (let size = 0; size < sizes; size++) {
      const width = family.widthFor(family.sizeWeight[size]);
      simplex.addRow(-(family.sizePieces[size] + PERTURBATION * randomShare()));
      simplex.addEntry(size, -min(family.sizePieces[size], family.room[width] / family.sizeWeight[size]));
      simplex.pivot(simplex.addColumn(-width), size);
    }
  }

  /** Pivots until the programme is solved or the chooser's effort reaches `until`. */
  advance(until: i64): void {
    while (!this.finished && this.chooser.effort < until) {
      const workBefore = this.simplex.work;
      this.finished = ++this.pivots > PIVOTS_PER_SIZE * this.family.sizeCount || !this.improve();
      this.chooser.effort += (this.simplex.work - workBefore) / WORK_PER_BRANCH;
    }
  }

  /**
   * Pours the patterns into a packing by size, as far as `left` has their pieces, and takes them from
   * it. The larger a pattern's fraction, the likelier it is to be rounded up.
   */
  round(left: Pieces, packing: Packing): void {
    const sizes = this.family.sizeCount;
    const simplex = this.simplex;
    const pieces = this.chooser.chosen;
    const from = randomBelow(sizes);
    for (let turn = 0; turn < 2 * sizes; turn++) {
      const row = (from + turn) % sizes;
      const column = simplex.basis[row];
      if (column < 0) continue;
      const whole = i32(simplex.values[row] + 0.01);
      // Whole times come first, so that no fraction takes their pieces.
      let times = turn < sizes ? whole : i32(randomShare() < simplex.values[row] - whole);
      if (times == 0) continue;
      pieces.clear();
      for (let entry = simplex.firstEntry[column]; entry < simplex.firstEntry[column + 1]; entry++) {
        const size = simplex.entryRows[entry];
        const count = i32(-simplex.coefficients[entry]);
        pieces.add(size, count);
        times = min(times, left.count[size] / count);
      }
      for (; times > 0; times--) {
        packing.fill(packing.open(i32(-simplex.gains[column])), pieces);
        left.removeAll(pieces);
      }
      this.chooser.effort += sizes;
    }
  }

  private improve(): bool {
    return (
      this.simplex.improve(TOLERANCE) ||
      this.findPattern(HEURISTIC_BRANCHES) ||
      this.findPattern(EXACT_BRANCHES)
    );
  }

  /** Enters the pattern whose worth is furthest above its heats. Where none is, the prices prove a bound. */
  private findPattern(branches: i32): bool {
    const family = this.family;
    const chooser = this.chooser;
    let total = 0.0;
    chooser.candidates.clear();
    for (let size = 0; size < family.sizeCount; size++) {
      const price = max(0, this.simplex.duals[size]);
      this.rates[size] = price / family.sizeWeight[size];
      total += price * family.sizePieces[size];
      if (price > 0 || size < family.sharedSizes) chooser.candidates.add(size, family.sizePieces[size]);
    }
    let exact = true;
    const widest = family.sharedSizes > 0 ? family.widest : 1;
    let bestWidth = 0;
    let bestGain = TOLERANCE;
    for (let width = 1; width <= widest; width++) {
      let gain = 0.0;
      if (width == 1 && branches == EXACT_BRANCHES && this.tabulate()) gain = this.knapsack.worth - 1;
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
      if (this.simplex.duals[size] > 0)
        lots.add(size, min(family.sizePieces[size], capacity / weight), weight, this.simplex.duals[size]);
    }
    this.chooser.effort += 10 * lots.count + min(i64(lots.count) * capacity, MOST_CELLS) / 16;
    if (!this.knapsack.solve(capacity, 0, MOST_CELLS)) return false;
    this.chooser.chosen.clear();
    for (let lot = 0; lot < lots.count; lot++)
      if (lots.taken[lot]) this.chooser.chosen.add(lots.item[lot], lots.pieces[lot]);
    return true;
  }

  private enter(pattern: Pieces, width: i32): bool {
    for (let at = 0; at < pattern.length; at++)
      this.simplex.addEntry(pattern.items[at], -pattern.count[pattern.items[at]]);
    return this.simplex.enter(this.simplex.addColumn(-width));
  }
}
