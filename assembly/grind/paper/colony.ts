// `idabc`: the improved discrete artificial bee colony. A solution, or food source, is a sequence of all
// jobs, which decoder.ts turns into an allocation. After random sources are drawn, each cycle has three
// phases:
// - Employed bees cross each source with a random partner, unless the two are almost equally fit.
// - Onlookers pick sources by roulette wheel, and mutate them.
// - Scouts run a tabu search from each source that has not improved for ten cycles.
// docs/maintainers/grind-search.md lists what the paper leaves open.
import { Crossover } from '../../core/permutations';
import { randomBelow, randomShare, shuffle } from '../../core/random';
import { Status, Tuning } from '../../core/search';
import { Allocation } from '../allocation';
import { Problem } from '../problem';
import { AllocationSearch } from '../search';
import { Decoder } from './decoder';
import { Scout } from './scout';
import { randomOther, Source } from './source';

const SOURCES = 60;
const CYCLES = 100;
/** The paper's `limit`. */
const MOST_IDLE_CYCLES = 10;
/** The paper's Δ, as a share of the higher fitness. */
const LEAST_DIFFERENCE = 0.01;
/** In the units of `Decoder.work`. */
const STEP_WORK = 200_000;

const enum Phase {
  Initial,
  Employed,
  Onlooker,
  Scout,
}

export class Colony extends AllocationSearch {
  readonly decoder: Decoder;
  private readonly sources: StaticArray<Source>;
  private readonly candidate: Source;
  private readonly crossover: Crossover;
  private readonly scout: Scout;
  private readonly allocation: Allocation;
  private cyclesLeft: i32;
  private phase: Phase = Phase.Initial;
  private bee: i32 = 0;
  private bestFitness: f64 = 0;

  constructor(problem: Problem, tuning: Tuning) {
    super(problem);
    const decoder = new Decoder(problem);
    this.decoder = decoder;
    this.sources = new StaticArray<Source>(tuning.population > 0 ? tuning.population : SOURCES);
    this.candidate = new Source(decoder.jobs);
    this.crossover = new Crossover(decoder.jobs);
    this.scout = new Scout(decoder.jobs);
    this.allocation = new Allocation(problem);
    this.cyclesLeft = tuning.generations > 0 ? tuning.generations : CYCLES;
  }

  step(_spent: f64): Status {
    for (const end = this.decoder.work + STEP_WORK; this.decoder.work < end && this.cyclesLeft > 0;) {
      if (this.phase == Phase.Initial) this.initialise();
      else if (this.phase == Phase.Employed) this.sendEmployed();
      else if (this.phase == Phase.Onlooker) this.sendOnlooker();
      else this.sendScout();
      if (this.scout.isDone && ++this.bee == this.sources.length) this.nextPhase();
    }
    return this.cyclesLeft > 0 ? Status.Searching : Status.Finished;
  }

  /** The incumbent is kept as the best plan, but does not become a source. */
  adopt(plan: StaticArray<i32>): void {
    this.keepIncumbent(plan, this.allocation);
  }

  private nextPhase(): void {
    this.bee = 0;
    if (this.phase == Phase.Scout) this.cyclesLeft--;
    this.phase = this.phase == Phase.Scout ? Phase.Employed : this.phase + 1;
  }

  private initialise(): void {
    const source = new Source(this.decoder.jobs);
    shuffle(source.sequence, this.decoder.jobs);
    this.evaluate(source);
    this.sources[this.bee] = source;
  }

  private sendEmployed(): void {
    const source = this.sources[this.bee];
    source.idleCycles++;
    const partner = this.sources[randomOther(this.bee, this.sources.length)];
    if (abs(source.fitness - partner.fitness) <= LEAST_DIFFERENCE * max(source.fitness, partner.fitness))
      return;
    const jobs = this.decoder.jobs;
    const first = randomBelow(jobs);
    const second = randomBelow(jobs);
    this.crossover.ordered(
      source.sequence,
      partner.sequence,
      this.candidate.sequence,
      jobs,
      min(first, second),
      max(first, second) + 1,
    );
    this.replaceIfFitter(source);
  }

  private sendOnlooker(): void {
    const sources = this.sources;
    let wheel: f64 = 0;
    for (let index = 0; index < sources.length; index++) wheel += sources[index].fitness;
    let chosen = 0;
    for (let left = wheel * randomShare(); chosen < sources.length - 1; chosen++) {
      left -= sources[chosen].fitness;
      if (left < 0) break;
    }
    this.candidate.mutate(sources[chosen]);
    this.replaceIfFitter(sources[chosen]);
  }

  /** Tries one neighbour. The phase stays with this source until its tabu search is done. */
  private sendScout(): void {
    const source = this.sources[this.bee];
    const scout = this.scout;
    if (scout.isDone) {
      if (source.idleCycles < MOST_IDLE_CYCLES) return;
      scout.begin(source);
    }
    this.candidate.mutate(scout.current);
    this.evaluate(this.candidate);
    scout.consider(this.candidate);
    if (scout.isDone) source.copy(scout.best);
  }

  private replaceIfFitter(source: Source): void {
    this.evaluate(this.candidate);
    if (this.candidate.fitness > source.fitness) source.copy(this.candidate);
  }

  private evaluate(source: Source): void {
    source.fitness = this.decoder.fitness(source.sequence);
    if (source.fitness <= this.bestFitness) return;
    this.bestFitness = source.fitness;
    this.decoder.fitness(source.sequence, this.allocation);
    this.allocation.tally();
    this.keepIfBest(this.allocation);
  }
}
