import { randomBelow, randomShare } from '../../core/random';
import { Chooser, WORTH_NOISE } from './chooser';
import { Family } from './family';
import { Packing } from './packing';
import { Pieces } from './pieces';

const BRANCHES = 300;
/** The most waiting sizes that one tap may choose from. */
const MOST_CANDIDATES = 12;
/**
 * The most that a waiting size's rate grows in one sweep is drawn between these for each try:
 * books of perfect fits want it small, and books with awkward heavy pieces want it large.
 */
const LEAST_RATE_STEP = 0.0003;
const MOST_RATE_STEP = 0.03;
/** The share of a rate's rise that outlasts a sweep. */
const RATE_MEMORY = 0.9;
/** Below 1, so that a size whose dual price is 0 is still worth placing. */
const DUAL_SHARE = 0.9;
/** The taps with spare room that are emptied after each sweep, and the draws to find each. */
const EMPTIED_TAPS = 2;
const SPARE_DRAWS = 100;
/** A sweep of a large family is cut short here, so that rates keep moving. */
const LONGEST_SWEEP = 2000;

/**
 * Ejection search with adaptive weights, for a packing of fewer heats. The pieces of the heats taken away
 * wait in an ejection pool. In a sweep, tap after tap takes the best choice of its own and the waiting
 * pieces. A size's rate, its worth per weight, rises while it waits, so awkward pieces get in and eject
 * ones that are easier to place. Taps with spare room are emptied now and then, which gives the full
 * ones more to choose from. With three or more furnaces, shared castings are regrouped too.
 */
export class EjectionSearch {
  /** By size. With `waiting`, it holds every piece of the family. */
  readonly packing: Packing;
  readonly waiting: Pieces;
  /** Since the heats were taken away. */
  sweeps: i32 = 0;
  private readonly rates: StaticArray<f64>;
  private readonly emptied: StaticArray<i32> = new StaticArray<i32>(EMPTIED_TAPS);
  /** By size: what rates start from, and sink back to. */
  private readonly usualRates: StaticArray<f64>;
  private rateStep: f64 = 0;
  private tap: i32 = 0;
  private visits: i32 = 0;

  constructor(
    private readonly family: Family,
    private readonly chooser: Chooser,
  ) {
    this.packing = new Packing(family.sizeWeight);
    this.waiting = new Pieces(family.sizeCount);
    this.rates = new StaticArray<f64>(family.sizeCount);
    this.usualRates = new StaticArray<f64>(family.sizeCount);
  }

  /**
   * Takes `heats` away from a complete `packing`. `dualRates` tell, by size, the heats that a unit of weight
   * costs.
   */
  begin(heats: i32, dualRates: StaticArray<f64> | null): void {
    const packing = this.packing;
    const target = packing.heats - heats;
    this.waiting.clear();
    this.sweeps = this.visits = 0;
    this.rateStep = LEAST_RATE_STEP * Math.pow(MOST_RATE_STEP / LEAST_RATE_STEP, randomShare());
    for (let size = 0; size < this.family.sizeCount; size++)
      this.rates[size] = this.usualRates[size] = dualRates
        ? 1 - DUAL_SHARE + DUAL_SHARE * dualRates[size] * this.family.room[1]
        : 1;
    const draws = max(8, packing.taps / heats);
    if (this.family.sharedSizes > 0 && this.family.widest > 2 && randomBelow(2) == 0) this.regroup();
    while (packing.heats > target) {
      const tap = this.lightTap(draws);
      packing.list(tap, this.waiting);
      const width = packing.width[tap];
      packing.close(tap);
      if (width > 1) packing.open(width - 1);
    }
    this.chooser.effort += packing.taps + this.family.sizeCount;
  }

  /** Works until no piece waits, a sweep ends, or the chooser's effort reaches `until`. */
  advance(until: i64): void {
    const taps = this.packing.taps;
    while (this.waiting.length > 0 && this.chooser.effort < until) {
      if (this.visits == 0) this.beginSweep();
      if (++this.visits > min(taps, LONGEST_SWEEP)) return this.endSweep();
      this.tap = (this.tap + 1) % taps;
      if (!this.emptied.includes(this.tap)) this.refill(this.tap);
    }
  }

