import { Search, Status } from '../../core/search';
import { PlanWriter } from '../plan';
import { Goal, Problem } from '../problem';
import { Ranking } from './bits';
import { BookFrame } from './book-frame';
import { DayFrame } from './day-frame';
import { Frame } from './frame';
import { Knapsack } from './knapsack';
import { Limits } from './limits';
import { Swarm } from './swarm';

/** In the work of `Knapsack`; about a millisecond. */
const STEP_WORK = 150_000;
/** A string has all of a family's orders, up to this many bits. */
const SEARCH_BITS = 2048;
/** For a charge that is only repaired, never searched. */
const DRAFT_BITS = 24;
/** The share of the budget by which the search aims to be done, and at which it drafts whatever is left. */
const AIM = 0.88;
const LAST_CALL = 0.95;

/**
 * A paper's method: a greedy frame with a swarm for its knapsacks. The first step runs the frame
 * with repair alone, which gives a draft to hand out and counts the knapsacks to share the budget among.
 */
export class PaperSearch extends Search {
  private readonly frame: Frame;
  private readonly knapsack: Knapsack;
  private best: PlanWriter = new PlanWriter();
  private readonly limits: Limits;
  private isPlanned: bool = false;
  private lastSpent: f64 = 0;
  /** The sum of `demand` over the knapsacks to come, as the draft foretells it. */
  private demandLeft: f64 = 0;

  // The knapsack in hand.
  private isSearching: bool = false;
  private workBefore: f64 = 0;
  /** Its share of the work that there was time for when it began. */
  private share: f64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly swarm: Swarm,
  ) {
    super();
    const frame = frameFor(problem, swarm.spansRound);
    this.frame = frame;
    this.limits = new Limits(problem);
    // In clearing the book all metal is worth about the same per unit, and heavy pieces first packs better.
    const ranking = problem.goal == Goal.Clear ? Ranking.Worth : swarm.ranking;
    this.knapsack = new Knapsack(problem, frame.pending, frame.offer, ranking);
  }

  /** The bound is tightened last, so that it takes no time from the search. */
  step(spent: f64): Status {
    if (!this.isPlanned) this.isPlanned = this.advance(spent);
    const isOver = this.isPlanned && !this.limits.tighten(this.merit);
    this.bound = max(this.merit, this.limits.value);
    return isOver ? Status.Finished : Status.Searching;
  }

  plan(): StaticArray<i32> {
    return this.best.numbers;
  }

  /** The papers' methods run alone. */
  adopt(_plan: StaticArray<i32>): void {}

  /** Whether the plan is final. */
  private advance(spent: f64): bool {
    const stride = spent - this.lastSpent;
    this.lastSpent = spent;
    if (this.merit == -Infinity) {
      this.frame.restart();
      this.demandLeft = this.draftTheRest();
      this.frame.restart();
      this.knapsack.work = 0;
      return false;
    }
    // The work that fits before `AIM`, at the pace so far.
    const reach = ((this.knapsack.work + STEP_WORK) * AIM) / max(spent, f64.EPSILON);
    if (this.search(reach) && spent + stride < LAST_CALL) return false;
    if (this.isSearching) this.frame.consider(this.knapsack);
    this.draftTheRest();
    return true;
  }

  /** Does one step's work; false when the plan is whole. */
  private search(reach: f64): bool {
    const knapsack = this.knapsack;
    const swarm = this.swarm;
    const until = knapsack.work + STEP_WORK;
    while (knapsack.work < until) {
      if (!this.isSearching && !this.beginKnapsack()) return false;
      const allowance = max(1, this.share * (reach - this.workBefore));
      swarm.progress = max(
        f64(swarm.generation) / swarm.generations,
        (knapsack.work - this.workBefore) / allowance,
      );
      this.isSearching = swarm.progress < 1 && !knapsack.holdsAll;
      if (this.isSearching) swarm.move(knapsack);
      else this.frame.consider(knapsack);
    }
    return true;
  }

  private beginKnapsack(): bool {
    if (!this.frame.nextOffer()) return false;
    const demand = this.demand();
    // Past the count of the draft, each knapsack leaves half the time to any that may follow.
    this.share = this.demandLeft >= demand ? demand / this.demandLeft : 0.5;
    this.demandLeft -= demand;
    this.workBefore = this.knapsack.work;
    this.knapsack.open(SEARCH_BITS);
    this.swarm.begin(this.knapsack.bits.count);
    return true;
  }

  /** Completes the frame's plan without searching, and keeps it if it is the best. Returns the demand met. */
  private draftTheRest(): f64 {
    const frame = this.frame;
    let demand: f64 = 0;
    while (frame.nextOffer()) {
      demand += this.demand();
      this.knapsack.open(DRAFT_BITS);
      frame.consider(this.knapsack);
    }
    if (frame.merit() > this.merit) {
      const spare = this.best;
      this.merit = frame.merit();
      this.best = frame.plan;
      frame.plan = spare;
    }
    return demand;
  }

  /** A measure of the work that the current offer asks for. */
  private demand(): f64 {
    const starts = this.problem.familyStart;
    const family = this.frame.offer.family;
    return DRAFT_BITS + min(SEARCH_BITS, starts[family + 1] - starts[family]);
  }
}

function frameFor(problem: Problem, spansRound: bool): Frame {
  if (problem.goal == Goal.Value) return new DayFrame(problem, spansRound);
  return new BookFrame(problem, spansRound);
}
