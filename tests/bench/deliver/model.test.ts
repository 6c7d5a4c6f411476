import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { solveWithHighs } from '../../../src/plan/proof/solve';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { leastCost } from '../../planners/melt/deliver-brute-force';
import { deliverProblems } from '../../planners/melt/deliver-problems';
import { solverOn } from '../../support/solve';
import { deliverFormulation } from './model';
import { BOOKS } from './problems';

/** Without the rules that the benchmark's books do not use. */
const modelled = (problem, index) => ({
  ...problem,
  ...{ flasksHeld: undefined, valueByDay: undefined, washesSameDay: false },
  washes: [undefined, [{ from: ['A'], to: ['B'] }], [{ from: ['B'], to: ['A', 'C'] }]][index % 3],
  furnaces: problem.furnaces.map(({ id, capacityKg, minKg }) => ({ id, capacityKg, minKg })),
  orders: problem.orders.map((order) => ({ ...order, firstDayLimit: undefined, furnace: undefined })),
});

test("the model's optimum and bound are the least cost of all plans", async () => {
  const highs = await loadHighs();
  const tiny = deliverProblems({ orders: 4, quantity: 2, days: 3, rounds: 3, furnaces: 2, kg: 100 }).filter(
    ({ days, rounds, furnaces, orders }) => days.length * rounds * furnaces.length <= 6 && orders.length > 2,
  );
  for (const problem of fc.sample(tiny, { seed: 1, numRuns: 40 }).map(modelled)) {
    const { score, isOptimal } = solveWithHighs(highs, deliverFormulation(problem), { seconds: 60 });
    expect({ cost: -score, isOptimal }).toEqual({
      cost: expect.closeTo(leastCost(problem), 5),
      isOptimal: true,
    });
  }
});

test('a round stays empty for a wash heat, and counts as a heat', async () => {
  const problem = {
    ...{ planner: 'melt', goal: 'deliver', rounds: 2, days: [0, 1, 2], heatCost: 1 },
    furnaces: [{ id: 'F', capacityKg: 100 }],
    washes: [{ from: ['A'], to: ['B'] }],
    orders: [
      { id: 'a', delivery: 'a', family: 'A', pouredKg: 100, quantity: 2, priority: 0 },
      { id: 'b', delivery: 'b', family: 'B', pouredKg: 100, quantity: 2, priority: 0 },
    ],
    deliveries: [
      { id: 'a', dueDay: 0, dayCost: 100 },
      { id: 'b', dueDay: 1, dayCost: 10 },
    ],
  };
  const best = solveWithHighs(await loadHighs(), deliverFormulation(problem), { seconds: 60 });
  expect(best).toMatchObject({ score: -(5 + 10), isOptimal: true });
});

test.each([0, 3])('the plan by due date of book %i keeps the rows of the model', async (book) => {
  const problem = { ...BOOKS[book][1](1), dueFirst: true };
  const { heats, score } = await solverOn()(meltPlanner, problem, { method: 'auto', seed: 1, iterations: 1 });
  const formulation = deliverFormulation(problem);
  for (const [column, value] of formulation.valuesOf(heats).entries())
    if (Number.isInteger(value)) formulation.model.row(value, [[column, 1]], value);
  const fixed = solveWithHighs(await loadHighs(), formulation, { seconds: 60 });
  expect(fixed).toMatchObject({ score: -score, isOptimal: true });
});
