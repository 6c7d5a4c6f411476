import fc from 'fast-check';
import { newGrinder, typicalGrinding } from '../../../src/foundry/shop/grinding';
import { defaultSettings } from '../../../src/foundry/scenario';
import { typicalTreatment } from '../../../src/foundry/shop/treatment';
import { grindRulesOf, planGrind } from '../../../src/planners/grind/plan';
import { grindPlanner } from '../../../src/planners/grind/planner';
import { meltRulesOf } from '../../../src/planners/melt/by-hand/day-rules';
import { planMelt } from '../../../src/planners/melt/plan';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { planTreat, treatRulesOf } from '../../../src/planners/treat/plan';
import { treatPlanner } from '../../../src/planners/treat/planner';
import { between } from '../../support/arbitraries';
import { MONDAY, scenarioOf, scenarios, solve } from '../../planners/melt/scenarios';

const withSettings = (scenario) => ({
  ...scenario,
  settings: { ...defaultSettings(), ...scenario.settings },
});

export const treatScenario = (orders, furnaces) =>
  withSettings(
    scenarioOf(
      orders.map((order) => ({ cooling: 'air', soakC: 900, pieceKg: 100, ...order })),
      { treatment: { ...typicalTreatment(), furnaces } },
    ),
  );

export const grindScenario = (orders, roster) =>
  withSettings(
    scenarioOf(
      orders.map((order) => ({ pieceKg: 5, finish: 'A', ...order })),
      { grinding: { ...typicalGrinding(), roster } },
    ),
  );

const treatScenarios = fc
  .tuple(
    fc.array(
      fc.record({
        quantity: between(1, 6),
        pieceKg: between(20, 500),
        cooling: fc.constantFrom('air', 'oil'),
        soakC: between(85, 95).map((tens) => 10 * tens),
      }),
      { minLength: 1, maxLength: 14, size: 'max' },
    ),
    fc.array(fc.record({ capacityKg: between(400, 1200), minKg: between(0, 400), loads: between(1, 3) }), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([orders, furnaces]) =>
    treatScenario(
      orders,
      furnaces.map((furnace, index) => ({ ...furnace, name: `F${index}` })),
    ),
  );

const grindScenarios = fc
  .tuple(
    fc.array(
      fc.record({
        quantity: between(1, 9),
        pieceKg: between(1, 200),
        finish: fc.constantFrom('A', 'C', 'D'),
      }),
      { minLength: 1, maxLength: 12, size: 'max' },
    ),
    fc.array(fc.tuple(between(1, 2), fc.option(between(3, 20), { nil: undefined, freq: 2 })), {
      minLength: 2,
      maxLength: 4,
    }),
  )
  .map(([orders, roster]) =>
    grindScenario(
      orders,
      roster.map(([skill, maxPieces], index) => ({ ...newGrinder(`F${index}`, skill), maxPieces })),
    ),
  );

export const DEPARTMENTS = {
  melt: {
    plan: planMelt,
    rulesOf: meltRulesOf,
    methods: meltPlanner.methods,
    scenarios: scenarios('today').map(withSettings),
  },
  treat: { plan: planTreat, rulesOf: treatRulesOf, methods: treatPlanner.methods, scenarios: treatScenarios },
  grind: { plan: planGrind, rulesOf: grindRulesOf, methods: grindPlanner.methods, scenarios: grindScenarios },
};

export const planOf = (department, scenario, { revision, iterations = 30, ...search } = {}) =>
  DEPARTMENTS[department].plan(
    {
      ...scenario,
      settings: {
        ...scenario.settings,
        [department]: { ...scenario.settings[department], population: 6, ...search },
      },
    },
    MONDAY,
    solve,
    { iterations, revision },
  );

export const ticket = (department, place, turn, pieces, more = {}) => ({
  department,
  day: MONDAY,
  place,
  turn,
  number: turn + 1,
  items: Object.entries(pieces).map(([line, count]) => ({ line, pieces: count, kg: 100 * count })),
  ...more,
});

/** Such as `{ 'F1 0': { 1: 3 } }`. */
export const contents = (tickets) =>
  Object.fromEntries(
    tickets.map(({ place, turn, items }) => [
      `${place} ${turn}`,
      Object.fromEntries(items.map(({ line, pieces }) => [line, pieces])),
    ]),
  );
