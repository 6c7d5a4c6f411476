// Simulated annealing over a decomposition by family, for days on which flasks are scarce. Once each heat
// has its family, only the flask stock ties the families together. Each family is then a subproblem with a
// list of known patterns (see subproblems.ts), and any patterns that fit the stock make a valid plan.
//
// A move changes some heats' families. The others make way by switching among their known patterns, which
// is far quicker than filling them anew. Overdrawn flasks are allowed at a penalty. Assignments that could
// beat the best plan get more patterns generated for them.
import { leastAccepted } from '../../core/anneal';
import { randomBelow, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { Day } from './day';
import { PatternGenerator } from './pattern-generator';
import { Moves } from './moves';
import { Ranking } from './ranking';
import { Pattern, MOST_FLASK_TYPES, Subproblem, Subproblems } from './subproblems';

const MOST_HEATS = 160;
const STEP_EFFORT = 60_000;
/**
 * Added to the price of a type's whole stock, as a share of the day's value, so that free flasks have a
 * penalty too.
 */
const LEAST_PRICE = 0.01;
/** For an overdrawn flask, in multiples of its price. */
const PENALTY = 6;
/** The weight of the penalties in the first pass of `balance`. */
const FIRST_PASS_WEIGHT = 0.2;
/** The share made of the moves that change no subproblem. More would leave too little effort for the others. */
const UNCHANGED_SHARE = 0.1;
/** Progressive widening: after n promising visits, a subproblem has had √(this × n) tries at a new pattern. */
const WIDENING = 4;
/** `generateForResidual` is called only within so many optimality gaps of the best plan. */
const RESIDUAL_GAPS = 2;
const NO_FLASKS = new StaticArray<f32>(MOST_FLASK_TYPES);

/** A state of the search: each heat's family, and a pattern for each family's heats together. */
class Assignment {
  /** By heat, in the order of `Subproblems.slots`. */
  readonly families: StaticArray<i32>;
  /** By family that has a heat. */
  readonly subproblems: Subproblem[] = [];
  readonly patterns: Pattern[] = [];
  /** The value, less a penalty for overdrawn flasks. */
  score: f64 = -Infinity;

  constructor(heats: i32) {
    this.families = new StaticArray<i32>(heats);
  }

  hasSubproblemsOf(other: Assignment): bool {
    for (let index = 0; index < other.subproblems.length; index++)
      if (!this.subproblems.includes(other.subproblems[index])) return false;
    return true;
  }
}

export class Recombiner {
  private current: Assignment;
  private trial: Assignment;
  private readonly subproblems: Subproblems;
  // By flask type.
  private readonly overdrawn: StaticArray<f32> = new StaticArray<f32>(MOST_FLASK_TYPES);
  private readonly prices: StaticArray<f32> = new StaticArray<f32>(MOST_FLASK_TYPES);
  private readonly penalties: StaticArray<f32> = new StaticArray<f32>(MOST_FLASK_TYPES);
  private effort: i64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly moves: Moves,
    private readonly generator: PatternGenerator,
  ) {
    this.current = new Assignment(moves.working.length);
    this.trial = new Assignment(moves.working.length);
    this.subproblems = new Subproblems(problem, moves.working);
  }

  static suits(problem: Problem, heats: i32): bool {
    const types = problem.flaskCount;
    return types > 0 && types <= MOST_FLASK_TYPES && heats > 1 && heats <= MOST_HEATS;
  }

  /** One step's worth of moves. An assignment that beats the day's best plan is poured into the day. */
  run(ranking: Ranking, bound: f64, temperature: f64, heatValue: f64): void {
    const generator = this.generator;
    const best = this.day.best;
    generator.gap = bound - best.value;
    this.setPrices(ranking, heatValue * this.moves.working.length);
    if (this.current.score == -Infinity) this.copyFamiliesOfDay();
    const stock = ranking.worthOfFlasks(this.problem.flaskStock);
    for (
      const end = this.effort + generator.effort + STEP_EFFORT;
      this.effort + generator.effort < end && !generator.isFull;
    ) {
      const trial = this.trial;
      const least = leastAccepted(this.current.score, temperature);
      this.changeFamilies();
      const estimate = stock + this.findSubproblems(ranking);
      if (estimate < least || (this.current.hasSubproblemsOf(trial) && randomShare() > UNCHANGED_SHARE))
        continue;
      this.choosePatterns(ranking, estimate > best.value);
      trial.score = stock + this.balance();
      const isClose = estimate > best.value && trial.score > best.value - RESIDUAL_GAPS * generator.gap;
      if (isClose && this.generateOnePattern(ranking)) trial.score = stock + this.balance();
      if (
        trial.score > best.value + 1e-6 * heatValue &&
        !this.overdrawn.some((flasks: f32): bool => flasks > 0)
      )
        this.pour();
      if (trial.score < least) continue;
      this.trial = this.current;
      this.current = trial;
    }
  }

  private setPrices(ranking: Ranking, dayValue: f64): void {
    for (let type = 0; type < this.problem.flaskCount; type++) {
      const raised = ranking.prices[type] + (LEAST_PRICE * dayValue) / this.problem.flaskStock[type];
      this.prices[type] = f32(ranking.prices[type]);
      this.penalties[type] = f32(PENALTY * raised);
      this.generator.priceRange[type] = raised;
    }
  }

  private copyFamiliesOfDay(): void {
    const charges = this.day.charges;
    for (let heat = 0; heat < this.moves.working.length; heat++)
      this.current.families[heat] = charges[charges[this.subproblems.slots[heat]].lead].family;
  }

  private changeFamilies(): void {
    const families = this.trial.families;
    memory.copy(changetype<usize>(families), changetype<usize>(this.current.families), 4 * families.length);
    do {
      const heat = randomBelow(families.length);
      const other = randomBelow(families.length);
      const family = families[heat];
      const kind = randomBelow(4);
      families[heat] = kind < 2 ? this.moves.promisingFamily() : families[other];
      if (kind & 1) families[other] = family;
    } while (randomBelow(2));
  }

  /** Returns the sum of the optimistic estimates of the trial's subproblems. */
  private findSubproblems(ranking: Ranking): f64 {
    const subproblems = this.trial.subproblems;
    this.subproblems.find(this.trial.families, subproblems);
    let estimate = 0.0;
    for (let index = 0; index < subproblems.length; index++) {
      if (subproblems[index].upperBound == Infinity) this.generator.measure(subproblems[index], ranking);
      estimate += subproblems[index].estimate;
    }
    this.effort += this.trial.families.length;
    return estimate;
  }

  /**
   * Keeps the patterns of the subproblems that stay, but for about one. A promising trial gets more patterns.
   */
  private choosePatterns(ranking: Ranking, isPromising: bool): void {
    const subproblems = this.trial.subproblems;
    this.trial.patterns.length = 0;
    for (let type = 0; type < this.problem.flaskCount; type++)
      this.overdrawn[type] = -f32(this.problem.flaskStock[type]);
    for (let index = 0; index < subproblems.length; index++) {
      const subproblem = subproblems[index];
      subproblem.visits += i32(isPromising);
      while (subproblem.tries == 0 || f64(subproblem.tries) * subproblem.tries < WIDENING * subproblem.visits)
        this.generator.generatePerturbed(subproblem, ranking);
      let kept = this.current.subproblems.indexOf(subproblem);
      if (randomBelow(subproblems.length) == 0) kept = -1;
      const pattern = kept >= 0 ? this.current.patterns[kept] : subproblem.anyPattern();
      this.trial.patterns.push(pattern);
      this.draw(pattern, 1);
    }
  }

  /** Returns whether one of the trial's subproblems got a new pattern. */
  private generateOnePattern(ranking: Ranking): bool {
    const trial = this.trial;
    if (trial.subproblems.length == 0) return false;
    const index = randomBelow(trial.subproblems.length);
    return this.generator.generateForResidual(
      trial.subproblems[index],
      trial.patterns[index],
      this.overdrawn,
      ranking,
    );
  }

  /**
   * Coordinate ascent: each family in turn takes its best pattern, given the others. A mismatch of flasks
   * counts only in part at first, so that the families that lose least make it good. Returns the net score.
   */
  private balance(): f64 {
    const patterns = this.trial.patterns;
    const count = patterns.length;
    for (let pass = 0; pass < 2; pass++)
      for (let turn = 0, first = randomBelow(count); turn < count; turn++) {
        const index = (first + turn) % count;
        this.draw(patterns[index], -1);
        patterns[index] = this.bestPattern(
          this.trial.subproblems[index],
          patterns[index],
          pass == 0 ? FIRST_PASS_WEIGHT : 1,
        );
        this.draw(patterns[index], 1);
      }
    let score = -this.mismatch(NO_FLASKS);
    for (let index = 0; index < count; index++) score += patterns[index].worth;
    return score;
  }

  private bestPattern(subproblem: Subproblem, best: Pattern, weight: f64): Pattern {
    let most = best.worth - weight * this.mismatch(best.flasks);
    let index = 0;
    for (; index < subproblem.patterns.length; index++) {
      const pattern = subproblem.patterns[index];
      if (pattern.worth <= most) break;
      const score = pattern.worth - weight * this.mismatch(pattern.flasks);
      if (score <= most) continue;
      most = score;
      best = pattern;
    }
    this.effort += 1 + (index >> 3);
    return best;
  }

  /** With `flasks` drawn too: the price of those left idle, and the penalty for those overdrawn. */
  private mismatch(flasks: StaticArray<f32>): f64 {
    let sum = f32x4.splat(0);
    for (let at = 0; at < 4 * MOST_FLASK_TYPES; at += 16) {
      const overdrawn = f32x4.add(
        v128.load(changetype<usize>(this.overdrawn) + at),
        v128.load(changetype<usize>(flasks) + at),
      );
      const penalty = f32x4.mul(overdrawn, v128.load(changetype<usize>(this.penalties) + at));
      const idle = f32x4.mul(f32x4.neg(overdrawn), v128.load(changetype<usize>(this.prices) + at));
      sum = f32x4.add(sum, f32x4.pmax(penalty, idle));
    }
    sum = f32x4.add(sum, f32x4.shuffle(sum, sum, 2, 3, 0, 1));
    return f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
  }

  private draw(pattern: Pattern, sign: f32): void {
    for (let type = 0; type < MOST_FLASK_TYPES; type++) this.overdrawn[type] += sign * pattern.flasks[type];
  }

  private pour(): void {
    const day = this.day;
    const trial = this.trial;
    day.reset();
    for (let heat = 0; heat < trial.families.length; heat++)
      day.edit(this.subproblems.slots[heat]).family = trial.families[heat];
    for (let index = 0; index < trial.subproblems.length; index++) {
      const slots = this.subproblems.slotsOf(trial.subproblems[index].family, trial.families);
      const contents = trial.patterns[index].contents;
      for (let at = 0; at < contents.length; at += 3)
        day.add(slots[contents[at]], contents[at + 1], contents[at + 2]);
    }
    // Single precision miscounts a stock of many millions.
    day.settle(day.flasksLeft.every((flasks: i32): bool => flasks >= 0));
  }
}
