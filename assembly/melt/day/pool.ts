import { Lots, MOST_ROOM } from '../../core/lots';
import { randomBelow, randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { MOST_WEIGHTS, SubsetSum } from '../../core/subset-sum';
import { Problem } from '../problem';
import { Chooser } from './chooser';
import { Day } from './day';
import { netValue, Ranking } from './ranking';

/** Orders listed beyond those that would fill the room. */
const SPARE_ORDERS = 24;
/** Of many lots, those below this part of the room left go in before the subset sum. */
const SMALL_PART = 5;

/** How the pieces of a pool are chosen. */
export class Criteria {
  /** Of flasks, by type. */
  readonly prices: StaticArray<f64>;
  /** Whether the flasks that are left are of use to another pool. */
  keepsFlasks: bool = true;
  /** Each order's value is off by up to this share. */
  noise: f64 = 0;
  effort: i32 = 0;

  constructor(flaskCount: i32) {
    this.prices = new StaticArray<f64>(flaskCount);
  }
}

/**
 * The open charges of one family, as a multiple knapsack. Their pieces are chosen as for one large
 * furnace (the surrogate relaxation), and then dealt out to the charges by subset sums.
 */
export class Pool {
  readonly chooser: Chooser;
  private readonly leads: i32[] = [];
  private readonly chosen: StaticArray<i32>;
  private readonly keys: StaticArray<f64>;
  private readonly candidates: StaticArray<i32> = new StaticArray<i32>(MOST_WEIGHTS);

  // Of the charge that was last measured.
  private room: i32 = 0;
  /** What is missing to the minimum charge. */
  private lack: i32 = 0;
  private heaviest: i32 = 0;

  /** Pools share one `subsetSum`, since clearing its table takes longer than a first plan. */
  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    readonly lots: Lots,
    readonly subsetSum: SubsetSum,
  ) {
    this.chooser = new Chooser(problem, lots);
    this.chosen = new StaticArray<i32>(lots.item.length);
    this.keys = new StaticArray<f64>(lots.item.length);
  }

  /** Takes the charges `leads[from..to)`. */
  setCharges(leads: i32[], from: i32, to: i32): void {
    this.leads.length = 0;
    for (let index = from; index < to; index++) this.leads.push(leads[index]);
  }

  family(): i32 {
    return this.day.charges[this.leads[0]].family;
  }

  /** Lists lots for all the charges together, whose room must be below `MOST_ROOM`. Returns that room. */
  listAllLots(spare: i32, ranking: Ranking, criteria: Criteria): i32 {
    const room = i32(this.measureFrom(0));
    this.listLots(this.family(), room, this.heaviest, spare, ranking, criteria);
    return room;
  }

  /** No choice of pieces has a higher net value. */
  estimate(ranking: Ranking): f64 {
    const room = this.measureFrom(0);
    return ranking.estimate(this.family(), room, this.heaviest, this.day.left);
  }

  fill(ranking: Ranking, criteria: Criteria): void {
    // All furnaces of one round hold less than 2^30 units, but those of several may not.
    let first = 0;
    while (this.measureFrom(first) >= MOST_ROOM) this.choose(first++, 1, ranking, criteria);
    const last = this.leads.length - 1;
    if (first < last) {
      this.choose(first, last + 1 - first, ranking, criteria);
      if (this.dealOut(first)) return;
    }
    // Heavy pieces may leave gaps that pieces outside the choice can fill.
    for (let index = last; index >= first; index--) this.choose(index, 1, ranking, criteria);
  }

  /** Lists the family's best orders in `lots`, until they would fill `room` and `spare` more are in. */
  listLots(family: i32, room: i32, heaviest: i32, spare: i32, ranking: Ranking, criteria: Criteria): void {
    const problem = this.problem;
    let supply = 0.0;
    this.lots.count = 0;
    for (let place = problem.familyStart[family]; place < problem.familyStart[family + 1]; place++) {
      const order = ranking.orders[place];
      const weight = problem.weight[order];
      if (this.day.left[order] == 0 || weight > heaviest) continue;
      const pieces = min(this.day.available(order), room / weight);
      if (pieces == 0) continue;
      let worth = netValue(problem, order, criteria.prices);
      if (criteria.noise > 0 && !problem.excusesLight[order])
        worth += problem.value[order] * criteria.noise * (2 * randomShare() - 1);
      this.lots.add(order, pieces, weight, worth);
      if (supply > room && --spare == 0) return;
      supply += pieces * weight;
    }
  }

  /** Pours the lots that are marked as taken. */
  pourTaken(lead: i32): void {
    for (let lot = 0; lot < this.lots.count; lot++) if (this.lots.taken[lot]) this.pour(lead, lot);
  }

  /** Marks the best lots for `count` charges from `first` on. For one charge, pours them too. */
  private choose(first: i32, count: i32, ranking: Ranking, criteria: Criteria): void {
    const lead = this.leads[first];
    if (count == 1) this.measure(lead);
    else this.room = i32(this.measureFrom(first));
    this.listLots(this.day.charges[lead].family, this.room, this.heaviest, SPARE_ORDERS, ranking, criteria);
    this.chooser.choose(
      this.room,
      count == 1 ? this.lack : 0,
      this.day.flasksLeft,
      criteria.prices,
      criteria.keepsFlasks,
      criteria.effort,
    );
    if (count == 1) this.pourTaken(lead);
  }

  /**
   * Deals the chosen lots out, heavy ones first. Where the rest does not suit the last charge, leaves that
   * open and returns false.
   */
  dealOut(first: i32): bool {
    const lots = this.lots;
    let count = 0;
    let load = 0;
    for (let lot = 0; lot < lots.count; lot++) {
      if (!lots.taken[lot]) continue;
      this.chosen[count++] = lot;
      this.keys[lot] = lots.weight[lot] * (0.3 + randomShare());
      load += lots.weight[lot];
    }
    sortByFallingKey(this.chosen, 0, count, this.keys);
    const sparesMinimum = randomBelow(4) > 0;
    const last = this.leads.length - 1;
    for (let index = first; index < last; index++) {
      this.measureFrom(index + 1);
      const spared = sparesMinimum ? this.lack : 0;
      const heaviestLater = this.heaviest;
      this.measure(this.leads[index]);
      for (let place = 0; place < count; place++) {
        const lot = this.chosen[place];
        if (!lots.taken[lot] || lots.weight[lot] <= heaviestLater || lots.weight[lot] > this.room) continue;
        load -= this.pour(this.leads[index], lot);
        this.measure(this.leads[index]);
      }
      load -= this.deal(
        this.leads[index],
        count,
        load - spared < this.lack ? this.room : min(this.room, load - spared),
      );
    }
    this.measure(this.leads[last]);
    if (load > this.room || load < this.lack) return false;
    this.pourTaken(this.leads[last]);
    return true;
  }

  /** Pours up to `room` of the chosen lots that are still marked, and returns their weight. */
  private deal(lead: i32, count: i32, room: i32): i32 {
    const lots = this.lots;
    let load = 0;
    let candidateCount = 0;
    for (let index = 0; index < count; index++) {
      const lot = this.chosen[index];
      if (!lots.taken[lot] || lots.weight[lot] > room - load || candidateCount == MOST_WEIGHTS) continue;
      if (
        count - index > MOST_WEIGHTS &&
        candidateCount == 0 &&
        lots.weight[lot] < (room - load) / SMALL_PART
      )
        load += this.pour(lead, lot);
      else {
        this.subsetSum.weights[candidateCount] = lots.weight[lot];
        this.candidates[candidateCount++] = lot;
      }
    }
    for (let set = this.subsetSum.fill(candidateCount, room - load); set; set &= set - 1)
      load += this.pour(lead, this.candidates[i32(ctz(set))]);
    for (let index = 0; index < count; index++) {
      const lot = this.chosen[index];
      if (lots.taken[lot] && lots.weight[lot] <= room - load) load += this.pour(lead, lot);
    }
    return load;
  }

  private pour(lead: i32, lot: i32): i32 {
    this.lots.taken[lot] = false;
    this.day.add(lead, this.lots.item[lot], this.lots.pieces[lot]);
    return this.lots.weight[lot];
  }

  private measure(lead: i32): void {
    const problem = this.problem;
    const charge = this.day.charges[lead];
    this.heaviest = this.room = this.day.capacity(lead) - charge.load;
    let minimum = 0.0;
    for (let slot = lead, count = 0; count < charge.furnaces; slot++) {
      if (this.day.charges[slot].lead != lead) continue;
      minimum += problem.minimum[slot % problem.furnaceCount];
      count++;
    }
    const isExcused = charge.load > 0 && problem.excusesLight[charge.orders[0]] == 1;
    this.lack = isExcused ? 0 : i32(max(0, min(minimum - charge.load, this.room + 1.0)));
  }

  /** Returns the room of the charges from `first` on, and leaves their `lack` and `heaviest`. */
  private measureFrom(first: i32): f64 {
    let room = 0.0;
    let lack = 0.0;
    let heaviest = 0;
    for (let index = first; index < this.leads.length; index++) {
      this.measure(this.leads[index]);
      room += this.room;
      lack += this.lack;
      heaviest = max(heaviest, this.room);
    }
    this.heaviest = heaviest;
    this.lack = i32(min(lack, MOST_ROOM));
    return room;
  }
}
