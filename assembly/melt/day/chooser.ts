import { Lots } from '../../core/lots';
import { Problem } from '../problem';

const MOST_FLIPS = 64;
/** Ranking a lot takes as long as trying so many sets. */
const LOT_EFFORT = 3;

/**
 * A knapsack under the flask stock, by truncated branch and bound. It tries sets of flips (see `Lots`),
 * the cheapest first, until none can pay or its effort is spent.
 */
export class Chooser {
  /** Counts the work, in sets tried, over all calls. */
  effort: i64 = 0;

  private readonly flasksLeft: StaticArray<f64>;
  /** What an unused flask loses, by type. */
  private readonly idleCosts: StaticArray<f64>;
  private readonly greedy: StaticArray<bool>;
  /** How many flask types are overdrawn, and how many lots taken excuse a light heat. */
  private overdrawn: i32 = 0;
  private excuses: i32 = 0;
  private mostRoom: i32 = 0;
  private price: f64 = 0;
  private gap: f64 = 0;
  private lastEffort: i64 = 0;
  private bestSet: u64 = 0;
  private hasSet: bool = false;

  // By flip.
  private readonly costs: StaticArray<f64> = new StaticArray<f64>(MOST_FLIPS);
  private readonly freed: StaticArray<i32> = new StaticArray<i32>(MOST_FLIPS);
  /** The most that all cheaper flips can free, and can fill. */
  private readonly canFree: StaticArray<f64> = new StaticArray<f64>(MOST_FLIPS + 1);
  private readonly canFill: StaticArray<f64> = new StaticArray<f64>(MOST_FLIPS + 1);

  constructor(
    private readonly problem: Problem,
    private readonly lots: Lots,
  ) {
    this.flasksLeft = new StaticArray<f64>(problem.flaskCount);
    this.idleCosts = new StaticArray<f64>(problem.flaskCount);
    this.greedy = new StaticArray<bool>(lots.item.length);
  }

  /**
   * Marks its choice in `lots.taken`. The lots' worth is net of their flasks at `prices`. With
   * `keepsFlasks` it seeks the most net worth; without, no one else wants the flasks, so it seeks
   * the most value. The choice may be under `minimum` where no other was found.
   */
  choose(
    capacity: i32,
    minimum: i32,
    flasks: StaticArray<i32>,
    prices: StaticArray<f64>,
    keepsFlasks: bool,
    effort: i32,
  ): void {
    const lots = this.lots;
    lots.relax(capacity);
    this.effort += LOT_EFFORT * lots.count;
    this.price = lots.price;
    this.mostRoom = capacity - minimum;
    for (let type = 0; type < flasks.length; type++) this.idleCosts[type] = keepsFlasks ? 0 : prices[type];
    this.gap = this.chooseGreedily(capacity, flasks, keepsFlasks);

    let idle = this.restock(flasks);
    for (let lot = 0; lot < lots.count; lot++) if (lots.taken[lot]) idle += this.draw(lot, 1);
    const flipCount = min(MOST_FLIPS, lots.listFlips(this.gap));
    for (let flip = 0; flip < flipCount; flip++) {
      const lot = lots.flips[flip];
      const freed = lots.taken[lot] ? lots.weight[lot] : -lots.weight[lot];
      this.costs[flip] = lots.cost(lot);
      this.freed[flip] = freed;
      this.canFree[flip + 1] = this.canFree[flip] + max(0, freed);
      this.canFill[flip + 1] = this.canFill[flip] + max(0, -freed);
    }
    this.hasSet = false;
    this.lastEffort = this.effort + effort;
    this.explore(flipCount, 0, 0, lots.room, idle);

    if (!this.hasSet) memory.copy(changetype<usize>(lots.taken), changetype<usize>(this.greedy), lots.count);
    else
      for (let set = this.bestSet; set; set &= set - 1) {
        const lot = lots.flips[i32(ctz(set))];
        lots.taken[lot] = !lots.taken[lot];
      }
  }

  /** Judges `set`, and then each set with more flips from below `flipCount`. */
  private explore(flipCount: i32, set: u64, cost: f64, room: f64, idle: f64): void {
    if (
      room >= 0 &&
      this.overdrawn == 0 &&
      cost + this.price * room + idle < this.gap &&
      this.isHeavyEnough(room)
    ) {
      this.gap = cost + this.price * room + idle;
      this.bestSet = set;
      this.hasSet = true;
    }
    for (let flip = 0; flip < flipCount && this.effort < this.lastEffort; flip++) {
      const newCost = cost + this.costs[flip];
      if (newCost >= this.gap) return;
      const newRoom = room + this.freed[flip];
      if (
        newRoom + this.canFree[flip] < 0 ||
        newCost + this.price * (newRoom - this.canFill[flip]) >= this.gap
      )
        continue;
      this.effort++;
      const lot = this.lots.flips[flip];
      const sign = this.freed[flip] > 0 ? -1 : 1;
      this.explore(flip, set | (u64(1) << flip), newCost, newRoom, idle + this.draw(lot, sign));
      this.draw(lot, -sign);
    }
  }

  /** Returns the loss of taking whatever fits, best first. */
  private chooseGreedily(room: i32, flasks: StaticArray<i32>, keepsFlasks: bool): f64 {
    const lots = this.lots;
    let loss = lots.upperBound + this.restock(flasks);
    for (let place = 0; place < lots.count; place++) {
      const lot = lots.ranked[place];
      this.greedy[lot] = false;
      if (lots.weight[lot] > room || (keepsFlasks && lots.worth[lot] < 0 && this.isHeavyEnough(room)))
        continue;
      const idle = this.draw(lot, 1);
      if (this.overdrawn > 0) this.draw(lot, -1);
      else {
        this.greedy[lot] = true;
        room -= lots.weight[lot];
        loss += idle - lots.worth[lot];
      }
    }
    return this.isHeavyEnough(room) ? loss : Infinity;
  }

  private isHeavyEnough(room: f64): bool {
    return room <= this.mostRoom || this.excuses > 0;
  }

  /** Starts from no lots, and returns the cost of the idle flasks. */
  private restock(flasks: StaticArray<i32>): f64 {
    let idle = 0.0;
    this.overdrawn = this.excuses = 0;
    for (let type = 0; type < flasks.length; type++)
      idle += this.idleCosts[type] * (this.flasksLeft[type] = flasks[type]);
    return idle;
  }

  /** Takes a lot's flasks, or with `sign` −1 gives them back. Returns the change in the cost of idle flasks. */
  private draw(lot: i32, sign: i32): f64 {
    const problem = this.problem;
    const order = this.lots.item[lot];
    const pieces = sign * this.lots.pieces[lot];
    let idle = 0.0;
    this.excuses += sign * problem.excusesLight[order];
    for (let at = problem.flaskStart[order]; at < problem.flaskStart[order + 1]; at++) {
      const type = problem.flaskType[at];
      const need = f64(pieces * problem.flaskNeed[at]);
      const before = this.flasksLeft[type];
      this.flasksLeft[type] = before - need;
      this.overdrawn += i32(before < need) - i32(before < 0);
      idle -= this.idleCosts[type] * need;
    }
    return idle;
  }
}
