import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { meltPlanner } from '../../src/planners/melt/planner';
import { BUILDS, solverOn } from '../support/solve';

const between = (min, max) => fc.integer({ min, max });
const VALUE_RULES = {
  uncorrelated: ({ drawn }) => drawn,
  'strongly correlated': ({ weight }) => weight + 30,
  'inversely correlated': ({ weight }) => Math.max(1, weight - 30),
  'equal to the weights': ({ weight }) => weight,
};

/** The textbook table, one piece at a time. */
function plainKnapsack(items, capacity, minimum) {
  const most = Array(capacity + 1).fill(-Infinity);
  most[0] = 0;
  for (const { weight, value, quantity } of items)
    for (let piece = 0; piece < quantity; piece++)
      for (let load = capacity; load >= weight; load--)
        most[load] = Math.max(most[load], most[load - weight] + value);
  return Math.max(0, ...most.slice(minimum));
}

describe.each(BUILDS)('the exact knapsack, %s build', (build) => {
  const solve = solverOn(build);
  // A day of one heat is one knapsack: its second step fills it, and bounds it, by that kernel.
  const pack = (items, capacityKg, minKg) =>
    solve(
      meltPlanner,
      {
        planner: 'melt',
        goal: 'value',
        rounds: 1,
        furnaces: [{ id: 'F', capacityKg, minKg }],
        orders: items.map(({ weight, value, quantity }, index) => ({
          id: `O${index}`,
          family: 'A',
          pouredKg: weight,
          priority: value / weight,
          quantity,
        })),
      },
      { method: 'auto', seed: 1, iterations: 2 },
    );
  const itemsBy = (valueOf) =>
    fc
      .array(fc.record({ weight: between(1, 300), drawn: between(1, 300), quantity: between(1, 5) }), {
        minLength: 1,
        maxLength: 120,
        size: 'max',
      })
      .map((items) => items.map((item) => ({ ...item, value: valueOf(item) })));

  test.each(Object.entries(VALUE_RULES))(
    'equals the plain table and proves it, for values %s',
    (_, valueOf) =>
      fc.assert(
        fc.asyncProperty(itemsBy(valueOf), between(1, 4000), async (items, capacity) => {
          const best = plainKnapsack(items, capacity, 0);
          const { score, bound } = await pack(items, capacity, 0);
          expect(score).toBeCloseTo(best, 6);
          expect(bound).toBeCloseTo(best, 6);
        }),
        { seed: 1, numRuns: 25 },
      ),
  );

  test('equals the plain table where the load has a minimum', () =>
    fc.assert(
      fc.asyncProperty(
        itemsBy(VALUE_RULES.uncorrelated),
        between(5, 2000),
        between(0, 4),
        async (items, capacity, slack) => {
          const { score } = await pack(items, capacity, capacity - slack);
          expect(score).toBeCloseTo(plainKnapsack(items, capacity, capacity - slack), 6);
        },
      ),
      { seed: 2, numRuns: 40 },
    ));
});
