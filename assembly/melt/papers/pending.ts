import { Problem } from '../problem';

export const NONE = -1;

/** The pieces still to pour and the flasks still free, as a plan grows heat by heat. */
export class Pending {
  readonly pieces: StaticArray<i32>;
  /** By `flaskPool`. Flasks for `excusesLight` orders are set aside, so that no filler takes them first. */
  readonly flasks: StaticArray<i32>;
  /** By family, the first order with pieces left; `next` leads on to the others, and ends in `NONE`. */
  readonly first: StaticArray<i32>;
  readonly next: StaticArray<i32>;
  private readonly previous: StaticArray<i32>;
  /** Units of a shared piece whose other pours are yet to be taken. */
  private readonly begun: StaticArray<i32>;

  constructor(private readonly problem: Problem) {
    this.pieces = new StaticArray<i32>(problem.orderCount);
    this.flasks = new StaticArray<i32>(2 * problem.flaskCount);
    this.first = new StaticArray<i32>(problem.familyCount);
    this.next = new StaticArray<i32>(problem.orderCount);
    this.previous = new StaticArray<i32>(problem.orderCount);
    this.begun = new StaticArray<i32>(problem.orderCount);
  }

  restart(): void {
    const problem = this.problem;
    for (let type = 0; type < problem.flaskCount; type++) {
      this.flasks[2 * type] = problem.flaskStock[type];
      this.flasks[2 * type + 1] = 0;
    }
    for (let family = 0; family < problem.familyCount; family++) {
      const from = problem.familyStart[family];
      const to = problem.familyStart[family + 1];
      this.first[family] = from;
      for (let order = from; order < to; order++) {
        this.pieces[order] = problem.limit[order];
        this.previous[order] = order > from ? order - 1 : NONE;
        this.next[order] = order + 1 < to ? order + 1 : NONE;
        if (problem.excusesLight[order]) this.setFlasksAside(order);
      }
    }
  }

  /** Where in `flasks` the order draws on for one of its flask entries. */
  flaskPool(order: i32, entry: i32): i32 {
    return 2 * this.problem.flaskType[entry] + this.problem.excusesLight[order];
  }

  /** The order's pieces that are left and have flasks. */
  mouldable(order: i32): i32 {
    const problem = this.problem;
    let pieces = this.pieces[order];
    for (let entry = problem.flaskStart[order]; entry < problem.flaskStart[order + 1]; entry++)
      pieces = min(pieces, this.flasks[this.flaskPool(order, entry)] / problem.flaskNeed[entry]);
    return pieces;
  }

  /** Books one pour, and returns the number of pieces that it completes. */
  take(order: i32, units: i32): i32 {
    const problem = this.problem;
    const poured = this.begun[order] + units;
    const pieces = poured / problem.weight[order];
    this.begun[order] = poured % problem.weight[order];
    for (let entry = problem.flaskStart[order]; entry < problem.flaskStart[order + 1]; entry++)
      this.flasks[this.flaskPool(order, entry)] -= pieces * problem.flaskNeed[entry];
    this.pieces[order] -= pieces;
    if (this.pieces[order] == 0) this.unlink(order);
    return pieces;
  }

  private setFlasksAside(order: i32): void {
    const problem = this.problem;
    for (let entry = problem.flaskStart[order]; entry < problem.flaskStart[order + 1]; entry++) {
      const common = 2 * problem.flaskType[entry];
      const flasks = min(this.flasks[common], problem.limit[order] * problem.flaskNeed[entry]);
      this.flasks[common] -= flasks;
      this.flasks[common + 1] += flasks;
    }
  }

  private unlink(order: i32): void {
    const before = this.previous[order];
    const after = this.next[order];
    if (before == NONE) this.first[this.problem.family[order]] = after;
    else this.next[before] = after;
    if (after != NONE) this.previous[after] = before;
  }
}
