/** The twin of assembly/core/reader.ts. */
export class Reader {
  private at = 0;
  constructor(private readonly numbers: Float64Array) {}

  next() {
    return this.numbers[this.at++];
  }

  reals(count) {
    return this.numbers.slice(this.at, (this.at += count));
  }

  wholes(count) {
    return Int32Array.from(this.reals(count));
  }
}
