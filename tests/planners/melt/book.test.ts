import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/foundry/lists';
import { checkMeltPlan } from '../../../src/planners/melt/check';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { between } from '../../support/arbitraries';
import { BUILDS, solverOn } from '../../support/solve';
import { fewestHeats } from './fewest-heats';
import { meltProblems } from './problems';

/** Furnaces are capacities or objects; orders are [kg, quantity, priority, family]. */
function book(furnaces, orders) {
  return {
    planner: 'melt',
    goal: 'clear',
    furnaces: furnaces.map((furnace, index) => ({
      id: `F${index}`,
      ...(typeof furnace === 'number' ? { capacityKg: furnace } : furnace),
    })),
    orders: orders.map(([pouredKg, quantity = 1, priority = 1, family = 'A'], index) => ({
      id: `O${index}`,
      family,
      pouredKg,
      quantity,
      priority,
    })),
  };
}

function tinyBooks(downRounds) {
  const kg = fc.oneof({ arbitrary: between(4, 22), weight: 3 }, between(18, 50));
  return fc
    .tuple(
      fc.array(fc.record({ capacityKg: between(14, 24), downRounds }), { minLength: 1, maxLength: 4 }),
      fc.array(fc.tuple(kg, between(1, 2)), { minLength: 3, maxLength: 4 }),
    )
    .map(([furnaces, orders]) => book(furnaces, orders));
}

const roundsOf = (plan, order) =>
  plan.heats.filter((heat) => heat.pours.some((pour) => pour.order === order)).map((heat) => heat.round);

describe.each(BUILDS)('the whole book on the %s build', (build) => {
  const solve = solverOn(build);
  const solveOnThree = solverOn(build, 3);
  const clear = (problem, iterations = 300, solver = solve) =>
    solver(meltPlanner, problem, { method: 'auto', seed: 1, iterations });

  test('equals brute force on tiny books', async () => {
    await fc.assert(
      fc.asyncProperty(tinyBooks(fc.constant([])), async (problem) => {
        const plan = await clear(problem, 30);
        expect(plan.score).toBe(fewestHeats(problem));
        expect(plan.bound).toBeLessThanOrEqual(plan.score);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('never bounds above brute force when furnaces are down', async () => {
    await fc.assert(
      fc.asyncProperty(tinyBooks(fc.subarray([0, 1])), async (problem) => {
        expect((await clear(problem, 6)).bound).toBeLessThanOrEqual(fewestHeats(problem));
      }),
      { seed: 2, numRuns: 40 },
    );
  });

  test('keeps every rule', async () => {
    await fc.assert(
      fc.asyncProperty(meltProblems({ goal: 'clear', furnaces: 5 }), async (problem) => {
        const plan = await clear(problem, 4);
        expect(checkMeltPlan(problem, plan)).toEqual([]);
        expect(plan.bound).toBeLessThanOrEqual(plan.score);
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  test('gives the same valid plan for the same seed while workers trade plans', async () => {
    const orders = range(150).map((index) => [
      3 + ((index * 37) % 41),
      2,
      (index * 13) % 17,
      `A${index % 2}`,
    ]);
    const problem = book([20, 17, { capacityKg: 15, downRounds: [1] }, 15], orders);
    const plan = await clear(problem, 110, solveOnThree);
    expect(checkMeltPlan(problem, plan)).toEqual([]);
    expect(await clear(problem, 110, solveOnThree)).toEqual(plan);
  });

  test('pours two large castings from three furnaces', async () => {
    expect(
      await clear(
        book(
          [20, 20, 20],
          [
            [28, 4],
            [4, 2],
          ],
        ),
      ),
    ).toMatchObject({ score: 6, bound: 6 });
  });

  test('spreads a casting over a third furnace where that saves a heat', async () => {
    expect((await clear(book([20, 20, 20], [[22], [12, 3]]))).score).toBe(3);
  });

  test('finds heats that must all be full to the brim', async () => {
    const weights = range(30).flatMap((index) => {
      const heavy = 380 + ((index * 47) % 111);
      const light = 250 + ((index * 29) % Math.floor((502 - heavy) / 2));
      return [heavy, light, 1000 - heavy - light];
    });
    const orders = weights.sort((a, b) => a - b).map((kg) => [kg]);
    expect((await clear(book([1000], orders))).score).toBe(30);
  });

  test('proves more heats than the weight alone asks for', async () => {
    // 2,960 kg would fit in 30 heats, but a 45 kg piece has room for only one more beside it.
    const problem = book(
      [100],
      [
        [45, 40],
        [29, 40],
      ],
    );
    expect(await clear(problem)).toMatchObject({ score: 34, bound: 34 });
  });

  test('pours urgent work first, across families', async () => {
    const orders = range(24).map((index) => [
      25,
      1,
      (index * 7) % 24,
      ((index * 7) % 24) % 8 < 4 ? 'A' : 'B',
    ]);
    const problem = book([100], orders);
    const plan = await clear(problem);
    for (const { id, priority } of problem.orders)
      expect(roundsOf(plan, id)).toEqual([5 - Math.floor(priority / 4)]);
  });

  test('puts the fewest heats before urgency, and gathers urgent pieces within them', async () => {
    const plan = await clear(
      book(
        [100],
        [
          [60, 1, 0.1],
          [60, 1, 0.2],
          [60, 1, 0.9],
          [39, 1, 1],
          [40, 2, 0.8],
        ],
      ),
    );
    expect(plan.score).toBe(3);
    expect(plan.heats[0].pours.map((pour) => pour.order).sort()).toEqual(['O2', 'O3']);
  });

  test('lightens heats to use a smaller furnace side by side', async () => {
    const plan = await clear(book([20, 15], [[1, 62]]));
    expect(plan.heats.map((heat) => heat.round)).toEqual([0, 0, 1, 1]);
  });

  test('plans millions of 0.05 kg pieces beside castings of 100 t', async () => {
    const problem = book(
      [60_000, 50_000],
      [
        [100_000, 3],
        [0.05, 3_000_000],
      ],
    );
    expect(await clear(problem)).toMatchObject({ score: 8, bound: 8 });
  });
});
