import { sum } from '../../../src/foundry/lists';

const subsets = (items) => items.reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]]);
const within = (windows, hour) => windows.some(([from, to]) => from <= hour && hour < to);

/**
 * Tries every order on the grinder and every sequence of loads, each task as early as it can be, hour by hour.
 * Each job is a delivery that is ground and, on a later day, treated.
 */
export function leastPenalty({ days, machines: [grinder, oven], jobs, deliveries, loadCost, lightLoadCost }) {
  const dayOf = (hour) => days.filter((end) => end <= hour).length;
  const firstStart = (machine, closed, starts, from) => {
    const isFull = (day) =>
      day < days.length && starts.filter((start) => dayOf(start) === day).length >= machine.daily.tasks;
    while (within(closed, from) || isFull(dayOf(from))) from++;
    return from;
  };
  const lateCost = (job, done) => {
    const [{ hours, once, perHour }] = deliveries.find(({ id }) => id === job.delivery).deadlines;
    return done > hours ? once + perHour * (done - hours) : 0;
  };

  const treat = (left, ready, starts, free) => {
    let least = left.length > 0 ? Infinity : 0;
    for (const load of subsets(left).slice(1)) {
      const kg = sum(load, (job) => job.kg);
      if (kg > oven.maxKg) continue;
      const start = firstStart(
        oven,
        oven.noStart,
        starts,
        Math.max(free, ...load.map(({ id }) => ready[id])),
      );
      const end = start + oven.setupHours;
      const cost = loadCost + (kg < oven.minKg ? lightLoadCost : 0) + sum(load, (job) => lateCost(job, end));
      const rest = left.filter((job) => !load.includes(job));
      least = Math.min(least, cost + treat(rest, ready, [...starts, start], end));
    }
    return least;
  };
  const grind = (left, ready, starts, free) => {
    if (left.length === 0) return treat(jobs, ready, [], 0);
    return Math.min(
      ...left.map((job) => {
        const start = firstStart(grinder, grinder.off, starts, Math.max(free, job.releaseHours));
        let end = start;
        for (let worked = 0; worked < job.steps[0].hours.grinder; end++)
          if (!within(grinder.off, end)) worked++;
        const rest = left.filter((other) => other !== job);
        return grind(
          rest,
          { ...ready, [job.id]: Math.max(end, days[dayOf(start)] ?? 0) },
          [...starts, start],
          end,
        );
      }),
    );
  };
  return grind(jobs, {}, [], 0);
}
