import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/foundry/lists';
import { grindPlanner } from '../../../src/planners/grind/planner';
import { compileProbe } from '../../support/probe';
import { BUILDS, solverOn } from '../../support/solve';
import { bestRank, compareRanks, rankOf } from './brute-force';
import { anyProblems, brimful, problemOf, tinyProblems } from './problems';

const plan = (problem, search = {}, build = 'release', workers = 1) =>
  solverOn(build, workers)(grindPlanner, problem, { method: 'auto', seed: 1, iterations: 200, ...search });

const mixedOrders = (count: number, quantity = 1) =>
  range(count).map((index) => ({
    effort: 1 + ((index ** 3 % 7919) % 701) / 100,
    skill: index % 7 === 0 ? 2 : 1,
    quantity,
    dueDays: index % 10,
  }));
const team = (count: number, limits = {}) =>
  range(count).map((index) => ({ skill: index % 3 ? 1 : 2, ...limits }));

describe.each(BUILDS)('on the %s build', (build) => {
  test('auto equals brute force in waiting work, score and plain work', async () => {
    const property = fc.asyncProperty(tinyProblems, async (problem) => {
      const { assignments, bound, score } = await plan(problem, {}, build);
      expect(compareRanks(rankOf(problem, assignments), bestRank(problem))).toBe(0);
      expect(bound).toBe(score);
    });
    await fc.assert(property, { seed: BUILDS.indexOf(build), numRuns: 120 });
  });

  // The paper's method proves nothing, so its bound is the one that auto starts from.
  test('the bound is never above the best score', async () => {
    const property = fc.asyncProperty(tinyProblems, async (problem) => {
      const { bound } = await plan(problem, { method: 'idabc', iterations: 1 }, build);
      expect(bound).toBeLessThanOrEqual(bestRank(problem).at(-2)! + 1e-9);
    });
    await fc.assert(property, { seed: 2 + BUILDS.indexOf(build), numRuns: 100 });
  });

  // Solving throws where a plan fails its check.
  test.each(grindPlanner.methods)('%s keeps the rules from its first step on', async (method) => {
    const property = fc.asyncProperty(anyProblems, fc.constantFrom(1, 4), async (problem, iterations) => {
      const result = await plan(problem, { method, iterations, population: 4 }, build);
      expect(grindPlanner.check(problem, result)).toEqual([]);
    });
    await fc.assert(property, { seed: BUILDS.indexOf(build), numRuns: 60 });
  });
});

describe('auto', () => {
  test('reaches its bound on a day of ordinary work', async () => {
    const { score, bound, waiting } = await plan(problemOf(team(9), mixedOrders(100)));
    expect(waiting).toEqual([]);
    expect(score).toBeGreaterThan(0);
    expect(bound).toBe(score);
  });

  test('gives out everything where the limits leave no room to spare', async () => {
    expect((await plan(brimful(10, 5))).waiting).toEqual([]);
  });

  test('lets the least urgent wait, with the reason', async () => {
    const orders = [
      { effort: 1, quantity: 30 },
      { effort: 2, quantity: 30, dueDays: 9 },
      { effort: 3, quantity: 30, dueDays: 1 },
      { effort: 1, skill: 3 },
    ];
    const { waiting } = await plan(problemOf(team(2, { maxEffort: 60 }), orders), { iterations: 20 });
    expect(waiting).toEqual([
      { order: 'O0', pieces: 30, reason: 'limits' },
      { order: 'O1', pieces: 15, reason: 'limits' },
      { order: 'O3', pieces: 1, reason: 'skill' },
    ]);
  });

  test('keeps plain work from a skilled worker where the balance is the same', async () => {
    const problem = problemOf([{ skill: 2 }, {}, { skill: 2 }, {}], [{ effort: 1, quantity: 102 }]);
    const { assignments } = await plan(problem);
    expect(assignments.map(({ pieces }) => pieces)).toEqual([25, 26, 25, 26]);
  });

  test('fills a limit that decimals add up to only nearly', async () => {
    const { waiting } = await plan(problemOf([{ maxEffort: 0.3 }], [{ effort: 0.1, quantity: 4 }]));
    expect(waiting).toEqual([{ order: 'O0', pieces: 1, reason: 'limits' }]);
  });

  test('evens out a million pieces in 20,000 orders', async () => {
    const { score, waiting } = await plan(problemOf(team(30), mixedOrders(20_000, 50)), { iterations: 50 });
    expect(waiting).toEqual([]);
    expect(score).toBeLessThan(0.2);
  });
});

describe('idabc', () => {
  const problem = problemOf(team(6), mixedOrders(30));
  const run = (search) => plan(problem, { method: 'idabc', iterations: 1e6, ...search });

  test('improves on its first colony, and ends by itself', async () => {
    const [first, last] = [await run({ generations: 1 }), await run({})];
    expect(last.waiting).toEqual([]);
    expect(last.score).toBeLessThan(first.score);
  });

  test('sends a scout after ten cycles without a gain, and again ten later', async () => {
    const kernel = (await compileProbe('colony'))();
    // With one worker all sequences are equally fit, so none is crossed and none improves.
    const { numbers } = grindPlanner.encode(problemOf(team(1), [{ effort: 1 }, { effort: 2 }]));
    const room = kernel.reserve(numbers.byteLength);
    new Float64Array(kernel.memory.buffer, room, numbers.length).set(numbers);
    const decodings = (cycles) => (3 * kernel.workOfRun(room, 1, cycles)) / kernel.workOfRun(room, 1, 1);
    // Two for the source, which is also written out, one for each cycle's onlooker, and 100 for each scout.
    expect([9, 10, 19, 20].map(decodings)).toEqual([11, 112, 121, 222]);
  });

  test('lets the least urgent wait', async () => {
    const orders = range(40).map((index) => ({ effort: 1 + index / 10, dueDays: index }));
    const { waiting } = await plan(problemOf(team(3, { maxPieces: 12 }), orders), {
      method: 'idabc',
      iterations: 1,
    });
    expect(waiting.map(({ order }) => order)).toEqual(['O36', 'O37', 'O38', 'O39']);
  });
});

test.each(grindPlanner.methods)('%s gives the same plan for the same seed and workers', async (method) => {
  const problem = problemOf(team(6, { maxEffort: 40 }), mixedOrders(60));
  const run = (seed: number) => plan(problem, { method, seed, iterations: 60 }, 'release', 2);
  const first = await run(1);
  expect(await run(1)).toEqual(first);
  expect(await run(2)).not.toEqual(first);
});
