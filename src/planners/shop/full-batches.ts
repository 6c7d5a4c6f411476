// With `strictMinLoad`, not every set of jobs can be batched. This finds batches that show which can.
import { groupBy, sum } from '../../foundry/lists';
import { batchSteps, type BatchStep } from './batch-steps';
import { roomKg, type Job, type Machine, type ShopProblem } from './problem';

type Range = [minKg: number, maxKg: number];

/** Placements tried for one group, in all and for each step. Small groups are searched completely. */
const TRIES = 100_000;
const TRIES_PER_STEP = 200;

export function fullBatches(
  problem: ShopProblem,
  sharing: Machine[],
  jobs: Job[],
): { batches: BatchStep[][]; left: BatchStep[] } {
  const batches: BatchStep[][] = [];
  const left: BatchStep[] = [];
  for (const steps of groupBy(jobs.flatMap(batchSteps), ({ group }) => group).values()) {
    const group = new Group(problem, sharing, steps);
    const found = group.search();
    const placed = new Set(found.flat());
    for (const batch of found) batches.push(batch);
    for (const step of steps) if (!placed.has(step)) left.push(step);
  }
  return { batches, left };
}

class Group {
  private readonly singles: Range[];
  /** The two largest furnaces together, the three largest, and so on. */
  private readonly shared: Range[];
  private readonly spread: number;
  private tries: number;

  constructor(
    problem: ShopProblem,
    sharing: Machine[],
    private readonly steps: BatchStep[],
  ) {
    const { kind, job } = steps[0]!;
    const rangeOf = (furnaces: Machine[]): Range => [
      sum(furnaces, ({ minKg = 0 }) => minKg),
      sum(furnaces, (furnace) => roomKg(furnace, job)),
    ];
    const takers = (furnaces: Machine[]): Machine[] =>
      furnaces.filter((furnace) => furnace.kind === kind && roomKg(furnace, job) > 0);
    this.singles = takers(problem.machines).map((furnace) => rangeOf([furnace]));
    this.shared = takers(sharing)
      .map((_, index, furnaces) => rangeOf(furnaces.slice(0, index + 1)))
      .slice(1);
    this.spread = kind === 'treat' ? (problem.maxSpreadC ?? Infinity) : Infinity;
    this.tries = TRIES + TRIES_PER_STEP * steps.length;
  }

  /** The batches that hold the most steps, of those that it finds. */
  search(): BatchStep[][] {
    const soakOf = (step: BatchStep): number => (this.spread < Infinity ? (step.job.soakC ?? 0) : 0);
    const steps = this.steps.toSorted((a, b) => soakOf(a) - soakOf(b) || b.kg - a.kg);
    const batches: BatchStep[][] = [];
    let best: BatchStep[][] = [];
    let fewestLeft = Infinity;
    // A depth-first search; `choices[depth]` yields the batches to try for that step.
    const choices = [this.placesFor(steps[0]!, batches)];
    while (choices.length > 0 && fewestLeft > 0 && this.tries > 0) {
      if (choices.at(-1)!.next().done) choices.pop();
      else if (choices.length < steps.length) choices.push(this.placesFor(steps[choices.length]!, batches));
      else {
        const full = batches.filter((batch) => this.isFull(batch));
        const left = steps.length - sum(full, (batch) => batch.length);
        if (left < fewestLeft) [best, fewestLeft] = [full.map((batch) => [...batch]), left];
        this.tries -= 1 + batches.length / 20;
      }
    }
    return best;
  }

  /** Puts the step into each batch that takes it in turn: the light ones, a new one, then the full ones. */
  private *placesFor(step: BatchStep, batches: BatchStep[][]): Generator<void> {
    const open = batches.filter((batch) => this.takes(batch, step));
    const light = open.filter((batch) => !this.isFull(batch));
    const full = open.filter((batch) => this.isFull(batch));
    function* into(options: BatchStep[][]): Generator<void> {
      for (const batch of options) {
        batch.push(step);
        yield;
        batch.pop();
      }
    }
    yield* into(light);
    // A new batch first leaves room in the full ones for the last steps, which could not fill their own.
    batches.push([step]);
    yield;
    batches.pop();
    yield* into(full);
  }

  private rangesOf(batch: BatchStep[]): Range[] {
    return batch.some(({ kg }) => this.singles.every(([, maxKg]) => kg > maxKg)) ? this.shared : this.singles;
  }

  private takes(batch: BatchStep[], step: BatchStep): boolean {
    const grown = [...batch, step];
    const load = sum(grown, ({ kg }) => kg);
    return (
      (step.job.soakC ?? 0) - (batch[0]!.job.soakC ?? 0) <= this.spread &&
      this.rangesOf(grown).some(([, maxKg]) => load <= maxKg)
    );
  }

  private isFull(batch: BatchStep[]): boolean {
    const load = sum(batch, ({ kg }) => kg);
    return this.rangesOf(batch).some(
      ([minKg, maxKg]) => load >= minKg * (1 - 1e-12) && load <= maxKg * (1 + 1e-12),
    );
  }
}
