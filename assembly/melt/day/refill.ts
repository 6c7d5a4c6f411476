import { Lots } from '../../core/lots';
import { randomBelow, randomShare } from '../../core/random';
import { SubsetSum } from '../../core/subset-sum';
import { Problem } from '../problem';
import { NO_FAMILY, SlotSet } from './charge';
import { Day } from './day';
import { Pool, Criteria } from './pool';
import { Ranking } from './ranking';
import { Allocator } from './allocator';

/** The most by which a flask's price and an order's value are off, as shares. */
const PRICE_NOISE = 0.6;
const VALUE_NOISE = 0.02;
const EFFORT = 300;
/** Trading many light pieces for a heavy one lies beyond a quick choice, so some choices look further. */
const DEEP_EFFORT = 6000;
const DEEP_EVERY = 12;

/**
 * Ruin and recreate. `Moves` opens some charges, and may change their families and furnaces. `close`
 * fills them again, family by family, under noisy prices and values.
 */
export class Refill {
  readonly opened: SlotSet;
  readonly pool: Pool;
  readonly criteria: Criteria;

  /** By slot: the shared casting that an opened charge held, or −1. */
  private readonly lastCasting: StaticArray<i32>;
  /** The charges to fill, those of one family together. */
  private readonly leads: i32[] = [];
  private readonly poolStart: i32[] = [];
  private readonly estimates: f64[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly allocator: Allocator,
    lots: Lots,
  ) {
    this.opened = new SlotSet(day.slotCount);
    this.pool = new Pool(problem, day, lots, new SubsetSum());
    this.criteria = new Criteria(problem.flaskCount);
    this.lastCasting = new StaticArray<i32>(day.slotCount);
  }

  open(slot: i32): void {
    if (!this.opened.add(slot)) return;
    const charge = this.day.charges[slot];
    this.lastCasting[slot] = charge.furnaces > 1 && charge.load > 0 ? charge.orders[0] : -1;
    this.day.empty(slot);
  }

  /** Fills the opened charges. Returns whether the day is then valid and worth at least `least`. */
  close(ranking: Ranking, least: f64): bool {
    this.listPools();
    this.opened.clear();
    const day = this.day;
    for (let index = 0; index < this.leads.length; index++) {
      const lead = this.leads[index];
      if (day.charges[lead].furnaces > 1 && !this.pourSharedCasting(lead, ranking)) return false;
    }
    const poolCount = this.poolStart.length - 1;
    let mostToGain = 0.0;
    this.estimates.length = 0;
    for (let pool = 0; pool < poolCount; pool++) {
      this.pool.setCharges(this.leads, this.poolStart[pool], this.poolStart[pool + 1]);
      this.estimates.push(this.pool.estimate(ranking));
      mostToGain += this.estimates[pool];
    }
    for (let pool = 0; pool < poolCount; pool++) {
      if (day.value + mostToGain + ranking.worthOfFlasks(day.flasksLeft) < least) return false;
      mostToGain -= this.estimates[pool];
      this.drawCriteria(ranking, pool < poolCount - 1);
      this.pool.setCharges(this.leads, this.poolStart[pool], this.poolStart[pool + 1]);
      this.pool.fill(ranking, this.criteria);
    }
    for (let index = 0; index < this.leads.length && day.value >= least; index++)
      if (!this.allocator.allows(day.charges, this.leads[index])) day.empty(this.leads[index]);
    return day.value >= least;
  }

  private drawCriteria(ranking: Ranking, keepsFlasks: bool): void {
    const criteria = this.criteria;
    const spread = PRICE_NOISE * randomShare();
    for (let type = 0; type < criteria.prices.length; type++)
      criteria.prices[type] = ranking.prices[type] * (1 + spread * (2 * randomShare() - 1));
    criteria.keepsFlasks = keepsFlasks;
    criteria.noise = randomBelow(2) ? 0 : VALUE_NOISE * randomShare() * randomShare();
    criteria.effort = randomBelow(DEEP_EVERY) ? EFFORT : DEEP_EFFORT;
  }

  /** Lists the opened charges in random order, by family. */
  private listPools(): void {
    const leads = this.leads;
    const charges = this.day.charges;
    leads.length = this.poolStart.length = 0;
    for (let index = 0; index < this.opened.count; index++) {
      const slot = this.opened.slots[index];
      if (charges[slot].furnaces == 0 || charges[slot].family == NO_FAMILY) continue;
      leads.push(slot);
      this.swapLeads(leads.length - 1, randomBelow(leads.length));
    }
    for (let end = 0; end < leads.length;) {
      this.poolStart.push(end);
      const family = charges[leads[end]].family;
      for (let index = ++end; index < leads.length; index++)
        if (charges[leads[index]].family == family) this.swapLeads(index, end++);
    }
    this.poolStart.push(leads.length);
  }

  private swapLeads(first: i32, second: i32): void {
    const lead = this.leads[first];
    this.leads[first] = this.leads[second];
    this.leads[second] = lead;
  }

  /**
   * Furnaces join for a casting that none can pour alone: mostly the one that they had, else one of the best.
   */
  private pourSharedCasting(lead: i32, ranking: Ranking): bool {
    const problem = this.problem;
    const family = this.day.charges[lead].family;
    const largest = problem.largestCapacity(lead / problem.furnaceCount, family);
    const capacity = this.day.capacity(lead);
    const kept = randomBelow(4) > 0 ? this.lastCasting[lead] : -1;
    let casting = -1;
    if (kept >= 0 && problem.family[kept] == family && this.suits(kept, largest, capacity)) casting = kept;
    else
      for (let place = problem.familyStart[family]; place < problem.familyStart[family + 1]; place++) {
        if (!this.suits(ranking.orders[place], largest, capacity)) continue;
        casting = ranking.orders[place];
        if (randomBelow(3) > 0) break;
      }
    if (casting >= 0) this.day.add(lead, casting, 1);
    return casting >= 0;
  }

  private suits(order: i32, largest: i32, capacity: i32): bool {
    const weight = this.problem.weight[order];
    return weight > largest && weight <= capacity && this.day.available(order) > 0;
  }
}
