/** Reads the numbers that the host wrote for a problem, in the order in which it wrote them. */
export class Reader {
  constructor(private address: usize) {}

  real(): f64 {
    const value = load<f64>(this.address);
    this.address += 8;
    return value;
  }

  whole(): i32 {
    return i32(this.real());
  }

  /** Reads the next number only if it is `tag`. */
  takes(tag: i32): bool {
    if (load<f64>(this.address) != tag) return false;
    this.address += 8;
    return true;
  }

  reals(count: i32): StaticArray<f64> {
    const values = new StaticArray<f64>(count);
    for (let index = 0; index < count; index++) values[index] = this.real();
    return values;
  }

  wholes(count: i32): StaticArray<i32> {
    const values = new StaticArray<i32>(count);
    for (let index = 0; index < count; index++) values[index] = this.whole();
    return values;
  }
}
