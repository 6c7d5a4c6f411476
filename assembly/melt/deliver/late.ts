import { randomBelow, shuffle } from '../../core/random';
import { chance } from './chance';
import { filled, NONE } from './problem';
import { Ruin } from './ruin';
import { Schedule } from './schedule';
import { Urgency } from './urgency';

const MOST_TRIED = 30;

/** The deliveries that could cost less, as of the last `refresh`. */
export class LateList {
  count: i32 = 0;
  private costliest: i32 = NONE;
  private readonly deliveries: StaticArray<i32>;
  /** The same by family, as linked lists. */
  private readonly first: StaticArray<i32>;
  private readonly next: StaticArray<i32>;

  constructor(
    private readonly schedule: Schedule,
    private readonly urgency: Urgency,
  ) {
    this.deliveries = filled(schedule.problem.deliveries, 0);
    this.first = filled(schedule.problem.families, NONE);
    this.next = filled(schedule.problem.deliveries, NONE);
  }

  refresh(): void {
    const schedule = this.schedule;
    const problem = schedule.problem;
    const urgency = this.urgency;
    this.count = 0;
    for (let delivery = 0; delivery < problem.deliveries; delivery++)
      if (
        schedule.done[delivery] > urgency.targetDay[delivery] ||
        (urgency.must[delivery] && schedule.lacksMust)
      )
        this.deliveries[this.count++] = delivery;
    shuffle(this.deliveries, this.count);
    this.first.fill(NONE);
    let most = -1.0;
    for (let index = 0; index < this.count; index++) {
      const delivery = this.deliveries[index];
      const family = problem.family[problem.someOrder(delivery)];
      this.next[delivery] = this.first[family];
      this.first[family] = delivery;
      const cost = problem.lateness(delivery, schedule.done[delivery]);
      if (cost > most) this.costliest = delivery;
      most = max(most, cost);
    }
  }

  /** A descent is short and starts from a good plan, in which a new promise is what stands out. */
  some(): i32 {
    if (this.schedule.problem.descendsOnly && chance(0.6)) return this.costliest;
    return this.deliveries[randomBelow(this.count)];
  }

  /** Takes out a few that the family's room on the day could help. */
  takeSome(family: i32, day: i32, ruin: Ruin): void {
    let wanted = 1 + randomBelow(3);
    let delivery = this.first[family];
    for (let tries = 0; tries < MOST_TRIED && wanted > 0 && delivery != NONE; tries++) {
      const isInTime = day <= this.urgency.targetDay[delivery] + 1;
      if (this.schedule.done[delivery] > day && chance(isInTime ? 0.6 : 0.15)) {
        ruin.takeDelivery(delivery);
        wanted--;
      }
      delivery = this.next[delivery];
    }
  }
}
