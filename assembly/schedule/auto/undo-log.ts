/** Remembers what a move overwrites, so that it can be taken back. */
export class UndoLog {
  private readonly addresses: StaticArray<usize>;
  private readonly values: StaticArray<i32>;
  private count: i32 = 0;

  constructor(capacity: i32) {
    this.addresses = new StaticArray<usize>(capacity);
    this.values = new StaticArray<i32>(capacity);
  }

  /** A move that has filled half the log must be given up; the other half lets it wind down. */
  get isFull(): bool {
    return 2 * this.count > this.values.length;
  }

  setWhole(array: StaticArray<i32>, index: i32, value: i32): void {
    this.note(changetype<usize>(array) + 4 * index);
    array[index] = value;
  }

  setReal(array: StaticArray<f64>, index: i32, value: f64): void {
    this.note(changetype<usize>(array) + 8 * index);
    this.note(changetype<usize>(array) + 8 * index + 4);
    array[index] = value;
  }

  keep(): void {
    this.count = 0;
  }

  undo(): void {
    for (let at = this.count - 1; at >= 0; at--) store<i32>(this.addresses[at], this.values[at]);
    this.count = 0;
  }

  private note(address: usize): void {
    this.addresses[this.count] = address;
    this.values[this.count++] = load<i32>(address);
  }
}
