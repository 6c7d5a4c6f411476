import { PlanWriter, POUR_SIZE } from '../plan';
import { Problem } from '../problem';
import { NOTHING_POURED } from './allocator';
import { Construction } from './construction';
import { Knapsack } from './knapsack';
import { NONE } from './pending';

/** The instances that a family may get in one turn. */
const enum Kind {
  /** The paper's: the largest free furnace, or all the free furnaces of the round. */
  Usual = 0,
  /** One furnace for work that must be poured, which leaves the others to more such work. */
  MustPour = 1,
  /** The fewest furnaces that hold the family's most urgent shared casting. */
  Shared = 2,
  Count = 3,
}

/**
 * Plans a day. In each turn every family is searched, and the charge of most value per unit of furnace is
 * fixed.
 */
export class DayConstruction extends Construction {
  private round: i32 = 0;
  private readonly isFree: StaticArray<bool>;
  /** A furnace's capacity for the family of which it holds most. */
  private readonly sizes: StaticArray<i32>;
  private readonly heaviestPiece: StaticArray<i32>;
  /** The largest free furnace, or `NONE` once the day is full. */
  private furnace: i32 = NONE;
  /** Counts through the families and kinds of one turn. */
  private cursor: i32 = 0;
  private readonly bestCharge: PlanWriter = new PlanWriter();
  private bestRate: f64 = NOTHING_POURED;

  constructor(problem: Problem, spansRound: bool) {
    super(problem, spansRound);
    this.isFree = new StaticArray<bool>(problem.furnaceCount);
    this.sizes = new StaticArray<i32>(problem.furnaceCount);
    this.heaviestPiece = new StaticArray<i32>(problem.familyCount);
    for (let family = 0; family < problem.familyCount; family++)
      for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
        this.sizes[furnace] = max(this.sizes[furnace], problem.capacity(furnace, family));
    for (let order = 0; order < problem.orderCount; order++) {
      const family = problem.family[order];
      this.heaviestPiece[family] = max(this.heaviestPiece[family], problem.weight[order]);
    }
  }

  restart(): void {
    super.restart();
    this.round = -1;
    this.isFree.fill(false);
    this.beginTurn();
  }

  nextInstance(): bool {
    while (this.furnace != NONE) {
      while (this.cursor < Kind.Count * this.problem.familyCount) {
        const cursor = this.cursor++;
        if (this.poseInstance(cursor / Kind.Count, cursor % Kind.Count)) return true;
      }
      if (this.bestRate >= 0) this.fix(this.bestCharge, this.round);
      else if (this.spansRound) this.isFree.fill(false);
      else this.isFree[this.furnace] = false;
      this.beginTurn();
    }
    return false;
  }

  consider(knapsack: Knapsack): void {
    const fitness = knapsack.fitness;
    if (fitness == NOTHING_POURED) return;
    // The usual instances of a turn are all of one size, so among them this is the papers' highest value.
    let size = 0;
    if (this.spansRound && (this.cursor - 1) % Kind.Count == Kind.Usual) {
      for (let furnace = 0; furnace < this.problem.furnaceCount; furnace++)
        if (this.isFree[furnace]) size += this.sizes[furnace];
    } else
      for (let place = 0; place < this.instance.count; place++)
        size += this.sizes[this.instance.furnaces[place]];
    if (fitness / size <= this.bestRate) return;
    this.bestRate = fitness / size;
    this.bestCharge.clear();
    const pours = knapsack.charge.numbers;
    for (let at = 1; at < pours[0]; at += POUR_SIZE)
      this.bestCharge.pour(pours[at], pours[at + 1], pours[at + 2], pours[at + 3]);
  }

  merit(): f64 {
    return this.value;
  }

  protected occupy(_round: i32, furnace: i32): void {
    this.isFree[furnace] = false;
  }

  private beginTurn(): void {
    const problem = this.problem;
    this.cursor = 0;
    this.bestRate = NOTHING_POURED;
    this.furnace = this.largestFree();
    while (this.furnace == NONE && ++this.round < problem.rounds) {
      for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
        this.isFree[furnace] = problem.works(this.round, furnace);
      this.furnace = this.largestFree();
    }
  }

  private largestFree(): i32 {
    let largest = NONE;
    for (let furnace = 0; furnace < this.problem.furnaceCount; furnace++)
      if (this.isFree[furnace] && (largest == NONE || this.sizes[furnace] > this.sizes[largest]))
        largest = furnace;
    return largest;
  }

  private poseInstance(family: i32, kind: i32): bool {
    const problem = this.problem;
    const instance = this.instance;
    const first = this.pending.first[family];
    if (first == NONE) return false;
    const mustPour = problem.excusesLight[first] != 0;
    if (kind == Kind.MustPour && !mustPour) return false;
    if (kind == Kind.Shared && this.spansRound && !mustPour) return false;

    instance.open(this.round, family);
    if (kind == Kind.Shared && this.heaviestPiece[family] <= instance.heaviestWhole) return false;
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++) {
      const isIncluded =
        kind != Kind.Usual || this.spansRound ? this.isFree[furnace] : furnace == this.furnace;
      if (isIncluded && (mustPour || problem.minimum[furnace] <= problem.capacity(furnace, family)))
        instance.add(furnace);
    }
    if (kind == Kind.MustPour) instance.keepSmallestThatHolds(this.mustPourWeight(first));
    if (kind == Kind.Shared) {
      const order = this.firstShared(first);
      if (order == NONE) return false;
      instance.keepFewestThatHold(problem.weight[order]);
    }
    return instance.count > 0;
  }

  /** Of the family's pieces that must be poured, which stand first; no more than the instance's room. */
  private mustPourWeight(first: i32): i32 {
    let weight: i64 = 0;
    for (
      let order = first;
      order != NONE && this.problem.excusesLight[order];
      order = this.pending.next[order]
    )
      weight = min(
        weight + i64(this.problem.weight[order]) * this.pending.pieces[order],
        i64(this.instance.room),
      );
    return i32(weight);
  }

  private firstShared(first: i32): i32 {
    for (let order = first; order != NONE; order = this.pending.next[order]) {
      const weight = this.problem.weight[order];
      if (
        weight > this.instance.heaviestWhole &&
        weight <= this.instance.room &&
        this.pending.mouldable(order) > 0
      )
        return order;
    }
    return NONE;
  }
}
