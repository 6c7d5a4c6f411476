export const MOST_WEIGHTS = 48;
const MOST_BITS = 1 << 16;
/** Each row has zeros before it, and room for a vector to overhang its end. */
const MARGIN = 32;
const ROW_BYTES = MOST_BITS / 8 + 2 * MARGIN;

/**
 * Subset sum by dynamic programming on bit sets: fills a room as full as it can be with some of a few
 * weights.
 */
export class SubsetSum {
  readonly weights: StaticArray<i32> = new StaticArray<i32>(MOST_WEIGHTS);
  private readonly rows: StaticArray<u8> = new StaticArray<u8>((MOST_WEIGHTS + 1) * ROW_BYTES);

  /**
   * Returns the chosen set of the first `count` weights as bits; of equal sums, the one that needs
   * the fewest late weights. Exact for a room below 2^16; above, weights are rounded up.
   */
  fill(count: i32, room: i32): u64 {
    const shift = max(0, 16 - clz(room));
    const rounding = (1 << shift) - 1;
    let sum = room >> shift;
    const bytes = (sum >> 3) + 1;
    memory.fill(this.row(0), 0, bytes + 16);
    store<u8>(this.row(0), 1);
    let rows = 0;
    for (; rows < count && !this.reaches(rows, sum); rows++)
      this.addRow(rows, (this.weights[rows] + rounding) >> shift, bytes);
    while (!this.reaches(rows, sum)) sum -= load<u8>(this.row(rows) + (sum >> 3)) ? 1 : (sum & 7) + 1;
    let set: u64 = 0;
    while (rows-- > 0) {
      if (this.reaches(rows, sum)) continue;
      set |= u64(1) << rows;
      sum -= (this.weights[rows] + rounding) >> shift;
    }
    return set;
  }

  private addRow(row: i32, weight: i32, bytes: i32): void {
    const from = this.row(row);
    const to = this.row(row + 1);
    const skipped = weight >> 3;
    const bits = weight & 7;
    memory.copy(to, from, min(skipped, bytes));
    for (let at = skipped; at < bytes; at += 16) {
      const source = from + at - skipped;
      const moved = v128.or(i64x2.shl(v128.load(source), bits), i64x2.shr_u(v128.load(source - 1), 8 - bits));
      v128.store(to + at, v128.or(v128.load(from + at), moved));
    }
  }

  private row(row: i32): usize {
    return changetype<usize>(this.rows) + MARGIN + row * ROW_BYTES;
  }

  private reaches(row: i32, sum: i32): bool {
    return ((i32(load<u8>(this.row(row) + (sum >> 3))) >> (sum & 7)) & 1) == 1;
  }
}
