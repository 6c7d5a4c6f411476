export const enum Status {
  Searching = 0,
  /** The method has run its course. */
  Finished = 1,
  /** No better plan exists, so every worker may stop. */
  Proved = 2,
}

/** The sizes of a population method; 0 asks for the paper's own. */
export class Tuning {
  constructor(
    readonly population: i32,
    readonly generations: i32,
  ) {}
}

/**
 * One method at work on one problem. From its first step on it holds a valid plan. A step ends by a
 * count of effort and never by the clock, so a seed and a number of steps fix the plan.
 */
export abstract class Search {
  /** The worth of the best plan. Higher is better, on one scale for all seeds. */
  merit: f64 = -Infinity;
  /** No valid plan has a merit above this. */
  bound: f64 = Infinity;

  /**
   * One iteration, of a few milliseconds at most, since the host looks at the clock only between
   * steps. `spent` is the share of the budget used so far, from 0 to 1.
   */
  abstract step(spent: f64): Status;

  /** The best plan, in the planner's own layout. The first number counts those that follow. */
  abstract plan(): StaticArray<i32>;

  /** Takes the incumbent: a better plan that another worker found. A method may ignore it. */
  abstract adopt(plan: StaticArray<i32>): void;
}
