import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shopPlanner } from '../../../src/planners/shop/planner';
import { BUILDS, solverOn } from '../../support/solve';
import { shopProblems } from './problems';

describe.each(BUILDS)('the shop search on the %s build', (build) => {
  const solve = solverOn(build);

  it('keeps every rule', async () => {
    await fc.assert(
      fc.asyncProperty(shopProblems(), fc.nat(), async (drawn, seed) => {
        const problem = shopPlanner.parse(drawn);
        const plan = await solve(shopPlanner, problem, { method: 'auto', seed, iterations: 4 });
        expect(shopPlanner.check(problem, plan)).toEqual([]);
      }),
      { seed: 1, numRuns: 100, endOnFailure: true },
    );
  }, 60000);
});
