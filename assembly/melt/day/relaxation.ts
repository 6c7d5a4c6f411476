import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';
import { Ranking } from './ranking';

/** The relaxed problem of bound.ts: an easier day, in which flasks and heats are paid for and never run out. */
export abstract class Relaxation {
  /** The flasks that the last solution used, by type. */
  readonly flasksUsed: StaticArray<f64>;
  heatsUsed: i32 = 0;
  dayHeats: i32 = 0;
  /** By furnace: the rounds in which it works, and the most that it holds of any family. */
  protected readonly heats: StaticArray<i32>;
  protected readonly largest: StaticArray<i32>;

  constructor(protected readonly problem: Problem) {
    this.flasksUsed = new StaticArray<f64>(problem.flaskCount);
    this.heats = new StaticArray<i32>(problem.furnaceCount);
    this.largest = new StaticArray<i32>(problem.furnaceCount);
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++) {
      for (let round = 0; round < problem.rounds; round++)
        this.heats[furnace] += i32(problem.works(round, furnace));
      this.dayHeats += this.heats[furnace];
      for (let family = 0; family < problem.familyCount && this.heats[furnace] > 0; family++)
        this.largest[furnace] = max(this.largest[furnace], problem.capacity(furnace, family));
    }
  }

  /** No plan has a higher net value at the ranking's prices. */
  abstract solve(ranking: Ranking): f64;

  /** Pours as much of the order as there is, or as fits `room`, and returns that weight. */
  protected pour(order: i32, room: f64): f64 {
    const problem = this.problem;
    const load = min(room, f64(problem.limit[order]) * problem.weight[order]);
    for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++)
      this.flasksUsed[problem.flaskType[at]] += (load / problem.weight[order]) * problem.flaskNeed[at];
    return load;
  }
}

/**
 * All heats of all families as one fractional knapsack. It serves days of hundreds of heats, where it is
 * nearly tight.
 */
export class OnePool extends Relaxation {
  private readonly orders: StaticArray<i32>;
  private readonly rates: StaticArray<f64>;
  /** By family: the largest share of any furnace that it may fill. */
  private readonly fill: StaticArray<f64>;

  constructor(problem: Problem) {
    super(problem);
    this.orders = new StaticArray<i32>(problem.orderCount);
    this.rates = new StaticArray<f64>(problem.orderCount);
    this.fill = new StaticArray<f64>(problem.familyCount);
    for (let family = 0; family < problem.familyCount; family++)
      for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
        if (this.largest[furnace] > 0)
          this.fill[family] = max(
            this.fill[family],
            f64(problem.capacity(furnace, family)) / this.largest[furnace],
          );
  }

  solve(ranking: Ranking): f64 {
    const problem = this.problem;
    let count = 0;
    for (let order = 0; order < problem.orderCount; order++) {
      this.rates[order] = ranking.rate[order] * this.fill[problem.family[order]];
      if (this.rates[order] > 0) this.orders[count++] = order;
    }
    sortByFallingKey(this.orders, 0, count, this.rates);
    let room = 0.0;
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
      room += f64(this.heats[furnace]) * this.largest[furnace];
    this.flasksUsed.fill(0);
    let worth = 0.0;
    for (let place = 0; place < count && room > 0; place++) {
      const order = this.orders[place];
      const fill = this.fill[problem.family[order]];
      const load = this.pour(order, room * fill);
      worth += load * ranking.rate[order];
      room -= load / fill;
    }
    return worth;
  }
}
