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
  const [kg, fill, variance, leeway, fitness] = new Float64Array(kernel.memory.buffer, address, 5);
  expect(kg).toBe(4842);
  expect(fill).toBeCloseTo(0.968, 3);
  expect(variance).toBeCloseTo(466.7, 1);
  expect(leeway).toBeCloseTo(0.916, 3);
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
