import { Archive } from '../../core/archive';
import { randomBelow } from '../../core/random';

export const FULL_TURN = 1000;

/** A recipe has a number from 0 to `FULL_TURN` for each of these. */
export const enum Knob {
  /** How far short jobs go before those that are due sooner. */
  ShortFirst,
  /** Among the jobs that are due after a horizon: how far those with a long way to go, waits included, go first. */
  LongFirst,
  Horizon,
  /** How long a task may wait for a machine that gives off less carbon: for the first jobs, and for the last. */
  EarlyThrift,
  LateThrift,
  /** Where among the jobs the one gives way to the other. */
  ThriftTurn,
  /** How far down the list of jobs a batch looks for members. */
  MeltReach,
  TreatReach,
  /** How much of the largest furnace a batch may fill. */
  MeltFill,
  TreatFill,
  /** How far jobs move up or down the list to stay with the mates of their last batch. */
  Cohesion,
  /** How far a batch passes over the next jobs for heavy ones, and for those like its members in soak and piece. */
  HeavyFirst,
  LikeFirst,
  Count,
}

const MOST_KEPT = 24;
/** Recipes are drawn blindly until this many have been tried. */
const BLIND_DRAWS = 12;
/** In the order of `Knob`: due dates first, on the fastest machines; a middle way; and least carbon. */
// prettier-ignore
const FIRST_RECIPES: StaticArray<i32> = [
  0, 0, 1000, 0, 0, 500, 400, 500, 1000, 1000, 700, 0, 0,
  200, 300, 700, 300, 600, 500, 500, 650, 1000, 1000, 1000, 400, 400,
  200, 0, 1000, 900, 900, 500, 800, 1000, 1000, 1000, 1000, 800, 800,
];

/** Breeds recipes for the builder from those whose schedules were not beaten. */
export class Recipes {
  readonly recipe: StaticArray<i32> = new StaticArray<i32>(Knob.Count);
  private readonly mate: StaticArray<i32> = new StaticArray<i32>(Knob.Count);
  private readonly best: Archive;
  private drawn: i32 = 0;

  constructor(counts: StaticArray<i32>) {
    this.best = new Archive(MOST_KEPT, Knob.Count, counts);
  }

  draw(): void {
    const recipe = this.recipe;
    const first = Knob.Count * this.drawn++;
    if (first < FIRST_RECIPES.length)
      for (let knob = 0; knob < Knob.Count; knob++) recipe[knob] = FIRST_RECIPES[first + knob];
    else if (this.drawn <= BLIND_DRAWS || randomBelow(10) == 0)
      for (let knob = 0; knob < Knob.Count; knob++) recipe[knob] = randomBelow(FULL_TURN + 1);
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
    const reach = FULL_TURN >> (1 + randomBelow(4));
    for (let knob = 0; knob < Knob.Count; knob++) {
      if (randomBelow(5) == 0) recipe[knob] = this.mate[knob];
      if (randomBelow(3) == 0)
        recipe[knob] = max(0, min(FULL_TURN, recipe[knob] + randomBelow(2 * reach + 1) - reach));
    }
  }
}
