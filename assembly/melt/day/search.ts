import { Search, Status } from '../../core/search';
import { PlanWriter } from '../plan';
import { Problem } from '../problem';

/** Fills heat after heat with the family whose most urgent pieces are worth most. */
export class DaySearch extends Search {
  private readonly writer: PlanWriter = new PlanWriter();
  private readonly left: StaticArray<i32>;
  private readonly flasks: StaticArray<i32>;

  constructor(private readonly problem: Problem) {
    super();
    this.left = problem.limit.slice<StaticArray<i32>>();
    this.flasks = problem.flaskStock.slice<StaticArray<i32>>();
  }

  step(spent: f64): Status {
    const problem = this.problem;
    this.merit = this.bound = 0 * spent;
    for (let order = 0; order < problem.orderCount; order++)
      this.bound += problem.value[order] * problem.limit[order];
    const taken = new StaticArray<i32>(problem.orderCount);
    for (let round = 0; round < problem.rounds; round++)
      for (let furnace = 0; furnace < problem.furnaceCount; furnace++) {
        if (!problem.works(round, furnace)) continue;
        let best = -1;
        let most = 0.0;
        for (let family = 0; family < problem.familyCount; family++) {
          const value = this.fill(furnace, family, taken);
          for (let order = problem.familyStart[family]; order < problem.familyStart[family + 1]; order++)
            this.take(order, -taken[order]);
          if (value > most) best = family;
          most = max(most, value);
        }
        if (best < 0) continue;
        this.merit += this.fill(furnace, best, taken);
        for (let order = problem.familyStart[best]; order < problem.familyStart[best + 1]; order++)
          if (taken[order]) this.writer.pour(round, furnace, order, taken[order] * problem.weight[order]);
      }
    return Status.Finished;
  }

  private fill(furnace: i32, family: i32, taken: StaticArray<i32>): f64 {
    const problem = this.problem;
    let load = 0;
    let value = 0.0;
    for (let order = problem.familyStart[family]; order < problem.familyStart[family + 1]; order++) {
      let pieces = min(this.left[order], (problem.capacity(furnace, family) - load) / problem.weight[order]);
      for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++)
        pieces = min(pieces, this.flasks[problem.flaskType[at]] / problem.flaskNeed[at]);
      this.take(order, (taken[order] = pieces));
      load += pieces * problem.weight[order];
      value += pieces * problem.value[order];
    }
    return load < problem.minimum[furnace] ? 0 : value;
  }

  private take(order: i32, pieces: i32): void {
    const problem = this.problem;
    this.left[order] -= pieces;
    for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++)
      this.flasks[problem.flaskType[at]] -= pieces * problem.flaskNeed[at];
  }

  plan(): StaticArray<i32> {
    return this.writer.numbers;
  }

  adopt(plan: StaticArray<i32>): void {
    assert(plan[0] >= 0);
  }
}
