// A device so slow that each search takes one step must still give a plan that is worth following.
import { expect, test } from 'vitest';
import { planAll } from '../../src/plan/plan-all';
import { weeksOf } from '../bench/weeks/arrivals';
import { follow } from '../bench/weeks/follow';
import { solverOn } from '../support/solve';

const solve = solverOn('release');

test('a week with a short Friday needs no overtime, and starts no worse than due-first', async () => {
  const outlooks = [];
  const { overtime, heats } = await follow(
    weeksOf('wind', 190 / 42, 5, 1),
    async (scenario, day, previous) => {
      const plan = await planAll(scenario, day, solve, { previous, iterations: 1 });
      outlooks.push(plan.outlook);
      return plan;
    },
  );
  expect(heats).toBeGreaterThan(20);
  expect(overtime).toBe(0);
  expect(outlooks[0].totals.lateLines).toBeLessThanOrEqual(outlooks[0].dueFirst.lateLines);
});
