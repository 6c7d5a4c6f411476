/** Finds the first piece of a long list that fits some room, without walking the list. */
export class WeightIndex {
  private readonly leaves: number;
  /** A binary tree from node 1, in which each node holds the least weight below it. */
  private readonly least: Float64Array;

  constructor(private readonly weights: readonly number[]) {
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(1, weights.length)));
    this.least = new Float64Array(2 * this.leaves).fill(Infinity);
    this.restore();
  }

  firstWithin(room: number): number | undefined {
    if (this.least[1]! > room) return undefined;
    let node = 1;
    while (node < this.leaves) node = this.least[2 * node]! <= room ? 2 * node : 2 * node + 1;
    return node - this.leaves;
  }

  remove(place: number): void {
    this.least[this.leaves + place] = Infinity;
    for (let node = (this.leaves + place) >> 1; node > 0; node >>= 1) this.update(node);
  }

  /** Puts back all that was removed. */
  restore(): void {
    this.least.set(this.weights, this.leaves);
    for (let node = this.leaves - 1; node > 0; node--) this.update(node);
  }

  private update(node: number): void {
    this.least[node] = Math.min(this.least[2 * node]!, this.least[2 * node + 1]!);
  }
}
