import { leastAccepted } from '../../core/anneal';
import { randomBelow } from '../../core/random';
import { Status } from '../../core/search';
import { Deal } from '../deal';
import { Problem, total } from '../problem';
import { DealSearch } from '../record';
import { Balancer } from './balancer';
import { Exchange } from './exchange';
import { Exhaustive, MOST_EXHAUSTIVE_PIECES } from './exhaustive';
import { dealByUrgency, dealEvenly, fill } from './greedy';
import { Packer } from './packer';

/** In the units of `Exchange.work`. */
const STEP_WORK = 100_000;
const STEP_NODES = 2000;
const MOST_KICKS = 3;
/** The temperature, as a share of the gap between the best score and the bound, for each worker. */
const WARMTH = 2;
/** Once the score is at its bound, the steps that may pass without a gain in plain work. */
const PATIENCE = 40;
/** The share of the budget in which the current deal may let more urgent work wait than the best one. */
const CATCH_UP = 0.25;

/** Iterated local search: kick or repack the current deal, let it settle, and keep it as annealing would. */
export class AutoSearch extends DealSearch {
  private readonly current: Deal;
  private readonly trial: Deal;
  private readonly rival: Deal;
  private readonly exchange: Exchange;
  private readonly balancer: Balancer;
  private readonly packer: Packer;
  private exhaustive: Exhaustive | null = null;
  private idleSteps: i32 = 0;
  private packingWork: i64 = 0;

  constructor(problem: Problem) {
    super(problem);
    const trial = new Deal(problem);
    const exchange = new Exchange(trial);
    this.current = new Deal(problem);
    this.trial = trial;
    this.rival = new Deal(problem);
    this.exchange = exchange;
    this.balancer = new Balancer(trial, exchange);
    this.packer = new Packer(trial, exchange);
    if (problem.totalPieces <= MOST_EXHAUSTIVE_PIECES)
      this.exhaustive = new Exhaustive(problem, this.leastEffortSquares, this.leastPieceSquares);
  }

  step(spent: f64): Status {
    if (this.merit == -Infinity) this.begin();
    else if (spent > CATCH_UP && this.best.compareWaiting(this.current) < 0) this.resumeFromBest();
    const merit = this.merit;
    for (const end = this.exchange.work + STEP_WORK; this.exchange.work < end;) {
      if (this.balancer.isSettled) this.nextRound();
      else this.balancer.settleOne();
    }
    fill(this.trial);
    this.record(this.trial);
    if (this.isExhausted()) return this.proved();
    this.idleSteps = this.merit > merit ? 0 : this.idleSteps + 1;

    const best = this.best;
    if (best.waitingPieces > 0) return Status.Searching;
    if (best.score + this.bound > this.problem.scoreNoise) return Status.Searching;
    if (total(best.plainEffort) == 0) return this.proved();
    return this.idleSteps < PATIENCE ? Status.Searching : Status.Finished;
  }

  adopt(plan: StaticArray<i32>): void {
    // A small problem is better served by workers that keep to their own paths.
    if (this.recordRival(plan, this.rival) && !this.exhaustive) this.resumeFromBest();
  }

  private begin(): void {
    const trial = this.trial;
    dealEvenly(trial);
    this.record(trial);
    this.resumeFromBest();
    if (trial.waitingPieces == 0) return;
    trial.clear();
    fill(trial);
    this.record(trial);
    // This deal may fit a few pieces fewer than the last, but is far more even, so it gets the first chance.
    dealByUrgency(trial);
    this.record(trial);
    if (this.best.waitingPieces == 0 || this.current.compareWaiting(this.best) == 0) this.resumeFromBest();
    else this.current.copy(trial);
  }

  private resumeFromBest(): void {
    this.current.copy(this.best);
    this.trial.copy(this.best);
    this.balancer.unsettleAll();
  }

  private nextRound(): void {
    const trial = this.trial;
    this.judgeTrial();
    // While work waits, half the time goes to finding it room.
    while (trial.waitingPieces > 0 && 2 * this.packingWork < this.exchange.work) {
      const before = this.exchange.work;
      if (randomBelow(2) == 0) this.balancer.kick();
      this.packer.repack();
      fill(trial);
      const waiting = trial.compareWaiting(this.current);
      if (waiting > 0) trial.copy(this.current);
      else if (waiting < 0) this.current.copy(trial);
      this.countUpkeep();
      this.packingWork += this.exchange.work - before;
      this.record(trial);
      if (this.exchange.work / STEP_WORK != before / STEP_WORK) break;
    }
    if (trial.waitingPieces == 0 && this.isTight() && randomBelow(2) == 0) this.packer.displace();
    for (let worker = 0; worker < this.problem.workers; worker++)
      if (trial.hands[worker].stamp != this.current.hands[worker].stamp) this.balancer.unsettle(worker);
    for (let kicks = randomBelow(MOST_KICKS); kicks >= 0; kicks--) this.balancer.kick();
  }

  /** Whether a random worker lacks the effort to spare for a random piece. */
  private isTight(): bool {
    const problem = this.problem;
    const worker = randomBelow(problem.workers);
    return this.trial.effort[worker] + problem.effort[randomBelow(problem.kinds)] > problem.maxEffort[worker];
  }

  /** Leaves `trial` and `current` alike. */
  private judgeTrial(): void {
    const trial = this.trial;
    const current = this.current;
    fill(trial);
    this.record(trial);
    this.countUpkeep();
    const gap = this.best.score + this.bound;
    const temperature = (WARMTH * max(0, gap)) / this.problem.workers;
    const waiting = trial.compareWaiting(current);
    const isKept =
      waiting == 0 && gap > this.problem.scoreNoise
        ? -trial.score >= leastAccepted(-current.score - this.problem.scoreNoise, temperature)
        : !current.beats(trial);
    if (isKept) current.copy(trial);
    else trial.copy(current);
  }

  /** Counts the work of filling, tallying and copying a deal. */
  private countUpkeep(): void {
    const problem = this.problem;
    this.exchange.work +=
      32 +
      4 * problem.workers +
      (this.trial.waitingPieces > 0 ? problem.kinds : problem.kinds / problem.workers);
  }

  private isExhausted(): bool {
    const exhaustive = this.exhaustive;
    if (!exhaustive) return false;
    if (exhaustive.advance(this.best, STEP_NODES)) {
      this.rival.copy(exhaustive.deal);
      fill(this.rival);
      this.record(this.rival);
    }
    return exhaustive.isDone;
  }

  private proved(): Status {
    this.bound = -this.best.score;
    // Above every estimate, so that no other worker's plan is preferred.
    this.merit = 1;
    return Status.Proved;
  }
}
