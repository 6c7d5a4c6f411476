import { lotsOf } from '../../core/lots';
import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';

/** How many lots the largest family can make. */
export function mostLots(problem: Problem): i32 {
  let most = 0;
  for (let family = 0; family < problem.familyCount; family++) {
    let lots = 0;
    for (let order = problem.familyStart[family]; order < problem.familyStart[family + 1]; order++)
      lots += lotsOf(problem.limit[order]);
    most = max(most, lots);
  }
  return most;
}

/** The value of a piece, less its flasks at `prices`. */
export function netValue(problem: Problem, order: i32, prices: StaticArray<f64>): f64 {
  let value = problem.value[order];
  for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++)
    value -= prices[problem.flaskType[at]] * problem.flaskNeed[at];
  return value;
}

/** The Lagrangian multipliers, as a price for each flask type, and each family's orders by their net value. */
export class Ranking {
  readonly prices: StaticArray<f64>;
  /** What the bound charges for a heat, whatever its size. */
  heatPrice: f64 = 0;
  /** Net value per unit of weight, by order. */
  readonly rate: StaticArray<f64>;
  /** Laid out by `Problem.familyStart`, each family by falling rate. */
  readonly orders: StaticArray<i32>;

  constructor(private readonly problem: Problem) {
    this.prices = new StaticArray<f64>(problem.flaskCount);
    this.rate = new StaticArray<f64>(problem.orderCount);
    this.orders = new StaticArray<i32>(problem.orderCount);
    for (let order = 0; order < problem.orderCount; order++) this.orders[order] = order;
  }

  /** Call after changing `prices`. */
  update(): void {
    const problem = this.problem;
    for (let order = 0; order < problem.orderCount; order++)
      this.rate[order] = netValue(problem, order, this.prices) / problem.weight[order];
    for (let family = 0; family < problem.familyCount; family++)
      sortByFallingKey(this.orders, problem.familyStart[family], problem.familyStart[family + 1], this.rate);
  }

  worthOfFlasks(counts: StaticArray<i32>): f64 {
    let worth = 0.0;
    for (let type = 0; type < counts.length; type++) worth += this.prices[type] * counts[type];
    return worth;
  }

  /**
   * Dantzig's bound: the most net value in `room`, if the pieces `left` of up to `heaviest` could be cut at
   * will.
   */
  estimate(family: i32, room: f64, heaviest: i32, left: StaticArray<i32>): f64 {
    const problem = this.problem;
    let worth = 0.0;
    for (
      let place = problem.familyStart[family];
      place < problem.familyStart[family + 1] && room > 0;
      place++
    ) {
      const order = this.orders[place];
      if (this.rate[order] <= 0) break;
      if (problem.weight[order] > heaviest) continue;
      const load = min(room, f64(left[order]) * problem.weight[order]);
      worth += load * this.rate[order];
      room -= load;
    }
    return worth;
  }
}
