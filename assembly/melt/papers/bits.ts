import { sortByFallingKey } from '../../core/sort';
import { Goal, Problem } from '../problem';
import { KnapsackInstance } from './instance';
import { NONE, Pending } from './pending';

/** What repair holds on to longest, and adds first. */
export const enum RepairOrder {
  WorthPerUnit = 0,
  Worth = 1,
}

/** In clearing the book, what the most urgent kilogram counts for more than the least urgent. */
const URGENCY_PREMIUM = 0.01;

/**
 * What each bit of a string stands for: 1, 2, 4, … pieces of an order and then the rest, so that
 * every count has a string. Bits stand in the order of repair, and a forced piece comes first.
 */
export class Bits {
  count: i32 = 0;
  readonly order: StaticArray<i32>;
  readonly pieces: StaticArray<i32>;
  /** Of all the bit's pieces. */
  readonly weight: StaticArray<i32>;
  /** What a piece adds to fitness, by order. */
  readonly worth: StaticArray<f64>;

  private readonly listedOrder: StaticArray<i32>;
  private readonly listedPieces: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;
  private readonly ranks: StaticArray<i32>;

  constructor(
    private readonly problem: Problem,
    private readonly repairOrder: RepairOrder,
  ) {
    const most = mostBits(problem);
    this.order = new StaticArray<i32>(most);
    this.pieces = new StaticArray<i32>(most);
    this.weight = new StaticArray<i32>(most);
    this.worth = problem.goal == Goal.Value ? problem.value : clearingWorths(problem);
    this.listedOrder = new StaticArray<i32>(most);
    this.listedPieces = new StaticArray<i32>(most);
    this.keys = new StaticArray<f64>(most);
    this.ranks = new StaticArray<i32>(most);
  }

  /** Most urgent orders first; it stops at `enough` bits, once those would fill the furnaces twice. */
  list(instance: KnapsackInstance, pending: Pending, enough: i32): void {
    const problem = this.problem;
    this.count = 0;
    if (instance.forcedOrder != NONE) {
      this.add(instance.forcedOrder, 1);
      this.keys[0] = Infinity;
    }
    let listed: i64 = 0;
    for (let order = pending.first[instance.family]; order != NONE; order = pending.next[order]) {
      if (this.count >= enough && listed >= 2 * i64(instance.room)) break;
      let rest = min(pending.mouldable(order), instance.piecesThatFit(problem.weight[order]));
      if (order == instance.forcedOrder) rest--;
      listed += rest * problem.weight[order];
      for (let pieces = 1; rest > 0; pieces *= 2) {
        this.add(order, min(pieces, rest));
        rest -= pieces;
      }
    }
    sortByFallingKey(this.ranks, 0, this.count, this.keys);
    for (let bit = 0; bit < this.count; bit++) {
      const order = this.listedOrder[this.ranks[bit]];
      const pieces = this.listedPieces[this.ranks[bit]];
      this.order[bit] = order;
      this.pieces[bit] = pieces;
      this.weight[bit] = pieces * problem.weight[order];
    }
  }

  private add(order: i32, pieces: i32): void {
    const at = this.count++;
    const worth = this.worth[order];
    this.listedOrder[at] = order;
    this.listedPieces[at] = pieces;
    this.ranks[at] = at;
    this.keys[at] =
      this.repairOrder == RepairOrder.Worth ? worth * pieces : worth / this.problem.weight[order];
  }
}

/** The length of the longest string, with one bit to spare for a forced piece. */
function mostBits(problem: Problem): i32 {
  let most = 0;
  for (let family = 0; family < problem.familyCount; family++) {
    let count = 1;
    for (let order = problem.familyStart[family]; order < problem.familyStart[family + 1]; order++)
      count += 32 - clz(problem.limit[order]);
    most = max(most, count);
  }
  return most;
}

/** Every piece is poured in the end, so a full heat is what saves heats, and priority only breaks ties. */
function clearingWorths(problem: Problem): StaticArray<f64> {
  let highest = f64.MIN_NORMAL_VALUE;
  for (let order = 0; order < problem.orderCount; order++)
    highest = max(highest, problem.value[order] / problem.weight[order]);
  const worths = new StaticArray<f64>(problem.orderCount);
  for (let order = 0; order < problem.orderCount; order++)
    worths[order] = (problem.value[order] / highest) * URGENCY_PREMIUM + problem.weight[order];
  return worths;
}
