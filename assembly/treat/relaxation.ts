import { sortByFallingKey } from '../core/sort';
import { Filler } from './filler';
import { Problem } from './problem';
import { Master } from './master';

/** Dual smoothing: the share of the best prices so far in a trial. The master's own duals swing too widely. */
const SMOOTHING = 0.8;
/** The nodes of pricing, at first. Where no new load is found they grow, up to about `LAST_NODES`. */
const PRICING_NODES = 400;
const LAST_NODES = 30_000;
const MOST_PIVOTS = 5000;

/**
 * The upper bound, by column generation, with `Filler` as its pricing problem. The bound is Lagrangian,
 * and so true at every stage: at any prices for the pieces, no plan is worth more than all pieces at
 * their prices plus, in every slot, the best load net of prices. A trial is one set of prices.
 */
export class Relaxation {
  bound: f64 = 0;
  isDone: bool = false;
  /** By order: the prices that gave the bound. */
  readonly prices: StaticArray<f64>;
  readonly master: Master;

  private readonly filler: Filler;
  /** By furnace: the best load's worth at `prices`, and at the trial prices. */
  private readonly loadPrices: StaticArray<f64>;
  private readonly trialLoadPrices: StaticArray<f64>;
  private smoothing: f64 = SMOOTHING;
  /** Counts through furnaces and setpoints; −1 while the master is being solved. */
  private cursor: i32 = -1;
  private pivots: i32 = 0;
  private added: i32 = 0;

  constructor(private readonly problem: Problem) {
    this.prices = new StaticArray<f64>(problem.orderCount);
    this.master = new Master(problem);
    this.filler = new Filler(problem, problem.quantity);
    this.loadPrices = new StaticArray<f64>(problem.furnaceCount);
    this.trialLoadPrices = new StaticArray<f64>(problem.furnaceCount);
    this.filler.mostNodes = PRICING_NODES;
    this.poolFurnaces();
  }

  /** Works for about so long, in the units of `Filler.work`. */
  advance(work: i32): void {
    const problem = this.problem;
    const end = this.filler.work + this.master.simplex.work + work;
    while (!this.isDone && this.filler.work + this.master.simplex.work < end) {
      if (this.cursor == problem.furnaceCount * problem.levelCount) this.endTrial();
      else if (this.cursor >= 0)
        this.price(this.cursor / problem.levelCount, this.cursor++ % problem.levelCount);
      else if (this.pivots++ > MOST_PIVOTS || !this.master.improve()) this.beginTrial();
    }
  }

  /** The first bound: all slots as one furnace, which takes any piece at its own soak temperature. */
  private poolFurnaces(): void {
    const problem = this.problem;
    const ranked = new StaticArray<i32>(problem.orderCount);
    const densities = new StaticArray<f64>(problem.orderCount);
    for (let order = 0; order < problem.orderCount; order++) {
      ranked[order] = order;
      densities[order] = problem.worth[order] / problem.weight[order];
    }
    sortByFallingKey(ranked, 0, problem.orderCount, densities);
    let room = 0.0;
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
      room += f64(problem.capacity[furnace]) * problem.loads[furnace];
    let roomPrice = 0.0;
    for (let place = 0; place < problem.orderCount && room > 0; place++) {
      const order = ranked[place];
      const used = min(room, f64(problem.weight[order]) * problem.quantity[order]);
      this.bound += used * densities[order];
      room -= used;
      if (room == 0) roomPrice = densities[order];
    }
    for (let order = 0; order < problem.orderCount; order++)
      this.prices[order] = max(0, problem.worth[order] - roomPrice * problem.weight[order]);
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
      this.loadPrices[furnace] = roomPrice * problem.capacity[furnace];
  }

  private beginTrial(): void {
    for (let order = 0; order < this.problem.orderCount; order++)
      this.filler.prices[order] = this.smooth(this.prices[order], this.master.piecePrice(order));
    this.trialLoadPrices.fill(0);
    this.filler.work += this.problem.orderCount;
    this.cursor = this.pivots = this.added = 0;
  }

  private price(furnace: i32, setpoint: i32): void {
    const filler = this.filler;
    const asked = this.smooth(this.loadPrices[furnace], this.master.loadPrice(furnace));
    const best = this.trialLoadPrices[furnace];
    // Loads that come near the best so far are worth having too.
    filler.fill(furnace, setpoint, max(asked, 0.5 * (asked + best)));
    this.trialLoadPrices[furnace] = max(best, filler.upperBound);
    if (filler.found.size > 0 && this.master.add(filler.found)) this.added++;
  }

  private endTrial(): void {
    const problem = this.problem;
    const filler = this.filler;
    let bound = 0.0;
    for (let order = 0; order < problem.orderCount; order++)
      bound += filler.prices[order] * problem.quantity[order];
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
      bound += this.trialLoadPrices[furnace] * problem.loads[furnace];
    if (bound < this.bound) {
      this.bound = bound;
      for (let order = 0; order < problem.orderCount; order++) this.prices[order] = filler.prices[order];
      for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
        this.loadPrices[furnace] = this.trialLoadPrices[furnace];
    }
    this.cursor = -1;
    if (this.bound <= this.master.simplex.objective) this.isDone = this.smoothing == 0;
    if (this.added > 0) this.smoothing = SMOOTHING;
    else if (this.smoothing > 0) this.smoothing = max(0, this.smoothing - 0.3);
    else if (filler.mostNodes < LAST_NODES) filler.mostNodes *= 5;
    else this.isDone = true;
  }

  private smooth(best: f64, latest: f64): f64 {
    return this.smoothing * best + (1 - this.smoothing) * max(0, latest);
  }
}
