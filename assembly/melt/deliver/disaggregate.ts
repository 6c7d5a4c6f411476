import { sortByFallingKey } from '../../core/sort';
import { AggregatePlan } from './aggregate';
import { filled } from './problem';
import { dropFaults, empty } from './record';
import { Recreate } from './recreate';
import { Schedule } from './schedule';

/** Turns an aggregate plan's `days`, which have no overload, into the schedule, as far as its pieces can be packed: best fit, heaviest first. */
export function disaggregate(
  plan: AggregatePlan,
  days: StaticArray<i32>,
  schedule: Schedule,
  recreate: Recreate,
): void {
  const problem = schedule.problem;
  empty(schedule);
  for (let delivery = 0; delivery < problem.deliveries; delivery++) plan.shift(delivery, days[delivery]);
  openHeats(plan, schedule);
  const orders = filled(problem.orders, 0);
  const weights = new StaticArray<f64>(problem.orders);
  for (let order = 0; order < problem.orders; order++) {
    orders[order] = order;
    weights[order] = problem.weight[order];
  }
  sortByFallingKey(orders, 0, problem.orders, weights);
  for (let index = 0; index < problem.orders; index++) {
    const order = orders[index];
    const done = days[problem.delivery[order]];
    if (done == problem.days) continue;
    for (let day = done; day >= 0 && schedule.left[order] > 0; day--) recreate.fillOpen(order, day);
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
