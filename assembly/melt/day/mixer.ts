import { leastAccepted } from '../../core/anneal';
import { MOST_ROOM } from '../../core/lots';
import { randomBelow, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { NO_FAMILY } from './charge';
import { Day } from './day';
import { Filling, Fillings, MOST_STOCKED_TYPES, Shelf } from './fillings';
import { Moves } from './moves';
import { Pool } from './pool';
import { Ranking } from './ranking';
import { Seating } from './seating';

const MOST_HEATS = 160;
const STEP_EFFORT = 60_000;
const KNAPSACK_EFFORT = 200;
/** What stands in for the price of a free flask, as a share of one heat's value. */
const LEAST_PRICE = 0.002;
/** For an overdrawn flask, in multiples of its price. */
const FINE = 6;
const FIRST_SEVERITY = 0.2;
/** The share of moves that change only fillings. */
const SAME_FAMILIES = 0.1;
/** A shelf gets the root of this times its visits in tries at a new filling. With too few, the search stalls. */
const CURIOSITY = 8;
const NO_FLASKS = new StaticArray<f32>(MOST_STOCKED_TYPES);

/** A sketch of the day: each heat's family, and a filling for each family's heats together. */
class Sketch {
  /** By heat, in the order of `Moves.working`. */
  readonly families: StaticArray<i32>;
  /** By family that has a heat. */
  readonly shelves: Shelf[] = [];
  readonly fillings: Filling[] = [];
  /** The value, less a fine for overdrawn flasks. */
  score: f64 = -Infinity;

  constructor(heats: i32) {
    this.families = new StaticArray<i32>(heats);
  }
}

/**
 * Anneals sketches, for days on which flasks are scarce. When a heat changes its family, all the
 * others can make way by switching among known fillings, which is far quicker than filling them anew.
 */
export class Mixer {
  private sketch: Sketch;
  private trial: Sketch;
  private readonly fillings: Fillings;
  private readonly rooms: StaticArray<i32>;
  private readonly leads: i32[] = [];
  // By flask type.
  private readonly overdrawn: StaticArray<f32> = new StaticArray<f32>(MOST_STOCKED_TYPES);
  private readonly prices: StaticArray<f32> = new StaticArray<f32>(MOST_STOCKED_TYPES);
  private readonly fines: StaticArray<f32> = new StaticArray<f32>(MOST_STOCKED_TYPES);
  private leastPrice: f64 = 0;
  private gap: f64 = 0;
  private effort: i64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly moves: Moves,
    private readonly pool: Pool,
    private readonly seating: Seating,
  ) {
    this.sketch = new Sketch(moves.working.length);
    this.trial = new Sketch(moves.working.length);
    this.rooms = new StaticArray<i32>(problem.familyCount);
    this.fillings = new Fillings(problem, pool.lots.item.length);
  }

  static suits(problem: Problem, heats: i32): bool {
    let largest = 0;
    for (let family = 0; family < problem.familyCount; family++)
      largest = max(largest, problem.largestCapacity(problem.firstClearRound, family));
    const types = problem.flaskCount;
    return (
      types > 0 &&
      types <= MOST_STOCKED_TYPES &&
      heats > 1 &&
      heats <= MOST_HEATS &&
      largest < MOST_ROOM / heats
    );
  }

  /** One step's worth of moves. A sketch that beats the day's best plan is poured into the day. */
  run(ranking: Ranking, bound: f64, temperature: f64, heatValue: f64): void {
    this.leastPrice = LEAST_PRICE * heatValue;
    this.gap = bound - this.day.best.value;
    for (let type = 0; type < this.problem.flaskCount; type++) {
      this.prices[type] = f32(ranking.prices[type]);
      this.fines[type] = f32(FINE * (ranking.prices[type] + this.leastPrice));
    }
    if (this.sketch.score == -Infinity) this.copyFamiliesOfDay();
    const stock = ranking.worthOfFlasks(this.problem.flaskStock);
    const chooser = this.fillings.pool.chooser;
    for (
      const end = this.effort + chooser.effort + STEP_EFFORT;
      this.effort + chooser.effort < end && !this.fillings.isFull;
    ) {
      const least = leastAccepted(this.sketch.score, temperature);
      this.changeFamilies();
      if (stock + this.findShelves(ranking) < least) continue;
      this.chooseFillings(ranking);
      const trial = this.trial;
      trial.score = stock + this.balance();
      if (
        trial.score > this.day.best.value + 1e-6 * heatValue &&
        !this.overdrawn.some((flasks: f32): bool => flasks > 0)
      )
        this.pour();
      if (trial.score < least) continue;
      this.trial = this.sketch;
      this.sketch = trial;
    }
  }

  private copyFamiliesOfDay(): void {
    const charges = this.day.charges;
    for (let heat = 0; heat < this.moves.working.length; heat++)
      this.sketch.families[heat] = charges[charges[this.moves.working[heat]].lead].family;
  }

  private changeFamilies(): void {
    const families = this.trial.families;
    memory.copy(changetype<usize>(families), changetype<usize>(this.sketch.families), 4 * families.length);
    if (randomShare() < SAME_FAMILIES) return;
    do {
      const heat = randomBelow(families.length);
      const other = randomBelow(families.length);
      const family = families[heat];
      const kind = randomBelow(4);
      families[heat] = kind < 2 ? this.moves.promisingFamily() : families[other];
      if (kind & 1) families[other] = family;
    } while (randomBelow(2));
  }

  /** Returns what the trial's families can hope for. */
  private findShelves(ranking: Ranking): f64 {
    const problem = this.problem;
    const families = this.trial.families;
    const shelves = this.trial.shelves;
    for (let heat = 0; heat < families.length; heat++)
      if (families[heat] != NO_FAMILY)
        this.rooms[families[heat]] += problem.capacity(
          this.moves.working[heat] % problem.furnaceCount,
          families[heat],
        );
    let hope = 0.0;
    shelves.length = 0;
    for (let heat = 0; heat < families.length; heat++) {
      const family = families[heat];
      if (family == NO_FAMILY || this.rooms[family] == 0) continue;
      const shelf = this.fillings.shelf(family, this.rooms[family], ranking);
      this.rooms[family] = 0;
      shelves.push(shelf);
      hope += shelf.hope;
    }
    this.effort += 2 * families.length;
    return hope;
  }

  /** Keeps the fillings of the shelves that stay, but for about one. A shelf in demand gets more fillings. */
  private chooseFillings(ranking: Ranking): void {
    const shelves = this.trial.shelves;
    this.trial.fillings.length = 0;
    for (let type = 0; type < this.problem.flaskCount; type++)
      this.overdrawn[type] = -f32(this.problem.flaskStock[type]);
    for (let index = 0; index < shelves.length; index++) {
      const shelf = shelves[index];
      for (
        shelf.visits++;
        f64(shelf.tries) * shelf.tries < CURIOSITY * shelf.visits;
        this.effort += KNAPSACK_EFFORT
      )
        this.fillings.invent(shelf, ranking, this.leastPrice, this.gap);
      let kept = this.sketch.shelves.indexOf(shelf);
      if (randomBelow(shelves.length) == 0) kept = -1;
      const filling =
        kept >= 0
          ? this.sketch.fillings[kept]
          : shelf.fillings[i32(randomShare() * randomShare() * shelf.fillings.length)];
      this.trial.fillings.push(filling);
      this.draw(filling, 1);
    }
  }

  /**
   * Lets each family in turn take its best filling, given the others. A mismatch of flasks counts
   * only in part at first, so that the families that lose least make it good. Returns the net score.
   */
  private balance(): f64 {
    const fillings = this.trial.fillings;
    const count = fillings.length;
    for (let pass = 0; pass < 2; pass++)
      for (let turn = 0, first = randomBelow(count); turn < count; turn++) {
        const index = (first + turn) % count;
        this.draw(fillings[index], -1);
        fillings[index] = this.bestFilling(
          this.trial.shelves[index],
          fillings[index],
          pass == 0 ? FIRST_SEVERITY : 1,
        );
        this.draw(fillings[index], 1);
      }
    let score = -this.mismatch(NO_FLASKS);
    for (let index = 0; index < count; index++) score += fillings[index].worth;
    return score;
  }

  private bestFilling(shelf: Shelf, best: Filling, severity: f64): Filling {
    let most = best.worth - severity * this.mismatch(best.flasks);
    let index = 0;
    for (; index < shelf.fillings.length; index++) {
      const filling = shelf.fillings[index];
      if (filling.worth <= most) break;
      const score = filling.worth - severity * this.mismatch(filling.flasks);
      if (score <= most) continue;
      most = score;
      best = filling;
    }
    this.effort += 1 + (index >> 3);
    return best;
  }

  /** With `flasks` drawn too: the price of those left idle, and the fine for those overdrawn. */
  private mismatch(flasks: StaticArray<f32>): f64 {
    let sum = f32x4.splat(0);
    for (let at = 0; at < 4 * MOST_STOCKED_TYPES; at += 16) {
      const overdrawn = f32x4.add(
        v128.load(changetype<usize>(this.overdrawn) + at),
        v128.load(changetype<usize>(flasks) + at),
      );
      const fine = f32x4.mul(overdrawn, v128.load(changetype<usize>(this.fines) + at));
      const idle = f32x4.mul(f32x4.neg(overdrawn), v128.load(changetype<usize>(this.prices) + at));
      sum = f32x4.add(sum, f32x4.pmax(fine, idle));
    }
    sum = f32x4.add(sum, f32x4.shuffle(sum, sum, 2, 3, 0, 1));
    return f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
  }

  private draw(filling: Filling, sign: f32): void {
    for (let type = 0; type < MOST_STOCKED_TYPES; type++) this.overdrawn[type] += sign * filling.flasks[type];
  }

  /** Deals the trial's fillings out to their heats. One that cannot be dealt out loses some of its worth. */
  private pour(): void {
    const day = this.day;
    const trial = this.trial;
    day.reset();
    for (let heat = 0; heat < trial.families.length; heat++)
      day.edit(this.moves.working[heat]).family = trial.families[heat];
    let isValid = true;
    for (let index = 0; index < trial.shelves.length; index++) {
      if (this.dealOut(trial.shelves[index].family, trial.fillings[index])) continue;
      const markdown = trial.score - day.best.value + 0.1 * this.leastPrice;
      trial.fillings[index].worth -= markdown;
      trial.score -= markdown;
      isValid = false;
      break;
    }
    for (let type = 0; type < this.problem.flaskCount; type++) isValid = isValid && day.flasksLeft[type] >= 0;
    day.settle(isValid);
  }

  private dealOut(family: i32, filling: Filling): bool {
    const day = this.day;
    const lots = this.pool.lots;
    const leads = this.leads;
    leads.length = lots.count = 0;
    for (let heat = 0; heat < this.trial.families.length; heat++)
      if (this.trial.families[heat] == family) leads.push(this.moves.working[heat]);
    for (let at = 0; at < filling.contents.length; at += 2)
      lots.addLot(
        filling.contents[at],
        filling.contents[at + 1],
        this.problem.weight[filling.contents[at]],
        0,
      );
    for (let tries = 0; tries < 2 * leads.length - 1; tries++) {
      this.effort += (KNAPSACK_EFFORT + lots.count) * leads.length;
      leads.push(leads.shift());
      lots.taken.fill(true, 0, lots.count);
      this.pool.gather(leads, 0, leads.length);
      if (this.pool.dealOut(0) && this.seating.allowsAll(day.charges, leads)) return true;
      for (let index = 0; index < leads.length; index++) day.empty(leads[index]);
    }
    return false;
  }
}
