import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { sum } from '../../../src/foundry/lists';
import { meltFormulation } from '../../../src/planners/melt/milp';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { solveWithHighs } from '../../../src/plan/proof/solve';
import { treatFormulation } from '../../../src/planners/treat/milp';
import { treatPlanner } from '../../../src/planners/treat/planner';
import { solverOn } from '../../support/solve';
import { bestDayValue } from '../../planners/melt/day-brute-force';
import { meltProblems } from '../../planners/melt/problems';
import { bruteForce } from '../../planners/treat/brute-force';
import { tinyProblems } from '../../planners/treat/problems';

const highs = await loadHighs();
const solve = solverOn('release');
const draft = (planner, problem) => solve(planner, problem, { method: 'auto', seed: 1, iterations: 1 });
const days = meltProblems({ goal: 'value', orders: 4, quantity: 2, rounds: 2 });
const tinyDays = days.filter(({ orders }) => sum(orders, ({ quantity }) => quantity) <= 5);

/** With and without a start, and cut off at once. Every bound on the way counts, as Stop may keep any. */
function expectOptimum(formulation, start, best) {
  const holds = ({ bound }) =>
    expect(bound).toBeGreaterThanOrEqual(best.score - 1e-6 * (1 + Math.abs(best.score)));
  for (const attempt of [{ seconds: 20 }, { seconds: 20, start }]) {
    const found = solveWithHighs(highs, formulation, { ...attempt, onProgress: holds });
    holds(found);
    expect(found).toMatchObject({ isOptimal: true, asked: best.asked, score: expect.closeTo(best.score, 4) });
    expect(formulation.faultsOf(found.plan)).toEqual([]);
  }
  holds(solveWithHighs(highs, formulation, { seconds: 0, start, onProgress: holds }));
}

test('the melt model has the optimum of brute force, and no bound lies below it', () =>
  fc.assert(
    fc.asyncProperty(tinyDays, async (problem) => {
      const { heats } = await draft(meltPlanner, problem);
      expectOptimum(meltFormulation(problem), heats, { asked: 0, score: bestDayValue(problem) });
    }),
    { seed: 1, numRuns: 150 },
  ));

test('the treatment model has the optimum of brute force, and no bound lies below it', () =>
  fc.assert(
    fc.asyncProperty(tinyProblems, async (problem) => {
      const { light, score } = bruteForce(problem);
      expectOptimum(treatFormulation(problem), (await draft(treatPlanner, problem)).loads, {
        asked: light,
        score,
      });
    }),
    { seed: 1, numRuns: 60 },
  ));

test('a casting that must be poured is shared, in light heats, before better work', () => {
  const furnace = { capacityKg: 100, minKg: 90 };
  const formulation = meltFormulation({
    goal: 'value',
    rounds: 2,
    furnaces: [
      { id: 'F1', ...furnace },
      { id: 'F2', ...furnace, downRounds: [0] },
    ],
    orders: [
      { id: 'rush', family: 'A', pouredKg: 120, quantity: 2, priority: 0.1, mustPour: true },
      { id: 'rich', family: 'B', pouredKg: 50, quantity: 9, priority: 1 },
    ],
  });
  expectOptimum(formulation, [], { asked: 1, score: 12 + 100 });
});
