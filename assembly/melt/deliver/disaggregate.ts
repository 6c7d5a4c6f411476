import { randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { AggregatePlan } from './aggregate';
import { dropFaults, empty } from './record';
import { Recreate } from './recreate';
import { Schedule } from './schedule';

/** The orders that all tries at packing may place together. */
const MOST_WORK = 30_000;

/**
 * Turns an aggregate plan's `days`, which have no overload, into the schedule. Each family is packed by best fit,
 * heaviest first. The heats are nearly full, and one piece left over makes a whole delivery late, so a family that
 * does not fit is tried again in a disturbed order.
 */
export function disaggregate(days: StaticArray<i32>, schedule: Schedule, recreate: Recreate): void {
  const problem = schedule.problem;
  const plan = new AggregatePlan(problem);
  empty(schedule);
  for (let delivery = 0; delivery < problem.deliveries; delivery++) plan.shift(delivery, days[delivery]);
  openHeats(plan, schedule);
  schedule.journal.commit();
  const orders = StaticArray.slice<i32>(problem.familyOrders);
  const bestOrders = StaticArray.slice<i32>(orders);
  const keys = new StaticArray<f64>(problem.orders);
  for (let family = 0; family < problem.families; family++) {
    const from = problem.familyStart[family];
    const to = problem.familyStart[family + 1];
    let least = Infinity;
    for (let tries = 0; least > 0 && tries * problem.orders < MOST_WORK; tries++) {
      const noise = tries == 0 ? 0 : 3 * randomShare();
      for (let at = from; at < to; at++)
        keys[orders[at]] = Math.log(problem.weight[orders[at]]) + noise * randomShare();
      sortByFallingKey(orders, from, to, keys);
      const leftOver = pack(orders, from, to, days, schedule, recreate);
      schedule.journal.undo(0);
      if (leftOver >= least) continue;
      least = leftOver;
      for (let at = from; at < to; at++) bestOrders[at] = orders[at];
    }
    pack(bestOrders, from, to, days, schedule, recreate);
    schedule.journal.commit();
  }
  dropFaults(schedule);
}

/** In the order in which they are needed, with no round left idle. */
function openHeats(plan: AggregatePlan, schedule: Schedule): void {
  let heat = 0;
  for (let day = 0; day < schedule.problem.days; day++)
    for (let family = 0; family < schedule.problem.families; family++)
      for (let more = plan.heatsBy(day, family) - plan.heatsBy(day - 1, family); more > 0; more--) {
        while (!schedule.heats.isIdle(heat)) heat++;
        schedule.heats.open(heat, family);
      }
}

/** Returns what it would cost if each order that has not fitted made its delivery a day later. */
function pack(
  orders: StaticArray<i32>,
  from: i32,
  to: i32,
  days: StaticArray<i32>,
  schedule: Schedule,
  recreate: Recreate,
): f64 {
  const problem = schedule.problem;
  let cost: f64 = 0;
  for (let at = from; at < to; at++) {
    const order = orders[at];
    const delivery = problem.delivery[order];
    const done = days[delivery];
    if (done == problem.days) continue;
    for (let day = done; day >= 0 && schedule.left[order] > 0; day--) recreate.fillOpen(order, day);
    if (schedule.left[order] > 0)
      cost += problem.lateness(delivery, done + 1) - problem.lateness(delivery, done);
  }
  return cost;
}
