const NOISE = 1e-10;

/**
 * A small linear programme that grows column by column: blend the columns, in shares that add up
 * to at most 1, for the most value, with each row's use at most 1. Its dual prices are the next
 * trial of a cutting-plane search for Lagrangian prices.
 */
export class Blend {
  /** Of the best blend. */
  value: f64 = 0;
  /** By row, and then the price of the shares' sum. */
  readonly prices: StaticArray<f64>;

  private readonly size: i32;
  /** The first `size` columns are the rows' slacks. */
  private count: i32;
  private readonly columns: StaticArray<f64>;
  private readonly values: StaticArray<f64>;
  private readonly inverse: StaticArray<f64>;
  private readonly shares: StaticArray<f64>;
  private readonly direction: StaticArray<f64>;

  constructor(rows: i32, mostColumns: i32) {
    const size = rows + 1;
    this.size = this.count = size;
    this.prices = new StaticArray<f64>(size);
    this.columns = new StaticArray<f64>((size + mostColumns) * size);
    this.values = new StaticArray<f64>(size + mostColumns);
    this.inverse = new StaticArray<f64>(size * size);
    this.shares = new StaticArray<f64>(size);
    this.direction = new StaticArray<f64>(size);
    for (let row = 0; row < size; row++)
      this.columns[row * size + row] = this.inverse[row * size + row] = this.shares[row] = 1;
  }

  /** Adds a column and solves again, from the last basis. */
  add(value: f64, uses: StaticArray<f64>): void {
    const size = this.size;
    for (let row = 0; row < size; row++)
      this.columns[this.count * size + row] = row < size - 1 ? uses[row] : 1;
    this.values[this.count++] = value;
    // The limit ends the rare cycle among degenerate bases.
    for (let pivots = 0; pivots < 10 * size; pivots++) if (!this.improve()) break;
  }

  private improve(): bool {
    const size = this.size;
    let entering = -1;
    let most = NOISE * this.value;
    for (let column = 0; column < this.count; column++) {
      let gain = this.values[column];
      for (let row = 0; row < size; row++) gain -= this.prices[row] * this.columns[column * size + row];
      if (gain <= most) continue;
      most = gain;
      entering = column;
    }
    if (entering < 0) return false;
    let leaving = -1;
    let share = Infinity;
    for (let row = 0; row < size; row++) {
      let rate = 0.0;
      for (let other = 0; other < size; other++)
        rate += this.inverse[row * size + other] * this.columns[entering * size + other];
      this.direction[row] = rate;
      if (rate <= 10 * NOISE || this.shares[row] / rate >= share) continue;
      share = this.shares[row] / rate;
      leaving = row;
    }
    if (leaving >= 0) this.pivot(leaving, share, most);
    return leaving >= 0;
  }

  private pivot(leaving: i32, share: f64, gain: f64): void {
    const size = this.size;
    const inverse = this.inverse;
    for (let other = 0; other < size; other++) {
      inverse[leaving * size + other] /= this.direction[leaving];
      this.prices[other] += gain * inverse[leaving * size + other];
    }
    for (let row = 0; row < size; row++) {
      if (row == leaving) continue;
      const rate = this.direction[row];
      for (let other = 0; other < size; other++)
        inverse[row * size + other] -= rate * inverse[leaving * size + other];
      this.shares[row] = max(0, this.shares[row] - rate * share);
    }
    this.shares[leaving] = share;
    this.value += gain * share;
  }
}
