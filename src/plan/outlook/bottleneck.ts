import { dayAfter, daysBetween } from '../../foundry/calendar';
import { range, sum } from '../../foundry/lists';
import type { Shop } from '../../foundry/shop';
import { roundsOn } from '../../foundry/shop/furnace-day';
import { dayDone } from '../../planners/schedule/clock';
import type { ScheduleView } from '../../planners/schedule/view';

/** The busiest stage. A melting furnace may run out of heats long before it runs out of hours, so its heats count too. */
export function bottleneckOf(
  shop: Shop,
  { bottleneck, machines, report, schedule }: ScheduleView,
): ScheduleView['bottleneck'] {
  const days = range(1 + Math.max(0, daysBetween(report.today, dayDone(report.origin, schedule.makespan))));
  const allowed = sum(days, (day) =>
    sum(shop.furnaces, (furnace) => roundsOn(shop, furnace, dayAfter(report.today, day)).length),
  );
  const furnaces = machines
    .filter(({ stage }) => stage === 'melting')
    .sort((a, b) => b.tasks.length - a.tasks.length);
  const load = Math.min(
    1,
    sum(furnaces, ({ tasks, washes = [] }) => tasks.length + washes.length) / (allowed || Infinity),
  );
  return load > bottleneck.load ? { stage: 'melting', load, machine: furnaces[0]!.name } : bottleneck;
}
