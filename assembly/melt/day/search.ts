// `auto` for one day: simulated annealing over large neighbourhoods, guided by a Lagrangian relaxation.
//
// bound.ts relaxes the flask stock. Its multipliers are the flask prices, and every move values a piece
// net of them. The first step prices the flasks and makes a greedy plan; on a book of many thousand lines,
// pricing takes more steps. annealer.ts then improves the plan.
//
// The search stops early when the plan reaches the bound, or when the day is so small that every plan has
// been tried. A single heat without scarce flasks is one knapsack and is solved exactly, unless its
// weights have too many digits for the table.
import { Knapsack } from '../../core/knapsack';
import { Lots } from '../../core/lots';
import { Search, Status } from '../../core/search';
import { PlanWriter } from '../plan';
import { Problem } from '../problem';
import { Annealer } from './annealer';
import { Bound } from './bound';
import { NO_FAMILY } from './charge';
import { Day } from './day';
import { Exhaustive } from './exhaustive';
import { Greedy } from './greedy';
import { Moves } from './moves';
import { mostLots } from './ranking';
import { Refill } from './refill';
import { Allocator } from './allocator';

/** Temperatures, as shares of one heat's value. */
const FIRST_TEMPERATURE = 0.003;
const LAST_TEMPERATURE = 0.0002;
/** A day of more heats than this is annealed at a lower temperature, in proportion. */
const SHORT_DAY_HEATS: f64 = 16;
/** The share of the budget after which the flask prices stay as they are. */
const PRICING_ENDS = 0.4;
/** Sets of prices to try in one step; a long book gets fewer. A usual day needs no more in all. */
const MOST_TRIALS = 16;
/** The largest tables of the exact knapsack. */
const POOL_CELLS = 1 << 22;
const LONE_HEAT_CELLS = 1 << 26;
/** The step of annealing that goes to exhaustive search instead. */
const EXHAUSTIVE_STEP = 3;

export class DaySearch extends Search {
  private readonly writer: PlanWriter = new PlanWriter();
  private readonly day: Day;
  private readonly knapsack: Knapsack;
  private readonly lagrangian: Bound;
  private readonly allocator: Allocator;
  private readonly refill: Refill;
  private readonly annealer: Annealer;
  private readonly moves: Moves;
  private readonly greedy: Greedy;
  private readonly exhaustive: Exhaustive;
  /** About the value of one heat, apart from any bonus. */
  private heatValue: f64 = 0;
  private filledFamily: i32 = NO_FAMILY;
  private steps: i32 = 0;
  private annealedSteps: i32 = 0;
  private isGaining: bool = true;

  constructor(private readonly problem: Problem) {
    super();
    const lots = new Lots(mostLots(problem));
    const day = new Day(problem);
    const knapsack = new Knapsack(lots);
    const allocator = new Allocator(problem, 2 * lots.item.length + 64);
    const refill = new Refill(problem, day, allocator, lots);
    this.day = day;
    this.knapsack = knapsack;
    this.allocator = allocator;
    this.refill = refill;
    this.lagrangian = new Bound(problem, knapsack);
    const moves = new Moves(problem, day, refill);
    this.moves = moves;
    this.annealer = new Annealer(problem, day, moves, refill, allocator, knapsack);
    this.greedy = new Greedy(problem, day, refill, allocator);
    this.exhaustive = new Exhaustive(problem, day, allocator);
  }

  step(spent: f64): Status {
    let isProved = this.moves.working.length == 0;
    if (this.steps++ == 0) this.begin();
    else if (!this.lagrangian.isPriced) this.price(spent);
    else if (++this.annealedSteps == EXHAUSTIVE_STEP) isProved = this.exhaustive.prove();
    else this.anneal(spent);
    this.isGaining = this.day.best.value > this.merit;
    this.merit = this.day.best.value;
    isProved = isProved || this.merit >= this.lagrangian.value * (1 - 1e-12);
    this.bound = isProved ? this.merit : this.lagrangian.value;
    return isProved ? Status.Proved : Status.Searching;
  }

  plan(): StaticArray<i32> {
    const best = this.day.best.charges;
    this.writer.clear();
    for (let slot = 0; slot < best.length; slot++)
      if (best[slot].load > 0) this.allocator.write(best, slot, this.writer);
    return this.writer.numbers;
  }

  /** Workers anneal apart, so that they do not all settle on the same families. */
  adopt(_plan: StaticArray<i32>): void {}

  /** Pricing needs the scale of a plan, and a plan that ignores prices spends its flasks on the first heats. */
  private begin(): void {
    this.planGreedily();
    if (!this.lagrangian.isPriced) {
      this.tryPrices();
      this.planGreedily();
    }
    this.annealer.descend(this.lagrangian.ranking);
  }

  private planGreedily(): void {
    this.greedy.plan(this.lagrangian.ranking, this.moves.families);
    this.measureHeats();
  }

  private measureHeats(): void {
    this.heatValue = this.day.addUp(false) / max(1, this.moves.working.length);
  }

  private price(spent: f64): void {
    this.tryPrices();
    if (spent > PRICING_ENDS) this.lagrangian.isPriced = true;
    if (this.lagrangian.isPriced) this.planGreedily();
  }

  private tryPrices(): void {
    const dayValue = this.heatValue * this.moves.working.length;
    let trials = min(MOST_TRIALS, 1 + 36_000 / (200 + this.problem.orderCount));
    for (; trials > 0 && !this.lagrangian.isPriced; trials--) this.lagrangian.tryPrices(dayValue);
  }

  private anneal(spent: f64): void {
    const isPlainKnapsack = this.moves.working.length == 1 && this.problem.flaskCount == 0;
    if (isPlainKnapsack) this.fillLoneHeat();
    // A knapsack for the bound can take longer than a step of moves, so it waits while those gain.
    if (isPlainKnapsack || !this.isGaining)
      this.lagrangian.tighten(isPlainKnapsack ? LONE_HEAT_CELLS : POOL_CELLS);
    // The greedy plan has no shared castings, so it may have been empty.
    if (this.heatValue == 0) this.measureHeats();
    // A long day gets few moves for each heat, too few to cool down from a high temperature.
    const scale = this.heatValue * min(1, SHORT_DAY_HEATS / this.moves.working.length);
    this.annealer.run(
      this.lagrangian,
      scale * FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, spent),
      this.heatValue,
    );
  }

  /**
   * Fills the day's only heat by the exact knapsack, with the best plan's family or else the most promising.
   */
  private fillLoneHeat(): void {
    const day = this.day;
    const slot = this.moves.working[0];
    const family = day.best.value > 0 ? day.best.charges[slot].family : this.moves.families[0];
    if (family == this.filledFamily) return;
    this.filledFamily = family;
    day.empty(slot);
    day.edit(slot).family = family;
    const room = day.capacity(slot);
    this.refill.criteria.noise = 0;
    this.refill.pool.listLots(
      family,
      room,
      room,
      this.problem.orderCount,
      this.lagrangian.ranking,
      this.refill.criteria,
    );
    this.knapsack.solve(room, this.problem.minimum[slot % this.problem.furnaceCount], LONE_HEAT_CELLS);
    this.refill.pool.pourTaken(slot);
    day.settle(this.allocator.allows(day.charges, slot));
  }
}
