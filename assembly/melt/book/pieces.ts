/** Counts of pieces by item. An item is an order or a size, numbered within its family. */
export class Pieces {
  /** The items with a count above 0, in no fixed order. */
  readonly items: StaticArray<i32>;
  length: i32 = 0;
  /** By item. */
  readonly count: StaticArray<i32>;

  constructor(itemCount: i32) {
    this.items = new StaticArray<i32>(itemCount);
    this.count = new StaticArray<i32>(itemCount);
  }

  add(item: i32, count: i32): void {
    if (count == 0) return;
    if (this.count[item] == 0) this.items[this.length++] = item;
    this.count[item] += count;
  }

  addAll(other: Pieces): void {
    for (let at = 0; at < other.length; at++) this.add(other.items[at], other.count[other.items[at]]);
  }

  /** `part` must be among these pieces. */
  removeAll(part: Pieces): void {
    for (let at = 0; at < part.length; at++) this.count[part.items[at]] -= part.count[part.items[at]];
    let kept = 0;
    for (let at = 0; at < this.length; at++)
      if (this.count[this.items[at]] > 0) this.items[kept++] = this.items[at];
    this.length = kept;
  }

  clear(): void {
    for (let at = 0; at < this.length; at++) this.count[this.items[at]] = 0;
    this.length = 0;
  }
}
