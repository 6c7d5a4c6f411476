import { Knapsack } from '../../core/knapsack';
import { Lots } from '../../core/lots';
import { fewestHeats, neverSharedWeight } from '../book/bound';
import { Family } from '../book/family';
import { Bound } from '../day/bound';
import { mostLots } from '../day/ranking';
import { Goal, Problem } from '../problem';

/** A bound on merit from the code of `auto`. The search never looks at it. */
export class MeritBound {
  value: f64 = 0;
  private day: Bound | null = null;

  constructor(problem: Problem) {
    if (problem.goal == Goal.Value) {
      const day = new Bound(problem, new Knapsack(new Lots(mostLots(problem))));
      this.day = day;
      this.value = day.value;
    } else
      for (let index = 0; index < problem.familyCount; index++) {
        const family = new Family(problem, index, 0);
        this.value -= fewestHeats(family, neverSharedWeight(problem, family));
      }
  }

  /** Tries one more set of flask prices for a day of about that merit; false once there are none to try. */
  tighten(merit: f64): bool {
    const day = this.day;
    if (day == null || day.isPriced) return false;
    day.tryPrices(merit);
    this.value = day.value;
    return true;
  }
}
