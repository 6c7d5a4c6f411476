import { Archive } from '../../core/archive';
import { randomBelow } from '../../core/random';

export const FULL_SCALE = 1000;

/** A recipe is the parameters of the builder: a number from 0 to `FULL_SCALE` for each of these. */
export const enum Parameter {
  /** How far short jobs go before those that are due sooner. */
  ShortFirst,
  /** Among the jobs that are due after a horizon: how far those with a long way to go, waits included, go first. */
  LongFirst,
  Horizon,
  /** How long a task may wait for a machine that gives off less carbon: for the first jobs, and for the last. */
  EarlyCarbonWeight,
  LateCarbonWeight,
  /** Where in the list of jobs the first weight gives way to the second. */
  CarbonWeightChange,
  /** How far down the list of jobs a batch looks for members. */
  MeltReach,
  TreatReach,
  /** How much of the largest furnace a batch may fill. */
  MeltFill,
  TreatFill,
  /** How far jobs move up or down the list to stay with the other jobs of their last batch. */
  Cohesion,
  /** How far a batch passes over the next jobs for heavy ones, and for those like its members in soak and piece. */
  HeavyFirst,
  LikeFirst,
  Count,
}

const MOST_KEPT = 24;
/** Recipes are drawn at random until this many have been tried. */
const RANDOM_DRAWS = 12;
/** In the order of `Parameter`: due dates first, on the fastest machines; a middle way; and least carbon. */
// prettier-ignore
const FIRST_RECIPES: StaticArray<i32> = [
  0, 0, 1000, 0, 0, 500, 400, 500, 1000, 1000, 700, 0, 0,
  200, 300, 700, 300, 600, 500, 500, 650, 1000, 1000, 1000, 400, 400,
  200, 0, 1000, 900, 900, 500, 800, 1000, 1000, 1000, 1000, 800, 800,
];

/** A small evolutionary algorithm on recipes. Parents are those whose schedules no other dominates. */
export class Recipes {
  readonly recipe: StaticArray<i32> = new StaticArray<i32>(Parameter.Count);
  private readonly mate: StaticArray<i32> = new StaticArray<i32>(Parameter.Count);
  private readonly best: Archive;
  private drawn: i32 = 0;

  constructor(counts: StaticArray<i32>) {
    this.best = new Archive(MOST_KEPT, Parameter.Count, counts);
  }

  draw(): void {
    const recipe = this.recipe;
    const first = Parameter.Count * this.drawn++;
    if (first < FIRST_RECIPES.length)
      for (let parameter = 0; parameter < Parameter.Count; parameter++)
        recipe[parameter] = FIRST_RECIPES[first + parameter];
    else if (this.drawn <= RANDOM_DRAWS || randomBelow(10) == 0)
      for (let parameter = 0; parameter < Parameter.Count; parameter++)
        recipe[parameter] = randomBelow(FULL_SCALE + 1);
    else this.breed();
  }

  /** Takes the scores that the last recipe has led to. */
  rate(makespan: f64, penalty: f64, carbon: f64): void {
    this.best.add(makespan, penalty, carbon, this.recipe);
  }

  private breed(): void {
    const recipe = this.recipe;
    this.best.copyPlan(randomBelow(this.best.count), recipe);
    this.best.copyPlan(randomBelow(this.best.count), this.mate);
    const reach = FULL_SCALE >> (1 + randomBelow(4));
    for (let parameter = 0; parameter < Parameter.Count; parameter++) {
      if (randomBelow(5) == 0) recipe[parameter] = this.mate[parameter];
      if (randomBelow(3) == 0)
        recipe[parameter] = max(0, min(FULL_SCALE, recipe[parameter] + randomBelow(2 * reach + 1) - reach));
    }
  }
}
