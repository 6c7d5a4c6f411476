// `iga`: the improved genetic algorithm of "Heat Treatment Batch Planning Optimization in Casting". For
// each load in turn it ranks temperature windows (windows.ts), evolves a load in each of the best
// (population.ts), and runs the fittest. The next load is sought among the pieces left.
// A draft comes first: the same with two random chromosomes a window and no generations, so that there is a
// plan whenever the search is stopped. docs/maintainers/treat-search.md lists what the paper leaves open.
import { Status, Tuning } from '../../core/search';
import { BoundedSearch, STEP_WORK } from '../bounded-search';
import { Plan } from '../plan';
import { Problem } from '../problem';
import { Relaxation } from '../relaxation';
import { Decoder, mostGenes } from './decoder';
import { Population } from './population';
import { Windows } from './windows';

const POPULATION = 40;
const GENERATIONS = 500;
const DRAFT_POPULATION = 2;
const DRAFT_WORK = 100 * STEP_WORK;
/** The share of the budget by which the last load should be chosen; the bound gets the rest. */
const BREEDING_SHARE = 0.85;

export class GeneticSearch extends BoundedSearch {
  private readonly windows: Windows;
  private readonly decoder: Decoder;
  private readonly population: Population;
  private readonly size: i32;
  private readonly generations: i32;
  private isDraft: bool = true;
  private slot: i32 = 0;
  /** The place among the best windows of the one in hand; −1 before they are ranked. */
  private place: i32 = -1;
  private work: i32 = 0;

  constructor(problem: Problem, current: Plan, relaxation: Relaxation, tuning: Tuning) {
    super(problem, current, relaxation);
    const windows = new Windows(problem);
    let most = 0;
    for (let window = 0; window < windows.firstOrder.length; window++)
      most = max(most, mostGenes(problem, windows.firstOrder[window], windows.endOrder[window]));
    const decoder = new Decoder(problem, most);
    const size = tuning.population > 0 ? tuning.population : POPULATION;
    this.merit = -Infinity;
    this.windows = windows;
    this.decoder = decoder;
    this.size = size;
    this.generations = tuning.generations > 0 ? tuning.generations : GENERATIONS;
    this.population = new Population(decoder, max(size, DRAFT_POPULATION), most);
  }

  step(spent: f64): Status {
    const slotCount = this.current.slots.length;
    if (this.slot == slotCount) {
      this.tightenBound();
      return this.relaxation.isDone ? Status.Finished : Status.Searching;
    }
    const slotsDue = (spent / BREEDING_SHARE) * slotCount;
    for (this.work = 0; this.slot < slotCount && this.work < (this.isDraft ? DRAFT_WORK : 4 * STEP_WORK);)
      this.advance(slotsDue);
    this.report();
    if (this.isDraft && this.slot == slotCount) {
      this.isDraft = false;
      this.slot = 0;
      this.current.emptyAll();
    }
    return Status.Searching;
  }

  /** Another worker's plan may be a draft, and has no part in the method. */
  adopt(_plan: StaticArray<i32>): void {}

  /**
   * The finished plan is the method's answer, even where the draft happens to score more. So every
   * other plan gets a merit below 0, which still rises with its worth.
   */
  private report(): void {
    const worth = this.current.worth;
    const isFinished = !this.isDraft && this.slot == this.current.slots.length && worth > 0;
    const merit = isFinished ? worth : -1 / (1 + worth);
    if (merit <= this.merit) return;
    this.merit = merit;
    this.best.write(this.current);
  }

  /** Ranks the windows, breeds one generation or moves on. It skips generations to keep up with `slotsDue`. */
  private advance(slotsDue: f64): void {
    const windows = this.windows;
    const population = this.population;
    const slot = this.current.slots[this.slot];
    if (this.place < 0) {
      windows.rank(slot.furnace, this.current.left);
      population.clearFittest();
      this.work += this.problem.orderCount;
    } else if (
      !this.isDraft &&
      population.generation < this.generations &&
      this.slot + f64(this.place + 1) / windows.bestCount > slotsDue
    ) {
      population.breed();
      this.work += this.size * (this.decoder.geneCount + 30);
      return;
    }
    if (++this.place < windows.bestCount) {
      const window = windows.best[this.place];
      const size = this.isDraft ? DRAFT_POPULATION : this.size;
      this.decoder.begin(
        slot.furnace,
        windows.firstOrder[window],
        windows.endOrder[window],
        this.current.left,
      );
      population.begin(size);
      this.work += size * (this.decoder.geneCount + 30);
      return;
    }
    population.fittest.furnace = slot.furnace;
    if (population.fittest.worth > 0) this.current.place(population.fittest);
    this.slot++;
    this.place = -1;
  }
}
