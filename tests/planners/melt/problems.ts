import { between, maybe } from '../../support/arbitraries';

import fc from 'fast-check';

const FAMILIES = ['A', 'B', 'C'];

/** Melt problems that use every rule, with weights in multiples of `kg`. */
export function meltProblems({
  goal,
  orders = 30,
  quantity = 6,
  furnaces = 3,
  rounds = 4,
  kg = fc.constantFrom(0.05, 1, 37.3, 1000 / 7, 2500),
}) {
  const furnace = fc.record({
    capacity: between(10, 40),
    minimum: maybe(between(0, 25)),
    ofFamilyB: maybe(fc.oneof(between(5, 45), fc.constant(0))),
    downRounds: maybe(fc.uniqueArray(between(0, rounds), { maxLength: 2 })),
  });
  const order = fc.record({
    family: fc.constantFrom(...FAMILIES),
    weight: fc.oneof({ arbitrary: between(1, 25), weight: 4 }, { arbitrary: between(20, 100), weight: 1 }),
    quantity: between(0, quantity),
    priority: between(0, 20).map((twentieths) => twentieths / 20),
    dailyLimit: maybe(between(0, quantity)),
    flasks: maybe(fc.dictionary(fc.constantFrom('S', 'L', 'unlisted'), between(1, 3))),
  });
  return fc
    .record({
      kg,
      rounds: between(1, rounds),
      furnaces: fc.array(furnace, { minLength: 1, maxLength: furnaces }),
      flasks: maybe(fc.record({ S: between(0, orders), L: between(0, 2 * orders) })),
      orders: fc.array(order, { minLength: 1, maxLength: orders, size: 'max' }),
    })
    .map((drawn) => ({
      planner: 'melt',
      goal,
      rounds: drawn.rounds,
      flasks: drawn.flasks,
      furnaces: drawn.furnaces.map(({ capacity, minimum, ofFamilyB, downRounds }, index) => ({
        id: `F${index}`,
        capacityKg: capacity * drawn.kg,
        minKg: minimum && minimum * drawn.kg,
        capacityKgByFamily: ofFamilyB === undefined ? undefined : { B: ofFamilyB * drawn.kg },
        downRounds,
      })),
      orders: drawn.orders.map(({ weight, ...rest }, index) => ({
        id: `O${index}`,
        pouredKg: weight * drawn.kg,
        ...rest,
      })),
    }));
}
