let lastStamp: i64 = 0;

/** One worker's new work: a list of shares, each a kind and its pieces. It doubles its room when full. */
export class Hand {
  size: i32 = 0;
  kinds: StaticArray<i32> = new StaticArray<i32>(8);
  pieces: StaticArray<i32> = new StaticArray<i32>(8);
  /** Hands with the same stamp hold the same, so a copy can pass them over. */
  stamp: i64 = 0;
  /** The stamp at which its load was last added up from scratch. */
  talliedStamp: i64 = 0;

  /** Negative `pieces` take away. `isLatest` promises that the kind is in the last share, or in none. */
  add(kind: i32, pieces: i32, isLatest: bool): void {
    this.stamp = ++lastStamp;
    const first = isLatest ? max(0, this.size - 1) : 0;
    let share = this.size - 1;
    while (share >= first && this.kinds[share] != kind) share--;
    if (share < first) {
      this.reserve(this.size + 1);
      share = this.size++;
      this.kinds[share] = kind;
      this.pieces[share] = 0;
    }
    this.pieces[share] += pieces;
    if (this.pieces[share] > 0) return;
    this.size--;
    this.kinds[share] = this.kinds[this.size];
    this.pieces[share] = this.pieces[this.size];
  }

  clear(): void {
    this.size = 0;
    this.stamp = ++lastStamp;
  }

  copy(other: Hand): void {
    this.talliedStamp = other.talliedStamp;
    if (this.stamp == other.stamp) return;
    this.reserve(other.size);
    this.size = other.size;
    this.stamp = other.stamp;
    memory.copy(changetype<usize>(this.kinds), changetype<usize>(other.kinds), 4 * other.size);
    memory.copy(changetype<usize>(this.pieces), changetype<usize>(other.pieces), 4 * other.size);
  }

  private reserve(size: i32): void {
    if (size <= this.kinds.length) return;
    this.kinds = grown(this.kinds, 2 * size);
    this.pieces = grown(this.pieces, 2 * size);
  }
}

function grown(items: StaticArray<i32>, length: i32): StaticArray<i32> {
  const longer = new StaticArray<i32>(length);
  memory.copy(changetype<usize>(longer), changetype<usize>(items), 4 * items.length);
  return longer;
}
