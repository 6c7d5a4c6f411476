import { Status, Tuning } from '../../core/search';
import { BoundedSearch, STEP_WORK } from '../bounded-search';
import { Plan } from '../plan';
import { Problem } from '../problem';
import { Relaxation } from '../relaxation';
import { Genes, mostGenes } from './genes';
import { Population } from './population';
import { Windows } from './windows';

const POPULATION = 40;
const GENERATIONS = 500;
const DRAFT_POPULATION = 2;
const DRAFT_WORK = 100 * STEP_WORK;
/** The share of the budget by which the last load should be chosen; the bound gets the rest. */
const BREEDING_SHARE = 0.85;

/**
 * `iga`: for one slot after another, breeds a load in each of the best windows and runs the
 * fittest. A draft without breeding comes first, so that there is a plan whenever it is stopped.
 */
export class GeneticSearch extends BoundedSearch {
  private readonly windows: Windows;
  private readonly genes: Genes;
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
    const genes = new Genes(problem, most);
    const size = tuning.population > 0 ? tuning.population : POPULATION;
    this.windows = windows;
    this.genes = genes;
    this.size = size;
    this.generations = tuning.generations > 0 ? tuning.generations : GENERATIONS;
    this.population = new Population(genes, max(size, DRAFT_POPULATION), most);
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
    this.keepIfBest();
    if (this.isDraft && this.slot == slotCount) {
      this.isDraft = false;
      this.slot = 0;
      this.current.emptyAll();
    }
    return Status.Searching;
  }

  private advance(slotsDue: f64): void {
    const windows = this.windows;
    const population = this.population;
    const slot = this.current.slots[this.slot];
    if (this.place < 0) {
      windows.rank(slot.furnace, this.current.left);
      population.forget();
      this.work += this.problem.orderCount;
    } else if (
      !this.isDraft &&
      population.generation < this.generations &&
      this.slot + f64(this.place + 1) / windows.bestCount > slotsDue
    ) {
      population.breed();
      this.work += this.size * (this.genes.count + 30);
      return;
    }
    if (++this.place < windows.bestCount) {
      const window = windows.best[this.place];
      const size = this.isDraft ? DRAFT_POPULATION : this.size;
      this.genes.begin(slot.furnace, windows.firstOrder[window], windows.endOrder[window], this.current.left);
      population.begin(size);
      this.work += size * (this.genes.count + 30);
      return;
    }
    population.fittest.furnace = slot.furnace;
    if (population.fittest.worth > 0) this.current.place(population.fittest);
    this.slot++;
    this.place = -1;
  }
}
