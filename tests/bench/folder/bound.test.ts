import { expect, test } from 'vitest';
import { range } from '../../../src/foundry/lists';
import { diceFor, shuffled } from '../problems';
import { lowerBound } from './bound';

/** Tries every order of steps on every machine. */
function shortest(routes, jobFree = routes.map(() => 0), machineFree = {}) {
  const ends = routes.flatMap(([step, ...rest], job) =>
    Object.entries(step ?? {}).map(([machine, time]) => {
      const end = Math.max(jobFree[job], machineFree[machine] ?? 0) + time;
      return shortest(routes.with(job, rest), jobFree.with(job, end), { ...machineFree, [machine]: end });
    }),
  );
  return ends.length > 0 ? Math.min(...ends) : Math.max(...jobFree);
}

test('the bound is never above the shortest makespan, and often is it', () => {
  const gaps = range(40).map((seed) => {
    const dice = diceFor(seed + 1);
    const step = () =>
      Object.fromEntries(
        shuffled(dice, 3)
          .slice(0, dice.between(1, 2))
          .map((machine) => [machine, dice.between(0, 9)]),
      );
    const routes = range(3).map(() => range(2).map(step));
    return shortest(routes) - lowerBound(routes);
  });
  expect(Math.min(...gaps)).toBe(0);
  expect(gaps.filter((gap) => gap === 0).length).toBeGreaterThan(15);
});
