import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkMeltPlan } from '../../../src/planners/melt/check';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { BUILDS, solverOn } from '../../support/solve';
import { meltProblems } from './problems';

describe.each(BUILDS)('the whole book on the %s build', (build) => {
  const solve = solverOn(build, 2);
  const clear = (problem, iterations, seed = 1) =>
    solve(meltPlanner, problem, { method: 'auto', seed, iterations });

  it('keeps every rule', async () => {
    await fc.assert(
      fc.asyncProperty(meltProblems({ goal: 'clear', furnaces: 5 }), async (problem) => {
        const plan = await clear(problem, 12);
        expect(checkMeltPlan(problem, plan)).toEqual([]);
        expect(plan.bound).toBeLessThanOrEqual(plan.score);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
