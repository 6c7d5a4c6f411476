import { randomBits } from './random';

export const MOST_CORE = 72;
const VISIT_CELLS = 1 << 15;
/** The row that stands for "no item": swapping with it only takes, or only puts back. */
const NOTHING = MOST_CORE;

/**
 * Tabu search over the few doubtful items of a knapsack with many limits, after Vasquez and Vimont
 * (2005). Limit 0 asks for more worth than the best choice so far. Each step makes the swap that
 * overruns the limits least, among those that lead to a new choice whose flips (see `Lots`) cost
 * less than the gap. Sums are in single precision, so the caller must check the result.
 */
export class Tabu {
  count: i32 = 0;
  /** By item, in the order of rising cost. `best` is the result. */
  readonly taken: StaticArray<bool> = new StaticArray<bool>(MOST_CORE + 1);
  readonly best: StaticArray<bool> = new StaticArray<bool>(MOST_CORE + 1);
  /** The cost of the item's flip: positive where the relaxation leaves it, negative where that takes it. */
  readonly cost: StaticArray<f64> = new StaticArray<f64>(MOST_CORE + 1);
  /** Limits in each row, in whole vectors. */
  readonly width: i32;
  /** A row for each item: what it uses of each limit, weighted by how much an overrun matters. */
  readonly uses: StaticArray<f32>;
  /** By limit, for the items in `taken`; negative where there is room. */
  readonly overrun: StaticArray<f32>;
  /** Counts the swaps judged, over all calls. */
  effort: i64 = 0;

  private readonly without: StaticArray<f32>;
  private readonly candidates: StaticArray<i32> = new StaticArray<i32>(MOST_CORE + 1);
  private readonly marks: StaticArray<u32> = new StaticArray<u32>(MOST_CORE + 1);
  private readonly visited: StaticArray<u32> = new StaticArray<u32>(VISIT_CELLS);
  private mark: u32 = 0;
  private gap: f64 = 0;

  constructor(limits: i32) {
    const width = (limits + 3) & ~3;
    this.width = width;
    this.uses = new StaticArray<f32>((MOST_CORE + 1) * width);
    this.overrun = new StaticArray<f32>(width);
    this.without = new StaticArray<f32>(width);
  }

  /**
   * Returns whether it found a choice, other than the first, within all limits. `gap` is what more
   * flips may cost.
   */
  search(gap: f64, effort: i32): bool {
    for (let item = 0; item < this.count; item++) this.marks[item] = u32(randomBits());
    this.mark = u32(randomBits());
    this.gap = gap;
    let found = false;
    for (const end = this.effort + effort; this.effort < end;) {
      this.visited[this.mark & (VISIT_CELLS - 1)] = this.mark;
      const overrun = this.swap();
      if (overrun == Infinity) break;
      if (overrun > 0) continue;
      found = true;
      memory.copy(changetype<usize>(this.best), changetype<usize>(this.taken), this.count);
      this.gap += this.overrun[0];
      this.overrun[0] = f32(1e-3 * abs(gap));
    }
    return found;
  }

  /** Makes the best swap and returns its overrun, or Infinity where there is none. */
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
          f32x4.sub(v128.load(changetype<usize>(this.overrun) + at), v128.load(uses + drop * bytes + at)),
        );
      for (let place = 0; place < candidateCount; place++, judged++) {
        const add = this.candidates[place];
        if (this.cost[add] >= allowance) break;
        const overrun = sumAboveZero(without, uses + add * bytes, bytes);
        if (overrun >= least) continue;
        const mark = this.mark ^ this.marks[drop] ^ this.marks[add];
        if (this.visited[mark & (VISIT_CELLS - 1)] == mark) continue;
        least = overrun;
        dropped = drop;
        added = add;
      }
    }
    this.effort += (judged * (this.width + 8)) >> 4;
    this.taken[dropped] = false;
    this.taken[added] = true;
    this.mark ^= this.marks[dropped] ^ this.marks[added];
    this.gap += this.cost[dropped] - this.cost[added];
    for (let limit = 0; limit < this.width; limit++)
      this.overrun[limit] += this.uses[added * this.width + limit] - this.uses[dropped * this.width + limit];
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
