import { Lots } from '../../core/lots';
import { randomBelow, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { Day } from './day';
import { Pool, Taste } from './pool';
import { netValue, Ranking } from './ranking';

/** Two vectors of single precision. */
export const MOST_STOCKED_TYPES = 8;
const MOST_FILLINGS = 200;
/** Numbers that all shelves together may hold, since memory is never given back. */
const MOST_STORED = 1 << 21;
const SHELF_NUMBERS = 60;
const SPARE_ORDERS = 30;
/** The share of fillings that are sought with no more flasks than a known one has. */
const RATIONED = 0.7;
const EFFORT = 150;
/** The easy fillings are found first. */
const EFFORT_PER_TRY = 10;

/** Pieces that fill a family's pooled heats. */
export class Filling {
  /** Net of its flasks. */
  worth: f64 = 0;
  readonly flasks: StaticArray<f32> = new StaticArray<f32>(MOST_STOCKED_TYPES);
  /** Pairs of order and pieces. */
  readonly contents: i32[] = [];
}

/** The known fillings of one family for one room, by falling worth. */
export class Shelf {
  readonly fillings: Filling[] = [];
  visits: i32 = 0;
  tries: i32 = 0;

  /** `hope` is a bound on the worth at first, and later the best that was found. */
  constructor(
    readonly family: i32,
    readonly room: i32,
    public hope: f64,
  ) {}
}

/** Keeps good fillings that differ in their flasks, so that they can be combined without solving a knapsack again. */
export class Fillings {
  private readonly shelves: Map<i64, Shelf> = new Map<i64, Shelf>();
  readonly pool: Pool;
  private readonly taste: Taste;
  private readonly flasks: StaticArray<i32>;
  private draft: Filling = new Filling();
  private stored: i32 = 0;

  constructor(
    private readonly problem: Problem,
    mostLots: i32,
  ) {
    // Fillings are chosen from all of a family's pieces, as on a day without a plan.
    this.pool = new Pool(problem, new Day(problem), new Lots(mostLots));
    this.taste = new Taste(problem.flaskCount);
    this.flasks = new StaticArray<i32>(problem.flaskCount);
  }

  get isFull(): bool {
    return this.stored > MOST_STORED;
  }

  /** The prices of `ranking` must be the same in all calls. */
  shelf(family: i32, room: i32, ranking: Ranking): Shelf {
    const key = (i64(family) << 32) | room;
    if (this.shelves.has(key)) return this.shelves.get(key);
    const shelf = new Shelf(
      family,
      room,
      ranking.estimate(family, room, this.heaviest(family, room), this.problem.limit),
    );
    this.shelves.set(key, shelf);
    this.stored += SHELF_NUMBERS;
    return shelf;
  }

  /** Seeks one more filling, under other prices or with fewer flasks. Keeps it if within `gap` of the best. */
  invent(shelf: Shelf, ranking: Ranking, leastPrice: f64, gap: f64): void {
    const problem = this.problem;
    const fillings = shelf.fillings;
    const isFirst = shelf.tries++ == 0;
    if (fillings.length == MOST_FILLINGS) return;
    const spread = isFirst ? 0 : randomShare();
    for (let type = 0; type < problem.flaskCount; type++) {
      const price = ranking.prices[type];
      this.taste.prices[type] = max(0, price + spread * (price + leastPrice) * (2 * randomShare() - 1));
      this.flasks[type] = problem.flaskStock[type];
    }
    if (!isFirst && randomShare() < RATIONED) {
      const model = fillings[i32(randomShare() * randomShare() * fillings.length)];
      for (let type = 0; type < problem.flaskCount; type++)
        if (randomBelow(2))
          this.flasks[type] = max(0, min(this.flasks[type], i32(model.flasks[type]) + 1 - randomBelow(4)));
    }
    this.pool.offer(
      shelf.family,
      shelf.room,
      this.heaviest(shelf.family, shelf.room),
      SPARE_ORDERS,
      ranking,
      this.taste,
    );
    this.pool.chooser.choose(
      shelf.room,
      0,
      this.flasks,
      this.taste.prices,
      true,
      EFFORT + EFFORT_PER_TRY * shelf.tries,
    );
    const draft = this.readDraft(ranking);
    if (!isFirst && (draft.worth < shelf.hope - gap || this.isOutdone(fillings, ranking))) return;
    let place = fillings.push(draft) - 1;
    for (; place > 0 && fillings[place - 1].worth < draft.worth; place--)
      fillings[place] = fillings[place - 1];
    fillings[place] = draft;
    shelf.hope = fillings[0].worth;
    this.stored += SHELF_NUMBERS + draft.contents.length;
    this.draft = new Filling();
  }

  private readDraft(ranking: Ranking): Filling {
    const problem = this.problem;
    const lots = this.pool.lots;
    const draft = this.draft;
    draft.worth = draft.contents.length = 0;
    draft.flasks.fill(0);
    for (let lot = 0; lot < lots.count; lot++) {
      if (!lots.taken[lot]) continue;
      const order = lots.item[lot];
      draft.contents.push(order);
      draft.contents.push(lots.pieces[lot]);
      draft.worth += lots.pieces[lot] * netValue(problem, order, ranking.prices);
      for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++)
        draft.flasks[problem.flaskType[at]] += f32(lots.pieces[lot] * problem.flaskNeed[at]);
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

  private heaviest(family: i32, room: i32): i32 {
    return min(room, this.problem.largestCapacity(this.problem.firstClearRound, family));
  }
}
