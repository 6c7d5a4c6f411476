/** Three scores as 64-bit floats come before each entry's numbers. */
const SCORES_SIZE = 6;

/**
 * The best plans for three scores, all minimised: none is as good as another in every score that
 * counts. A plan is a run of `planSize` numbers that the archive does not look into.
 */
export class Archive {
  count: i32 = 0;
  /** How many plans `add` has taken. */
  additions: i32 = 0;
  /** The scores that count, 0 for the others; three for each entry. */
  private readonly scores: StaticArray<f64>;
  private readonly entries: StaticArray<StaticArray<i32>>;
  private readonly isNews: StaticArray<bool>;
  private readonly written: StaticArray<i32>;
  private readonly spans: StaticArray<f64> = new StaticArray<f64>(3);

  /** `counts` has a 1 for each score that counts. */
  constructor(
    private readonly capacity: i32,
    private readonly planSize: i32,
    private readonly counts: StaticArray<i32>,
  ) {
    const entries = new StaticArray<StaticArray<i32>>(capacity + 1);
    for (let entry = 0; entry <= capacity; entry++)
      entries[entry] = new StaticArray<i32>(SCORES_SIZE + planSize);
    this.entries = entries;
    this.scores = new StaticArray<f64>(3 * (capacity + 1));
    this.isNews = new StaticArray<bool>(capacity + 1);
    this.written = new StaticArray<i32>(1 + capacity * (SCORES_SIZE + planSize));
  }

  score(entry: i32, which: i32): f64 {
    return this.scores[3 * entry + which];
  }

  copyPlan(entry: i32, into: StaticArray<i32>): void {
    memory.copy(
      changetype<usize>(into),
      changetype<usize>(this.entries[entry]) + 4 * SCORES_SIZE,
      4 * this.planSize,
    );
  }

  /** Whether no entry is as good in every score; cheap enough to ask before writing a plan out. */
  wants(first: f64, second: f64, third: f64): bool {
    first *= this.counts[0];
    second *= this.counts[1];
    third *= this.counts[2];
    for (let at = 0; at < 3 * this.count; at += 3)
      if (this.scores[at] <= first && this.scores[at + 1] <= second && this.scores[at + 2] <= third)
        return false;
    return true;
  }

  add(first: f64, second: f64, third: f64, plan: StaticArray<i32>): void {
    if (this.insert(first, second, third, changetype<usize>(plan), true)) this.additions++;
  }

  /** Takes the entries that another archive has written. They are no news here. */
  adopt(written: StaticArray<i32>): void {
    for (let at = 1; at <= written[0]; at += SCORES_SIZE + this.planSize) {
      const address = changetype<usize>(written) + 4 * at;
      this.insert(
        load<f64>(address),
        load<f64>(address, 8),
        load<f64>(address, 16),
        address + 4 * SCORES_SIZE,
        false,
      );
    }
  }

  /** A count of numbers, then the entries: all, or only those that `add` has taken since the last call. */
  write(onlyNews: bool): StaticArray<i32> {
    const size = SCORES_SIZE + this.planSize;
    this.written[0] = 0;
    for (let entry = 0; entry < this.count; entry++) {
      if (onlyNews && !this.isNews[entry]) continue;
      memory.copy(
        changetype<usize>(this.written) + 4 * (1 + this.written[0]),
        changetype<usize>(this.entries[entry]),
        4 * size,
      );
      this.written[0] += size;
      this.isNews[entry] = false;
    }
    return this.written;
  }

  private insert(first: f64, second: f64, third: f64, plan: usize, isNews: bool): bool {
    if (!this.wants(first, second, third)) return false;
    const scores = this.scores;
    for (let entry = this.count - 1; entry >= 0; entry--)
      if (
        scores[3 * entry] >= first * this.counts[0] &&
        scores[3 * entry + 1] >= second * this.counts[1] &&
        scores[3 * entry + 2] >= third * this.counts[2]
      )
        this.remove(entry);
    const added = this.count++;
    const address = changetype<usize>(this.entries[added]);
    store<f64>(address, first);
    store<f64>(address, second, 8);
    store<f64>(address, third, 16);
    for (let which = 0; which < 3; which++)
      scores[3 * added + which] = load<f64>(address + 8 * which) * this.counts[which];
    memory.copy(address + 4 * SCORES_SIZE, plan, 4 * this.planSize);
    this.isNews[added] = isNews;
    if (this.count > this.capacity) this.remove(this.mostCrowded());
    return true;
  }

  private remove(entry: i32): void {
    const last = --this.count;
    const spare = this.entries[entry];
    this.entries[entry] = this.entries[last];
    this.entries[last] = spare;
    for (let which = 0; which < 3; which++) this.scores[3 * entry + which] = this.scores[3 * last + which];
    this.isNews[entry] = this.isNews[last];
  }

  /** The entry that another comes nearest to beating. One that is the best in a score is safest. */
  private mostCrowded(): i32 {
    for (let which = 0; which < 3; which++) {
      let low = Infinity;
      let high = -Infinity;
      for (let entry = 0; entry < this.count; entry++) {
        low = min(low, this.score(entry, which));
        high = max(high, this.score(entry, which));
      }
      this.spans[which] = high > low ? high - low : 1;
    }
    let crowded = 0;
    let leastLead = Infinity;
    for (let entry = 0; entry < this.count; entry++) {
      let lead = Infinity;
      let beatenIn = 0;
      for (let other = 0; other < this.count; other++) {
        if (other == entry) continue;
        let gap = -Infinity;
        for (let which = 0; which < 3; which++) {
          const ahead = (this.score(other, which) - this.score(entry, which)) / this.spans[which];
          gap = max(gap, ahead);
          if (ahead <= 0) beatenIn |= 1 << which;
        }
        lead = min(lead, gap);
      }
      if (beatenIn != 7) lead += 1;
      if (lead < leastLead) {
        leastLead = lead;
        crowded = entry;
      }
    }
    return crowded;
  }
}
