import { Knapsack } from '../../core/knapsack';
import { randomBelow, randomShare } from '../../core/random';
import { SubsetSum } from '../../core/subset-sum';
import { Problem } from '../problem';
import { Day } from './day';
import { Pool, Criteria } from './pool';
import { netValue, Ranking } from './ranking';
import { Allocator } from './allocator';
import { Pattern, Subproblem } from './subproblems';

const MOST_PATTERNS = 200;
/** Numbers that all subproblems together may hold, since memory is never given back. */
const MOST_STORED = 1 << 21;
/** What a subproblem or a pattern takes up beside its lists. */
const OVERHEAD_NUMBERS = 60;
/** The share of patterns that are sought with no more flasks than a known one has. */
const FEWER_FLASKS_SHARE = 0.7;
/** The share of patterns that start from the heavy pieces of a known one. */
const INHERITING_SHARE = 0.6;
/**
 * A subproblem is judged by its first pattern, so that gets most effort. Later tries start low and get more
 * each time.
 */
const FIRST_EFFORT = 1000;
const EFFORT = 150;
const EFFORT_PER_TRY = 5;
/** A single heat whose first pattern falls short of its upper bound by this share gets the exact knapsack. */
const POOR_GAP = 0.005;
const EXACT_CELLS = 1 << 20;
const EXACT_EFFORT = 6000;
/** What it costs to fill a heat, beside the search. */
const HEAT_EFFORT = 200;

/**
 * Generates good patterns that differ in their flasks. The prices of `ranking` must be the same in all calls.
 */
export class PatternGenerator {
  /** A pattern is kept only if it is within this of its subproblem's best. */
  gap: f64 = 0;
  /** By flask type: how far a price may be changed in search of other patterns. */
  readonly priceRange: StaticArray<f64>;

