/** An undo log of machine words. Whatever is written through it can be taken back exactly. */
export class Journal {
  /** Pass it to `undo` to come back to now. */
  mark: i32 = 0;
  private entries: StaticArray<u32> = new StaticArray<u32>(1 << 14);

  set(array: StaticArray<i32>, index: i32, value: i32): void {
    this.note(changetype<usize>(array) + (usize(index) << 2));
    array[index] = value;
  }

  add(array: StaticArray<i32>, index: i32, amount: i32): void {
    this.note(changetype<usize>(array) + (usize(index) << 2));
    array[index] += amount;
  }

  addReal(array: StaticArray<f64>, index: i32, amount: f64): void {
    const address = changetype<usize>(array) + (usize(index) << 3);
    this.note(address);
    this.note(address + 4);
    array[index] += amount;
  }

  /** Call before each batch of at most `writes` writes. Checking once keeps the writes themselves short. */
  reserve(writes: i32): void {
    if (this.mark + 4 * writes <= this.entries.length) return;
    const larger = new StaticArray<u32>(2 * (this.mark + 4 * writes));
    memory.copy(changetype<usize>(larger), changetype<usize>(this.entries), 4 * this.mark);
    this.entries = larger;
  }

  undo(mark: i32): void {
    const entries = this.entries;
    for (let at = this.mark - 2; at >= mark; at -= 2) store<u32>(entries[at], entries[at + 1]);
    this.mark = mark;
  }

  commit(): void {
    this.mark = 0;
  }

  private note(address: usize): void {
    const at = this.mark;
    const entries = this.entries;
    entries[at] = u32(address);
    entries[at + 1] = load<u32>(address);
    this.mark = at + 2;
  }
}
