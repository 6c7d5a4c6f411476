// `auto`: iterated local search. From a greedy allocation (greedy.ts), each round makes a few random moves
// (the kick), descends to a local optimum by exchanges between two workers (balancer.ts), and accepts the
// result by the rule of simulated annealing. While work waits, half the time goes to finding it room
// (packer.ts). A small problem also gets a slice of branch and bound in every step.
// The search ends at a proof, or soon after the score reaches its lower bound.
import { leastAccepted } from '../../core/anneal';
import { randomBelow } from '../../core/random';
import { Status } from '../../core/search';
import { Allocation } from '../allocation';
import { Problem, total } from '../problem';
import { AllocationSearch } from '../search';
import { Balancer } from './balancer';
import { Exchange } from './exchange';
import { BranchAndBound, MOST_PIECES_TO_PROVE } from './branch-and-bound';
import { allocateByUrgency, allocateEvenly, fill } from './greedy';
import { Packer } from './packer';

/** In the units of `Exchange.work`. */
const STEP_WORK = 100_000;
const STEP_NODES = 2000;
const MOST_KICKS = 3;
/** The temperature is this times the gap between the best score and the bound, over the number of workers. */
const TEMPERATURE_SHARE = 2;
/** Once the score is at its bound, the steps that may pass without a gain in plain work. */
const PATIENCE = 40;
/** The share of the budget in which the current allocation may let more urgent work wait than the best one. */
const CATCH_UP = 0.25;

export class AutoSearch extends AllocationSearch {
  /** The accepted allocation. Moves are made on `trial`. */
  private readonly current: Allocation;
  private readonly trial: Allocation;
  private readonly scratch: Allocation;
  private readonly exchange: Exchange;
  private readonly balancer: Balancer;
  private readonly packer: Packer;
  private branchAndBound: BranchAndBound | null = null;
  private idleSteps: i32 = 0;
  private packingWork: i64 = 0;

  constructor(problem: Problem) {
    super(problem);
    const trial = new Allocation(problem);
    const exchange = new Exchange(trial);
    this.current = new Allocation(problem);
    this.trial = trial;
    this.scratch = new Allocation(problem);
    this.exchange = exchange;
    this.balancer = new Balancer(trial, exchange);
    this.packer = new Packer(trial, exchange);
    if (problem.totalPieces <= MOST_PIECES_TO_PROVE)
      this.branchAndBound = new BranchAndBound(problem, this.leastEffortSquares, this.leastPieceSquares);
  }

  step(spent: f64): Status {
    if (this.merit == -Infinity) this.begin();
    else if (spent > CATCH_UP && this.best.compareWaiting(this.current) < 0) this.resumeFromBest();
    const merit = this.merit;
    for (const end = this.exchange.work + STEP_WORK; this.exchange.work < end;) {
      if (this.balancer.isAtLocalOptimum) this.nextRound();
      else this.balancer.improveOne();
    }
    fill(this.trial);
    this.keepIfBest(this.trial);
    if (this.advanceProof()) return this.proved();
    this.idleSteps = this.merit > merit ? 0 : this.idleSteps + 1;

    const best = this.best;
    if (best.waitingPieces > 0) return Status.Searching;
    if (best.score + this.bound > this.problem.scoreNoise) return Status.Searching;
    if (total(best.plainEffort) == 0) return this.proved();
    return this.idleSteps < PATIENCE ? Status.Searching : Status.Finished;
  }

  adopt(plan: StaticArray<i32>): void {
    // A small problem is better served by searches that stay independent.
    if (this.keepIncumbent(plan, this.scratch) && !this.branchAndBound) this.resumeFromBest();
  }

  private begin(): void {
    const trial = this.trial;
    allocateEvenly(trial);
    this.keepIfBest(trial);
    this.resumeFromBest();
    if (trial.waitingPieces == 0) return;
    trial.clear();
    fill(trial);
    this.keepIfBest(trial);
    // This allocation may fit a few pieces fewer than the last, but is far more even, so it gets the first chance.
    allocateByUrgency(trial);
    this.keepIfBest(trial);
    if (this.best.waitingPieces == 0 || this.current.compareWaiting(this.best) == 0) this.resumeFromBest();
    else this.current.copy(trial);
  }

  private resumeFromBest(): void {
    this.current.copy(this.best);
    this.trial.copy(this.best);
    this.balancer.activateAll();
  }

  private nextRound(): void {
    const trial = this.trial;
    this.acceptOrReject();
    // While work waits, half the time goes to finding it room.
    while (trial.waitingPieces > 0 && 2 * this.packingWork < this.exchange.work) {
      const before = this.exchange.work;
      if (randomBelow(2) == 0) this.balancer.kick();
      this.packer.repack();
      fill(trial);
      const waiting = trial.compareWaiting(this.current);
      if (waiting > 0) trial.copy(this.current);
      else if (waiting < 0) this.current.copy(trial);
      this.countOverhead();
      this.packingWork += this.exchange.work - before;
      this.keepIfBest(trial);
      if (this.exchange.work / STEP_WORK != before / STEP_WORK) break;
    }
    if (trial.waitingPieces == 0 && this.isTight() && randomBelow(2) == 0) this.packer.displace();
    for (let worker = 0; worker < this.problem.workers; worker++)
      if (trial.lists[worker].version != this.current.lists[worker].version) this.balancer.activate(worker);
    for (let kicks = randomBelow(MOST_KICKS); kicks >= 0; kicks--) this.balancer.kick();
  }

  /** Whether a random worker lacks the effort to spare for a random piece. */
  private isTight(): bool {
    const problem = this.problem;
    const worker = randomBelow(problem.workers);
    return this.trial.effort[worker] + problem.effort[randomBelow(problem.kinds)] > problem.maxEffort[worker];
  }

  /** Leaves `trial` and `current` alike. */
  private acceptOrReject(): void {
    const trial = this.trial;
    const current = this.current;
    fill(trial);
    this.keepIfBest(trial);
    this.countOverhead();
    const gap = this.best.score + this.bound;
    const temperature = (TEMPERATURE_SHARE * max(0, gap)) / this.problem.workers;
    const waiting = trial.compareWaiting(current);
    const isKept =
      waiting == 0 && gap > this.problem.scoreNoise
        ? -trial.score >= leastAccepted(-current.score - this.problem.scoreNoise, temperature)
        : !current.beats(trial);
    if (isKept) current.copy(trial);
    else trial.copy(current);
  }

  /** Counts the work of filling, tallying and copying an allocation. */
  private countOverhead(): void {
    const problem = this.problem;
    this.exchange.work +=
      32 +
      4 * problem.workers +
      (this.trial.waitingPieces > 0 ? problem.kinds : problem.kinds / problem.workers);
  }

  /** Searches some more nodes, and returns whether the best allocation is now proved optimal. */
  private advanceProof(): bool {
    const branchAndBound = this.branchAndBound;
    if (!branchAndBound) return false;
    if (branchAndBound.advance(this.best, STEP_NODES)) {
      this.scratch.copy(branchAndBound.allocation);
      fill(this.scratch);
      this.keepIfBest(this.scratch);
    }
    return branchAndBound.isDone;
  }

  private proved(): Status {
    this.bound = -this.best.score;
    // Above every estimate, so that no other worker's plan is preferred.
    this.merit = 1;
    return Status.Proved;
  }
}
