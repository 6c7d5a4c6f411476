import { Lots, MOST_ROOM } from '../../core/lots';
import { randomBelow, randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { MOST_CORE, Tabu } from '../../core/tabu';
import { Problem } from '../problem';
import { NO_FAMILY } from './charge';
import { Day } from './day';
import { Pool, Criteria } from './pool';
import { Ranking } from './ranking';
import { Allocator } from './allocator';

/** With more flask types than this, the move costs more than it gives. */
export const MOST_TABU_TYPES = 64;
const MOST_POOLS = 3;
const MOST_CHARGES = 4;
/** Only a search of more effort than this can make use of a larger core than the smallest. */
const LONG_EFFORT = 50_000;
const SMALLEST_CORE = 32;
/** Up to this share of the flips is left out of the core, so that no two moves are alike. */
const MOST_SKIPPED = 0.2;
/** The penalty for violating a constraint by one average item, beyond its price, as a share of the gap. */
const LEAST_PENALTY = 0.02;
/** The constraints are the worth, each pool's room, and then the flask types. */
const FIRST_FLASK = 1 + MOST_POOLS;

/**
 * A move for scarce flasks. It empties charges of up to three families and chooses their pieces together,
 * as one multidimensional knapsack, by the tabu search of core/tabu.ts. So flasks can pass between them.
 */
export class TabuMove {
  readonly tabu: Tabu;
  private readonly pools: Pool[] = [];
  private poolCount: i32 = 0;
  private readonly leads: i32[] = [];
  private readonly criteria: Criteria;
  /** Pieces that the opened charges held, by order. */
  private readonly held: StaticArray<i32>;
  private readonly heldOrders: i32[] = [];
  /** Flips of all pools, as pool × `MOST_CORE` + place. */
  private readonly core: StaticArray<i32> = new StaticArray<i32>(MOST_POOLS * MOST_CORE);
  private readonly keys: StaticArray<f64> = new StaticArray<f64>(MOST_POOLS * MOST_CORE);
  private coreCount: i32 = 0;
  // By constraint.
  private readonly violation: StaticArray<f64>;
  private readonly prices: StaticArray<f64>;

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly allocator: Allocator,
    refillPool: Pool,
  ) {
    const tabu = new Tabu(FIRST_FLASK + min(MOST_TABU_TYPES, problem.flaskCount));
    this.tabu = tabu;
    this.criteria = new Criteria(problem.flaskCount);
    this.held = new StaticArray<i32>(problem.orderCount);
    this.violation = new StaticArray<f64>(tabu.width);
    this.prices = new StaticArray<f64>(tabu.width);
    for (let pool = 0; pool < MOST_POOLS; pool++)
      this.pools.push(new Pool(problem, day, new Lots(refillPool.lots.item.length), refillPool.subsetSum));
  }

  /** Returns whether the day is then valid and worth at least `least`. */
  make(ranking: Ranking, least: f64, effort: i32): bool {
    const day = this.day;
    this.leads.length = this.poolCount = this.coreCount = 0;
    for (let tries = 1 + randomBelow(MOST_POOLS + 1); tries > 0 && this.poolCount < MOST_POOLS; tries--)
      this.openPool();
    this.violation.fill(0);
    this.violation[0] = least - day.value;
    for (let type = 0; type < this.problem.flaskCount; type++) {
      this.violation[FIRST_FLASK + type] = -0.5 - day.flasksLeft[type];
      this.prices[FIRST_FLASK + type] = this.criteria.prices[type] = ranking.prices[type];
    }
    let gap = day.value + ranking.worthOfFlasks(day.flasksLeft) - least;
    for (let pool = 0; pool < this.poolCount; pool++) gap += this.relax(pool, ranking);
    const wholeGap = gap;
    for (let pool = 0; pool < this.poolCount; pool++) this.listFlips(pool, wholeGap);
    this.pickCore(effort > LONG_EFFORT ? MOST_CORE : SMALLEST_CORE);
    for (let pool = 0; pool < this.poolCount; pool++) gap -= this.markHeld(pool);
    while (this.heldOrders.length > 0) this.held[this.heldOrders.pop()] = 0;
    this.writeCore(wholeGap);
    return this.tabu.search(gap, effort) && this.pourBest() && day.value >= least;
  }

  /** Empties some charges of a random family, but for the castings that their furnaces joined for. */
  private openPool(): void {
    const day = this.day;
    const start = day.charges[randomBelow(day.slotCount)].lead;
    const family = day.charges[start].family;
    for (let pool = 0; pool < this.poolCount; pool++) if (this.pools[pool].family() == family) return;
    const from = this.leads.length;
    let room = 0;
    for (
      let seen = 0;
      seen < day.slotCount && this.leads.length - from < MOST_CHARGES && family != NO_FAMILY;
      seen++
    ) {
      const slot = (start + seen) % day.slotCount;
      const charge = day.charges[slot];
      if (charge.family != family || charge.load == 0 || (room += day.capacity(slot)) >= MOST_ROOM) continue;
      this.leads.push(slot);
      while (charge.orders.length > i32(charge.furnaces > 1)) {
        const last = charge.orders.length - 1;
        this.heldOrders.push(charge.orders[last]);
        this.held[charge.orders[last]] += charge.pieces[last];
        day.removeLast(slot);
      }
    }
    if (this.leads.length > from)
      this.pools[this.poolCount++].setCharges(this.leads, from, this.leads.length);
  }

  /** Returns the most net value that the pool can hold. */
  private relax(pool: i32, ranking: Ranking): f64 {
    const lots = this.pools[pool].lots;
    const room = this.pools[pool].listAllLots(3 * MOST_CORE, ranking, this.criteria);
    lots.relax(room);
    this.tabu.effort += 10 * lots.count;
    this.violation[1 + pool] = -0.5 - room;
    this.prices[1 + pool] = lots.price;
    return lots.upperBound;
  }

  private listFlips(pool: i32, gap: f64): void {
    const lots = this.pools[pool].lots;
    for (let place = 0, count = min(MOST_CORE, lots.listFlips(gap)); place < count; place++) {
      const flip = (this.core[this.coreCount++] = pool * MOST_CORE + place);
      this.keys[flip] = -lots.cost(lots.flips[place]);
    }
  }

  private pickCore(mostItems: i32): void {
    const tabu = this.tabu;
    sortByFallingKey(this.core, 0, this.coreCount, this.keys);
    const size = SMALLEST_CORE + randomBelow(mostItems - SMALLEST_CORE + 1);
    const skipped = MOST_SKIPPED * randomShare();
    tabu.count = 0;
    for (let index = 0; index < this.coreCount && tabu.count < size; index++) {
      if (randomShare() < skipped) continue;
      const item = tabu.count++;
      this.core[item] = this.core[index];
      const lots = this.lotsOf(item);
      tabu.cost[item] = lots.taken[this.lotOf(item)]
        ? this.keys[this.core[item]]
        : -this.keys[this.core[item]];
    }
  }

  /** Marks the lots that make up what the pool held, and returns what those flips cost. */
  private markHeld(pool: i32): f64 {
    const lots = this.pools[pool].lots;
    let cost = 0.0;
    for (let lot = lots.count - 1; lot >= 0; lot--) {
      const order = lots.item[lot];
      const isHeld = this.held[order] >= lots.pieces[lot];
      if (isHeld != lots.taken[lot]) cost += lots.cost(lot);
      lots.taken[lot] = isHeld;
      if (!isHeld) continue;
      this.held[order] -= lots.pieces[lot];
      this.addUses(this.violation, pool, lot);
    }
    return cost;
  }

  private addUses(constraints: StaticArray<f64>, pool: i32, lot: i32): void {
    const problem = this.problem;
    const lots = this.pools[pool].lots;
    const order = lots.item[lot];
    constraints[0] -= problem.value[order] * lots.pieces[lot];
    constraints[1 + pool] += lots.weight[lot];
    for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++)
      constraints[FIRST_FLASK + problem.flaskType[at]] += problem.flaskNeed[at] * lots.pieces[lot];
  }

  /**
   * A violation's penalty is its constraint's price, and a little more, so that unpriced constraints count
   * too.
   */
  private writeCore(gap: f64): void {
    const tabu = this.tabu;
    const width = tabu.width;
    for (let constraint = 0; constraint < width; constraint++)
      tabu.violation[constraint] = f32(this.violation[constraint]);
    for (let item = 0; item < tabu.count; item++) {
      tabu.taken[item] = this.lotsOf(item).taken[this.lotOf(item)];
      this.addUses(this.violation.fill(0), this.core[item] / MOST_CORE, this.lotOf(item));
      for (let constraint = 0; constraint < width; constraint++)
        tabu.uses[item * width + constraint] = f32(this.violation[constraint]);
    }
    for (let constraint = 0; constraint < width; constraint++) {
      let total = 1.0;
      let users = 1;
      for (let item = 0; item < tabu.count; item++) {
        total += tabu.uses[item * width + constraint];
        users += i32(tabu.uses[item * width + constraint] > 0);
      }
      const weight = f32(
        constraint == 0 ? 1 : this.prices[constraint] + (LEAST_PENALTY * abs(gap) * users) / total,
      );
      tabu.violation[constraint] *= weight;
      for (let item = 0; item < tabu.count; item++) tabu.uses[item * width + constraint] *= weight;
    }
  }

  private pourBest(): bool {
    const day = this.day;
    for (let item = 0; item < this.tabu.count; item++)
      this.lotsOf(item).taken[this.lotOf(item)] = this.tabu.best[item];
    for (let pool = 0; pool < this.poolCount; pool++) if (!this.pools[pool].dealOut(0)) return false;
    for (let type = 0; type < this.problem.flaskCount; type++) if (day.flasksLeft[type] < 0) return false;
    return this.allocator.allowsAll(day.charges, this.leads);
  }

  private lotsOf(item: i32): Lots {
    return this.pools[this.core[item] / MOST_CORE].lots;
  }

  private lotOf(item: i32): i32 {
    return this.lotsOf(item).flips[this.core[item] % MOST_CORE];
  }
}
