import { swap } from '../../../../assembly/core/permutations';
import { randomBelow, randomShare } from '../../../../assembly/core/random';
import { sortByFallingKey } from '../../../../assembly/core/sort';
import { Problem } from '../../../../assembly/schedule/problem';
import { Rival } from './rival';

/** The same 91 directions as in `nsga3`. */
const DIVISIONS = 12;
const SIZE = 91;
const CHILD = SIZE;
/** Li and Zhang's settings (2009). */
const NEIGHBOURS = 20;
const NEIGHBOURLY_SHARE = 0.9;
const MOST_REPLACED = 2;
const LEAST_WEIGHT = 1e-3;

/** MOEA/D (Zhang and Li, 2007): each member is the best for one Tchebycheff weighting of the scaled scores. */
export class MoeaD extends Rival {
  private readonly weights: StaticArray<f64> = new StaticArray<f64>(3 * SIZE);
  /** For each member a row of all members, the nearest in weights first. */
  private readonly nearest: StaticArray<i32> = new StaticArray<i32>(SIZE * SIZE);
  private readonly pool: StaticArray<i32> = new StaticArray<i32>(SIZE);
  private readonly ideal: StaticArray<f64> = new StaticArray<f64>(3);

  constructor(problem: Problem) {
    super(problem, SIZE, 1);
  }

  protected begin(): void {
    const weights = this.weights;
    for (let first = 0, at = 0; first <= DIVISIONS; first++)
      for (let second = 0; first + second <= DIVISIONS; second++) {
        weights[at++] = max(LEAST_WEIGHT, f64(first) / DIVISIONS);
        weights[at++] = max(LEAST_WEIGHT, f64(second) / DIVISIONS);
        weights[at++] = max(LEAST_WEIGHT, f64(DIVISIONS - first - second) / DIVISIONS);
      }
    const nearness = new StaticArray<f64>(SIZE);
    this.ideal.fill(Infinity);
    for (let member = 0; member < SIZE; member++) {
      nearness.fill(0);
      for (let other = 0; other < SIZE; other++) {
        this.nearest[member * SIZE + other] = other;
        for (let axis = 0; axis < 3; axis++) {
          const gap = weights[3 * member + axis] - weights[3 * other + axis];
          nearness[other] -= gap * gap;
        }
      }
      sortByFallingKey(this.nearest, member * SIZE, (member + 1) * SIZE, nearness);
      this.lowerIdeal(member);
    }
  }

  protected evolve(): void {
    const pool = this.pool;
    this.measure(SIZE);
    for (let member = 0; member < SIZE; member++) {
      const count = randomShare() < NEIGHBOURLY_SHARE ? NEIGHBOURS : SIZE;
      for (let place = 0; place < count; place++) pool[place] = this.nearest[member * SIZE + place];
      this.breed(pool[randomBelow(count)], pool[randomBelow(count)], CHILD);
      this.lowerIdeal(CHILD);
      for (let place = 0, replaced = 0; place < count && replaced < MOST_REPLACED; place++) {
        swap(pool, place, place + randomBelow(count - place));
        const holder = pool[place];
        if (this.cost(CHILD, holder) > this.cost(holder, holder)) continue;
        this.copy(CHILD, holder);
        replaced++;
      }
    }
  }

  private lowerIdeal(member: i32): void {
    for (let axis = 0; axis < 3; axis++)
      this.ideal[axis] = min(this.ideal[axis], this.scores[3 * member + axis]);
  }

  /** A thousandth of the sum is added, so that a gain in any score counts. */
  private cost(member: i32, weighting: i32): f64 {
    let most = 0.0;
    let total = 0.0;
    for (let axis = 0; axis < 3; axis++) {
      const scaled = (this.scores[3 * member + axis] - this.ideal[axis]) / this.span[axis];
      most = max(most, scaled * this.weights[3 * weighting + axis]);
      total += scaled;
    }
    return most + 1e-3 * total;
  }
}
