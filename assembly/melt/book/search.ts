// `auto` for the whole book: bin packing for the fewest heats, and then urgent work early. Families share
// no heats, so each is packed on its own (family-search.ts), and they take turns. From the incumbent a
// worker takes each family's packing that is better than its own.
//
// The unit is the tap: one heat, or the heats of one round that share castings. Pieces are handled as
// counts, so large quantities cost no more than the heats they fill. When every family meets its lower
// bound, the search improves urgency for a short while and stops. rounds.ts then gives taps their rounds.
import { Knapsack } from '../../core/knapsack';
import { Lots, lotsOf, MOST_ROOM } from '../../core/lots';
import { Search, Status } from '../../core/search';
import { Problem } from '../problem';
import { Chooser } from './chooser';
import { Family } from './family';
import { FamilySearch } from './family-search';
import { MOST_RELAXED_SIZES } from './relaxation';
import { readTaps, Rounds } from './rounds';
import { Allocator } from './allocator';

/** The chooser's effort in one step, and in one family's turn. */
const STEP_EFFORT = 100_000;
const TURN_EFFORT = 25_000;
/** One step in so many improves urgency, so that a search stopped early has done some of it. */
const URGENCY_EVERY = 10;
/** From this share of the budget on, urgency comes first. */
const URGENCY_FROM = 0.85;
/** The most steps for urgency once the heats are proved fewest. */
const CLOSING_STEPS = 150;

export class BookSearch extends Search {
  private readonly searches: FamilySearch[] = [];
  private readonly chooser: Chooser;
  private rounds: Rounds | null = null;
  /** More than the families' `urgencyScore` can add up to. */
  private urgencyScale: f64 = 0;
  private steps: i32 = 0;
  private closingSteps: i32 = 0;
  // Whose turn it is.
  private reduceTurn: i32 = 0;
  private urgencyTurn: i32 = 0;

  constructor(private readonly problem: Problem) {
    super();
    this.chooser = new Chooser(problem.orderCount, new Allocator(problem.orderCount, problem.furnaceCount));
  }

  step(spent: f64): Status {
    if (this.steps++ == 0) this.packFirst();
    else if (this.allProved()) {
      if (!this.improveUrgency() || ++this.closingSteps >= CLOSING_STEPS) {
        this.score();
        return Status.Proved;
      }
    } else if ((spent < URGENCY_FROM && this.steps % URGENCY_EVERY != 0) || !this.improveUrgency())
      this.reduce();
    this.score();
    return Status.Searching;
  }

  plan(): StaticArray<i32> {
    const rounds = this.rounds!;
    rounds.write(this.searches);
    return rounds.writer.numbers;
  }

  adopt(plan: StaticArray<i32>): void {
    if (this.steps == 0) return;
    readTaps(this.problem, plan, this.searches);
    for (let family = 0; family < this.searches.length; family++) {
      const search = this.searches[family];
      // First fit may get a tap into the furnaces that it came from, and yet not into the largest.
      let fits = true;
      for (let tap = 0; fits && tap < search.candidate.taps; tap++)
        fits = this.chooser.allocator.holdsTap(
          search.family,
          search.candidate,
          tap,
          search.candidate.width[tap],
        );
      if (fits) search.considerCandidate();
    }
    this.score();
  }

  private packFirst(): void {
    const problem = this.problem;
    let topPriority = 0.0;
    for (let order = 0; order < problem.orderCount; order++)
      topPriority = max(topPriority, problem.value[order] / problem.weight[order]);
    const knapsack = new Knapsack(new Lots(MOST_RELAXED_SIZES * lotsOf(MOST_ROOM)));
    let heats = 0;
    for (let index = 0; index < problem.familyCount; index++) {
      const family = new Family(problem, index, topPriority);
      const search = new FamilySearch(problem, family, this.chooser, knapsack);
      search.packFirst();
      this.searches.push(search);
      heats += search.best.heats;
      this.urgencyScale += 2 * f64(search.best.heats) * family.room[1] * family.room[1];
    }
    this.rounds = new Rounds(problem, this.chooser.allocator, heats);
  }

  private allProved(): bool {
    for (let family = 0; family < this.searches.length; family++)
      if (!this.searches[family].proved) return false;
    return true;
  }

  private reduce(): void {
    const chooser = this.chooser;
    const until = chooser.effort + STEP_EFFORT;
    for (let idle = 0; idle < this.searches.length && chooser.effort < until;) {
      const search = this.searches[this.reduceTurn];
      this.reduceTurn = (this.reduceTurn + 1) % this.searches.length;
      idle = search.proved ? idle + 1 : 0;
      search.reduce(chooser.effort + TURN_EFFORT);
    }
  }

  /** Whether any family had urgency left to improve. */
  private improveUrgency(): bool {
    const chooser = this.chooser;
    const began = chooser.effort;
    for (let idle = 0; idle < this.searches.length && chooser.effort < began + STEP_EFFORT;) {
      const search = this.searches[this.urgencyTurn];
      this.urgencyTurn = (this.urgencyTurn + 1) % this.searches.length;
      idle = search.hasConverged ? idle + 1 : 0;
      search.improveUrgency(chooser.effort + TURN_EFFORT);
    }
    return chooser.effort > began;
  }

  /** A heat counts 1, and urgency less than that. */
  private score(): void {
    let heats = 0;
    let fewest = 0;
    let urgencyScore = 0.0;
    for (let family = 0; family < this.searches.length; family++) {
      const search = this.searches[family];
      heats += search.best.heats;
      fewest += search.fewest;
      urgencyScore += search.urgencyScore;
    }
    this.merit = -f64(heats) - 0.5 * (1 - urgencyScore / this.urgencyScale);
    this.bound = -f64(fewest);
  }
}
