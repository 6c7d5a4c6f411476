import { Fronts } from './fronts';

/** The weight of the other objectives in the search for an axis's extreme point. */
const OFF_AXIS = 1e-6;
const TINY = 1e-10;

/**
 * The adaptive normalisation of NSGA-III: the ideal point goes to the origin, and the plane through
 * the extreme points cuts every axis at 1. Both are the best found since the start.
 */
export class Normaliser {
  private readonly ideal: StaticArray<f64>;
  private readonly intercepts: StaticArray<f64>;
  /** From the ideal point to the worst member; 1 where that is nothing. */
  private readonly spans: StaticArray<f64>;
  /** The scores of each axis's extreme point. */
  private readonly extremes: StaticArray<StaticArray<f64>>;
  private readonly equations: StaticArray<StaticArray<f64>>;
  private readonly candidate: StaticArray<f64>;

  constructor(count: i32) {
    this.ideal = new StaticArray<f64>(count).fill(Infinity);
    this.intercepts = new StaticArray<f64>(count);
    this.spans = new StaticArray<f64>(count);
    this.extremes = rowsOf(count, count);
    this.equations = rowsOf(count, count + 1);
    this.candidate = new StaticArray<f64>(count);
  }

  /** Adapts to the members at the first `end` places of the sorted fronts. */
  adapt(fronts: Fronts, end: i32): void {
    for (let objective = 0; objective < fronts.objectiveCount; objective++) {
      let worst = -Infinity;
      for (let place = 0; place < end; place++) {
        const score = fronts.score(fronts.order[place], objective);
        this.ideal[objective] = min(this.ideal[objective], score);
        worst = max(worst, score);
      }
      this.spans[objective] = worst > this.ideal[objective] ? worst - this.ideal[objective] : 1;
    }
    for (let axis = 0; axis < fronts.objectiveCount; axis++) this.findExtreme(axis, fronts, end);
    if (this.findIntercepts()) return;
    for (let axis = 0; axis < fronts.objectiveCount; axis++) this.intercepts[axis] = this.spans[axis];
  }

  normalised(score: f64, objective: i32): f64 {
    return (score - this.ideal[objective]) / this.intercepts[objective];
  }

  private findExtreme(axis: i32, fronts: Fronts, end: i32): void {
    const extreme = this.extremes[axis];
    const candidate = this.candidate;
    let least = this.achievement(extreme, axis);
    for (let place = 0; place < end; place++) {
      for (let objective = 0; objective < candidate.length; objective++)
        candidate[objective] = fronts.score(fronts.order[place], objective);
      const achievement = this.achievement(candidate, axis);
      if (achievement >= least) continue;
      least = achievement;
      for (let objective = 0; objective < candidate.length; objective++)
        extreme[objective] = candidate[objective];
    }
  }

  /** The achievement scalarising function, in spans so that the objectives' units do not matter. */
  private achievement(scores: StaticArray<f64>, axis: i32): f64 {
    let most = 0.0;
    for (let objective = 0; objective < scores.length; objective++)
      most = max(most, this.inSpans(scores, objective) / (objective == axis ? 1 : OFF_AXIS));
    return most;
  }

  private inSpans(scores: StaticArray<f64>, objective: i32): f64 {
    return (scores[objective] - this.ideal[objective]) / this.spans[objective];
  }

  /** By Gauss-Jordan elimination. False where the extreme points span no plane that cuts every axis above 0. */
  private findIntercepts(): bool {
    const rows = this.equations;
    const count = rows.length;
    for (let row = 0; row < count; row++) {
      for (let column = 0; column < count; column++)
        rows[row][column] = this.inSpans(this.extremes[row], column);
      rows[row][count] = 1;
    }
    for (let axis = 0; axis < count; axis++) {
      let largest = axis;
      for (let row = axis + 1; row < count; row++)
        if (abs(rows[row][axis]) > abs(rows[largest][axis])) largest = row;
      const pivot = rows[largest];
      if (abs(pivot[axis]) < TINY) return false;
      rows[largest] = rows[axis];
      rows[axis] = pivot;
      for (let row = 0; row < count; row++) {
        if (row == axis) continue;
        const factor = rows[row][axis] / pivot[axis];
        for (let column = axis; column <= count; column++) rows[row][column] -= factor * pivot[column];
      }
    }
    for (let axis = 0; axis < count; axis++) {
      const intercept = rows[axis][axis] / rows[axis][count];
      if (!(intercept > TINY && intercept < Infinity)) return false;
      this.intercepts[axis] = intercept * this.spans[axis];
    }
    return true;
  }
}

function rowsOf(count: i32, length: i32): StaticArray<StaticArray<f64>> {
  const rows = new StaticArray<StaticArray<f64>>(count);
  for (let row = 0; row < count; row++) rows[row] = new StaticArray<f64>(length).fill(Infinity);
  return rows;
}
