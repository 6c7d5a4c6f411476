import { swap } from '../permutations';
import { randomBelow } from '../random';
import { sortByFallingKey } from '../sort';
import { Selection } from './selection';

/** The selection of NSGA-II (Deb et al., 2002): by front, then by crowding distance. */
export class Crowding extends Selection {
  private readonly distance: StaticArray<f64>;
  private readonly keys: StaticArray<f64>;

  constructor(objectiveCount: i32, size: i32) {
    super(objectiveCount, size);
    this.distance = new StaticArray<f64>(2 * size);
    this.keys = new StaticArray<f64>(2 * size);
  }

  /** The winner of a binary tournament. */
  parent(): i32 {
    const first = this.memberAt(randomBelow(this.size));
    const second = this.memberAt(randomBelow(this.size));
    const rank = this.fronts.rank;
    if (rank[first] != rank[second]) return rank[first] < rank[second] ? first : second;
    return this.distance[first] >= this.distance[second] ? first : second;
  }

  protected splitLastFront(from: i32, to: i32): void {
    for (let first = 0; first < to;) {
      const end = this.fronts.endOfFront(first, to);
      this.measure(first, end);
      first = end;
    }
    const order = this.fronts.order;
    sortByFallingKey(order, from, to, this.distance);
    // Chance decides among equal distances; by number, the same members would always stay.
    const cut = this.distance[order[this.size - 1]];
    while (this.distance[order[from]] > cut) from++;
    while (this.distance[order[to - 1]] < cut) to--;
    for (; from < this.size; from++) swap(order, from, from + randomBelow(to - from));
  }

  private measure(from: i32, to: i32): void {
    const fronts = this.fronts;
    const order = fronts.order;
    const keys = this.keys;
    for (let place = from; place < to; place++) this.distance[order[place]] = 0;
    for (let objective = 0; objective < fronts.objectiveCount; objective++) {
      for (let place = from; place < to; place++) keys[order[place]] = fronts.score(order[place], objective);
      sortByFallingKey(order, from, to, keys);
      const span = keys[order[from]] - keys[order[to - 1]];
      if (span == 0) continue;
      this.distance[order[from]] = this.distance[order[to - 1]] = Infinity;
      for (let place = from + 1; place < to - 1; place++)
        this.distance[order[place]] += (keys[order[place - 1]] - keys[order[place + 1]]) / span;
    }
  }
}
