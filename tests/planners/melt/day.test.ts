import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMeltPlan } from '../../../src/planners/melt/check';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { meltBusy } from '../../bench/problems';
import { BUILDS, solverOn } from '../../support/solve';
import { bestDayValue } from './day-brute-force';
import { meltProblems } from './problems';

const day = (rounds, furnaces, orders, flasks) => ({
  planner: 'melt',
  goal: 'value',
  rounds,
  flasks,
  furnaces: furnaces.map((furnace, index) => ({ id: `F${index}`, ...furnace })),
  orders: orders.map((order, index) => ({
    id: `O${index}`,
    family: 'A',
    quantity: 1,
    priority: 1,
    ...order,
  })),
});
const loads = (plan) => plan.heats.map(({ pours }) => pours.reduce((load, { kg }) => load + kg, 0));
const pouredOrders = (plan) =>
  [...new Set(plan.heats.flatMap(({ pours }) => pours.map(({ order }) => order)))].sort();
const sample = (options) => fc.sample(meltProblems({ goal: 'value', ...options }), { seed: 5, numRuns: 6 });

describe.each(BUILDS)('auto for one day, %s build', (build) => {
  const solve = solverOn(build);
  const plan = (problem, iterations = 8, seed = 1) =>
    solve(meltPlanner, problem, { method: 'auto', seed, iterations });
  const tinyDays = meltProblems({
    goal: 'value',
    orders: 4,
    quantity: 2,
    rounds: 2,
    kg: fc.constantFrom(0.05, 1, 37.3, 2500),
  }).filter(({ orders }) => orders.reduce((pieces, { quantity }) => pieces + quantity, 0) <= 5);

  test('finds and proves the optimum of a tiny day, and no bound on the way is below it', () =>
    fc.assert(
      fc.asyncProperty(tinyDays, async (problem) => {
        const best = bestDayValue(problem);
        for (const iterations of [1, 2, 3])
          expect((await plan(problem, iterations)).bound).toBeGreaterThanOrEqual(best * (1 - 1e-9));
        const { score, bound } = await plan(problem, 30);
        expect(score).toBeCloseTo(best, 6);
        expect(bound).toBeCloseTo(best, 6);
      }),
      { seed: 1, numRuns: 80 },
    ));

  test('keeps every rule, also where some orders must be poured', () =>
    fc.assert(
      fc.asyncProperty(
        meltProblems({ goal: 'value', furnaces: 4 }),
        fc.uniqueArray(fc.nat(29), { maxLength: 3 }),
        async (drawn, urgent) => {
          const orders = drawn.orders.map((order, index) => ({ ...order, mustPour: urgent.includes(index) }));
          const problem = { ...drawn, orders };
          expect(checkMeltPlan(problem, await plan(problem, 10))).toEqual([]);
        },
      ),
      { seed: 2, numRuns: 40 },
    ));

  test('an early bound is never below a later plan', async () => {
    for (const problem of sample({ orders: 80, rounds: 6 }))
      expect((await plan(problem, 12, 2)).bound).toBeGreaterThanOrEqual(
        (await plan(problem, 25)).score * (1 - 1e-9),
      );
  });

  test('the same seed and iterations give the same plan', async () => {
    const search = { method: 'auto', seed: 7, iterations: 6 };
    for (const problem of sample({ orders: 60 }))
      expect(await solverOn(build, 2)(meltPlanner, problem, search)).toEqual(
        await solverOn(build, 2)(meltPlanner, problem, search),
      );
  });

  test('pours 23,980 kg as 20,000 + 3,980', async () => {
    const furnace = { capacityKg: 20_000 };
    expect(loads(await plan(day(1, [furnace, furnace], [{ pouredKg: 21_800 * 1.1 }])))).toEqual([
      20_000, 3980,
    ]);
  });

  test('brings every share of a casting up to its minimum charge', async () => {
    const furnace = { capacityKg: 20_000, minKg: 6000 };
    expect(loads(await plan(day(1, [furnace, furnace], [{ pouredKg: 23_980 }])))).toEqual([17_980, 6000]);
  });

  test('shares two castings among three furnaces', async () => {
    const furnace = { capacityKg: 100_000 };
    const found = await plan(day(1, [furnace, furnace, furnace], [{ pouredKg: 150_000, quantity: 3 }]));
    expect(loads(found)).toEqual([100_000, 100_000, 100_000]);
  });

  test('shares a casting only in the round in which the large furnace is down', async () => {
    const furnaces = [{ capacityKg: 600 }, { capacityKg: 600 }, { capacityKg: 1000, downRounds: [0] }];
    const { heats } = await plan(day(2, furnaces, [{ pouredKg: 1000, quantity: 5 }]));
    expect(heats.map(({ round, furnace }) => `${round} ${furnace}`)).toEqual(['0 F0', '0 F1', '1 F2']);
  });

  test('fills the room beside a 100 t casting with thousands of 0.05 kg pieces', async () => {
    const orders = [{ pouredKg: 100_000 }, { pouredKg: 0.05, quantity: 9000, priority: 0.5 }];
    const found = await plan(day(1, [{ capacityKg: 100_200 }], orders));
    expect(found.heats[0].pours.map(({ kg }) => kg).sort()).toEqual([100_000, 200]);
    expect(found.bound).toBe(found.score);
  });

  test('an order that must be poured gets a light heat, and other light heats stay forbidden', async () => {
    const orders = [
      { pouredKg: 1000, quantity: 2 },
      { family: 'rare', pouredKg: 30, priority: 0.1, mustPour: true },
      { family: 'other', pouredKg: 40 },
    ];
    const furnaces = [{ capacityKg: 1000, minKg: 500 }];
    expect(await plan(day(2, furnaces, orders))).toMatchObject({ score: 1003, bound: 1003 });
    expect(pouredOrders(await plan(day(4, furnaces, orders)))).toEqual(['O0', 'O1']);
  });

  test('gives scarce flasks to the pieces that make most of them', async () => {
    const orders = [
      { pouredKg: 10, quantity: 100, flasks: { L: 1 } },
      { pouredKg: 100, quantity: 100, priority: 0.9, flasks: { L: 1 } },
    ];
    const found = await plan(day(3, [{ capacityKg: 1000 }], orders, { L: 30 }));
    expect(found.score).toBe(2700);
    expect(found.bound).toBeCloseTo(2700, 0);
  });

  test('plans 200 rounds of many orders close to the bound', async () => {
    const orders = Array.from({ length: 4000 }, (_, index) => ({
      family: `A${index % 20}`,
      pouredKg: 20 + ((index * 7919) % 900),
      priority: 1 + ((index * 104_729) % 1000) / 1000,
    }));
    const found = await plan(day(200, [{ capacityKg: 3000 }, { capacityKg: 4100 }], orders), 5);
    expect(found.score / found.bound).toBeGreaterThan(0.98);
  });
});

test.each([
  [1, 0.015],
  [10, 0.002],
])(
  'after step %i, busy days with scarce flasks average within %f of the bound',
  async (iterations, share) => {
    const solve = solverOn('release');
    const seeds = [1, 2, 3, 4, 5, 6];
    let shortfall = 0;
    for (const seed of seeds) {
      const { score, bound } = await solve(meltPlanner, meltBusy(seed), { method: 'auto', seed, iterations });
      shortfall += (1 - score / bound) / seeds.length;
    }
    expect(shortfall).toBeLessThan(share);
  },
);
