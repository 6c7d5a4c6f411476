import { leastAccepted } from '../../core/anneal';
import { Knapsack } from '../../core/knapsack';
import { randomBelow, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { Bound } from './bound';
import { Day } from './day';
import { Fillings } from './fillings';
import { Mixer } from './mixer';
import { Moves } from './moves';
import { Ranking } from './ranking';
import { Refill } from './refill';
import { Seating } from './seating';
import { MOST_TRADED_TYPES, Trade } from './trade';

// Effort is counted, not timed, so that a seed and a number of steps fix the plan.
const STEP_EFFORT = 30_000;
/** What a refill and a trade cost beside their searches. */
const REFILL_EFFORT = 200;
const TRADE_EFFORT = 8000;
const SHORT_TRADE = 5000;
/** A lone heat's flasks leave nothing else to search, so its trades run long and hot. */
const LONG_TRADE = 300_000;
const LONE_HEAT_WARMTH = 2;
/** Steps without a better plan before a shake; a longer day gets more. */
const PATIENCE = 8;
/** The highest temperature of a shake, as a share of one heat's value. */
const SHAKE = 0.6;
/** The share of a shake that is left after a step. */
const FADING = 0.45;

/** Makes moves of three kinds, and accepts worse plans now and then. */
export class Annealer {
  private readonly trade: Trade | null;
  private readonly mixer: Mixer | null;
  private lastBest: f64 = 0;
  /** What the last shake still adds to the temperature. */
  private warmth: f64 = 0;
  private idleSteps: i32 = 0;

  constructor(
    problem: Problem,
    private readonly day: Day,
    private readonly moves: Moves,
    private readonly refill: Refill,
    seating: Seating,
    knapsack: Knapsack,
  ) {
    const trades = problem.flaskCount > 0 && problem.flaskCount <= MOST_TRADED_TYPES;
    this.trade = trades ? new Trade(problem, day, seating, refill.pool) : null;
    this.mixer = Mixer.suits(problem, moves.working.length)
      ? new Mixer(problem, day, moves, new Fillings(problem, seating, knapsack, refill.pool.subsetSum))
      : null;
  }

  /** One step's worth of moves. */
  run(bound: Bound, temperature: f64, heatValue: f64): void {
    const mixer = this.mixer;
    const trade = this.trade;
    const isLone = this.moves.working.length == 1;
    this.shakeIfStuck(heatValue);
    temperature += this.warmth;
    if (mixer) mixer.run(bound.ranking, bound.value, temperature, heatValue);
    this.makeRefills(
      bound.ranking,
      temperature,
      mixer != null || (isLone && trade != null) ? STEP_EFFORT / 3 : STEP_EFFORT,
    );
    if (!trade) return;
    const effort = isLone ? LONG_TRADE : SHORT_TRADE;
    if (isLone) temperature *= LONE_HEAT_WARMTH;
    for (
      const end = trade.tabu.effort + STEP_EFFORT;
      trade.tabu.effort < end;
      trade.tabu.effort += TRADE_EFFORT
    )
      this.day.settle(trade.make(bound.ranking, leastAccepted(this.day.value, temperature), effort));
  }

  /** A few refills that accept no loss. Unlike `run`, it may be called while the prices still change. */
  mend(ranking: Ranking): void {
    if (this.moves.working.length > 0) this.makeRefills(ranking, 0, STEP_EFFORT / 2);
  }

  /** Better plans may lie behind a large loss, such as that of parting from a heavy casting. */
  private shakeIfStuck(heatValue: f64): void {
    const day = this.day;
    this.warmth *= FADING;
    if (day.best.value > this.lastBest) this.idleSteps = 0;
    this.lastBest = day.best.value;
    if (++this.idleSteps < PATIENCE + this.moves.working.length / 3) return;
    this.idleSteps = 0;
    if (randomBelow(2)) day.returnToBest();
    this.warmth = heatValue * SHAKE * randomShare() * randomShare();
  }

  private makeRefills(ranking: Ranking, temperature: f64, effort: i32): void {
    const chooser = this.refill.pool.chooser;
    for (const end = chooser.effort + effort; chooser.effort < end; chooser.effort += REFILL_EFFORT) {
      const least = leastAccepted(this.day.value, temperature);
      this.moves.make();
      this.day.settle(this.refill.close(ranking, least));
    }
  }
}
