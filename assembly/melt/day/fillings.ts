import { Knapsack } from '../../core/knapsack';
import { randomBelow, randomShare } from '../../core/random';
import { SubsetSum } from '../../core/subset-sum';
import { Problem } from '../problem';
import { Day } from './day';
import { Pool, Taste } from './pool';
import { netValue, Ranking } from './ranking';
import { Seating } from './seating';
import { Filling, Shelf } from './shelves';

const MOST_FILLINGS = 200;
/** Numbers that all shelves together may hold, since memory is never given back. */
const MOST_STORED = 1 << 21;
const SHELF_NUMBERS = 60;
/** The share of fillings that are sought with no more flasks than a known one has. */
const RATIONED = 0.7;
/** The share of fillings that start from the heavy pieces of a known one. */
const INHERITING = 0.6;
/** A shelf is judged by its first filling. After that, the easy ones are found first. */
const FIRST_EFFORT = 1000;
const EFFORT = 150;
const EFFORT_PER_TRY = 5;
/** A single heat whose first filling falls short of its ceiling by this share gets the exact knapsack. */
const DOUBTFUL = 0.005;
const EXACT_CELLS = 1 << 20;
const EXACT_EFFORT = 6000;
/** What it costs to fill a heat, beside the search. */
const HEAT_EFFORT = 200;

/** Stocks shelves with good fillings that differ in their flasks. The prices of `ranking` must be the same in all calls. */
export class Fillings {
  /** A filling is kept only if it is within this of its shelf's best. */
  gap: f64 = 0;
  /** By flask type: how far a price may be changed in search of other fillings. */
  readonly leeway: StaticArray<f64>;

