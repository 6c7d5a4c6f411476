// A plain lower bound on the makespan, which shares nothing with the search's own.
import { greatest, least, sum } from '../../../src/foundry/lists';
import type { Routes } from './read';

/**
 * Every step counts with its fastest machine. No schedule is shorter than a job, or than a set of machines
 * needs for the steps that only it can do, after the least work before them and with the least work after.
 */
export function lowerBound(routes: Routes): number {
  const steps = routes.flatMap((route) => {
    const times = route.map((step) => Math.min(...Object.values(step)));
    return route.map((step, at) => ({
      machines: Object.keys(step),
      time: times[at]!,
      head: sum(times.slice(0, at), Number),
      tail: sum(times.slice(at + 1), Number),
    }));
  });
  const sets = new Map(steps.map(({ machines }) => [machines.join(), new Set(machines)]));
  sets.set('all', new Set(steps.flatMap(({ machines }) => machines)));
  const needOf = (set: Set<string>) => {
    const own = steps.filter(({ machines }) => machines.every((machine) => set.has(machine)));
    const load = Math.ceil(sum(own, ({ time }) => time) / set.size);
    return least(own, ({ head }) => head) + load + least(own, ({ tail }) => tail);
  };
  const longestJob = greatest(steps, ({ head, time, tail }) => head + time + tail);
  return greatest([...sets.values()], needOf, longestJob);
}
