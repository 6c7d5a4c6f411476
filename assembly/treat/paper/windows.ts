import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';

const STEP_C = 10.0;
const BEST_PER_COOLING = 5;

/** The paper's candidate sets: sliding temperature windows, ranked by Σ kg / days. */
export class Windows {
  /** By window: its orders. */
  readonly firstOrder: i32[] = [];
  readonly endOrder: i32[] = [];
  /** After `rank`: the best windows of each cooling method. */
  readonly best: StaticArray<i32>;
  bestCount: i32 = 0;

  /** By cooling method, and then the end. */
  private readonly firstWindow: i32[] = [0];
  private ranked: StaticArray<i32> = new StaticArray<i32>(0);
  private scores: StaticArray<f64> = new StaticArray<f64>(0);
  // Running sums by order.
  private readonly scoreBefore: StaticArray<f64>;
  private readonly weightBefore: StaticArray<f64>;
  private readonly lightBefore: StaticArray<f64>;

  constructor(private readonly problem: Problem) {
    this.best = new StaticArray<i32>(BEST_PER_COOLING * problem.coolingCount);
    this.scoreBefore = new StaticArray<f64>(problem.orderCount + 1);
    this.weightBefore = new StaticArray<f64>(problem.orderCount + 1);
    this.lightBefore = new StaticArray<f64>(problem.orderCount + 1);
    for (let cooling = 0; cooling < problem.coolingCount; cooling++) {
      this.slide(problem.firstLevel[cooling], problem.firstLevel[cooling + 1]);
      this.firstWindow.push(this.firstOrder.length);
    }
    this.ranked = new StaticArray<i32>(this.firstOrder.length);
    this.scores = new StaticArray<f64>(this.firstOrder.length);
  }

  /** Windows with pieces that may run light come first. Those that cannot reach the minimum load are left out. */
  rank(furnace: i32, left: StaticArray<i32>): void {
    const problem = this.problem;
    for (let order = 0; order < problem.orderCount; order++) {
      const pieces: f64 = problem.weight[order] <= problem.capacity[furnace] ? left[order] : 0;
      this.scoreBefore[order + 1] =
        this.scoreBefore[order] + (pieces * problem.kg[order]) / problem.days[order];
      this.weightBefore[order + 1] = this.weightBefore[order] + pieces * problem.weight[order];
      this.lightBefore[order + 1] = this.lightBefore[order] + pieces * problem.mayRunLight[order];
    }
    const lead = this.scoreBefore[problem.orderCount];
    this.bestCount = 0;
    for (let cooling = 0; cooling < problem.coolingCount; cooling++) {
      let count = 0;
      for (let window = this.firstWindow[cooling]; window < this.firstWindow[cooling + 1]; window++) {
        const mayRunLight = this.total(this.lightBefore, window) > 0;
        if (!mayRunLight && this.total(this.weightBefore, window) < max(1, problem.minimum[furnace]))
          continue;
        this.scores[window] = this.total(this.scoreBefore, window) + (mayRunLight ? lead : 0);
        this.ranked[count++] = window;
      }
      sortByFallingKey(this.ranked, 0, count, this.scores);
      for (let place = 0; place < min(count, BEST_PER_COOLING); place++)
        this.best[this.bestCount++] = this.ranked[place];
    }
  }

  private total(before: StaticArray<f64>, window: i32): f64 {
    return before[this.endOrder[window]] - before[this.firstOrder[window]];
  }

  /** Windows narrower than the step would miss castings, so these are centred on each soak temperature. */
  private slide(first: i32, end: i32): void {
    const problem = this.problem;
    const soakC = problem.soakC;
    const halfC = problem.windowC / 2;
    const isNarrow = problem.windowC < STEP_C;
    const count = isNarrow ? end - first : 1 + i32(ceil((soakC[end - 1] - soakC[first]) / STEP_C));
    for (let place = 0, low = first, high = first; place < count; place++) {
      const centreC = isNarrow ? soakC[first + place] : soakC[first] + place * STEP_C;
      while (low < end && soakC[low] < centreC - halfC) low++;
      while (high < end && soakC[high] <= centreC + halfC) high++;
      if (low >= high) continue;
      const from = problem.firstOrder[low];
      const to = problem.firstOrder[min(high, problem.reach[low] + 1)];
      const last = this.firstOrder.length - 1;
      if (last >= 0 && this.firstOrder[last] == from && this.endOrder[last] == to) continue;
      this.firstOrder.push(from);
      this.endOrder.push(to);
    }
  }
}
