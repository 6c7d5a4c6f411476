import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';
import { NO_FAMILY } from './charge';
import { Day } from './day';
import { Ranking } from './ranking';
import { Refill } from './refill';
import { Allocator } from './allocator';

/** Families to try for one heat, where the better ones cannot reach its minimum charge. */
const MOST_TRIES = 4;
const EFFORT = 60;

/** Plans the day heat by heat, large furnaces first, each with the family that is then worth most. */
export class Greedy {
  /** By family: about what its next heat in the furnace at hand is worth. */
  private readonly estimates: StaticArray<f64>;
  private readonly furnaces: StaticArray<i32>;
  private readonly leads: i32[] = [0];

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly refill: Refill,
    private readonly allocator: Allocator,
  ) {
    this.estimates = new StaticArray<f64>(problem.familyCount);
    this.furnaces = new StaticArray<i32>(problem.furnaceCount);
    const sizes = new StaticArray<f64>(problem.furnaceCount);
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++) {
      this.furnaces[furnace] = furnace;
      for (let family = 0; family < problem.familyCount; family++)
        sizes[furnace] += problem.capacity(furnace, family);
    }
    sortByFallingKey(this.furnaces, 0, problem.furnaceCount, sizes);
  }

  /** Replaces the day's plan, and sorts `families` by what their first heat is worth. */
  plan(ranking: Ranking, families: StaticArray<i32>): void {
    const problem = this.problem;
    const criteria = this.refill.criteria;
    for (let type = 0; type < problem.flaskCount; type++) criteria.prices[type] = ranking.prices[type];
    criteria.keepsFlasks = true;
    criteria.noise = 0;
    criteria.effort = EFFORT;
    this.day.reset();
    for (let index = 0; index < problem.furnaceCount; index++) {
      const furnace = this.furnaces[index];
      for (let family = 0; family < problem.familyCount; family++) this.estimate(family, furnace, ranking);
      if (index == 0) sortByFallingKey(families, 0, problem.familyCount, this.estimates);
      for (let slot = furnace; slot < this.day.slotCount; slot += problem.furnaceCount)
        for (
          let tries = 0;
          tries < MOST_TRIES && this.day.works(slot) && this.day.charges[slot].load == 0;
          tries++
        )
          this.tryBestFamily(slot, furnace, ranking);
    }
    this.day.accept();
  }

  private tryBestFamily(slot: i32, furnace: i32, ranking: Ranking): void {
    const day = this.day;
    let family = 0;
    for (let other = 1; other < this.estimates.length; other++)
      if (this.estimates[other] > this.estimates[family]) family = other;
    day.edit(slot).family = this.estimates[family] < 0 ? NO_FAMILY : family;
    if (this.estimates[family] < 0) return;
    this.leads[0] = slot;
    this.refill.pool.setCharges(this.leads, 0, 1);
    this.refill.pool.fill(ranking, this.refill.criteria);
    if (!this.allocator.allows(day.charges, slot)) day.empty(slot);
    if (day.charges[slot].load > 0) this.estimate(family, furnace, ranking);
    else this.estimates[family] = -1;
  }

  private estimate(family: i32, furnace: i32, ranking: Ranking): void {
    const room = this.problem.capacity(furnace, family);
    this.estimates[family] = ranking.estimate(family, room, room, this.day.left);
  }
}
