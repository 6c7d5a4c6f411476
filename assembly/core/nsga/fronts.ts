/** The scores of a population, all minimised, and its non-dominated sorting. */
export class Fronts {
  /** After `sort`: the members, best front first. */
  readonly order: StaticArray<i32>;
  /** After `sort`: each member's front, from 0. */
  readonly rank: StaticArray<i32>;
  /** One row for each objective, so that neighbouring members fill the lanes of a vector. */
  private readonly scores: StaticArray<f64>;
  /** A multiple of 128, so that a bit for each member makes whole vectors. */
  private readonly rowSize: i32;
  /** For each member, a bit for each member that dominates it. */
  private readonly dominators: StaticArray<u8>;
  /** A bit for each member that has no front yet. */
  private readonly unranked: StaticArray<u8>;

  constructor(
    readonly objectiveCount: i32,
    readonly capacity: i32,
  ) {
    const rowSize = (capacity + 127) & ~127;
    this.rowSize = rowSize;
    this.scores = new StaticArray<f64>(objectiveCount * rowSize);
    this.dominators = new StaticArray<u8>(capacity * (rowSize >> 3));
    this.unranked = new StaticArray<u8>(rowSize >> 3);
    this.order = new StaticArray<i32>(capacity);
    this.rank = new StaticArray<i32>(capacity);
  }

  score(member: i32, objective: i32): f64 {
    return this.scores[objective * this.rowSize + member];
  }

  setScore(member: i32, objective: i32, score: f64): void {
    this.scores[objective * this.rowSize + member] = score;
  }

  /** Sorts the members from 0 to before `count`. */
  sort(count: i32): void {
    this.unranked.fill(0);
    for (let member = 0; member < count; member++) {
      this.findDominators(member, count);
      this.order[member] = member;
      this.toggleRanked(member);
    }
    for (let sorted = 0, front = 0; sorted < count; front++) {
      const from = sorted;
      for (let place = from; place < count; place++) {
        const member = this.order[place];
        if (this.hasUnrankedDominator(member)) continue;
        this.order[place] = this.order[sorted];
        this.order[sorted++] = member;
        this.rank[member] = front;
      }
      for (let place = from; place < sorted; place++) this.toggleRanked(this.order[place]);
    }
  }

  /** Where the front that begins at `from` in `order` ends. */
  endOfFront(from: i32, count: i32): i32 {
    let end = from + 1;
    while (end < count && this.rank[this.order[end]] == this.rank[this.order[from]]) end++;
    return end;
  }

  private toggleRanked(member: i32): void {
    this.unranked[member >> 3] ^= u8(1) << u8(member & 7);
  }

  private dominatorsOf(member: i32): usize {
    return changetype<usize>(this.dominators) + member * this.unranked.length;
  }

  private hasUnrankedDominator(member: i32): bool {
    const dominators = this.dominatorsOf(member);
    const unranked = changetype<usize>(this.unranked);
    for (let at = 0; at < this.unranked.length; at += 16)
      if (v128.any_true(v128.and(v128.load(dominators + at), v128.load(unranked + at)))) return true;
    return false;
  }

  /** Judges eight members at a time. Bits from `count` on mean nothing. */
  private findDominators(member: i32, count: i32): void {
    const scores = changetype<usize>(this.scores);
    const rowBytes = 8 * this.rowSize;
    const end = scores + rowBytes * this.objectiveCount;
    const dominators = this.dominatorsOf(member);
    for (let first = 0; first < count; first += 8) {
      let better = i32x4.splat(0);
      let worse = better;
      for (let row = scores; row < end; row += rowBytes) {
        const own = v128.load64_splat(row + 8 * member);
        const a = v128.load(row + 8 * first);
        const b = v128.load(row + 8 * first, 16);
        const c = v128.load(row + 8 * first, 32);
        const d = v128.load(row + 8 * first, 48);
        better = v128.or(
          better,
          packed(f64x2.lt(a, own), f64x2.lt(b, own), f64x2.lt(c, own), f64x2.lt(d, own)),
        );
        worse = v128.or(
          worse,
          packed(f64x2.gt(a, own), f64x2.gt(b, own), f64x2.gt(c, own), f64x2.gt(d, own)),
        );
      }
      store<u8>(dominators + (first >> 3), i16x8.bitmask(v128.andnot(better, worse)));
    }
  }
}

/** Four masks of two lanes as one of eight. */
function packed(a: v128, b: v128, c: v128, d: v128): v128 {
  return i16x8.narrow_i32x4_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
}
