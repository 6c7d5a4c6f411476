import { randomBelow } from '../../core/random';
import { Allocation } from '../allocation';
import { randomLot, strideFor } from './draws';

const MOST_LOTS = 6;
const MOST_SETS = 1 << MOST_LOTS;

/**
 * A few lots that one worker could give to another, and all their subsets, sorted by effort: one half of a
 * meet-in-the-middle search (Horowitz and Sahni). A subset is called a set here.
 */
export class SubsetSums {
  sets: i32 = 0;
  /** By place in that order: the set's effort, and its lots as bits. An endless effort follows the last. */
  effort: StaticArray<f64> = new StaticArray<f64>(MOST_SETS + 1);
  members: StaticArray<i32> = new StaticArray<i32>(MOST_SETS + 1);
  /** By the bits of a set: its pieces, and what its transfer adds to the plain work in skilled hands. */
  readonly pieces: StaticArray<f64> = new StaticArray<f64>(MOST_SETS);
  readonly plainEffort: StaticArray<f64> = new StaticArray<f64>(MOST_SETS);

  private from: i32 = 0;
  private to: i32 = 0;
  private lots: i32 = 0;
  private readonly lotKind: StaticArray<i32> = new StaticArray<i32>(MOST_LOTS);
  private readonly lotPieces: StaticArray<i32> = new StaticArray<i32>(MOST_LOTS);
  private nextEffort: StaticArray<f64> = new StaticArray<f64>(MOST_SETS + 1);
  private nextMembers: StaticArray<i32> = new StaticArray<i32>(MOST_SETS + 1);

  constructor(private readonly allocation: Allocation) {}

  /** Takes every piece that `to` has the skill for where they are few, and otherwise a random few lots. */
  draw(from: i32, to: i32): void {
    this.from = from;
    this.to = to;
    this.lots = 0;
    this.sets = 1;
    this.effort[0] = 0;
    this.effort[1] = Infinity;
    this.members[0] = 0;
    const problem = this.allocation.problem;
    const list = this.allocation.lists[from];
    const isFew = this.allocation.pieces[from] - problem.backlogPieces[from] <= MOST_LOTS;
    const lotsPerEntry = isFew ? MOST_LOTS : (MOST_LOTS + list.size - 1) / max(1, list.size);
    const mostPieces = isFew || randomBelow(4) == 0 ? 1 : i32.MAX_VALUE;
    const stride = list.size > MOST_LOTS ? strideFor(list.size) : 1;
    let entry = randomBelow(list.size);
    for (let seen = 0; seen < list.size && this.lots < MOST_LOTS; seen++) {
      entry += stride;
      if (entry >= list.size) entry -= list.size;
      if (problem.level[list.kinds[entry]] > problem.workerLevel[to]) continue;
      let left = list.pieces[entry];
      for (let lot = 0; lot < lotsPerEntry && left > 0 && this.lots < MOST_LOTS; lot++) {
        const pieces = randomLot(min(left, mostPieces));
        this.addLot(list.kinds[entry], pieces);
        left -= pieces;
      }
    }
  }

  transfer(members: i32): void {
    for (let lot = 0; lot < this.lots; lot++)
      if ((members >> lot) & 1)
        this.allocation.move(this.from, this.to, this.lotKind[lot], this.lotPieces[lot]);
  }

  /** Merges the sets without the lot and those with it, which keeps them sorted. */
  private addLot(kind: i32, pieces: i32): void {
    const problem = this.allocation.problem;
    const sets = this.sets;
    const lotEffort = problem.effort[kind] * pieces;
    const lotPlain = (problem.plainEffort(this.to, kind) - problem.plainEffort(this.from, kind)) * pieces;
    this.lotKind[this.lots] = kind;
    this.lotPieces[this.lots++] = pieces;
    for (let set = 0; set < sets; set++) {
      this.pieces[sets + set] = this.pieces[set] + pieces;
      this.plainEffort[sets + set] = this.plainEffort[set] + lotPlain;
    }
    const effort = this.effort;
    const members = this.members;
    const nextEffort = this.nextEffort;
    const nextMembers = this.nextMembers;
    for (let place = 0, without = 0, added = 0; place < 2 * sets; place++) {
      const lighter = effort[without];
      const heavier = effort[added] + lotEffort;
      const skips = lighter <= heavier;
      nextEffort[place] = select(lighter, heavier, skips);
      nextMembers[place] = select(members[without], members[added] | sets, skips);
      without += i32(skips);
      added += i32(!skips);
    }
    nextEffort[2 * sets] = Infinity;
    this.sets = 2 * sets;
    this.effort = nextEffort;
    this.members = nextMembers;
    this.nextEffort = effort;
    this.nextMembers = members;
  }
}
