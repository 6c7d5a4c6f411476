import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/foundry/lists';
import { treatPlanner } from '../../../src/planners/treat/planner';
import { BUILDS, solverOn } from '../../support/solve';
import { bruteForce } from './brute-force';
import { lightPieces, order, problemOf, tinyProblems, wildProblems } from './problems';

// The solver throws where a plan fails its check.
const solve = (problem, settings = {}, build = 'checked', workers = 1) =>
  solverOn(build, workers)(treatPlanner, problem, { method: 'auto', seed: 1, iterations: 30, ...settings });

const book = (count) =>
  problemOf(
    [
      { capacityKg: 5000, minKg: 4000, loads: 3 },
      { capacityKg: 8000, minKg: 6000, loads: 2 },
    ],
    range(count).map((index) =>
      order(`O${index}`, 300 + ((index * index * 37) % 499), {
        cooling: index % 3 ? 'oil' : 'air',
        soakC: 800 + ((index * 71) % 997) / 4,
        dueDays: 1 + ((index * 7) % 29),
      }),
    ),
  );

describe.each(BUILDS)('on the %s build', (build) => {
  test('auto equals brute force on tiny problems, and its bound is never below it', () =>
    fc.assert(
      fc.asyncProperty(tinyProblems, async (problem) => {
        const best = bruteForce(problem);
        const plan = await solve(problem, {}, build);
        expect(lightPieces(problem, plan)).toBe(best.light);
        expect(plan.score).toBeCloseTo(best.score, 6);
        expect(plan.bound).toBeGreaterThanOrEqual(best.score - 1e-6);
      }),
      { seed: 4, numRuns: 100 },
    ));

  test.each(treatPlanner.methods)(
    '%s keeps every rule on any budget, with workers that trade plans',
    (method) =>
      fc.assert(
        fc.asyncProperty(wildProblems, fc.constantFrom(1, 3, 8, 55), async (problem, iterations) => {
          const plan = await solve(problem, { method, iterations, population: 5, generations: 25 }, build, 2);
          expect(plan.score).toBeLessThan(Infinity);
        }),
        { seed: 5, numRuns: 25 },
      ),
  );
});

describe.each(treatPlanner.methods)('%s', (method) => {
  test('fills every slot in its first step, also from 20,000 orders', async () => {
    expect((await solve(book(20_000), { method, iterations: 1 }, 'release')).loads).toHaveLength(5);
  });

  test('repeats itself for the same seed', async () => {
    const run = () => solve(book(200), { method, iterations: 60 }, 'release', 2);
    expect(await run()).toEqual(await run());
  });

  test('runs a light load only for pieces that may run light, and these first', async () => {
    const furnaces = [{ capacityKg: 1000, minKg: 800 }];
    expect((await solve(problemOf(furnaces, [order('A', 10)]), { method })).loads).toEqual([]);
    const orders = [order('A', 10, { mayRunLight: true, soakC: 612.35 }), order('B', 1000, { dueDays: 1 })];
    expect((await solve(problemOf(furnaces, orders), { method })).loads).toEqual([
      { furnace: 'H0', setpointC: 612.35, items: [{ order: 'A', pieces: 1 }] },
    ]);
  });

  test('gives an empty plan where no casting fits', async () => {
    const problem = problemOf([{ capacityKg: 100 }], [order('A', 101)]);
    expect(await solve(problem, { method })).toEqual({ loads: [], score: 0, bound: 0 });
  });
});

describe('auto', () => {
  test('takes a piece of negative gain that lifts a load to its minimum, and stops at the bound', async () => {
    const orders = [order('A', 700), order('B', 50, { soakC: 1000, quantity: 6 })];
    const problem = problemOf([{ capacityKg: 1000, minKg: 800 }], orders, { spreadWeight: 0.0003 });
    const plan = await solve(problem, { iterations: 1e9 });
    expect(plan.loads[0].items).toContainEqual({ order: 'B', pieces: 2 });
    expect(plan.score).toBeCloseTo(700 * 2 - 100);
    expect(plan.bound).toBeCloseTo(plan.score);
  });

  test('comes within half a percent of its bound, and beats iga', async () => {
    const plan = await solve(book(200), { iterations: 300 }, 'release');
    const paper = await solve(book(200), { method: 'iga', iterations: 1e9, generations: 50 }, 'release');
    expect(plan.score).toBeGreaterThan(0.995 * plan.bound);
    expect(plan.score).toBeGreaterThan(paper.score);
    expect(paper.bound).toBeGreaterThanOrEqual(plan.score);
  });
});