  /** Fillings are chosen from all of a family's pieces, so this day is empty between them. */
  private readonly day: Day;
  private readonly pool: Pool;
  private readonly taste: Taste;
  private readonly leads: i32[] = [];
  private draft: Filling = new Filling();
  private stored: i32 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly seating: Seating,
    private readonly knapsack: Knapsack,
    subsetSum: SubsetSum,
  ) {
    const day = new Day(problem);
    this.day = day;
    this.pool = new Pool(problem, day, knapsack.lots, subsetSum);
    this.taste = new Taste(problem.flaskCount);
    this.leeway = new StaticArray<f64>(problem.flaskCount);
  }

  get isFull(): bool {
    return this.stored > MOST_STORED;
  }

  /** Counts the work over all calls. */
  get effort(): i64 {
    return this.pool.chooser.effort;
  }

  /** Gives a new shelf its ceiling. */
  measure(shelf: Shelf, ranking: Ranking): void {
    this.gather(shelf);
    shelf.ceiling = this.pool.estimate(ranking);
    this.stored += SHELF_NUMBERS + shelf.slots.length;
  }

  /** Seeks a shelf's first filling, or one more under other prices or with fewer flasks. */
  invent(shelf: Shelf, ranking: Ranking): void {
    const model: Filling | null = shelf.tries++ > 0 ? shelf.anyFilling() : null;
    const spread = model ? randomShare() : 0;
    const isRationed = randomShare() < RATIONED;
    for (let type = 0; type < this.problem.flaskCount; type++) {
      this.shiftPrice(type, spread * (2 * randomShare() - 1), ranking);
      let flasks = this.problem.flaskStock[type];
      if (model && isRationed && randomBelow(2))
        flasks = min(flasks, i32(model.flasks[type]) + 1 - randomBelow(4));
      this.day.flasksLeft[type] = max(0, flasks);
    }
    this.taste.keepsFlasks = true;
    this.seek(shelf, model, ranking);
    if (!model && shelf.slots.length == 1 && shelf.fillings[0].worth < (1 - DOUBTFUL) * shelf.ceiling)
      this.fillExactly(shelf, ranking);
  }

  /**
   * Seeks the best filling for the flasks that the other families leave, on a day that has the shelf's
   * filling `used` and is `overdrawn` by so many. Returns whether it found a new one.
   */
  tailor(shelf: Shelf, used: Filling, overdrawn: StaticArray<f32>, ranking: Ranking): bool {
    const model = randomBelow(3) ? shelf.anyFilling() : used;
    for (let type = 0; type < this.problem.flaskCount; type++) {
      const flasks = used.flasks[type] - overdrawn[type];
      this.shiftPrice(type, randomShare() * Math.sign(model.flasks[type] - flasks), ranking);
      this.day.flasksLeft[type] = max(0, i32(flasks));
    }
    this.taste.keepsFlasks = false;
    return this.seek(shelf, model, ranking);
  }

  private shiftPrice(type: i32, share: f64, ranking: Ranking): void {
    this.taste.prices[type] = max(0, ranking.prices[type] + share * this.leeway[type]);
  }

  private seek(shelf: Shelf, model: Filling | null, ranking: Ranking): bool {
    this.pool.chooser.effort += HEAT_EFFORT * shelf.slots.length;
    if (shelf.fillings.length == MOST_FILLINGS) return false;
    this.taste.effort = model ? EFFORT + EFFORT_PER_TRY * shelf.tries : FIRST_EFFORT;
    this.gather(shelf);
    if (model && randomShare() < INHERITING) this.pourHeavyPieces(shelf, model.contents);
    this.pool.fill(ranking, this.taste);
    return this.shelve(shelf, ranking);
  }

  /** The knapsack knows only the price of flasks, so pieces beyond the stock are left out. */
  private fillExactly(shelf: Shelf, ranking: Ranking): void {
    const lots = this.knapsack.lots;
    this.pool.chooser.effort += EXACT_EFFORT;
    this.knapsack.solve(this.pool.offerAll(this.problem.orderCount, ranking, this.taste), 0, EXACT_CELLS);
    for (let place = 0; place < lots.count; place++) {
      const lot = lots.ranked[place];
      const pieces = min(lots.pieces[lot], this.day.available(lots.item[lot]));
      if (lots.taken[lot] && pieces > 0) this.day.add(shelf.slots[0], lots.item[lot], pieces);
    }
    this.shelve(shelf, ranking);
  }

  /** Empties the day, and returns whether its pieces made a filling to keep. */
  private shelve(shelf: Shelf, ranking: Ranking): bool {
    const draft = this.takeDraft(shelf, ranking);
    if (
      shelf.fillings.length > 0 &&
      (draft.worth < shelf.fillings[0].worth - this.gap || this.isOutdone(shelf.fillings, ranking))
    )
      return false;
    shelf.add(draft);
    this.stored += SHELF_NUMBERS + draft.contents.length;
    this.draft = new Filling();
    return true;
  }

  /** It matters which heat is dealt its pieces first, so they take turns. */
  private gather(shelf: Shelf): void {
    const slots = shelf.slots;
    this.leads.length = 0;
    for (let place = 0; place < slots.length; place++) {
      this.day.edit(slots[place]).family = shelf.family;
      this.leads.push(slots[(place + shelf.tries) % slots.length]);
    }
    this.pool.gather(this.leads, 0, slots.length);
  }

  /** A quick choice seldom finds heavy pieces that go well together, but it trades light ones well. */
  private pourHeavyPieces(shelf: Shelf, contents: i32[]): void {
    if (contents.length == 0) return;
    const weight = this.problem.weight;
    let light = 0;
    for (let draws = 0; draws < 2; draws++)
      light = max(light, weight[contents[3 * randomBelow(contents.length / 3) + 1]]);
    for (let at = 0; at < contents.length; at += 3) {
      const order = contents[at + 1];
      const pieces = min(contents[at + 2], this.day.available(order));
      if (weight[order] > light && pieces > 0) this.day.add(shelf.slots[contents[at]], order, pieces);
    }
  }

  /** Moves the pieces from the day to the draft, but for those of heats that are too light. */
  private takeDraft(shelf: Shelf, ranking: Ranking): Filling {
    const problem = this.problem;
    const draft = this.draft;
    draft.worth = draft.contents.length = 0;
    draft.flasks.fill(0);
    for (let place = 0; place < shelf.slots.length; place++) {
      const slot = shelf.slots[place];
      if (!this.seating.allows(this.day.charges, slot)) this.day.empty(slot);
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

  /** Whether a known filling has the draft's value with no more flasks. */
  private isOutdone(fillings: Filling[], ranking: Ranking): bool {
    for (let index = 0; index < fillings.length; index++) {
      let lead = fillings[index].worth - this.draft.worth;
      for (let type = 0; type < this.problem.flaskCount; type++) {
        const more = fillings[index].flasks[type] - this.draft.flasks[type];
        lead += more > 0 ? -Infinity : more * ranking.prices[type];
      }
      if (lead >= -1e-9 * abs(this.draft.worth)) return true;
    }
    return false;
  }
}
