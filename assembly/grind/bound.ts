// The lower bound on the score. It relaxes pieces to a fluid, once for effort and once for the count of
// pieces, and keeps only skills, limits and the grain (see `Problem.grain`).
import { copyAll, Problem, squares } from './problem';

/** Beyond this many grains, whole numbers are no longer safe from rounding. */
const MOST_GRAINS = 1e10;
const HALVINGS = 64;

/** The least sum of squares that the workers' efforts can have once every piece is given out. */
export function leastEffortSquares(problem: Problem): f64 {
  const work = new StaticArray<f64>(problem.levels);
  for (let kind = 0; kind < problem.kinds; kind++)
    work[problem.level[kind]] += problem.effort[kind] * problem.quantity[kind];
  const grain = problem.meanEffort * problem.workers < MOST_GRAINS * problem.grain ? problem.grain : 0;
  return new WaterFilling(problem, problem.backlogEffort, problem.maxEffort, grain).leastSquares(work);
}

export function leastPieceSquares(problem: Problem): f64 {
  const work = new StaticArray<f64>(problem.levels);
  for (let kind = 0; kind < problem.kinds; kind++) work[problem.level[kind]] += problem.quantity[kind];
  return new WaterFilling(problem, problem.backlogPieces, problem.maxPieces, 1).leastSquares(work);
}

/**
 * Water-filling: gives work, grain by grain, to whoever has least, the most skilled work first. Each
 * level's workers include those of the level above, so no sharing of the grains is more even. The final
 * load of the least loaded, the waterline, is found by bisection.
 */
class WaterFilling {
  private readonly loads: StaticArray<f64>;

  constructor(
    private readonly problem: Problem,
    backlog: StaticArray<f64>,
    private readonly limits: StaticArray<f64>,
    private readonly grain: f64,
  ) {
    this.loads = new StaticArray<f64>(problem.workers);
    copyAll(this.loads, backlog);
  }

  leastSquares(workByLevel: StaticArray<f64>): f64 {
    for (let level = workByLevel.length - 1; level >= 0; level--)
      if (workByLevel[level] > 0) this.pour(level, workByLevel[level]);
    return squares(this.loads);
  }

  private pour(level: i32, work: f64): void {
    const loads = this.loads;
    let low: f64 = 0;
    let high: f64 = 0;
    for (let worker = 0; worker < loads.length; worker++) high = max(high, loads[worker] + work + this.grain);
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2;
      let held: f64 = 0;
      for (let worker = 0; worker < loads.length; worker++) held += this.intake(worker, level, middle);
      if (held <= work + this.grain / 2) low = middle;
      else high = middle;
    }
    let left = work;
    for (let worker = 0; worker < loads.length; worker++) left -= this.intake(worker, level, low);
    // The last grains go to some of the workers who tie at the waterline.
    for (let worker = 0; worker < loads.length; worker++) {
      const intake = this.intake(worker, level, low);
      const extra = left > this.grain / 2 ? min(left, this.intake(worker, level, high) - intake) : 0;
      loads[worker] += intake + extra;
      left -= extra;
    }
  }

  private intake(worker: i32, level: i32, waterline: f64): f64 {
    if (this.problem.workerLevel[worker] < level) return 0;
    const depth = max(0, min(waterline, this.limits[worker]) - this.loads[worker]);
    return this.grain > 0 ? floor(depth / this.grain + 1e-4) * this.grain : depth;
  }
}
