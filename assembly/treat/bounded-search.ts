import { Search } from '../core/search';
import { Plan, WrittenPlan } from './plan';
import { Problem } from './problem';
import { Relaxation } from './relaxation';

/** The length of a step, in the units of `Filler.work`. */
export const STEP_WORK = 150_000;
const NOISE = 1e-11;

/** What both methods have: a plan in hand, the best one so far, and the bound. */
export abstract class BoundedSearch extends Search {
  protected readonly best: WrittenPlan;
  private readonly interrupted: WrittenPlan;

  constructor(
    protected readonly problem: Problem,
    protected readonly current: Plan,
    protected readonly relaxation: Relaxation,
  ) {
    super();
    this.best = new WrittenPlan(problem);
    this.interrupted = new WrittenPlan(problem);
    this.merit = 0;
    this.bound = relaxation.bound;
  }

  plan(): StaticArray<i32> {
    return this.best.numbers;
  }

  /** The plan in hand stays, so that the workers stay apart. */
  adopt(plan: StaticArray<i32>): void {
    this.interrupted.write(this.current);
    this.best.read(plan, this.current);
    this.keepIfBest();
    this.best.read(this.interrupted.numbers, this.current);
  }

  protected keepIfBest(): bool {
    if (this.current.worth <= this.merit * (1 + 0.01 * NOISE)) return false;
    this.merit = this.current.worth;
    this.best.write(this.current);
    return true;
  }

  protected tightenBound(): void {
    this.relaxation.advance(STEP_WORK);
    this.bound = this.relaxation.bound;
  }

  protected get isProved(): bool {
    return this.merit >= this.bound * (1 - NOISE);
  }
}
