import { randomBelow } from '../../core/random';
import { Deal } from '../deal';
import { randomLot, strideFor } from './draws';

const MOST_LOTS = 6;
const MOST_SETS = 1 << MOST_LOTS;

/** A few lots that one worker could hand to another, and every set of them in the order of rising effort. */
export class Offer {
  sets: i32 = 0;
  /** By place in that order: the set's effort, and its lots as bits. An endless effort follows the last. */
  effort: StaticArray<f64> = new StaticArray<f64>(MOST_SETS + 1);
  members: StaticArray<i32> = new StaticArray<i32>(MOST_SETS + 1);
  /** By the bits of a set: its pieces, and what handing it over adds to the plain work in skilled hands. */
  readonly pieces: StaticArray<f64> = new StaticArray<f64>(MOST_SETS);
  readonly plainEffort: StaticArray<f64> = new StaticArray<f64>(MOST_SETS);

  private from: i32 = 0;
  private to: i32 = 0;
  private lots: i32 = 0;
  private readonly lotKind: StaticArray<i32> = new StaticArray<i32>(MOST_LOTS);
  private readonly lotPieces: StaticArray<i32> = new StaticArray<i32>(MOST_LOTS);
  private nextEffort: StaticArray<f64> = new StaticArray<f64>(MOST_SETS + 1);
  private nextMembers: StaticArray<i32> = new StaticArray<i32>(MOST_SETS + 1);

  constructor(private readonly deal: Deal) {}

  /** Offers every piece that `to` has the skill for where they are few, and otherwise a random few lots. */
  draw(from: i32, to: i32): void {
    this.from = from;
    this.to = to;
    this.lots = 0;
    this.sets = 1;
    this.effort[0] = 0;
    this.effort[1] = Infinity;
    this.members[0] = 0;
    const problem = this.deal.problem;
    const hand = this.deal.hands[from];
    const isFew = this.deal.pieces[from] - problem.backlogPieces[from] <= MOST_LOTS;
    const lotsPerShare = isFew ? MOST_LOTS : (MOST_LOTS + hand.size - 1) / max(1, hand.size);
    const mostPieces = isFew || randomBelow(4) == 0 ? 1 : i32.MAX_VALUE;
    const stride = hand.size > MOST_LOTS ? strideFor(hand.size) : 1;
    let share = randomBelow(hand.size);
    for (let seen = 0; seen < hand.size && this.lots < MOST_LOTS; seen++) {
      share += stride;
      if (share >= hand.size) share -= hand.size;
      if (problem.level[hand.kinds[share]] > problem.workerLevel[to]) continue;
      let left = hand.pieces[share];
      for (let lot = 0; lot < lotsPerShare && left > 0 && this.lots < MOST_LOTS; lot++) {
        const pieces = randomLot(min(left, mostPieces));
        this.addLot(hand.kinds[share], pieces);
        left -= pieces;
      }
    }
  }

  handOver(members: i32): void {
    for (let lot = 0; lot < this.lots; lot++)
      if ((members >> lot) & 1) this.deal.move(this.from, this.to, this.lotKind[lot], this.lotPieces[lot]);
  }

  /** Merges the sets without the lot and those with it, which keeps them sorted. */
  private addLot(kind: i32, pieces: i32): void {
    const problem = this.deal.problem;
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
