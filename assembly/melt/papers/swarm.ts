import { randomBits } from '../../core/random';
import { Tuning } from '../../core/search';
import { RepairOrder } from './bits';
import { Knapsack } from './knapsack';

/** The sizes of the bat paper. The whale paper gives none, and gets the same. */
const POPULATION = 40;
const GENERATIONS = 100;

export function populationOf(tuning: Tuning): i32 {
  return tuning.population > 0 ? tuning.population : POPULATION;
}

/** A population of bit strings at work on one knapsack after another. Each `move` scores one string. */
export abstract class Swarm {
  readonly size: i32;
  readonly generations: i32;
  /** Those completed; −1 while the first population is drawn. */
  generation: i32 = -1;
  /** The share of this knapsack's search that is over, however short that has to be. */
  progress: f64 = 0;

  protected length: i32 = 0;
  /** The members' strings, then those at `trial` and `best`. */
  protected strings: StaticArray<u8> = new StaticArray<u8>(0);
  protected trial: i32 = 0;
  protected best: i32 = 0;
  protected readonly fitness: StaticArray<f64>;
  private bestFitness: f64 = -Infinity;
  private turn: i32 = 0;

  constructor(
    tuning: Tuning,
    readonly repairOrder: RepairOrder,
    /** Whether one knapsack spans all the furnaces of a round, or a single heat. */
    readonly spansRound: bool,
  ) {
    const size = populationOf(tuning);
    this.size = size;
    this.generations = tuning.generations > 0 ? tuning.generations : GENERATIONS;
    this.fitness = new StaticArray<f64>(size);
  }

  begin(length: i32): void {
    this.length = length;
    this.trial = this.size * length;
    this.best = this.trial + length;
    if (this.strings.length < this.best + length)
      this.strings = new StaticArray<u8>(2 * (this.best + length));
    this.bestFitness = -Infinity;
    this.generation = -1;
    this.turn = 0;
  }

  move(knapsack: Knapsack): void {
    const drawing = this.generation < 0;
    if (drawing) this.draw(knapsack, this.turn);
    else this.evolve(knapsack, this.turn);
    const turns = drawing ? this.size : this.turnsInGeneration();
    if (++this.turn < turns) return;
    this.turn = 0;
    this.generation++;
  }

  protected abstract evolve(knapsack: Knapsack, turn: i32): void;

  protected turnsInGeneration(): i32 {
    return this.size;
  }

  /** Gives a member its first string, with each bit set at even odds. */
  protected draw(knapsack: Knapsack, member: i32): void {
    let coins: u64 = 0;
    for (let bit = 0; bit < this.length; bit++, coins >>= 1) {
      if (bit % 64 == 0) coins = randomBits();
      this.strings[this.trial + bit] = u8(coins & 1);
    }
    this.accept(member, this.scoreTrial(knapsack));
  }

  protected scoreTrial(knapsack: Knapsack): f64 {
    const fitness = knapsack.score(this.strings, this.trial);
    if (fitness > this.bestFitness) {
      this.bestFitness = fitness;
      this.copy(this.best, this.trial);
    }
    return fitness;
  }

  /** Puts the trial string in the member's place. */
  protected accept(member: i32, fitness: f64): void {
    this.fitness[member] = fitness;
    this.copy(member * this.length, this.trial);
  }

  protected copy(to: i32, from: i32): void {
    const base = changetype<usize>(this.strings);
    memory.copy(base + to, base + from, this.length);
  }
}
