import fc from 'fast-check';
import { sum } from '../../../src/foundry/lists';
import { between } from '../../support/arbitraries';

export const order = (id, kg, more = {}) => ({
  id,
  kg,
  quantity: 1,
  cooling: 'oil',
  soakC: 900,
  dueDays: 9,
  ...more,
});

export const problemOf = (furnaces, orders, more = {}) => ({
  planner: 'treat',
  maxSpreadC: 100,
  dueWeight: 3,
  spreadWeight: 0.0001,
  furnaces: furnaces.map((furnace, index) => ({ id: `H${index}`, loads: 1, ...furnace })),
  orders,
  ...more,
});

const rarely = fc.nat(7).map((draw) => draw === 7);

function problems(furnace, piece, mostFurnaces, mostOrders) {
  const furnaces = fc.tuple(furnace, fc.constantFrom(0, 0.5, 0.8, 0.8, 1, 1.2));
  const orders = fc.record({
    ...piece,
    cooling: fc.constantFrom('oil', 'oil', 'oil', 'air'),
    dueDays: fc.constantFrom(-3, 0.5, 1, 2.5, 9, 30),
    mayRunLight: rarely,
  });
  const limits = fc.record({
    maxSpreadC: fc.constantFrom(0, 5, 30, 50, 100),
    maxOffSetpointC: fc.constantFrom(undefined, undefined, 0, 10, 25),
    dueWeight: fc.constantFrom(0, 3),
    spreadWeight: fc.constantFrom(0, 0.0001, 0.01),
  });
  return fc
    .tuple(
      fc.array(furnaces, { minLength: 1, maxLength: mostFurnaces }),
      fc.array(orders, { minLength: 2, maxLength: mostOrders, size: 'max' }),
      limits,
    )
    .map(([furnaces, orders, limits]) =>
      problemOf(
        furnaces.map(([furnace, share]) => ({ ...furnace, minKg: share * furnace.capacityKg })),
        orders.map((each, index) => ({ id: `O${index}`, ...each })),
        limits,
      ),
    );
}

export const tinyProblems = problems(
  fc.record({ capacityKg: between(8, 20), loads: between(1, 2) }),
  { kg: between(1, 9), quantity: between(1, 3), soakC: between(85, 91).map((tens) => 10 * tens) },
  2,
  5,
);

export const wildProblems = problems(
  fc.record({ capacityKg: fc.constantFrom(0.3, 50, 777.7, 5000, 100_000), loads: between(0, 5) }),
  {
    kg: fc.oneof(
      fc.constantFrom(0.05, 0.1, 1 / 3, 777.7, 100_000),
      between(1, 90_000).map((tens) => tens / 100),
    ),
    quantity: fc.oneof(between(0, 4), between(0, 20_000)),
    soakC: between(8500, 9900).map((tenths) => tenths / 10),
  },
  3,
  60,
);

export function lightPieces(problem, plan) {
  const light = new Set(problem.orders.filter((each) => each.mayRunLight).map(({ id }) => id));
  return sum(
    plan.loads.flatMap(({ items }) => items),
    (item) => (light.has(item.order) ? item.pieces : 0),
  );
}
