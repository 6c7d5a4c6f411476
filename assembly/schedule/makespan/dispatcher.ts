import { leastAccepted } from '../../core/anneal';
import { randomBelow, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { Solution } from './solution';

/**
 * Schedules first come, first served, forwards in time or backwards from the end, and anneals the
 * order in which the jobs enter. That moves whole jobs, which the tabu search does badly where all jobs
 * take one route through stages of parallel machines.
 */
export class Dispatcher {
  /** The schedule of the last dispatch. */
  readonly solution: Solution;
  private isBackward: bool = false;
  /** A step takes the machine where its end plus this many times its cost is least. */
  private costWeight: f64 = 0;
  /** Below 1, so that they only order the jobs that are ready together. */
  private readonly entries: StaticArray<f64>;
  private makespan: i32 = 0;

  /** A tournament tree of the jobs: node k holds the winner of nodes 2k and 2k + 1, and the leaves start at `jobCount`. */
  private readonly winners: StaticArray<i32>;
  private readonly nextStep: StaticArray<i32>;
  private readonly turnAt: StaticArray<f64>;
  private readonly freeAt: StaticArray<i32>;

  constructor(
    private readonly problem: Problem,
    private readonly costs: StaticArray<f64>,
  ) {
    this.solution = new Solution(problem.stepCount);
    this.entries = new StaticArray<f64>(problem.jobCount);
    this.winners = new StaticArray<i32>(2 * problem.jobCount);
    this.nextStep = new StaticArray<i32>(problem.jobCount);
    this.turnAt = new StaticArray<f64>(problem.jobCount);
    this.freeAt = new StaticArray<i32>(problem.machineCount);
  }

  /** The jobs enter as in `model`, or else at random. */
  begin(model: Solution | null, isBackward: bool, costWeight: f64): void {
    const problem = this.problem;
    this.isBackward = isBackward;
    this.costWeight = costWeight;
    let latest = 1.0;
    for (let job = 0; job < problem.jobCount; job++) {
      this.entries[job] = (model ? this.entryIn(model, job) : 0) + randomShare();
      latest = max(latest, this.entries[job]);
    }
    for (let job = 0; job < problem.jobCount; job++) this.entries[job] /= 1.05 * latest;
    this.dispatch();
    this.makespan = this.solution.makespan;
  }

  /** Lets one job enter elsewhere, or swaps two, and undoes it if that costs too much. */
  anneal(temperature: f64): void {
    const entries = this.entries;
    const job = randomBelow(entries.length);
    const other = randomBelow(entries.length);
    const entry = entries[job];
    const otherEntry = entries[other];
    if (randomBelow(2) == 0) entries[job] = 0.999 * randomShare();
    else {
      entries[job] = otherEntry;
      entries[other] = entry;
    }
    this.dispatch();
    if (-this.solution.makespan >= leastAccepted(-this.makespan, temperature))
      this.makespan = this.solution.makespan;
    else {
      entries[job] = entry;
      entries[other] = otherEntry;
    }
  }

  dispatch(): void {
    const problem = this.problem;
    const jobCount = problem.jobCount;
    const isBackward = this.isBackward;
    const solution = this.solution;
    for (let job = 0; job < jobCount; job++) {
      const last = problem.firstStep[job + 1] - 1;
      this.winners[jobCount + job] = job;
      this.nextStep[job] = isBackward ? last : problem.firstStep[job];
      this.turnAt[job] = (isBackward ? problem.wait[last] : problem.release[job]) + this.entries[job];
    }
    for (let node = jobCount - 1; node > 0; node--) this.play(node);
    this.freeAt.fill(0);
    solution.makespan = 0;
    for (let left = problem.stepCount; left > 0; left--) {
      const job = this.winners[1];
      const step = this.nextStep[job];
      const end = this.put(step, i32(this.turnAt[job]));
      const next = (this.nextStep[job] = isBackward ? step - 1 : step + 1);
      if (next >= problem.firstStep[job] && next < problem.firstStep[job + 1])
        this.turnAt[job] = end + problem.wait[min(step, next)] + this.entries[job];
      else {
        this.turnAt[job] = Infinity;
        solution.makespan = max(
          solution.makespan,
          end + (isBackward ? problem.release[job] : problem.wait[step]),
        );
      }
      for (let node = (jobCount + job) >> 1; node > 0; node >>= 1) this.play(node);
    }
    if (isBackward)
      for (let step = 0; step < problem.stepCount; step++)
        solution.middle[step] = 2 * solution.makespan - solution.middle[step];
  }

  /** In half ticks. */
  private entryIn(model: Solution, job: i32): i32 {
    const problem = this.problem;
    const step = this.isBackward ? problem.firstStep[job + 1] - 1 : problem.firstStep[job];
    const middle = this.isBackward ? 2 * model.makespan - model.middle[step] : model.middle[step];
    return middle - problem.optionTicks[model.option[step]];
  }

  private play(node: i32): void {
    const left = this.winners[2 * node];
    const right = this.winners[2 * node + 1];
    this.winners[node] = select(right, left, this.turnAt[right] < this.turnAt[left]);
  }

  /** Returns the step's end. */
  private put(step: i32, ready: i32): i32 {
    const problem = this.problem;
    let best = 0;
    let least = Infinity;
    for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++) {
      const end = max(ready, this.freeAt[problem.optionMachine[option]]) + problem.optionTicks[option];
      const cost = end + this.costWeight * this.costs[option];
      best = select(option, best, cost < least);
      least = select(cost, least, cost < least);
    }
    const machine = problem.optionMachine[best];
    const start = max(ready, this.freeAt[machine]);
    this.freeAt[machine] = start + problem.optionTicks[best];
    this.solution.option[step] = best;
    this.solution.middle[step] = start + this.freeAt[machine];
    return this.freeAt[machine];
  }
}
