import { randomBelow, randomBits, randomShare } from '../../core/random';
import { Tuning } from '../../core/search';
import { RepairOrder } from './bits';
import { Knapsack } from './knapsack';
import { Swarm } from './swarm';

/** A whale encircles where its p is below this, and spirals otherwise. */
const ENCIRCLING_SHARE = 0.5;
const MOST_BITS_GAINED = 6;

/**
 * The hybrid genetic whale optimisation algorithm: the whales' rules choose the genetic operator and the
 * mate. To encircle is to cross with a random whale where |A| ≥ 1, and else with the best. To spiral is to
 * cross with the best and then mutate. The child replaces its parent unless it is worse.
 */
export class Whales extends Swarm {
  constructor(tuning: Tuning) {
    super(tuning, RepairOrder.Worth, true);
  }

  protected evolve(knapsack: Knapsack, whale: i32): void {
    if (randomShare() < ENCIRCLING_SHARE) {
      // The coefficient A lies within ±a, and a falls from 2 to 0.
      const coefficient = 2 * (1 - this.progress) * (2 * randomShare() - 1);
      this.cross(whale, abs(coefficient) >= 1 ? randomBelow(this.size) * this.length : this.best);
    } else {
      this.cross(whale, this.best);
      this.mutate();
    }
    const fitness = this.scoreTrial(knapsack);
    if (fitness >= this.fitness[whale]) this.accept(whale, fitness);
  }

  /** Uniform crossover with the string that starts at `mate`. */
  private cross(whale: i32, mate: i32): void {
    const strings = this.strings;
    const own = whale * this.length;
    let coins: u64 = 0;
    for (let bit = 0; bit < this.length; bit++, coins >>= 1) {
      if (bit % 64 == 0) coins = randomBits();
      strings[this.trial + bit] = strings[(coins & 1 ? mate : own) + bit];
    }
  }

  /**
   * Clears one set bit and sets a few. Few bits are set, so flipping at random would hardly ever take a
   * casting out.
   */
  private mutate(): void {
    const strings = this.strings;
    const from = this.trial;
    let lost = from;
    for (let at = from, seen = 0; at < from + this.length; at++)
      if (strings[at] && randomBelow(++seen) == 0) lost = at;
    for (let gained = randomBelow(MOST_BITS_GAINED); gained >= 0; gained--)
      strings[from + randomBelow(this.length)] = 1;
    strings[lost] = 0;
  }
}
