import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';
import { NO_FAMILY } from './charge';
import { Day } from './day';
import { Ranking } from './ranking';
import { Refill } from './refill';
import { Seating } from './seating';

/** Families to try for one heat, where the better ones cannot reach its minimum charge. */
const MOST_TRIES = 4;
const EFFORT = 60;

/** Plans the day heat by heat, large furnaces first, each with the family that is then worth most. */
export class Greedy {
  /** By family: about what its next heat in the furnace at hand is worth. */
  private readonly promise: StaticArray<f64>;
  private readonly furnaces: StaticArray<i32>;
  private readonly leads: i32[] = [0];

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly refill: Refill,
    private readonly seating: Seating,
  ) {
    this.promise = new StaticArray<f64>(problem.familyCount);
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
    const taste = this.refill.taste;
    for (let type = 0; type < problem.flaskCount; type++) taste.prices[type] = ranking.prices[type];
    taste.keepsFlasks = true;
    taste.noise = 0;
    taste.effort = EFFORT;
    this.day.reset();
    for (let index = 0; index < problem.furnaceCount; index++) {
      const furnace = this.furnaces[index];
      for (let family = 0; family < problem.familyCount; family++) this.judge(family, furnace, ranking);
      if (index == 0) sortByFallingKey(families, 0, problem.familyCount, this.promise);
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
    for (let other = 1; other < this.promise.length; other++)
      if (this.promise[other] > this.promise[family]) family = other;
    day.edit(slot).family = this.promise[family] < 0 ? NO_FAMILY : family;
    if (this.promise[family] < 0) return;
    this.leads[0] = slot;
    this.refill.pool.gather(this.leads, 0, 1);
    this.refill.pool.fill(ranking, this.refill.taste);
    if (!this.seating.allows(day.charges, slot)) day.empty(slot);
    if (day.charges[slot].load > 0) this.judge(family, furnace, ranking);
    else this.promise[family] = -1;
  }

  private judge(family: i32, furnace: i32, ranking: Ranking): void {
    const room = this.problem.capacity(furnace, family);
    this.promise[family] = ranking.estimate(family, room, room, this.day.left);
  }
}
