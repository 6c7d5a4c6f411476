// `nsga3` and `nsga2`: the paper's method and its baseline, which differ only in selection
// (../../core/nsga). All batches are formed first (batcher.ts). A genetic algorithm then evolves the
// sequence and the machines (genes.ts, decoder.ts). docs/maintainers/schedule-search.md lists what the
// paper leaves open.
import { Crowding } from '../../core/nsga/crowding';
import { Niching } from '../../core/nsga/niching';
import { Selection } from '../../core/nsga/selection';
import { Status, Tuning } from '../../core/search';
import { FrontSearch } from '../front';
import { Problem } from '../problem';
import { Decoding } from './decoding';
import { Breeder, Genes } from './genes';

/** Deb and Jain's size for three objectives, which gives 91 reference directions. */
const POPULATION = 92;
const GENERATIONS = 1000;
/** A step ends once it has scheduled this many of the problem's steps, or a generation is done. */
const STEP_WORK = 10_000;

export function nsga3(problem: Problem, decoder: Decoding, tuning: Tuning): GeneticSearch {
  return new GeneticSearch(
    problem,
    decoder,
    new Niching(objectiveCount(problem), populationOf(tuning)),
    tuning,
  );
}

export function nsga2(problem: Problem, decoder: Decoding, tuning: Tuning): GeneticSearch {
  return new GeneticSearch(
    problem,
    decoder,
    new Crowding(objectiveCount(problem), populationOf(tuning)),
    tuning,
  );
}

function objectiveCount(problem: Problem): i32 {
  return problem.counts[0] + problem.counts[1] + problem.counts[2];
}

function populationOf(tuning: Tuning): i32 {
  return tuning.population > 0 ? tuning.population : POPULATION;
}

/** Evolves sequences and machines for fixed batches. The archive sees every schedule, and takes no part in the search. */
export class GeneticSearch extends FrontSearch {
  private readonly breeder: Breeder;
  private readonly members: StaticArray<Genes>;
  private readonly generations: i32;
  /** The random population is generation 0. */
  private generation: i32 = 0;
  /** The place in the selection that is filled next. */
  private place: i32 = 0;

  constructor(
    problem: Problem,
    private readonly decoder: Decoding,
    private readonly selection: Selection,
    tuning: Tuning,
  ) {
    super(problem);
    const members = new StaticArray<Genes>(2 * selection.size);
    for (let member = 0; member < members.length; member++) members[member] = new Genes(problem.stepCount);
    this.members = members;
    this.breeder = new Breeder(problem, decoder.optionCounts);
    this.generations = tuning.generations > 0 ? tuning.generations : GENERATIONS;
  }

  step(_spent: f64): Status {
    const selection = this.selection;
    const count = this.generation == 0 ? selection.size : 2 * selection.size;
    for (let work = 0; work < STEP_WORK && this.place < count; work += this.problem.stepCount) {
      const member = selection.memberAt(this.place++);
      const genes = this.members[member];
      if (this.generation == 0) this.breeder.draw(genes);
      else this.breeder.breed(this.members[selection.parent()], this.members[selection.parent()], genes);
      this.evaluate(member);
    }
    if (this.place < count) return Status.Searching;
    selection.survive(count);
    this.place = selection.size;
    return this.generation++ < this.generations ? Status.Searching : Status.Finished;
  }

  private evaluate(member: i32): void {
    const decoder = this.decoder;
    const fronts = this.selection.fronts;
    const counts = this.problem.counts;
    decoder.decode(this.members[member]);
    this.offer(decoder.makespan, decoder.penalty, decoder.carbon, decoder.timetable);
    let objective = 0;
    if (counts[0]) fronts.setScore(member, objective++, decoder.makespan);
    if (counts[1]) fronts.setScore(member, objective++, decoder.penalty);
    if (counts[2]) fronts.setScore(member, objective, decoder.carbon);
  }
}
