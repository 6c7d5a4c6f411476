const LANES = 2;

/** The scores of a population, all minimised, and its fast non-dominated sorting (Deb et al., 2002). */
export class Fronts {
  /** After `sort`: the members, best front first. */
  readonly order: StaticArray<i32>;
  /** After `sort`: each member's front, from 0. */
  readonly rank: StaticArray<i32>;
  /** One row for each objective, so that neighbouring members fill the lanes of a vector. */
  private readonly scores: StaticArray<f64>;
  private readonly rowSize: i32;
  /** For each member, a bit for each member that it dominates. */
  private readonly dominated: StaticArray<u32>;
  private readonly wordCount: i32;
  private readonly dominatorCount: StaticArray<i32>;

  constructor(
    readonly objectiveCount: i32,
    readonly capacity: i32,
  ) {
    const wordCount = (capacity + 31) >> 5;
    this.wordCount = wordCount;
    this.rowSize = 32 * wordCount;
    this.scores = new StaticArray<f64>(objectiveCount * 32 * wordCount);
    this.dominated = new StaticArray<u32>(capacity * wordCount);
    this.dominatorCount = new StaticArray<i32>(capacity);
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
    let sorted = 0;
    for (let member = 0; member < count; member++) {
      this.compare(member, count);
      this.rank[member] = 0;
      if (this.dominatorCount[member] == 0) this.order[sorted++] = member;
    }
    // `order` is a queue, so the dominator that frees a member is one of its worst.
    for (let next = 0; next < sorted; next++) {
      const member = this.order[next];
      for (let word = 0; 32 * word < count; word++)
        for (let bits = this.dominated[member * this.wordCount + word]; bits != 0; bits &= bits - 1) {
          const other = 32 * word + i32(ctz(bits));
          if (--this.dominatorCount[other] > 0) continue;
          this.rank[other] = this.rank[member] + 1;
          this.order[sorted++] = other;
        }
    }
  }

  /** Where the front that begins at `from` in `order` ends. */
  endOfFront(from: i32, count: i32): i32 {
    let end = from + 1;
    while (end < count && this.rank[this.order[end]] == this.rank[this.order[from]]) end++;
    return end;
  }

  private compare(member: i32, count: i32): void {
    const scores = changetype<usize>(this.scores);
    const rowBytes = 8 * this.rowSize;
    const end = scores + rowBytes * this.objectiveCount;
    let dominators = 0;
    for (let first = 0; first < count; first += 32) {
      const size = min(32, count - first);
      let betterThan: u32 = 0;
      let worseThan: u32 = 0;
      for (let row = scores; row < end; row += rowBytes) {
        const own = f64x2.splat(load<f64>(row + 8 * member));
        for (let lane = 0; lane < size; lane += LANES) {
          const others = v128.load(row + 8 * (first + lane));
          betterThan |= i64x2.bitmask(f64x2.lt(own, others)) << lane;
          worseThan |= i64x2.bitmask(f64x2.gt(own, others)) << lane;
        }
      }
      const present = u32.MAX_VALUE >>> (32 - size);
      this.dominated[member * this.wordCount + (first >> 5)] = betterThan & ~worseThan & present;
      dominators += popcnt(worseThan & ~betterThan & present);
    }
    this.dominatorCount[member] = dominators;
  }
}
