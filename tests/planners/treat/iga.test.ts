import { expect, test } from 'vitest';
import { treatPlanner } from '../../../src/planners/treat/planner';
import { compileProbe } from '../../support/probe';
import { solverOn } from '../../support/solve';
import { order, problemOf } from './problems';

const furnaces = [{ capacityKg: 5000, minKg: 4000 }];
const tableFour = [
  [51, 441, 1040, 9],
  [99, 608, 1000, 9],
  [96, 676, 1050, 9],
  [121, 578, 1010, 5],
  [64, 369, 990, 8],
  [143, 432, 1050, 5],
  [148, 726, 1030, 8],
  [19, 562, 1050, 8],
  [114, 450, 1020, 7],
].map(([id, kg, soakC, dueDays]) => order(String(id), kg, { soakC, dueDays }));

test("gives the figures of the paper's Table 4", async () => {
  const kernel = (await compileProbe('fitness'))();
  const { numbers } = treatPlanner.encode(problemOf(furnaces, tableFour));
  const room = kernel.reserve(numbers.byteLength);
  new Float64Array(kernel.memory.buffer, room, numbers.length).set(numbers);
  const address = kernel.measureAsOneLoad(room);
  const [kg, fill, variance, daysTerm, fitness] = new Float64Array(kernel.memory.buffer, address, 5);
  expect(kg).toBe(4842);
  expect(fill).toBeCloseTo(0.968, 3);
  expect(variance).toBeCloseTo(466.7, 1);
  expect(daysTerm).toBeCloseTo(0.916, 3);
  expect(fitness).toBeCloseTo(0.12, 3);
});

test('breeds that load from among castings that are heavier and less urgent', async () => {
  const others = [990, 1000, 1010, 1020, 1030, 1040, 1050].map((soakC) =>
    order(`X${soakC}`, 790, { soakC, dueDays: 60 }),
  );
  const problem = problemOf(furnaces, [...others, ...tableFour]);
  const { loads } = await solverOn()(treatPlanner, problem, { method: 'iga', seed: 1, iterations: 1e9 });
  expect(loads[0].items.map((item) => item.order).sort()).toEqual(tableFour.map(({ id }) => id).sort());
});

// A large piece fills the furnace for a score of 4,000, at F = 1/8. The four small ones score 3,121, at F = 1/5.66.
const largeOrSmall = problemOf(
  [{ capacityKg: 1000 }],
  [
    ...['A', 'B', 'C', 'D'].map((id) => order(id, 1000, { dueDays: 1 })),
    order('small', 250, { quantity: 4, dueDays: 2 }),
  ],
);

test.each([1, 2])('runs the fittest load on %i workers, though a random one scores more', async (workers) => {
  for (const seed of [1, 2, 3, 4]) {
    const plan = await solverOn('checked', workers)(treatPlanner, largeOrSmall, {
      method: 'iga',
      seed,
      iterations: 1e9,
      generations: 100,
    });
    expect(plan.loads[0].items).toEqual([{ order: 'small', pieces: 4 }]);
    expect(plan.score).toBeCloseTo(1000 * (1 + 3 / Math.SQRT2));
    expect(plan.bound).toBeCloseTo(4000);
  }
});

test('gives its draft, with a true bound, when it is stopped after one step', async () => {
  const plan = await solverOn()(treatPlanner, largeOrSmall, { method: 'iga', seed: 1, iterations: 1 });
  expect(plan.loads).toHaveLength(1);
  expect(plan.bound).toBeCloseTo(4000);
});
