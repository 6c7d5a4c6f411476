import { leastAccepted } from '../../core/anneal';
import { Knapsack } from '../../core/knapsack';
import { randomBelow, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { Bound } from './bound';
import { Day } from './day';
import { PatternGenerator } from './pattern-generator';
import { Recombiner } from './recombiner';
import { Moves } from './moves';
import { Ranking } from './ranking';
import { Refill } from './refill';
import { Allocator } from './allocator';
import { MOST_TABU_TYPES, TabuMove } from './tabu-move';

const STEP_EFFORT = 30_000;
/** What a refill and a tabu move cost beside their searches. */
const REFILL_EFFORT = 200;
const TABU_EFFORT = 8000;
const SHORT_TABU = 5000;
/** A lone heat's flasks leave nothing else to search, so its tabu moves run long, at a higher temperature. */
const LONG_TABU = 300_000;
const LONE_HEAT_TEMPERATURE_FACTOR = 2;
/** Steps without a better plan before a reheat; a longer day gets more. */
const PATIENCE = 8;
/** The highest temperature of a reheat, as a share of one heat's value. */
const MOST_REHEAT = 0.6;
/** The share of a reheat that is left after a step. */
const REHEAT_DECAY = 0.45;

/**
 * Simulated annealing with reheats, over three neighbourhoods: `Refill` always, and `TabuMove` and
 * `Recombiner` where flasks are scarce.
 */
export class Annealer {
  private readonly tabuMove: TabuMove | null;
  private readonly recombiner: Recombiner | null;
  private lastBest: f64 = 0;
  /** What the last reheat still adds to the temperature. */
  private reheat: f64 = 0;
  private idleSteps: i32 = 0;

  constructor(
    problem: Problem,
    private readonly day: Day,
    private readonly moves: Moves,
    private readonly refill: Refill,
    allocator: Allocator,
    knapsack: Knapsack,
  ) {
    const suitsTabu = problem.flaskCount > 0 && problem.flaskCount <= MOST_TABU_TYPES;
    this.tabuMove = suitsTabu ? new TabuMove(problem, day, allocator, refill.pool) : null;
    this.recombiner = Recombiner.suits(problem, moves.working.length)
      ? new Recombiner(
          problem,
          day,
          moves,
          new PatternGenerator(problem, allocator, knapsack, refill.pool.subsetSum),
        )
      : null;
  }

  /** One step's worth of moves. */
  run(bound: Bound, temperature: f64, heatValue: f64): void {
    const recombiner = this.recombiner;
    const tabuMove = this.tabuMove;
    const isLone = this.moves.working.length == 1;
    this.reheatIfStuck(heatValue);
    temperature += this.reheat;
    if (recombiner) recombiner.run(bound.ranking, bound.value, temperature, heatValue);
    this.makeRefills(
      bound.ranking,
      temperature,
      recombiner != null || (isLone && tabuMove != null) ? STEP_EFFORT / 3 : STEP_EFFORT,
    );
    if (!tabuMove) return;
    const effort = isLone ? LONG_TABU : SHORT_TABU;
    if (isLone) temperature *= LONE_HEAT_TEMPERATURE_FACTOR;
    for (
      const end = tabuMove.tabu.effort + STEP_EFFORT;
      tabuMove.tabu.effort < end;
      tabuMove.tabu.effort += TABU_EFFORT
    )
      this.day.settle(tabuMove.make(bound.ranking, leastAccepted(this.day.value, temperature), effort));
  }

  /** A few refills at a temperature of 0. Unlike `run`, it may be called while the prices still change. */
  descend(ranking: Ranking): void {
    if (this.moves.working.length > 0) this.makeRefills(ranking, 0, STEP_EFFORT / 2);
  }

  /** Better plans may lie behind a large loss, such as that of parting from a heavy casting. */
  private reheatIfStuck(heatValue: f64): void {
    const day = this.day;
    this.reheat *= REHEAT_DECAY;
    if (day.best.value > this.lastBest) this.idleSteps = 0;
    this.lastBest = day.best.value;
    if (++this.idleSteps < PATIENCE + this.moves.working.length / 3) return;
    this.idleSteps = 0;
    if (randomBelow(2)) day.returnToBest();
    this.reheat = heatValue * MOST_REHEAT * randomShare() * randomShare();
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