  private endSweep(): void {
    const waiting = this.waiting;
    const rates = this.rates;
    for (let at = 0; at < EMPTIED_TAPS && waiting.length > 0; at++) this.refill(this.emptied[at]);
    this.visits = 0;
    this.sweeps++;
    this.chooser.effort += 1 + (rates.length >> 2);
    for (let size = 0; size < rates.length; size++)
      rates[size] += (this.usualRates[size] - rates[size]) * (1 - RATE_MEMORY);
    for (let at = 0; at < waiting.length; at++) rates[waiting.items[at]] += this.rateStep * randomShare();
  }

  /** Moves the pieces of taps with spare room outside. The sweep comes back to those taps last. */
  private beginSweep(): void {
    const packing = this.packing;
    for (let emptied = 0; emptied < EMPTIED_TAPS; emptied++) {
      let tap = randomBelow(packing.taps);
      for (let draws = SPARE_DRAWS; draws > 0 && !this.isPartFull(tap); draws--)
        tap = randomBelow(packing.taps);
      packing.list(tap, this.waiting);
      packing.empty(tap);
      this.emptied[emptied] = tap;
    }
  }

  private isPartFull(tap: i32): bool {
    const load = this.packing.load[tap];
    return load > 0 && load < this.family.room[this.packing.width[tap]];
  }

  private refill(tap: i32): void {
    const chooser = this.chooser;
    const packing = this.packing;
    const waiting = this.waiting;
    const candidates = chooser.candidates;
    candidates.clear();
    const from = randomBelow(waiting.length);
    for (let at = min(waiting.length, MOST_CANDIDATES); at > 0; at--) {
      const size = waiting.items[(from + at) % waiting.length];
      candidates.add(size, waiting.count[size]);
    }
    packing.list(tap, candidates);
    const toBeat = packing.worth(tap, this.rates) * (1 - WORTH_NOISE);
    chooser.aimAt(packing.width[tap], 0, this.family.room[packing.width[tap]]);
    if (!chooser.choose(this.family, packing.weights, this.rates, toBeat, BRANCHES)) return;
    packing.list(tap, waiting);
    waiting.removeAll(chooser.chosen);
    packing.fill(tap, chooser.chosen);
    chooser.effort += waiting.length >> 2;
  }

  /** The lightest of `draws` taps drawn at random. A single heat is always lighter than a shared tap. */
  private lightTap(draws: i32): i32 {
    const packing = this.packing;
    let lightest = randomBelow(packing.taps);
    for (; draws > 0; draws--) {
      const tap = randomBelow(packing.taps);
      if (packing.load[tap] < packing.load[lightest]) lightest = tap;
    }
    return lightest;
  }

  /** Empties a few taps and deals their heats, less one, to new taps of other widths. */
  private regroup(): void {
    const packing = this.packing;
    let heats = -1;
    for (let taps = min(packing.taps, 2 + randomBelow(3)); taps > 0; taps--) {
      let tap = randomBelow(packing.taps);
      for (let draws = randomBelow(8); draws > 0 && packing.width[tap] == 1; draws--)
        tap = randomBelow(packing.taps);
      heats += packing.width[tap];
      packing.list(tap, this.waiting);
      packing.close(tap);
    }
    let castings = 0;
    for (let at = 0; at < this.waiting.length; at++)
      if (this.waiting.items[at] < this.family.sharedSizes)
        castings += this.waiting.count[this.waiting.items[at]];
    for (let wide = castings > 0 ? 1 + randomBelow(castings) : 0; heats > 0; wide--) {
      const width = wide > 0 ? min(heats, 2 + randomBelow(this.family.widest - 1)) : 1;
      packing.open(width);
      heats -= width;
    }
  }
}
