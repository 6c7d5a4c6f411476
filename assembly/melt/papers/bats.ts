import { randomBelow, randomBits, randomShare } from '../../core/random';
import { Tuning } from '../../core/search';
import { sortByFallingKey } from '../../core/sort';
import { RepairOrder } from './bits';
import { Knapsack } from './knapsack';
import { populationOf, Swarm } from './swarm';

/** The paper's p_a. It gives no values for the others. */
const ABANDONED_SHARE = 0.25;
/** β₁, the state that a bit of the best string pulls toward when set; β₂ is 1 − β₁. */
const STATE_OF_SET_BIT: f32 = 0.02;
const HIGHEST_FREQUENCY = 0.5;
const FIRST_LOUDNESS = 0.9;
const LOUDNESS_DECAY = 0.9;
const FINAL_PULSE_RATE = 0.5;
const PULSE_GROWTH = 0.9;

/**
 * The improved binary bat algorithm. Each bat has a state for each bit, which starts at 0.5 and moves
 * toward the best string at a frequency drawn for each flight. A bat then draws its whole string from its
 * states (global search) or, where a random number exceeds its pulse rate, some bits of the best string
 * (local search). A better string replaces the bat's own, lowers its loudness and raises its pulse rate.
 * After each generation the worst bats are renewed.
 */
export class Bats extends Swarm {
  /** For each bat and bit, the chance that the bit is 0. */
  private states: StaticArray<f32> = new StaticArray<f32>(0);
  private bitOrder: StaticArray<i32> = new StaticArray<i32>(0);
  private readonly loudness: StaticArray<f64>;
  private readonly pulseRate: StaticArray<f64>;
  private readonly standings: StaticArray<i32>;
  private totalLoudness: f64 = 0;

  constructor(tuning: Tuning) {
    super(tuning, RepairOrder.WorthPerUnit, false);
    const size = populationOf(tuning);
    this.loudness = new StaticArray<f64>(size);
    this.pulseRate = new StaticArray<f64>(size);
    this.standings = new StaticArray<i32>(size);
  }

  begin(length: i32): void {
    super.begin(length);
    if (this.bitOrder.length < length) {
      this.bitOrder = new StaticArray<i32>(2 * length);
      this.states = new StaticArray<f32>(2 * length * this.size);
    }
    for (let bit = 0; bit < length; bit++) this.bitOrder[bit] = bit;
    this.totalLoudness = FIRST_LOUDNESS * this.size;
  }

  protected draw(knapsack: Knapsack, bat: i32): void {
    super.draw(knapsack, bat);
    this.states.fill(0.5, bat * this.length, (bat + 1) * this.length);
    this.loudness[bat] = FIRST_LOUDNESS;
    this.pulseRate[bat] = 0;
    this.standings[bat] = bat;
  }

  protected turnsInGeneration(): i32 {
    return this.size + i32(ABANDONED_SHARE * this.size);
  }

  protected evolve(knapsack: Knapsack, turn: i32): void {
    if (turn == this.size) sortByFallingKey(this.standings, 0, this.size, this.fitness);
    if (turn < this.size) this.fly(knapsack, turn);
    else this.renew(knapsack, this.standings[2 * this.size - 1 - turn]);
  }

  private fly(knapsack: Knapsack, bat: i32): void {
    this.followBest(bat);
    if (randomShare() > this.pulseRate[bat]) this.searchLocally(bat);
    else this.searchGlobally(bat);
    const fitness = this.scoreTrial(knapsack);
    if (fitness <= this.fitness[bat]) return;
    this.accept(bat, fitness);
    this.totalLoudness -= (1 - LOUDNESS_DECAY) * this.loudness[bat];
    this.loudness[bat] *= LOUDNESS_DECAY;
    this.pulseRate[bat] = FINAL_PULSE_RATE * (1 - Math.exp(-PULSE_GROWTH * (this.generation + 1)));
  }

  private followBest(bat: i32): void {
    const states = this.states;
    const strings = this.strings;
    const best = this.best;
    const from = bat * this.length;
    const frequency = f32(HIGHEST_FREQUENCY * randomShare());
    for (let bit = 0, length = this.length; bit < length; bit++) {
      const target = strings[best + bit] ? STATE_OF_SET_BIT : 1 - STATE_OF_SET_BIT;
      states[from + bit] += frequency * (target - states[from + bit]);
    }
  }

  private searchGlobally(bat: i32): void {
    const from = bat * this.length;
    // Sixteen random bits are fine enough for one draw, so a random number serves four.
    let draws: u64 = 0;
    for (let bit = 0; bit < this.length; bit++, draws >>= 16) {
      if (bit % 4 == 0) draws = randomBits();
      this.strings[this.trial + bit] = u8(f32(i32(draws & 0xffff)) > this.states[from + bit] * 0x10000);
    }
  }

  /** Draws some bits of the best string anew, from the bat's states raised by the mean loudness. */
  private searchLocally(bat: i32): void {
    const length = this.length;
    const loudness = this.totalLoudness / this.size;
    const count = min(length, i32(Math.round(loudness * randomShare() * length)));
    this.copy(this.trial, this.best);
    for (let drawn = 0; drawn < count; drawn++) {
      const other = drawn + randomBelow(length - drawn);
      const bit = this.bitOrder[other];
      this.bitOrder[other] = this.bitOrder[drawn];
      this.bitOrder[drawn] = bit;
      const state = randomShare() * loudness + this.states[bat * length + bit];
      this.strings[this.trial + bit] = u8(state < 1 && randomShare() > state);
    }
  }

  /** The cuckoo step: the bat's string OR the best one. */
  private renew(knapsack: Knapsack, bat: i32): void {
    const strings = this.strings;
    const from = bat * this.length;
    for (let bit = 0; bit < this.length; bit++)
      strings[this.trial + bit] = strings[from + bit] | strings[this.best + bit];
    this.accept(bat, this.scoreTrial(knapsack));
  }
}
