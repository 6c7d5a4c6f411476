import { randomBits } from './random';

export const MOST_CORE = 72;
const VISIT_CELLS = 1 << 15;
/** The row that stands for "no item": swapping with it only takes, or only puts back. */
const NOTHING = MOST_CORE;

/**
 * Tabu search for a multidimensional knapsack, after Vasquez and Vimont (2005). It looks only at the
 * core: the few items whose flips (see `Lots`) cost least. Constraint 0 asks for more worth than the best
 * choice so far. Each step makes the swap of least weighted violation, among those whose flips cost less
 * than the gap. A choice that has been visited is tabu, and is known by its Zobrist hash.
 * Sums are in single precision, so the caller must check the result.
 */
export class Tabu {
  count: i32 = 0;
  /** By item, in the order of rising cost. `best` is the result. */
  readonly taken: StaticArray<bool> = new StaticArray<bool>(MOST_CORE + 1);
  readonly best: StaticArray<bool> = new StaticArray<bool>(MOST_CORE + 1);
  /** The cost of the item's flip: positive where the relaxation leaves it, negative where that takes it. */
  readonly cost: StaticArray<f64> = new StaticArray<f64>(MOST_CORE + 1);
  /** Constraints in each row, in whole vectors. */
  readonly width: i32;
  /** A row for each item: what it uses of each constraint, weighted by how much a violation matters. */
  readonly uses: StaticArray<f32>;
  /** By constraint, for the items in `taken`; negative where there is room. */
  readonly violation: StaticArray<f32>;
  /** Counts the swaps judged, over all calls. */
  effort: i64 = 0;

  private readonly without: StaticArray<f32>;
  private readonly candidates: StaticArray<i32> = new StaticArray<i32>(MOST_CORE + 1);
  private readonly itemHashes: StaticArray<u32> = new StaticArray<u32>(MOST_CORE + 1);
  private readonly visited: StaticArray<u32> = new StaticArray<u32>(VISIT_CELLS);
  private hash: u32 = 0;
  private gap: f64 = 0;

  constructor(constraints: i32) {
    const width = (constraints + 3) & ~3;
    this.width = width;
    this.uses = new StaticArray<f32>((MOST_CORE + 1) * width);
    this.violation = new StaticArray<f32>(width);
    this.without = new StaticArray<f32>(width);
  }

  /**
   * Returns whether it found a choice, other than the first, within all constraints. `gap` is what more
   * flips may cost.
   */
  search(gap: f64, effort: i32): bool {
    for (let item = 0; item < this.count; item++) this.itemHashes[item] = u32(randomBits());
    this.hash = u32(randomBits());
    this.gap = gap;
    let found = false;
    for (const end = this.effort + effort; this.effort < end;) {
      this.visited[this.hash & (VISIT_CELLS - 1)] = this.hash;
      const violation = this.swap();
      if (violation == Infinity) break;
      if (violation > 0) continue;
      found = true;
      memory.copy(changetype<usize>(this.best), changetype<usize>(this.taken), this.count);
      this.gap += this.violation[0];
      this.violation[0] = f32(1e-3 * abs(gap));
    }
    return found;
  }

  /** Makes the best swap and returns its violation, or Infinity where there is none. */
  private swap(): f32 {
    const candidateCount = this.listCandidates();
    const bytes = 4 * this.width;
    const uses = changetype<usize>(this.uses);
    const without = changetype<usize>(this.without);
    let least = f32(Infinity);
    let dropped = NOTHING;
    let added = NOTHING;
    let judged = this.count;
    for (let index = 0; index <= this.count; index++) {
      const drop = index < this.count ? index : NOTHING;
      if (drop != NOTHING && !this.taken[drop]) continue;
      const allowance = this.gap + this.cost[drop];
      if (this.cost[this.candidates[0]] >= allowance) continue;
      for (let at = 0; at < bytes; at += 16)
        v128.store(
          without + at,
          f32x4.sub(v128.load(changetype<usize>(this.violation) + at), v128.load(uses + drop * bytes + at)),
        );
      for (let place = 0; place < candidateCount; place++, judged++) {
        const add = this.candidates[place];
        if (this.cost[add] >= allowance) break;
        const violation = sumAboveZero(without, uses + add * bytes, bytes);
        if (violation >= least) continue;
        const hash = this.hash ^ this.itemHashes[drop] ^ this.itemHashes[add];
        if (this.visited[hash & (VISIT_CELLS - 1)] == hash) continue;
        least = violation;
        dropped = drop;
        added = add;
      }
    }
    this.effort += (judged * (this.width + 8)) >> 4;
    this.taken[dropped] = false;
    this.taken[added] = true;
    this.hash ^= this.itemHashes[dropped] ^ this.itemHashes[added];
    this.gap += this.cost[dropped] - this.cost[added];
    for (let constraint = 0; constraint < this.width; constraint++)
      this.violation[constraint] +=
        this.uses[added * this.width + constraint] - this.uses[dropped * this.width + constraint];
    return least;
  }

  /** Lists what can be added, by rising signed cost. */
  private listCandidates(): i32 {
    let count = 0;
    for (let item = this.count - 1; item >= 0; item--)
      if (!this.taken[item] && this.cost[item] < 0) this.candidates[count++] = item;
    this.candidates[count++] = NOTHING;
    for (let item = 0; item < this.count; item++)
      if (!this.taken[item] && this.cost[item] >= 0) this.candidates[count++] = item;
    return count;
  }
}

function sumAboveZero(first: usize, second: usize, bytes: i32): f32 {
  const zero = f32x4.splat(0);
  let sum = zero;
  for (let at = 0; at < bytes; at += 16)
    sum = f32x4.add(sum, f32x4.pmax(zero, f32x4.add(v128.load(first + at), v128.load(second + at))));
  sum = f32x4.add(sum, f32x4.shuffle(sum, sum, 2, 3, 0, 1));
  return f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
}
