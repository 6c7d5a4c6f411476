import { Hypervolume } from './hypervolume';

/** Three scores as 64-bit floats come before each entry's numbers. */
const SCORES_SIZE = 6;
/** How far beyond the worst scores the hypervolume reaches, as a fraction of their range. */
const MARGIN = 0.1;
/** How many contributions are measured afresh, in turn, whenever an entry must go. */
const REMEASURED = 4;

/**
 * A bounded Pareto archive for three scores, all minimised: no plan is as good as another in every
 * score that counts. A plan is a run of `planSize` numbers that the archive does not look into. When it
 * is full, the entry that adds least hypervolume goes, but never the best in a score.
 */
export class Archive {
  count: i32 = 0;
  /** How many plans `add` has taken. */
  additions: i32 = 0;
  /** The scores that count, 0 for the others; three for each entry. Entries come by rising third score. */
  private readonly scores: StaticArray<f64>;
  private readonly entries: StaticArray<StaticArray<i32>>;
  /** By entry: whether other workers have yet to hear of it. */
  private readonly isNews: StaticArray<bool>;
  private readonly written: StaticArray<i32>;
  private readonly volume: Hypervolume;
  /** What each entry added to the hypervolume when it was last measured. */
  private readonly contributions: StaticArray<f64>;
  private readonly extremes: StaticArray<i32> = new StaticArray<i32>(3);
  private remeasured: i32 = 0;
  /** The entry that last dominated a plan is likely to dominate the next. */
  private lastDominator: i32 = 0;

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
    this.volume = new Hypervolume(capacity + 1);
    this.contributions = new StaticArray<f64>(capacity + 1);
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
    if (this.lastDominator < this.count && this.weaklyDominates(this.lastDominator, first, second, third))
      return false;
    for (let entry = 0; entry < this.count && this.score(entry, 2) <= third; entry++) {
      if (!this.weaklyDominates(entry, first, second, third)) continue;
      this.lastDominator = entry;
      return false;
    }
    return true;
  }

  add(first: f64, second: f64, third: f64, plan: StaticArray<i32>): void {
    if (this.insert(first, second, third, changetype<usize>(plan), true)) this.additions++;
  }

  /** Takes the entries that other archives have written. They are no news here. */
  adopt(written: StaticArray<i32>): void {
    for (let at = 1; at <= written[0]; at += this.entrySize) this.adoptEntry(written, at);
  }

  adoptEntry(written: StaticArray<i32>, at: i32): void {
    const address = changetype<usize>(written) + 4 * at;
    this.insert(
      load<f64>(address),
      load<f64>(address, 8),
      load<f64>(address, 16),
      address + 4 * SCORES_SIZE,
      false,
    );
  }

  get entrySize(): i32 {
    return SCORES_SIZE + this.planSize;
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

  private weaklyDominates(entry: i32, first: f64, second: f64, third: f64): bool {
    return this.score(entry, 0) <= first && this.score(entry, 1) <= second && this.score(entry, 2) <= third;
  }

  private insert(first: f64, second: f64, third: f64, plan: usize, isNews: bool): bool {
    if (!this.wants(first, second, third)) return false;
    const added = this.enter(first * this.counts[0], second * this.counts[1], third * this.counts[2]);
    const address = changetype<usize>(this.entries[added]);
    this.isNews[added] = isNews;
    if (this.count > this.capacity) {
      const least = this.leastUseful();
      this.move(least, --this.count);
      if (least == added) return false;
    }
    store<f64>(address, first);
    store<f64>(address, second, 8);
    store<f64>(address, third, 16);
    memory.copy(address + 4 * SCORES_SIZE, plan, 4 * this.planSize);
    return true;
  }

  /** Makes an entry for the scores, in place of all that they dominate. */
  private enter(first: f64, second: f64, third: f64): i32 {
    let added = this.count;
    for (; added > 0 && this.score(added - 1, 2) >= third; added--)
      if (this.score(added - 1, 0) >= first && this.score(added - 1, 1) >= second)
        this.move(added - 1, --this.count);
    this.move(this.count++, added);
    this.scores[3 * added] = first;
    this.scores[3 * added + 1] = second;
    this.scores[3 * added + 2] = third;
    this.contributions[added] = 0;
    return added;
  }

  /** Those between close up. The entry keeps only the room for its plan. */
  private move(entry: i32, to: i32): void {
    const room = this.entries[entry];
    const from = to > entry ? entry + 1 : to;
    const into = to > entry ? entry : to + 1;
    const count = abs(to - entry);
    this.entries.copyWithin(into, from, from + count);
    this.scores.copyWithin(3 * into, 3 * from, 3 * (from + count));
    this.contributions.copyWithin(into, from, from + count);
    this.isNews.copyWithin(into, from, from + count);
    this.entries[to] = room;
  }

  /** Measuring every contribution each time would cost more than the search, so most are taken as they were. */
  private leastUseful(): i32 {
    this.findExtremes();
    for (let turn = 0; turn < REMEASURED; turn++) this.measure(this.remeasured++ % this.count);
    this.remeasured %= this.count;
    let least = -1;
    for (let measured = -2; least != measured;) {
      measured = least;
      if (least >= 0) this.measure(least);
      least = 0;
      for (let entry = 1; entry < this.count; entry++)
        if (this.contributions[entry] < this.contributions[least]) least = entry;
    }
    return least;
  }

  private measure(entry: i32): void {
    this.contributions[entry] = this.extremes.includes(entry)
      ? Infinity
      : this.volume.contribution(this.scores, this.count, entry);
  }

  /** Finds the best entry in each score, and the corner for the hypervolume. */
  private findExtremes(): void {
    for (let which = 0; which < 3; which++) {
      let extreme = 0;
      let high = this.score(0, which);
      for (let entry = 1; entry < this.count; entry++) {
        if (this.score(entry, which) < this.score(extreme, which)) extreme = entry;
        if (this.score(entry, which) > high) high = this.score(entry, which);
      }
      const range = high - this.score(extreme, which);
      this.extremes[which] = range > 0 ? extreme : -1;
      this.volume.corner[which] = high + (range > 0 ? MARGIN * range : 1);
    }
  }
}
