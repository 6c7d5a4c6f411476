import { Kind, Problem } from '../problem';
import { minimumAt, roomAt } from './furnaces';
import { Rationality } from './rationality';

/** Grows one batch from a seed, always by the step that gives the highest rationality. */
export class Grower {
  readonly members: StaticArray<i32>;
  size: i32 = 0;
  weight: i32 = 0;
  value: f64 = 0;
  /** It reaches the minimum load. */
  isFull: bool = false;
  private readonly candidates: StaticArray<i32>;

  constructor(
    private readonly problem: Problem,
    private readonly rationality: Rationality,
  ) {
    this.members = new StaticArray<i32>(problem.stepCount);
    this.candidates = new StaticArray<i32>(problem.stepCount);
  }

  /** Ends when nothing of `pool` fits, or when the batch is full and every step would lower its rationality. */
  grow(seed: i32, place: i32, pool: StaticArray<i32>, count: i32): void {
    const problem = this.problem;
    const rationality = this.rationality;
    const candidates = this.candidates;
    const room = roomAt(problem, problem.group[seed], place);
    const minimum = minimumAt(problem, place);
    const spread = problem.kind[seed] == Kind.Treat ? problem.maxSpread : i32.MAX_VALUE;
    memory.copy(changetype<usize>(candidates), changetype<usize>(pool), 4 * count);
    rationality.begin(candidates, count);
    this.size = this.weight = 0;
    let bestValue = rationality.valueWith(seed);
    for (let best = seed; best >= 0;) {
      const added = best;
      this.members[this.size++] = added;
      this.weight += problem.weight[added];
      this.value = bestValue;
      this.isFull = this.weight >= minimum;
      let kept = 0;
      for (let index = 0; index < count; index++) {
        const step = candidates[index];
        const isNear = abs(problem.temperature[step] - problem.temperature[added]) <= spread;
        if (step != added && isNear && this.weight + problem.weight[step] <= room) candidates[kept++] = step;
      }
      count = kept;
      rationality.add(added, candidates, count);
      best = -1;
      bestValue = -Infinity;
      for (let index = 0; index < count; index++) {
        const value = rationality.valueWith(candidates[index]);
        if (value <= bestValue) continue;
        best = candidates[index];
        bestValue = value;
      }
      if (this.isFull && bestValue < this.value) return;
    }
  }
}
