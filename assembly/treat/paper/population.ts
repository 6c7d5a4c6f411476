import { leastAccepted } from '../../core/anneal';
import { Crossover, invert } from '../../core/permutations';
import { randomBelow, randomShare, shuffle } from '../../core/random';
import { Load } from '../plan';
import { Decoder } from './decoder';

const CROSSOVER_RATE = 0.8;
const MUTATION_RATE = 0.05;
const FIRST_TEMPERATURE = 2000.0;
const COOLING_RATE = 0.95;
const GENERATIONS_TO_RESET = 20;

/**
 * The paper's improved genetic algorithm, on one window: tournaments of two, PMX or order crossover,
 * inversion, acceptance of children as in simulated annealing, and a reset of the below-average members
 * when the search stagnates. All parameters are the paper's.
 */
export class Population {
  /** The fittest load that can be run, of all windows since `clearFittest`. */
  readonly fittest: Load = new Load();
  generation: i32 = 0;

  private members: StaticArray<i32>[] = [];
  private offspring: StaticArray<i32>[] = [];
  private fitness: StaticArray<f64>;
  private offspringFitness: StaticArray<f64>;
  private readonly crossover: Crossover;
  private size: i32 = 0;
  private temperature: f64 = 0;
  private bestFitness: f64 = 0;
  private bestInWindow: f64 = 0;
  private stagnantGenerations: i32 = 0;

  constructor(
    private readonly decoder: Decoder,
    mostSize: i32,
    mostGenes: i32,
  ) {
    this.fitness = new StaticArray<f64>(mostSize);
    this.offspringFitness = new StaticArray<f64>(mostSize);
    this.crossover = new Crossover(mostGenes);
    for (let member = 0; member < mostSize; member++) {
      this.members.push(new StaticArray<i32>(mostGenes));
      this.offspring.push(new StaticArray<i32>(mostGenes));
    }
  }

  clearFittest(): void {
    this.fittest.clear(0);
    this.bestFitness = 0;
  }

  begin(size: i32): void {
    this.size = size;
    this.temperature = FIRST_TEMPERATURE;
    this.generation = this.stagnantGenerations = 0;
    this.bestInWindow = 0;
    for (let member = 0; member < size; member++) this.randomise(member);
  }

  breed(): void {
    this.stagnantGenerations++;
    for (let child = 0; child < this.size; child += 2) {
      const mother = this.tournament();
      const father = this.tournament();
      this.makeChild(child, mother, father);
      if (child + 1 < this.size) this.makeChild(child + 1, father, mother);
    }
    const members = this.members;
    this.members = this.offspring;
    this.offspring = members;
    const fitness = this.fitness;
    this.fitness = this.offspringFitness;
    this.offspringFitness = fitness;
    this.temperature *= COOLING_RATE;
    this.generation++;
    if (this.stagnantGenerations >= GENERATIONS_TO_RESET) this.reset();
  }

  private tournament(): i32 {
    const first = randomBelow(this.size);
    const second = randomBelow(this.size);
    return this.fitness[first] >= this.fitness[second] ? first : second;
  }

  /** The child replaces its mother if it is fitter, or else by the Metropolis rule. */
  private makeChild(place: i32, mother: i32, father: i32): void {
    const count = this.decoder.geneCount;
    const child = this.offspring[place];
    const crosses = randomShare() < CROSSOVER_RATE;
    if (crosses) {
      const first = randomBelow(count);
      const second = randomBelow(count);
      const from = min(first, second);
      const to = max(first, second) + 1;
      if (randomBelow(2))
        this.crossover.partlyMapped(this.members[mother], this.members[father], child, count, from, to);
      else this.crossover.ordered(this.members[mother], this.members[father], child, count, from, to);
    } else this.copyMother(place, mother);
    const mutates = randomShare() < MUTATION_RATE;
    if (mutates) {
      const first = randomBelow(count);
      const second = randomBelow(count);
      invert(child, min(first, second), max(first, second) + 1);
    }
    if (!crosses && !mutates) return;
    this.offspringFitness[place] = this.evaluate(child);
    if (this.offspringFitness[place] < leastAccepted(this.fitness[mother], this.temperature))
      this.copyMother(place, mother);
  }

  private copyMother(place: i32, mother: i32): void {
    memory.copy(
      changetype<usize>(this.offspring[place]),
      changetype<usize>(this.members[mother]),
      4 * this.decoder.geneCount,
    );
    this.offspringFitness[place] = this.fitness[mother];
  }

  private reset(): void {
    let total = 0.0;
    for (let member = 0; member < this.size; member++) total += this.fitness[member];
    for (let member = 0; member < this.size; member++)
      if (this.fitness[member] < total / this.size) this.randomise(member);
    this.stagnantGenerations = 0;
  }

  private randomise(member: i32): void {
    const chromosome = this.members[member];
    for (let gene = 0; gene < this.decoder.geneCount; gene++) chromosome[gene] = gene;
    shuffle(chromosome, this.decoder.geneCount);
    this.fitness[member] = this.evaluate(chromosome);
  }

  private evaluate(chromosome: StaticArray<i32>): f64 {
    const fitness = this.decoder.decode(chromosome);
    if (fitness > this.bestInWindow) {
      this.bestInWindow = fitness;
      this.stagnantGenerations = 0;
    }
    if (this.decoder.isValid && fitness > this.bestFitness) {
      this.bestFitness = fitness;
      this.decoder.write(this.fittest);
    }
    return fitness;
  }
}
