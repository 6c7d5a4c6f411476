import { Knapsack } from '../../core/knapsack';
import { Lots, lotsOf, MOST_ROOM } from '../../core/lots';
import { Search, Status } from '../../core/search';
import { Problem } from '../problem';
import { Chooser } from './chooser';
import { Family } from './family';
import { FamilySearch } from './family-search';
import { MOST_RELAXED_SIZES } from './relaxation';
import { readTaps, Rounds } from './rounds';
import { Seating } from './seating';

/** The chooser's effort in one step, and in one family's turn. */
const STEP_EFFORT = 100_000;
const TURN_EFFORT = 25_000;
/** One step in so many gathers urgent work, so that a search stopped early has done some of it. */
const GATHER_EVERY = 10;
/** From this share of the budget on, gathering comes first. */
const GATHER_FROM = 0.85;
/** The most steps of gathering once the heats are proved fewest. */
const CLOSING_STEPS = 150;

/** The `auto` search for the whole book: the fewest heats, then urgent work early. */
export class BookSearch extends Search {
  private readonly searches: FamilySearch[] = [];
  private readonly chooser: Chooser;
  private rounds: Rounds | null = null;
  /** More than the families' `gathered` can add up to. */
  private gatheredCeiling: f64 = 0;
  private steps: i32 = 0;
  private closingSteps: i32 = 0;
  // Whose turn it is.
  private reducer: i32 = 0;
  private gatherer: i32 = 0;

  constructor(private readonly problem: Problem) {
    super();
    this.chooser = new Chooser(problem.orderCount, new Seating(problem.orderCount, problem.furnaceCount));
  }

  step(spent: f64): Status {
    if (this.steps++ == 0) this.packFirst();
    else if (this.allProved()) {
      if (!this.gather() || ++this.closingSteps >= CLOSING_STEPS) {
        this.score();
        return Status.Proved;
      }
    } else if ((spent < GATHER_FROM && this.steps % GATHER_EVERY != 0) || !this.gather()) this.reduce();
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
      // First fit may seat a tap in the furnaces that it came from, and yet not in the largest.
      let seated = true;
      for (let tap = 0; seated && tap < search.rival.taps; tap++)
        seated = this.chooser.seating.holdsTap(search.family, search.rival, tap, search.rival.width[tap]);
      if (seated) search.weighRival();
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
      this.gatheredCeiling += 2 * f64(search.best.heats) * family.room[1] * family.room[1];
    }
    this.rounds = new Rounds(problem, this.chooser.seating, heats);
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
      const search = this.searches[this.reducer];
      this.reducer = (this.reducer + 1) % this.searches.length;
      idle = search.proved ? idle + 1 : 0;
      search.reduce(chooser.effort + TURN_EFFORT);
    }
  }

  /** Whether any family had gathering left to do. */
  private gather(): bool {
    const chooser = this.chooser;
    const began = chooser.effort;
    for (let idle = 0; idle < this.searches.length && chooser.effort < began + STEP_EFFORT;) {
      const search = this.searches[this.gatherer];
      this.gatherer = (this.gatherer + 1) % this.searches.length;
      idle = search.rested ? idle + 1 : 0;
      search.gather(chooser.effort + TURN_EFFORT);
    }
    return chooser.effort > began;
  }

  private score(): void {
    let heats = 0;
    let fewest = 0;
    let gathered = 0.0;
    for (let family = 0; family < this.searches.length; family++) {
      const search = this.searches[family];
      heats += search.best.heats;
      fewest += search.fewest;
      gathered += search.gathered;
    }
    this.merit = -f64(heats) - 0.5 * (1 - gathered / this.gatheredCeiling);
    this.bound = -f64(fewest);
  }
}
