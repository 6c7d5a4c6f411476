// The day's upper bound, by Lagrangian relaxation. Flasks never run out, but each has a price, its
// multiplier, and the whole stock is credited at those prices. Where furnaces differ in size, heats have a
// price too. Any prices give a true bound. Kelley's cutting planes find those that make it lowest: the
// duals of a master problem over the solutions so far are the next prices to try.
//
// The bound ignores minimum charges, and how pieces fit into single heats.
import { Knapsack } from '../../core/knapsack';
import { Simplex } from '../../core/simplex';
import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';
import { FamilyPools } from './family-pools';
import { Ranking } from './ranking';
import { OnePool, Relaxation } from './relaxation';

/** Further flask types, the least overdrawn, stay free of charge. */
const MOST_PRICED = 40;
const TRIALS_PER_PRICE = 25;
/** Dual smoothing: the share of the best prices so far in a trial. The master's own duals swing too widely. */
const SMOOTHING = 0.6;
/** Pricing ends when the bound is within this share of a day's value of the master's objective. */
const PRECISION = 2e-5;
const MOST_KNAPSACKS = 300;
/** The least reduced cost that counts, as a share of the master's objective. */
const TOLERANCE = 1e-10;
/** The limit ends the rare cycle among degenerate bases. */
const PIVOTS_PER_ROW = 10;
// The master's rows: the convexity constraint, the day's heats, and then the priced flask types.
const CONVEXITY = 0;
const HEATS = 1;
const FIRST_FLASK = 2;

/** The upper bound, and the flask prices that make it lowest. It is true after every call. */
export class Bound {
  value: f64 = Infinity;
  /** At the best prices so far. */
  ranking: Ranking;
  /** Whether the prices are final. */
  isPriced: bool = false;

  private trial: Ranking;
  private readonly pools: FamilyPools;
  private relaxation: Relaxation;
  /** A column for each solution of the relaxation. Every row is scaled to a limit of 1. */
  private readonly master: Simplex;
  /** Flask types, the most overdrawn first: the order of the master's rows. */
  private readonly types: StaticArray<i32>;
  private trialsLeft: i32;
  private knapsacks: i32 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly knapsack: Knapsack,
  ) {
    const priced = min(MOST_PRICED, problem.flaskCount);
    const master = new Simplex(FIRST_FLASK + priced);
    while (master.rowCount < FIRST_FLASK + priced) master.addRow(1);
    const pools = new FamilyPools(problem);
    this.ranking = new Ranking(problem);
    this.trial = new Ranking(problem);
    this.pools = pools;
    this.relaxation = new OnePool(problem);
    this.trialsLeft = TRIALS_PER_PRICE * (1 + priced);
    this.master = master;
    this.types = new StaticArray<i32>(problem.flaskCount);
    this.begin();
  }

  /** Tries one more set of prices. `scale` is about the value of a day, apart from any bonus. */
  tryPrices(scale: f64): void {
    const problem = this.problem;
    const trial = this.trial;
    for (let row = 0; row < min(MOST_PRICED, problem.flaskCount); row++) {
      const type = this.types[row];
      trial.prices[type] = smooth(
        this.ranking.prices[type],
        this.master.duals[FIRST_FLASK + row] / problem.flaskStock[type],
      );
    }
    trial.heatPrice = smooth(
      this.ranking.heatPrice,
      this.master.duals[HEATS] / max(1, this.relaxation.dayHeats),
    );
    trial.update();
    const worth = this.relaxation.solve(trial);
    this.addColumn(worth, trial);
    const value = worth + this.worthOfStock(trial);
    if (value < this.value) {
      this.value = value;
      this.trial = this.ranking;
      this.ranking = trial;
    }
    this.isPriced = --this.trialsLeft == 0 || this.value - this.master.objective <= PRECISION * scale;
  }

  /** Once the prices are settled, lowers the bound by keeping one more pool's pieces whole. */
  tighten(mostCells: i32): void {
    if (this.relaxation != this.pools || this.knapsacks == MOST_KNAPSACKS) return;
    if (this.knapsacks++ == 0) this.pools.solve(this.ranking);
    if (!this.pools.makeWhole(this.ranking, this.knapsack, mostCells)) this.knapsacks = MOST_KNAPSACKS;
    else this.value = min(this.value, this.pools.allot() + this.worthOfStock(this.ranking));
  }

  /** With free flasks, picks the tighter relaxation and the flask types to price. */
  private begin(): void {
    const problem = this.problem;
    this.ranking.update();
    this.value = this.relaxation.solve(this.ranking);
    const pooled = this.pools.dayPoints > 0 ? this.pools.solve(this.ranking) : Infinity;
    if (pooled <= this.value * (1 + 1e-9)) {
      this.relaxation = this.pools;
      this.value = pooled;
    }
    const uses = new StaticArray<f64>(problem.flaskCount);
    for (let type = 0; type < problem.flaskCount; type++) {
      this.types[type] = type;
      uses[type] = this.relaxation.flasksUsed[type] / problem.flaskStock[type];
    }
    sortByFallingKey(this.types, 0, problem.flaskCount, uses);
    const hasFlasks = problem.flaskCount == 0 || uses[this.types[0]] <= 1;
    this.isPriced = hasFlasks && this.relaxation.heatsUsed <= this.relaxation.dayHeats;
    this.addColumn(this.value, this.ranking);
  }

  /** Makes the relaxation's last solution a column, at its value before prices, and solves the master again. */
  private addColumn(worth: f64, ranking: Ranking): void {
    const master = this.master;
    master.addEntry(CONVEXITY, 1);
    master.addEntry(HEATS, f64(this.relaxation.heatsUsed) / max(1, this.relaxation.dayHeats));
    for (let row = 0; row < min(MOST_PRICED, this.problem.flaskCount); row++) {
      const type = this.types[row];
      const used = this.relaxation.flasksUsed[type];
      worth += ranking.prices[type] * used;
      master.addEntry(FIRST_FLASK + row, used / this.problem.flaskStock[type]);
    }
    master.addColumn(worth + ranking.heatPrice * this.relaxation.heatsUsed);
    for (let pivots = 0; pivots < PIVOTS_PER_ROW * master.rowCount; pivots++)
      if (!master.improve(TOLERANCE * master.objective)) break;
  }

  private worthOfStock(ranking: Ranking): f64 {
    return ranking.worthOfFlasks(this.problem.flaskStock) + ranking.heatPrice * this.relaxation.dayHeats;
  }
}

function smooth(best: f64, proposed: f64): f64 {
  return SMOOTHING * best + (1 - SMOOTHING) * max(0, proposed);
}
