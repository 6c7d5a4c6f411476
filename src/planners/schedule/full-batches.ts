// With `strictMinLoad`, not every set of jobs can be batched. This finds batches that show which can.
import { Dice } from '../../foundry/dice';
import { greatest, groupBy, least, sum } from '../../foundry/lists';
import { batchSteps, soakOf, type BatchStep } from './batch-steps';
import { roomKg, type Job, type Machine, type ScheduleProblem } from './problem';

type Range = [minKg: number, maxKg: number];

const TRIES_PER_STEP = 2000;
const MOST_TRIES = 200_000;
/** The search cools this often, from this share of a mean step's weight. */
const COOLINGS = 4;
const HOTTEST = 0.4;

export function fullBatches(
  problem: ScheduleProblem,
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

/** The steps of one group, annealed until no batch is too light, too heavy or too wide in temperature. */
class Group {
  private readonly singles: Range[];
  /** The two largest furnaces together, the three largest, and so on. */
  private readonly shared: Range[];
  private readonly spread: number;
  private readonly meanKg: number;

  constructor(
    problem: ScheduleProblem,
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
    this.meanKg = sum(steps, ({ kg }) => kg) / steps.length || 1;
  }

  /** Valid batches of as many steps as it manages. */
  search(): BatchStep[][] {
    return this.annealed(this.firstBatches()).flatMap((batch) => {
      const whole = [batch, ...batch.map((_, index) => batch.toSpliced(index, 1))].find(
        (part) => this.faultOf(part) === 0,
      );
      return whole?.length ? [whole] : [];
    });
  }

  /** By rising temperature, each closed once it is valid. */
  private firstBatches(): BatchStep[][] {
    const batches: BatchStep[][] = [[]];
    for (const step of this.steps.toSorted((a, b) => soakOf(a) - soakOf(b))) {
      const open = batches.at(-1)!;
      if (open.length > 0 && this.faultOf([...open, step]) >= this.faultOf(open)) batches.push([step]);
      else open.push(step);
    }
    return batches;
  }

  private annealed(batches: BatchStep[][]): BatchStep[][] {
    const dice = new Dice(1);
    // Empty batches let the search open new ones.
    batches.push([], []);
    const faults = batches.map((batch) => this.faultOf(batch));
    let faulty = faults.filter((fault) => fault > 0).length;
    let fault = sum(faults, (each) => each);
    let best = { fault, batches: [...batches] };
    const tries = Math.min(MOST_TRIES, TRIES_PER_STEP * this.steps.length);
    for (let tried = 0; tried < tries && faulty > 0; tried++) {
      const [from, to] = [dice.between(0, batches.length - 1), dice.between(0, batches.length - 1)];
      if (from === to || batches[from]!.length === 0) continue;
      const [giver, taker] = [[...batches[from]!], [...batches[to]!]];
      // All of a batch, or one step for none or one of the other's.
      const given =
        dice.share() < 0.05 ? giver.splice(0) : giver.splice(dice.between(0, giver.length - 1), 1);
      if (giver.length > 0 || dice.share() < 0.5)
        giver.push(...taker.splice(dice.between(0, taker.length), 1));
      taker.push(...given);
      const [giverFault, takerFault] = [this.faultOf(giver), this.faultOf(taker)];
      const change = giverFault + takerFault - faults[from]! - faults[to]!;
      const heat = this.meanKg * HOTTEST * (1 - (((COOLINGS * tried) / tries) % 1)) ** 3;
      if (change > -heat * Math.log(dice.share())) continue;
      faulty +=
        Math.sign(giverFault) + Math.sign(takerFault) - Math.sign(faults[from]!) - Math.sign(faults[to]!);
      [batches[from], batches[to], faults[from], faults[to]] = [giver, taker, giverFault, takerFault];
      fault += change;
      if (fault < best.fault - 1e-9 || faulty === 0) best = { fault, batches: [...batches] };
    }
    return best.batches;
  }

  /** How far a batch is from valid, in kg; 0 for one that is valid or empty. */
  private faultOf(batch: BatchStep[]): number {
    if (batch.length === 0) return 0;
    const load = sum(batch, ({ kg }) => kg);
    const oversize = batch.some(({ kg }) => this.singles.every(([, maxKg]) => kg > maxKg));
    const offRange = (oversize ? this.shared : this.singles).map(([minKg, maxKg]) =>
      Math.max(0, minKg * (1 - 1e-12) - load, load - maxKg * (1 + 1e-12)),
    );
    const overSpread = greatest(batch, soakOf, -Infinity) - least(batch, soakOf) - this.spread;
    return (
      Math.min(...offRange) + (overSpread > 0 ? this.meanKg * (0.1 + overSpread / (this.spread + 10)) : 0)
    );
  }
}
