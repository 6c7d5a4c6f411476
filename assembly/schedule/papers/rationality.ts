import { Kind, Problem } from '../problem';
import { Load, Places } from './furnaces';

/** Below this relative deviation, pieces count as equally heavy. Near 0, most jobs would be treated alone. */
const DEVIATION_FLOOR = 0.25;

/**
 * The paper's rationality of a batch that grows step by step:
 *
 * - for a melt, f₁ = similarity × Σ priority × kg;
 * - for a treatment, f₂ = similarity × Σ priority × kg / deviation.
 *
 * Similarity is the mean over all pairs of 1 − |t − t′| / max(t, t′), for pouring or soak temperatures, and
 * 1 for a single job. Deviation is the relative standard deviation of the piece weights.
 */
export class Rationality {
  /** By batch step: the due-date priority, from 0 to 1. */
  readonly priority: StaticArray<f64>;
  private size: i32 = 0;
  /** Sums over the members, or for the similarity over their pairs. */
  private similarity: f64 = 0;
  private urgentWeight: f64 = 0;
  private pieceKg: f64 = 0;
  private squaredPieceKg: f64 = 0;
  /** By candidate: the sum of its similarities to the members. */
  private readonly likeness: StaticArray<f64>;

  constructor(private readonly problem: Problem) {
    const priority = timeLeft(problem);
    scaleToPriority(problem, Kind.Melt, priority);
    scaleToPriority(problem, Kind.Treat, priority);
    this.priority = priority;
    this.likeness = new StaticArray<f64>(problem.stepCount);
  }

  /** Begins an empty batch, for steps of one group. */
  begin(candidates: StaticArray<i32>, count: i32): void {
    this.size = 0;
    this.similarity = this.urgentWeight = this.pieceKg = this.squaredPieceKg = 0;
    for (let index = 0; index < count; index++) this.likeness[candidates[index]] = 0;
  }

  /** The rationality that the batch would have with this candidate. */
  valueWith(step: i32): f64 {
    const problem = this.problem;
    const size = f64(this.size + 1);
    const similarity = size == 1 ? 1 : (2 * (this.similarity + this.likeness[step])) / (size * (size - 1));
    const value = similarity * (this.urgentWeight + this.priority[step] * problem.weight[step]);
    if (problem.kind[step] == Kind.Melt) return value;
    const kg = problem.pieceKg[step];
    const mean = (this.pieceKg + kg) / size;
    const variance = (this.squaredPieceKg + kg * kg) / size - mean * mean;
    return value / max(DEVIATION_FLOOR, variance > 0 ? sqrt(variance) / mean : 0);
  }

  /** Afterwards only `candidates` may be asked about. */
  add(step: i32, candidates: StaticArray<i32>, count: i32): void {
    const problem = this.problem;
    this.size++;
    this.similarity += this.likeness[step];
    this.urgentWeight += this.priority[step] * problem.weight[step];
    this.pieceKg += problem.pieceKg[step];
    this.squaredPieceKg += problem.pieceKg[step] * problem.pieceKg[step];
    const own = f64(problem.temperature[step]);
    for (let index = 0; index < count; index++) {
      const other = f64(problem.temperature[candidates[index]]);
      this.likeness[candidates[index]] += max(0, 1 - abs(own - other) / max(1, max(own, other)));
    }
  }
}

/** The due date, less for a treatment the mean times and the waits of the steps before it. */
function timeLeft(problem: Problem): StaticArray<f64> {
  const left = new StaticArray<f64>(problem.stepCount);
  const alone = new StaticArray<i32>(problem.stepCount).fill(-1);
  const load = new Load(problem);
  const places = new Places(problem);
  for (let job = 0; job < problem.jobCount; job++) {
    let before = 0.0;
    for (let step = problem.firstStep[job]; step < problem.firstStep[job + 1]; step++) {
      left[step] = problem.due[job] - (problem.kind[step] == Kind.Treat ? before : 0);
      before += problem.wait[step];
      const first = problem.firstOption[step];
      const end = problem.firstOption[step + 1];
      for (let option = first; option < end; option++)
        before += f64(problem.optionTicks[option]) / (end - first);
      if (problem.kind[step] == Kind.Single) continue;
      load.gather(step, alone);
      places.find(problem.group[step], load.weight, load.isOversize);
      for (let index = 0; index < places.count; index++)
        before += f64(load.ticksAt(places.found[index])) / places.count;
    }
  }
  return left;
}

/** The least time left becomes 1 and the most 0, or 0.5 where they are equal. No due date is 0, unless no step has one. */
function scaleToPriority(problem: Problem, kind: Kind, left: StaticArray<f64>): void {
  let least = Infinity;
  let most = -Infinity;
  for (let step = 0; step < problem.stepCount; step++) {
    if (problem.kind[step] != kind || left[step] == Infinity) continue;
    least = min(least, left[step]);
    most = max(most, left[step]);
  }
  for (let step = 0; step < problem.stepCount; step++) {
    if (problem.kind[step] != kind) continue;
    if (left[step] == Infinity) left[step] = least == Infinity ? 0.5 : 0;
    else left[step] = most > least ? (most - left[step]) / (most - least) : 0.5;
  }
}
