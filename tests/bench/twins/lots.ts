// The twin of assembly/core/lots.ts and sort.ts.

const precedes = (first, second, keys) =>
  keys[first] > keys[second] || (keys[first] === keys[second] && first < second);

/** The built-in sort is slower: it calls back for every pair. */
function sortByFallingKey(items: Int32Array, from, to, keys: Float64Array) {
  while (to - from > 12) {
    const pivot = items[(from + to) >> 1];
    let low = from;
    let high = to - 1;
    while (low <= high) {
      while (precedes(items[low], pivot, keys)) low++;
      while (precedes(pivot, items[high], keys)) high--;
      if (low > high) break;
      const item = items[low];
      items[low++] = items[high];
      items[high--] = item;
    }
    sortByFallingKey(items, from, high + 1, keys);
    from = low;
  }
  for (let next = from + 1; next < to; next++) {
    const item = items[next];
    let place = next;
    for (; place > from && precedes(item, items[place - 1], keys); place--) items[place] = items[place - 1];
    items[place] = item;
  }
}

export class Lots {
  readonly taken: Uint8Array;
  readonly flips: Int32Array;
  price = 0.5;
  upperBound = 0.5;
  room = 0;
  private firstLeft = 0;
  private readonly ranked: Int32Array;
  private readonly keys: Float64Array;

  constructor(
    readonly weight: Int32Array,
    readonly worth: Float64Array,
  ) {
    this.taken = new Uint8Array(weight.length);
    this.flips = new Int32Array(weight.length);
    this.ranked = new Int32Array(weight.length);
    this.keys = new Float64Array(weight.length);
  }

  relax(capacity) {
    const { weight, worth, ranked, keys, taken } = this;
    for (let lot = 0; lot < weight.length; lot++) {
      keys[lot] = worth[lot] / weight[lot];
      ranked[lot] = lot;
      taken[lot] = 0;
    }
    sortByFallingKey(ranked, 0, weight.length, keys);
    this.price = this.upperBound = 0;
    let place = 0;
    for (; place < weight.length; place++) {
      const lot = ranked[place];
      if (weight[lot] > capacity) {
        this.price = keys[lot];
        break;
      }
      taken[lot] = 1;
      capacity -= weight[lot];
      this.upperBound += worth[lot];
    }
    this.firstLeft = place;
    this.room = capacity;
    this.upperBound += this.price * capacity;
  }

  cost(lot) {
    return Math.abs(this.worth[lot] - this.price * this.weight[lot]);
  }

  listFlips(gap) {
    const { ranked, keys, flips } = this;
    let count = 0;
    const nudge = this.price * 1e-12;
    for (let place = 0; place < ranked.length; place++) {
      const lot = ranked[place];
      const cost = this.cost(lot);
      if (cost >= gap) continue;
      keys[lot] = -cost - nudge * Math.abs(place - this.firstLeft) * this.weight[ranked[0]];
      flips[count++] = lot;
    }
    sortByFallingKey(flips, 0, count, keys);
    return count;
  }
}
