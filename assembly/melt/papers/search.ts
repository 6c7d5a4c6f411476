// The two published methods, `ibba` (bats.ts) and `hgwoa` (whales.ts). Both are a greedy construction,
// which fixes one charge after another and never goes back. Each charge is a knapsack, searched by a
// population of bit strings with repair.
//
// The first step drafts a whole plan by repair alone, from empty strings of the most urgent orders. Stop
// returns this draft, and so does a search that ends below it. The draft also counts the knapsacks. Each
// then gets a share of the budget left, by the size of its family, and ends its generations early when
// that is used.
import { Search, Status } from '../../core/search';
import { PlanWriter } from '../plan';
import { Goal, Problem } from '../problem';
import { RepairOrder } from './bits';
import { BookConstruction } from './book-construction';
import { DayConstruction } from './day-construction';
import { Construction } from './construction';
import { Knapsack } from './knapsack';
import { MeritBound } from './bound';
import { Swarm } from './swarm';

/** In the work of `Knapsack`; about a millisecond. */
const STEP_WORK = 150_000;
/**
 * A string has all of a family's orders, up to this many bits; more only where those would not fill the
 * furnaces twice.
 */
const SEARCH_BITS = 2048;
/** For a charge that is only repaired, never searched. */
const DRAFT_BITS = 24;
/** The share of the budget by which the search aims to be done, and at which it drafts whatever is left. */
const FINISH_BY = 0.88;
const DRAFT_FROM = 0.95;

export class PaperSearch extends Search {
  private readonly construction: Construction;
  private readonly knapsack: Knapsack;
  private best: PlanWriter = new PlanWriter();
  private readonly meritBound: MeritBound;
  private isPlanned: bool = false;
  private lastSpent: f64 = 0;
  /** The sum of `expectedWork` over the knapsacks to come, as the draft foretells it. */
  private expectedWorkLeft: f64 = 0;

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
    const construction = constructionFor(problem, swarm.spansRound);
    this.construction = construction;
    this.meritBound = new MeritBound(problem);
    // In clearing the book all metal is worth about the same per unit, and heavy pieces first packs better.
    const repairOrder = problem.goal == Goal.Clear ? RepairOrder.Worth : swarm.repairOrder;
    this.knapsack = new Knapsack(problem, construction.pending, construction.instance, repairOrder);
  }

  /** The bound is tightened last, so that it takes no time from the search. */
  step(spent: f64): Status {
    if (!this.isPlanned) this.isPlanned = this.advance(spent);
    const isOver = this.isPlanned && !this.meritBound.tighten(this.merit);
    this.bound = max(this.merit, this.meritBound.value);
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
      this.construction.restart();
      this.expectedWorkLeft = this.draftTheRest();
      this.construction.restart();
      this.knapsack.work = 0;
      return false;
    }
    // The work that fits before `FINISH_BY`, at the pace so far.
    const reach = ((this.knapsack.work + STEP_WORK) * FINISH_BY) / max(spent, f64.EPSILON);
    if (this.search(reach) && spent + stride < DRAFT_FROM) return false;
    if (this.isSearching) this.construction.consider(this.knapsack);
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
      else this.construction.consider(knapsack);
    }
    return true;
  }

  private beginKnapsack(): bool {
    if (!this.construction.nextInstance()) return false;
    const expected = this.expectedWork();
    // Past the count of the draft, each knapsack leaves half the time to any that may follow.
    this.share = this.expectedWorkLeft >= expected ? expected / this.expectedWorkLeft : 0.5;
    this.expectedWorkLeft -= expected;
    this.workBefore = this.knapsack.work;
    this.knapsack.open(SEARCH_BITS);
    this.swarm.begin(this.knapsack.bits.count);
    return true;
  }

  /**
   * Completes the construction's plan without searching, and keeps it if it is the best. Returns its
   * `expectedWork`.
   */
  private draftTheRest(): f64 {
    const construction = this.construction;
    let expected: f64 = 0;
    while (construction.nextInstance()) {
      expected += this.expectedWork();
      this.knapsack.open(DRAFT_BITS);
      construction.consider(this.knapsack);
    }
    if (construction.merit() > this.merit) {
      const spare = this.best;
      this.merit = construction.merit();
      this.best = construction.plan;
      construction.plan = spare;
    }
    return expected;
  }

  /** A measure of the work that the current instance asks for. */
  private expectedWork(): f64 {
    const starts = this.problem.familyStart;
    const family = this.construction.instance.family;
    return DRAFT_BITS + min(SEARCH_BITS, starts[family + 1] - starts[family]);
  }
}

function constructionFor(problem: Problem, spansRound: bool): Construction {
  if (problem.goal == Goal.Value) return new DayConstruction(problem, spansRound);
  return new BookConstruction(problem, spansRound);
}
