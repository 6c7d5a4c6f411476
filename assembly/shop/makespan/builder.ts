import { randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';
import { Graph } from './graph';
import { Outline } from './outline';

/** Fills the graph with a schedule for the walk to start from. */
export class Builder {
  private readonly steps: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;
  private readonly options: StaticArray<i32>;
  /** A knockout tree of the jobs: node k holds the winner of nodes 2k and 2k + 1, and the leaves start at `jobCount`. */
  private readonly winners: StaticArray<i32>;
  private readonly nextStep: StaticArray<i32>;
  private readonly turnAt: StaticArray<f64>;

  constructor(
    private readonly problem: Problem,
    private readonly graph: Graph,
  ) {
    this.steps = new StaticArray<i32>(problem.stepCount);
    this.keys = new StaticArray<f64>(problem.stepCount);
    this.options = new StaticArray<i32>(problem.stepCount);
    this.winners = new StaticArray<i32>(2 * problem.jobCount);
    this.nextStep = new StaticArray<i32>(problem.jobCount);
    this.turnAt = new StaticArray<f64>(problem.jobCount);
  }

  /**
   * First come, first served, with the jobs entering at random within `spread` ticks of their
   * release. A step takes the machine where its end plus `thrift` times its ticks is least.
   */
  dispatch(spread: f64, thrift: f64): void {
    const problem = this.problem;
    const graph = this.graph;
    const jobCount = problem.jobCount;
    for (let job = 0; job < jobCount; job++) {
      this.winners[jobCount + job] = job;
      this.nextStep[job] = problem.firstStep[job];
      this.turnAt[job] = problem.release[job] + spread * randomShare();
    }
    for (let node = jobCount - 1; node > 0; node--) this.play(node);
    graph.clear();
    for (let rank = 0; rank < problem.stepCount; rank++) {
      const job = this.winners[1];
      const step = this.nextStep[job]++;
      graph.append(rank, step, this.bestOption(step, thrift));
      this.turnAt[job] = graph.jobAfter[step] == graph.none ? Infinity : graph.jobReady(step + 1);
      for (let node = (jobCount + job) >> 1; node > 0; node >>= 1) this.play(node);
    }
    graph.close();
  }

  /** A schedule between two others: each job has its times blended, and takes its machines from either. */
  blend(mother: Outline, father: Outline, jitter: f64): void {
    const problem = this.problem;
    for (let job = 0; job < problem.jobCount; job++) {
      const share = randomShare();
      const shift = jitter * (randomShare() - 0.5);
      for (let step = problem.firstStep[job]; step < problem.firstStep[job + 1]; step++) {
        this.steps[step] = step;
        this.keys[step] = -(share * mother.middle[step] + (1 - share) * father.middle[step] + shift);
        this.options[step] = randomShare() < share ? mother.option[step] : father.option[step];
      }
    }
    sortByFallingKey(this.steps, 0, problem.stepCount, this.keys);
    this.graph.clear();
    for (let rank = 0; rank < problem.stepCount; rank++) {
      const step = this.steps[rank];
      this.graph.append(rank, step, this.freestLike(step, this.options[step]));
    }
    this.graph.close();
  }

  private play(node: i32): void {
    const left = this.winners[2 * node];
    const right = this.winners[2 * node + 1];
    this.winners[node] = this.turnAt[right] < this.turnAt[left] ? right : left;
  }

  private startOn(step: i32, option: i32): i32 {
    return max(this.graph.jobReady(step), this.graph.freeAt(this.problem.optionMachine[option]));
  }

  private bestOption(step: i32, thrift: f64): i32 {
    const problem = this.problem;
    let best = 0;
    let least = Infinity;
    for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++) {
      const cost = this.startOn(step, option) + (1 + thrift) * problem.optionTicks[option];
      if (cost >= least) continue;
      least = cost;
      best = option;
    }
    return best;
  }

  /** The inherited option, unless one that is no slower starts sooner. */
  private freestLike(step: i32, inherited: i32): i32 {
    const problem = this.problem;
    let best = inherited;
    for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++)
      if (
        problem.optionTicks[option] <= problem.optionTicks[inherited] &&
        this.startOn(step, option) < this.startOn(step, best)
      )
        best = option;
    return best;
  }
}
