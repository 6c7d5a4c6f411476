let lastVersion: i64 = 0;

/** One worker's new work. Each entry is a kind and its number of pieces. The arrays double when full. */
export class WorkList {
  size: i32 = 0;
  kinds: StaticArray<i32> = new StaticArray<i32>(8);
  pieces: StaticArray<i32> = new StaticArray<i32>(8);
  /** Lists of the same version hold the same, so `copy` can skip them. */
  version: i64 = 0;
  /** The version at which its load was last added up from scratch. */
  talliedVersion: i64 = 0;

  /** Negative `pieces` take away. `isLatest` promises that the kind is in the last entry, or in none. */
  add(kind: i32, pieces: i32, isLatest: bool): void {
    this.version = ++lastVersion;
    const first = isLatest ? max(0, this.size - 1) : 0;
    let entry = this.size - 1;
    while (entry >= first && this.kinds[entry] != kind) entry--;
    if (entry < first) {
      this.reserve(this.size + 1);
      entry = this.size++;
      this.kinds[entry] = kind;
      this.pieces[entry] = 0;
    }
    this.pieces[entry] += pieces;
    if (this.pieces[entry] > 0) return;
    this.size--;
    this.kinds[entry] = this.kinds[this.size];
    this.pieces[entry] = this.pieces[this.size];
  }

  clear(): void {
    this.size = 0;
    this.version = ++lastVersion;
  }

  copy(other: WorkList): void {
    this.talliedVersion = other.talliedVersion;
    if (this.version == other.version) return;
    this.reserve(other.size);
    this.size = other.size;
    this.version = other.version;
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
