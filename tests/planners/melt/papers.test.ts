import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/foundry/lists';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { BUILDS, solverOn } from '../../support/solve';
import { meltProblems } from './problems';

const solvers = { checked: solverOn('checked'), release: solverOn('release') };
const furnaces = (...capacities) => capacities.map((capacityKg, index) => ({ id: `F${index}`, capacityKg }));
const order = (id, pouredKg, more = {}) => ({ id, family: 'A', pouredKg, quantity: 1, priority: 1, ...more });
const day = (more) => ({ planner: 'melt', goal: 'value', rounds: 1, ...more });
const pouredKg = (plan, id) =>
  sum(
    plan.heats.flatMap((heat) => heat.pours).filter((pour) => pour.order === id),
    (pour) => pour.kg,
  );

/** Uneven weights with close priorities, so that no greedy rule packs them well. */
const awkwardOrders = (count) =>
  range(count).map((index) =>
    order(`O${index}`, 101 + ((index * index * 37 + index * 91) % 397), {
      priority: 1 + ((index * 7) % 11) / 50,
    }),
  );

describe.each(['ibba', 'hgwoa'])('%s', (method) => {
  // The solver throws where a plan fails its check.
  const solve = (problem, settings = {}, build = 'checked') =>
    solvers[build](meltPlanner, problem, { method, seed: 1, iterations: 100_000, ...settings });

  describe.each(BUILDS)('on the %s build', (build) => {
    test.each(['value', 'clear'])('keeps every rule and its bound for %s, on any budget', (goal) =>
      fc.assert(
        fc.asyncProperty(
          meltProblems({ goal }),
          fc.constantFrom(1, 2, 5, 1000),
          fc.integer({ min: 1, max: 9 }),
          fc.uniqueArray(fc.nat(29), { maxLength: 3 }),
          async (problem, iterations, population, urgent) => {
            const orders = problem.orders.map((each, index) => ({
              ...each,
              mustPour: urgent.includes(index),
            }));
            const settings = { iterations, population, generations: 5 };
            const plan = await solve({ ...problem, orders }, settings, build);
            if (goal === 'clear') expect(plan.bound).toBeLessThanOrEqual(plan.score);
            else expect(plan.bound).toBeGreaterThanOrEqual(plan.score);
            expect(plan.bound).toBeLessThan(Infinity);
          },
        ),
        { seed: 2, numRuns: 200 },
      ),
    );

    test('finds the optimum of a small knapsack, which repair alone misses', async () => {
      const orders = awkwardOrders(12);
      const optimum = Math.max(
        ...range(2 ** orders.length)
          .map((mask) => orders.filter((_, index) => mask & (1 << index)))
          .filter((charge) => sum(charge, (each) => each.pouredKg) <= 1200)
          .map((charge) => sum(charge, (each) => each.pouredKg * each.priority)),
      );
      const problem = day({ furnaces: furnaces(1200), orders });
      expect((await solve(problem, { iterations: 1 }, build)).score).toBeLessThan(optimum - 1);
      expect((await solve(problem, {}, build)).score).toBeCloseTo(optimum, 6);
    });
  });

  test('improves with generations', async () => {
    const problem = day({ furnaces: furnaces(4000), orders: awkwardOrders(150) });
    const total = async (generations) => {
      let score = 0;
      for (const seed of range(5)) score += (await solve(problem, { seed, generations }, 'release')).score;
      return score;
    };
    expect(await total(100)).toBeGreaterThan(await total(1));
  });

  test('shortens its generations to search a whole book on a short budget', async () => {
    const problem = { ...day({ furnaces: furnaces(1000), orders: awkwardOrders(600) }), goal: 'clear' };
    const orders = problem.orders.map((each) => ({ ...each, priority: 1 }));
    const fullHeats = async (iterations) => {
      const { heats } = await solve({ ...problem, orders }, { iterations }, 'release');
      return heats.filter((heat) => sum(heat.pours, (pour) => pour.kg) === 1000).length;
    };
    // 40 steps are the work of about three searches of full length.
    expect(await fullHeats(40)).toBeGreaterThan((await fullHeats(1)) + 20);
  });

  test('pours any count of an order', async () => {
    for (const pieces of range(7).map((index) => index + 1)) {
      const orders = [order('O', 100, { quantity: 7 })];
      expect((await solve(day({ furnaces: furnaces(100 * pieces + 50), orders }))).score).toBe(100 * pieces);
    }
  });

  test.each(['value', 'clear'])('pours 0.05 kg beside 100 t for %s', async (goal) => {
    const orders = [order('frame', 100_000), order('pin', 0.05, { quantity: 1000 })];
    const plan = await solve(day({ goal, furnaces: furnaces(60_000, 40_050), orders }));
    expect(plan.heats).toHaveLength(2);
    expect(pouredKg(plan, 'frame')).toBeCloseTo(100_000, 6);
    expect(pouredKg(plan, 'pin')).toBeCloseTo(50, 6);
  });

  test('pours 23,980 kg as 20,000 + 3,980, with the small castings in the second furnace', async () => {
    const small = [1130.8, 1364, 1012, 1136.3, 1210].map((kg, index) => order(`S${index}`, kg));
    const { heats } = await solve(
      day({ furnaces: furnaces(20_000, 20_000), orders: [order('98', 23_980), ...small] }),
    );
    expect(heats[0].pours).toEqual([{ order: '98', kg: 20_000 }]);
    expect(heats[1].pours).toContainEqual({ order: '98', kg: 3980 });
    expect(heats[1].pours).toHaveLength(6);
  });

  test('shares a casting so that each furnace reaches its minimum', async () => {
    const pair = furnaces(1000, 1000).map((furnace) => ({ ...furnace, minKg: 400 }));
    const { heats } = await solve(day({ furnaces: pair, orders: [order('O', 1100)] }));
    expect(heats.map((heat) => heat.pours[0].kg)).toEqual([700, 400]);
  });

  test.each([1, 1000])(
    'pours what must be poured, light and short of flasks, in %i steps',
    async (iterations) => {
      const must = { priority: 0, mustPour: true, flasks: { S: 1 } };
      const problem = day({
        furnaces: furnaces(1000, 1000).map((furnace) => ({ ...furnace, minKg: 900 })),
        flasks: { S: 4 },
        orders: [
          order('filler', 100, { quantity: 50, flasks: { S: 1 } }),
          order('first', 10, must),
          order('second', 10, { ...must, family: 'B' }),
        ],
      });
      const plan = await solve(problem, { iterations });
      expect(['first', 'second', 'filler'].map((id) => pouredKg(plan, id))).toEqual([10, 10, 200]);
    },
  );

  test('pours a shared casting that must be poured in light heats', async () => {
    const pair = furnaces(1000, 1000).map((furnace) => ({ ...furnace, minKg: 900 }));
    const orders = [order('O', 1100, { mustPour: true }), order('other', 950, { family: 'B', quantity: 2 })];
    expect(pouredKg(await solve(day({ furnaces: pair, orders })), 'O')).toBe(1100);
  });

  test('clears 20,000 orders in its first step', async () => {
    const problem = day({ goal: 'clear', furnaces: furnaces(4000), orders: awkwardOrders(20_000) });
    const plan = await solve(problem, { iterations: 1 }, 'release');
    expect(new Set(plan.heats.flatMap((heat) => heat.pours.map((pour) => pour.order))).size).toBe(20_000);
  });

  test('gives the same plan for the same seed and iterations, and another for another seed', async () => {
    const problem = day({ rounds: 5, furnaces: furnaces(2000), orders: awkwardOrders(150) });
    const plan = await solve(problem, { iterations: 10 });
    expect(await solve(problem, { iterations: 10 })).toEqual(plan);
    expect(await solve(problem, { iterations: 10, seed: 2 })).not.toEqual(plan);
  });
});
