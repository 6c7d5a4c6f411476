import { randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';
import { Graph } from './graph';
import { Solution } from './solution';

/** Fills the graph with a schedule for the tabu search to start from. */
export class Recombiner {
  private readonly steps: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;
  private readonly options: StaticArray<i32>;

  constructor(
    private readonly problem: Problem,
    private readonly graph: Graph,
  ) {
    this.steps = new StaticArray<i32>(problem.stepCount);
    this.keys = new StaticArray<f64>(problem.stepCount);
    this.options = new StaticArray<i32>(problem.stepCount);
  }

  /**
   * A schedule between two others. Each job draws how much it takes after the mother, in its times
   * and its machines. One share for the whole job keeps its steps in order.
   */
  recombine(mother: Solution, father: Solution): void {
    const problem = this.problem;
    for (let job = 0; job < problem.jobCount; job++) {
      const share = randomShare();
      for (let step = problem.firstStep[job]; step < problem.firstStep[job + 1]; step++) {
        this.steps[step] = step;
        this.keys[step] = -(share * mother.middle[step] + (1 - share) * father.middle[step]);
        this.options[step] = randomShare() < share ? mother.option[step] : father.option[step];
      }
    }
    sortByFallingKey(this.steps, 0, problem.stepCount, this.keys);
    this.graph.clear();
    for (let rank = 0; rank < problem.stepCount; rank++)
      this.graph.append(rank, this.steps[rank], this.soonestOption(this.steps[rank]));
    this.graph.close();
  }

  /** The inherited option, unless one that is neither slower nor dearer starts sooner. */
  private soonestOption(step: i32): i32 {
    const problem = this.problem;
    const inherited = this.options[step];
    let best = inherited;
    for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++)
      if (
        problem.optionTicks[option] <= problem.optionTicks[inherited] &&
        this.graph.costs[option] <= this.graph.costs[inherited] &&
        this.startOn(step, option) < this.startOn(step, best)
      )
        best = option;
    return best;
  }

  private startOn(step: i32, option: i32): i32 {
    return max(this.graph.jobReady(step), this.graph.freeAt(this.problem.optionMachine[option]));
  }
}
