import { leastAccepted } from '../../core/anneal';
import { randomBelow, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { Day } from './day';
import { Fillings } from './fillings';
import { Moves } from './moves';
import { Ranking } from './ranking';
import { Filling, MOST_STOCKED_TYPES, Shelf, Shelves } from './shelves';

const MOST_HEATS = 160;
const STEP_EFFORT = 60_000;
/** What stands in for the price of a type's whole stock where it is free, as a share of the day's value. */
const LEAST_PRICE = 0.01;
/** For an overdrawn flask, in multiples of its price. */
const FINE = 6;
const FIRST_SEVERITY = 0.2;
/** Of the moves that leave the shelves as they are, this share is made. More would starve the other shelves of fillings. */
const SAME_SHELVES = 0.1;
/** A shelf gets the root of this times its hopeful visits in tries at a new filling. */
const CURIOSITY = 4;
/** A sketch that is further below the best plan than so many gaps to the bound gets no tailored filling. */
const TAILORED_GAPS = 2;
const NO_FLASKS = new StaticArray<f32>(MOST_STOCKED_TYPES);

/** A sketch of the day: each heat's family, and a filling for each family's heats together. */
class Sketch {
  /** By heat, in the order of `Shelves.slots`. */
  readonly families: StaticArray<i32>;
  /** By family that has a heat. */
  readonly shelves: Shelf[] = [];
  readonly fillings: Filling[] = [];
  /** The value, less a fine for overdrawn flasks. */
  score: f64 = -Infinity;

  constructor(heats: i32) {
    this.families = new StaticArray<i32>(heats);
  }

  hasShelvesOf(other: Sketch): bool {
    for (let index = 0; index < other.shelves.length; index++)
      if (!this.shelves.includes(other.shelves[index])) return false;
    return true;
  }
}

/**
 * Anneals sketches, for days on which flasks are scarce. When a heat changes its family, all the
 * others can make way by switching among known fillings, which is far quicker than filling them anew.
 */
export class Mixer {
  private sketch: Sketch;
  private trial: Sketch;
  private readonly shelves: Shelves;
  // By flask type.
  private readonly overdrawn: StaticArray<f32> = new StaticArray<f32>(MOST_STOCKED_TYPES);
  private readonly prices: StaticArray<f32> = new StaticArray<f32>(MOST_STOCKED_TYPES);
  private readonly fines: StaticArray<f32> = new StaticArray<f32>(MOST_STOCKED_TYPES);
  private effort: i64 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly moves: Moves,
    private readonly fillings: Fillings,
  ) {
    this.sketch = new Sketch(moves.working.length);
    this.trial = new Sketch(moves.working.length);
    this.shelves = new Shelves(problem, moves.working);
  }

  static suits(problem: Problem, heats: i32): bool {
    const types = problem.flaskCount;
    return types > 0 && types <= MOST_STOCKED_TYPES && heats > 1 && heats <= MOST_HEATS;
  }

  /** One step's worth of moves. A sketch that beats the day's best plan is poured into the day. */
  run(ranking: Ranking, bound: f64, temperature: f64, heatValue: f64): void {
    const fillings = this.fillings;
    const best = this.day.best;
    fillings.gap = bound - best.value;
    this.setPrices(ranking, heatValue * this.moves.working.length);
    if (this.sketch.score == -Infinity) this.copyFamiliesOfDay();
    const stock = ranking.worthOfFlasks(this.problem.flaskStock);
    for (
      const end = this.effort + fillings.effort + STEP_EFFORT;
      this.effort + fillings.effort < end && !fillings.isFull;
    ) {
      const trial = this.trial;
      const least = leastAccepted(this.sketch.score, temperature);
      this.changeFamilies();
      const hope = stock + this.findShelves(ranking);
      if (hope < least || (this.sketch.hasShelvesOf(trial) && randomShare() > SAME_SHELVES)) continue;
      this.chooseFillings(ranking, hope > best.value);
      trial.score = stock + this.balance();
      const isClose = hope > best.value && trial.score > best.value - TAILORED_GAPS * fillings.gap;
      if (isClose && this.tailorFilling(ranking)) trial.score = stock + this.balance();
      if (
        trial.score > best.value + 1e-6 * heatValue &&
        !this.overdrawn.some((flasks: f32): bool => flasks > 0)
      )
        this.pour();
      if (trial.score < least) continue;
      this.trial = this.sketch;
      this.sketch = trial;
    }
  }

  private setPrices(ranking: Ranking, dayValue: f64): void {
    for (let type = 0; type < this.problem.flaskCount; type++) {
      const raised = ranking.prices[type] + (LEAST_PRICE * dayValue) / this.problem.flaskStock[type];
      this.prices[type] = f32(ranking.prices[type]);
      this.fines[type] = f32(FINE * raised);
      this.fillings.leeway[type] = raised;
    }
  }

  private copyFamiliesOfDay(): void {
    const charges = this.day.charges;
    for (let heat = 0; heat < this.moves.working.length; heat++)
      this.sketch.families[heat] = charges[charges[this.shelves.slots[heat]].lead].family;
  }

  private changeFamilies(): void {
    const families = this.trial.families;
    memory.copy(changetype<usize>(families), changetype<usize>(this.sketch.families), 4 * families.length);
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
    const shelves = this.trial.shelves;
    this.shelves.find(this.trial.families, shelves);
    let hope = 0.0;
    for (let index = 0; index < shelves.length; index++) {
      if (shelves[index].ceiling == Infinity) this.fillings.measure(shelves[index], ranking);
      hope += shelves[index].hope;
    }
    this.effort += this.trial.families.length;
    return hope;
  }

  /** Keeps the fillings of the shelves that stay, but for about one. Shelves that may beat the best plan get more fillings. */
  private chooseFillings(ranking: Ranking, isHopeful: bool): void {
    const shelves = this.trial.shelves;
    this.trial.fillings.length = 0;
    for (let type = 0; type < this.problem.flaskCount; type++)
      this.overdrawn[type] = -f32(this.problem.flaskStock[type]);
    for (let index = 0; index < shelves.length; index++) {
      const shelf = shelves[index];
      shelf.visits += i32(isHopeful);
      while (shelf.tries == 0 || f64(shelf.tries) * shelf.tries < CURIOSITY * shelf.visits)
        this.fillings.invent(shelf, ranking);
      let kept = this.sketch.shelves.indexOf(shelf);
      if (randomBelow(shelves.length) == 0) kept = -1;
      const filling = kept >= 0 ? this.sketch.fillings[kept] : shelf.anyFilling();
      this.trial.fillings.push(filling);
      this.draw(filling, 1);
    }
  }

  /** Returns whether one of the trial's shelves got a new filling. */
  private tailorFilling(ranking: Ranking): bool {
    const trial = this.trial;
    if (trial.shelves.length == 0) return false;
    const index = randomBelow(trial.shelves.length);
    return this.fillings.tailor(trial.shelves[index], trial.fillings[index], this.overdrawn, ranking);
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

  private pour(): void {
    const day = this.day;
    const trial = this.trial;
    day.reset();
    for (let heat = 0; heat < trial.families.length; heat++)
      day.edit(this.shelves.slots[heat]).family = trial.families[heat];
    for (let index = 0; index < trial.shelves.length; index++) {
      const slots = this.shelves.slotsOf(trial.shelves[index].family, trial.families);
      const contents = trial.fillings[index].contents;
      for (let at = 0; at < contents.length; at += 3)
        day.add(slots[contents[at]], contents[at + 1], contents[at + 2]);
    }
    // Single precision miscounts a stock of many millions.
    day.settle(day.flasksLeft.every((flasks: i32): bool => flasks >= 0));
  }
}
