import { Fronts } from './fronts';

/**
 * Chooses parents and survivors in a population of twice `size` members. The caller keeps the genes and sets
 * the scores. Members keep their numbers: children take those of the members that did not survive.
 */
export abstract class Selection {
  readonly fronts: Fronts;

  constructor(
    objectiveCount: i32,
    readonly size: i32,
  ) {
    const fronts = new Fronts(objectiveCount, 2 * size);
    for (let member = 0; member < 2 * size; member++) fronts.order[member] = member;
    this.fronts = fronts;
  }

  /** The first `size` places hold the survivors, and the others the members that children may replace. */
  memberAt(place: i32): i32 {
    return this.fronts.order[place];
  }

  /** Lets `size` of the first `count` members survive: whole fronts, then part of the last. */
  survive(count: i32): void {
    const fronts = this.fronts;
    fronts.sort(count);
    let from = 0;
    let to = fronts.endOfFront(0, count);
    while (to < this.size) {
      from = to;
      to = fronts.endOfFront(from, count);
    }
    this.splitLastFront(from, to);
  }

  abstract parent(): i32;

  /** Reorders the front that lies at these places so that its survivors come first. */
  protected abstract splitLastFront(from: i32, to: i32): void;
}
