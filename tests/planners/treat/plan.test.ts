import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayAfter } from '../../../src/foundry/calendar';
import { demoScenario } from '../../../src/demos';
import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { sum } from '../../../src/foundry/lists';
import { newLines } from '../../../src/foundry/order';
import { defaultSettings } from '../../../src/foundry/scenario';
import { typicalShop } from '../../../src/foundry/shop';
import { cycleFinder, typicalTreatment } from '../../../src/foundry/shop/treatment';
import { checkTreatPlan } from '../../../src/planners/treat/check';
import { explain } from '../../../src/planners/treat/explain';
import { plainLoads } from '../../../src/planners/treat/plain';
import { planTreat, treatProblem } from '../../../src/planners/treat/plan';
import { solverOn } from '../../support/solve';

const TODAY = '2027-01-04';
const solve = solverOn();
const planned = (scenario) => planTreat(scenario, TODAY, solve, { iterations: 20 });

function scenarioOf(orders, more) {
  const book = newLines(
    orders.map((order, index) => ({
      id: `O${index}`,
      alloy: 'GE240',
      quantity: 1,
      pieceKg: 100,
      cooling: 'air',
      soakC: 900,
      ...order,
    })),
  );
  const treatment = {
    ...typicalTreatment(),
    furnaces: [{ name: 'Oven', capacityKg: 1000, minKg: 600, loads: 2 }],
    ...more,
  };
  return {
    book,
    shop: withFamiliesFor(
      { ...typicalShop([]), treatment },
      book.map(({ order }) => order.alloy),
    ),
    settings: defaultSettings(),
  };
}

test.each([
  [{}, { cooling: 'oil', soakC: 850 }],
  [{ soakC: 870 }, { cooling: 'oil', soakC: 870 }],
  [{ cooling: 'Brine' }, { cooling: 'brine', soakC: 850 }],
  [{ cooling: '-' }, { cooling: 'oil', soakC: 850 }],
  [{ cooling: 'keine', soakC: 900 }, 'none'],
  [{ alloy: 'GJL' }, 'none'],
  [
    { alloy: 'GJL', cooling: 'air', soakC: 560 },
    { cooling: 'air', soakC: 560 },
  ],
  [{ alloy: 'GJL', soakC: 560 }, 'missing'],
  [{ alloy: 'New', cooling: 'air' }, 'missing'],
])('the order %j is treated as %j', (order, cycle) => {
  const recipes = [{ alloy: 'ge 240', cycle: { cooling: 'oil', soakC: 850 } }, { alloy: 'GJL' }];
  expect(cycleFinder(scenarioOf([], { recipes }).shop)({ alloy: 'GE240', ...order })).toEqual(cycle);
});

test('what cannot be loaded gets its reason, and the rest is planned', async () => {
  const report = await planned(
    scenarioOf([
      { quantity: 8 },
      { pieceKg: 1200 },
      { alloy: 'New', cooling: undefined },
      { cooling: 'none' },
      { cooling: 'oil', quantity: 2 },
      { cooling: 'oil', soakC: 920, pieceKg: 50 },
    ]),
  );
  expect(report.loads).toMatchObject([{ kg: 800, setpointC: 900, light: false }]);
  expect(report.leftOut.map(({ order, reason }) => `${order} ${reason.kind}`).sort()).toEqual([
    'O1 tooHeavy',
    'O2 noRecipe',
    'O4 underMinimum',
    'O5 underMinimum',
  ]);
  expect(report.shortfalls).toMatchObject([
    { cooling: 'oil', lowC: 900, highC: 920, kg: 250, missingKg: 350, lines: ['5', '6'] },
  ]);
  expect(explain(report.leftOut.at(-1).reason).why).toMatch(/250\skg.*350\skg under/);
  expect(report.taken).toEqual({ wholeBook: true, unknownStages: [], untreated: 1 });
});

test('a load that is run anyway is flagged as light', async () => {
  const scenario = scenarioOf([{ quantity: 2 }]);
  expect((await planned(scenario)).loads).toEqual([]);
  scenario.book[0].runLight = true;
  expect((await planned(scenario)).loads).toMatchObject([{ kg: 200, light: true, items: [{ asked: true }] }]);
});

test('only work that waits for treatment is loaded', async () => {
  const report = await planned(
    scenarioOf([
      { quantity: 7, stage: 'Wärmebehandlung' },
      { quantity: 7, stage: 'grinding' },
      { quantity: 7 },
    ]),
  );
  expect([report.totals.kg, report.leftOut, report.taken.wholeBook]).toEqual([700, [], false]);
});

test('every piece is loaded or left out, and the plain plan keeps the rules', async () => {
  const order = fc.record({
    quantity: fc.integer({ min: 1, max: 5 }),
    pieceKg: fc.integer({ min: 20, max: 1100 }),
    cooling: fc.constantFrom('air', 'oil'),
    soakC: fc.integer({ min: 85, max: 95 }).map((tens) => 10 * tens),
    due: fc.integer({ min: -3, max: 20 }).map((days) => dayAfter(TODAY, days)),
  });
  const holds = async (orders) => {
    const scenario = scenarioOf(orders);
    const { problem } = treatProblem(scenario, TODAY);
    expect(checkTreatPlan(problem, { loads: plainLoads(problem) })).toEqual([]);
    const { loads, leftOut } = await planned(scenario);
    expect(sum([...loads.flatMap(({ items }) => items), ...leftOut], ({ pieces }) => pieces)).toBe(
      sum(orders, ({ quantity }) => quantity),
    );
  };
  await fc.assert(fc.asyncProperty(fc.array(order, { maxLength: 15 }), holds), { seed: 1, numRuns: 40 });
});

test('the jobbing demo has several loads, and work that is too light for one', async () => {
  const { loads, shortfalls } = await planned(demoScenario('jobbing', TODAY));
  expect(loads.length).toBeGreaterThan(2);
  expect(shortfalls.length).toBeGreaterThan(0);
});
