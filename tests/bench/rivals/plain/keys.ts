// What the plain methods share: they search keys from 0 to 1, and a decoder turns any keys into a valid plan.
// The decoders know the rules that the benchmark's problems use, and the planner's check refuses any slip.
import { sum } from '../../../../src/foundry/lists';
import { diceFor } from '../../problems';
import type { Entrant } from '../race';

/** A piece of a problem that can be searched by itself. */
export interface Part<Item> {
  size: number;
  /** No keys cost less. */
  floor: number;
  /** Less is better. Adds the plan's items to `items`, where that is given. */
  decode(keys: Float64Array, items?: Item[]): number;
}

export interface Model<Item, Plan> {
  parts: Part<Item>[];
  planOf(items: Item[]): Plan;
}

/** Keys that all have this value give the decoder's greedy rule. */
export const NEUTRAL = 0.5;

/** Picks from a list that has the most promising first. */
export const choiceOf = (key: number, count: number) =>
  Math.min(count - 1, Math.floor((2 * key - 1) ** 2 * count));

const INDEX_BITS = 12;

/** Sorts up to 4,096 indices by falling rank. Both are packed into one word, which needs no comparator. */
export class Queue {
  private readonly words = new Uint32Array(2 ** INDEX_BITS);
  length = 0;

  /** The rank is from 0 to 4. */
  add(index: number, rank: number) {
    this.words[this.length++] = (((4 - rank) * (2 ** (30 - INDEX_BITS) - 1)) << INDEX_BITS) | index;
  }

  sort() {
    this.words.subarray(0, this.length).sort();
  }

  at(place: number) {
    return this.words[place]! & (2 ** INDEX_BITS - 1);
  }
}

/** One search of one part: its draws, its clock and its best keys. */
export class Trial {
  readonly size: number;
  readonly best: Float64Array;
  bestCost: number;
  isOver: boolean;
  deadline = Infinity;
  private tries = 0;

  constructor(
    private readonly part: Part<unknown>,
    private state: number,
  ) {
    this.size = part.size;
    this.best = new Float64Array(part.size).fill(NEUTRAL);
    this.bestCost = part.decode(this.best);
    this.isOver = this.bestCost <= part.floor;
  }

  /** Xorshift, since `Dice` would take most of a swarm's time. */
  share() {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }

  below(count: number) {
    return Math.floor(this.share() * count);
  }

  scatter(keys: Float64Array) {
    for (let key = 0; key < keys.length; key++) keys[key] = this.share();
    return keys;
  }

  /** The greedy rule's keys, then random ones. */
  population(count: number) {
    const members = Array.from({ length: count }, (_, member) =>
      member === 0 ? this.best.slice() : this.scatter(new Float64Array(this.size)),
    );
    return { members, costs: Float64Array.from(members, (keys) => this.cost(keys)) };
  }

  cost(keys: Float64Array) {
    if (this.isOver) return Infinity;
    const cost = this.part.decode(keys);
    if (cost < this.bestCost) {
      this.bestCost = cost;
      this.best.set(keys);
    }
    this.isOver = cost <= this.part.floor || (++this.tries % 8 === 0 && performance.now() >= this.deadline);
    return cost;
  }
}

/** Parts that are not at their floor share the time by their size. */
export function plainEntrant<Problem, Item, Plan>(
  name: string,
  method: (trial: Trial) => void,
  modelOf: (problem: Problem) => Model<Item, Plan>,
): Entrant<Problem, Plan> {
  return {
    name,
    search(problem, seed, ms) {
      const deadline = performance.now() + ms;
      const dice = diceFor(seed);
      const { parts, planOf } = modelOf(problem);
      const trials = parts.map((part) => new Trial(part, dice.between(1, 2 ** 30)));
      const open = trials.filter(({ isOver }) => !isOver).sort((a, b) => a.size - b.size);
      let sizeLeft = sum(open, ({ size }) => size);
      for (const trial of open) {
        const now = performance.now();
        trial.deadline = now + ((deadline - now) * trial.size) / sizeLeft;
        sizeLeft -= trial.size;
        method(trial);
      }
      return () => {
        const items: Item[] = [];
        for (const [index, part] of parts.entries()) part.decode(trials[index]!.best, items);
        return planOf(items);
      };
    },
  };
}