  /** Patterns are chosen from all of a family's pieces, so this day is empty between them. */
  private readonly day: Day;
  private readonly pool: Pool;
  private readonly criteria: Criteria;
  private readonly leads: i32[] = [];
  private draft: Pattern = new Pattern();
  private stored: i32 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly allocator: Allocator,
    private readonly knapsack: Knapsack,
    subsetSum: SubsetSum,
  ) {
    const day = new Day(problem);
    this.day = day;
    this.pool = new Pool(problem, day, knapsack.lots, subsetSum);
    this.criteria = new Criteria(problem.flaskCount);
    this.priceRange = new StaticArray<f64>(problem.flaskCount);
  }

  get isFull(): bool {
    return this.stored > MOST_STORED;
  }

  /** Counts the work over all calls. */
  get effort(): i64 {
    return this.pool.chooser.effort;
  }

  /** Gives a new subproblem its upper bound. */
  measure(subproblem: Subproblem, ranking: Ranking): void {
    this.setCharges(subproblem);
    subproblem.upperBound = this.pool.estimate(ranking);
    this.stored += OVERHEAD_NUMBERS + subproblem.slots.length;
  }

  /** Seeks a subproblem's first pattern, or one more under other prices or with fewer flasks. */
  generatePerturbed(subproblem: Subproblem, ranking: Ranking): void {
    const parent: Pattern | null = subproblem.tries++ > 0 ? subproblem.anyPattern() : null;
    const spread = parent ? randomShare() : 0;
    const hasFewerFlasks = randomShare() < FEWER_FLASKS_SHARE;
    for (let type = 0; type < this.problem.flaskCount; type++) {
      this.shiftPrice(type, spread * (2 * randomShare() - 1), ranking);
      let flasks = this.problem.flaskStock[type];
      if (parent && hasFewerFlasks && randomBelow(2))
        flasks = min(flasks, i32(parent.flasks[type]) + 1 - randomBelow(4));
      this.day.flasksLeft[type] = max(0, flasks);
    }
    this.criteria.keepsFlasks = true;
    this.generate(subproblem, parent, ranking);
    if (
      !parent &&
      subproblem.slots.length == 1 &&
      subproblem.patterns[0].worth < (1 - POOR_GAP) * subproblem.upperBound
    )
      this.fillExactly(subproblem, ranking);
  }

  /**
   * Seeks the best pattern for the flasks that the other families leave, on a day that has the subproblem's
   * pattern `used` and is `overdrawn` by so many. Returns whether it found a new one.
   */
  generateForResidual(
    subproblem: Subproblem,
    used: Pattern,
    overdrawn: StaticArray<f32>,
    ranking: Ranking,
  ): bool {
    const parent = randomBelow(3) ? subproblem.anyPattern() : used;
    for (let type = 0; type < this.problem.flaskCount; type++) {
      const flasks = used.flasks[type] - overdrawn[type];
      this.shiftPrice(type, randomShare() * Math.sign(parent.flasks[type] - flasks), ranking);
      this.day.flasksLeft[type] = max(0, i32(flasks));
    }
    this.criteria.keepsFlasks = false;
    return this.generate(subproblem, parent, ranking);
  }

  private shiftPrice(type: i32, share: f64, ranking: Ranking): void {
    this.criteria.prices[type] = max(0, ranking.prices[type] + share * this.priceRange[type]);
  }

  private generate(subproblem: Subproblem, parent: Pattern | null, ranking: Ranking): bool {
    this.pool.chooser.effort += HEAT_EFFORT * subproblem.slots.length;
    if (subproblem.patterns.length == MOST_PATTERNS) return false;
    this.criteria.effort = parent ? EFFORT + EFFORT_PER_TRY * subproblem.tries : FIRST_EFFORT;
    this.setCharges(subproblem);
    if (parent && randomShare() < INHERITING_SHARE) this.pourHeavyPieces(subproblem, parent.contents);
    this.pool.fill(ranking, this.criteria);
    return this.store(subproblem, ranking);
  }

  /** The knapsack knows only the price of flasks, so pieces beyond the stock are left out. */
  private fillExactly(subproblem: Subproblem, ranking: Ranking): void {
    const lots = this.knapsack.lots;
    this.pool.chooser.effort += EXACT_EFFORT;
    this.knapsack.solve(
      this.pool.listAllLots(this.problem.orderCount, ranking, this.criteria),
      0,
      EXACT_CELLS,
    );
    for (let place = 0; place < lots.count; place++) {
      const lot = lots.ranked[place];
      const pieces = min(lots.pieces[lot], this.day.available(lots.item[lot]));
      if (lots.taken[lot] && pieces > 0) this.day.add(subproblem.slots[0], lots.item[lot], pieces);
    }
    this.store(subproblem, ranking);
  }

  /** Empties the day, and returns whether its pieces made a pattern to keep. */
  private store(subproblem: Subproblem, ranking: Ranking): bool {
    const draft = this.takeDraft(subproblem, ranking);
    if (
      subproblem.patterns.length > 0 &&
      (draft.worth < subproblem.patterns[0].worth - this.gap ||
        this.isDominated(subproblem.patterns, ranking))
    )
      return false;
    subproblem.add(draft);
    this.stored += OVERHEAD_NUMBERS + draft.contents.length;
    this.draft = new Pattern();
    return true;
  }

  /** It matters which heat is dealt its pieces first, so they take turns. */
  private setCharges(subproblem: Subproblem): void {
    const slots = subproblem.slots;
    this.leads.length = 0;
    for (let place = 0; place < slots.length; place++) {
      this.day.edit(slots[place]).family = subproblem.family;
      this.leads.push(slots[(place + subproblem.tries) % slots.length]);
    }
    this.pool.setCharges(this.leads, 0, slots.length);
  }

  /** Truncated search seldom finds heavy pieces that go well together, but it trades light ones well. */
  private pourHeavyPieces(subproblem: Subproblem, contents: i32[]): void {
    if (contents.length == 0) return;
    const weight = this.problem.weight;
    let light = 0;
    for (let draws = 0; draws < 2; draws++)
      light = max(light, weight[contents[3 * randomBelow(contents.length / 3) + 1]]);
    for (let at = 0; at < contents.length; at += 3) {
      const order = contents[at + 1];
      const pieces = min(contents[at + 2], this.day.available(order));
      if (weight[order] > light && pieces > 0) this.day.add(subproblem.slots[contents[at]], order, pieces);
    }
  }

  /** Moves the pieces from the day to the draft, but for those of heats that are too light. */
  private takeDraft(subproblem: Subproblem, ranking: Ranking): Pattern {
    const problem = this.problem;
    const draft = this.draft;
    draft.worth = draft.contents.length = 0;
    draft.flasks.fill(0);
    for (let place = 0; place < subproblem.slots.length; place++) {
      const slot = subproblem.slots[place];
      if (!this.allocator.allows(this.day.charges, slot)) this.day.empty(slot);
      const charge = this.day.charges[slot];
      for (let entry = 0; entry < charge.orders.length; entry++) {
        const order = charge.orders[entry];
        const pieces = charge.pieces[entry];
        draft.contents.push(place);
        draft.contents.push(order);
        draft.contents.push(pieces);
        draft.worth += pieces * netValue(problem, order, ranking.prices);
        for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++)
          draft.flasks[problem.flaskType[at]] += f32(pieces * problem.flaskNeed[at]);
      }
      this.day.empty(slot);
    }
    return draft;
  }

  /** Whether a known pattern has the draft's value with no more flasks. */
  private isDominated(patterns: Pattern[], ranking: Ranking): bool {
    for (let index = 0; index < patterns.length; index++) {
      let advantage = patterns[index].worth - this.draft.worth;
      for (let type = 0; type < this.problem.flaskCount; type++) {
        const more = patterns[index].flasks[type] - this.draft.flasks[type];
        advantage += more > 0 ? -Infinity : more * ranking.prices[type];
      }
      if (advantage >= -1e-9 * abs(this.draft.worth)) return true;
    }
    return false;
  }
}
