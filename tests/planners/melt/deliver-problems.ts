import fc from 'fast-check';

const whole = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const family = fc.constantFrom('A', 'B', 'C');

/** Problems with every rule of the goal `deliver`. Each furnace holds at least 100 kg. */
export function deliverProblems({
  orders = 25,
  quantity = 6,
  days = 6,
  rounds = 3,
  furnaces = 3,
  kg = 260,
} = {}) {
  const list = (item, maxLength) => fc.array(fc.record(item), { minLength: 1, maxLength, size: 'max' });
  return fc
    .record({
      rounds: whole(1, rounds),
      days: fc.subarray([0, 1, 2, 5, 6, 7, 8], { minLength: 1, maxLength: days }),
      furnaces: list(
        {
          capacityKg: fc.constantFrom(100, 150),
          minKg: maybe(whole(10, 70)),
          downRounds: fc.uniqueArray(fc.nat(days * rounds), { maxLength: 2 }),
          lastFamily: maybe(family),
        },
        furnaces,
      ),
      orders: list(
        {
          family,
          pouredKg: fc.oneof(
            whole(5, 60),
            whole(50, 10 * kg).map((tenths) => tenths / 10),
          ),
          quantity: whole(1, quantity),
          priority: fc.constantFrom(0, 0.01, 0.05),
          delivery: fc.constantFrom('0', '1', '2', '3', undefined),
          dailyLimit: maybe(whole(1, 3)),
          firstDayLimit: maybe(whole(0, 2)),
          fromDay: maybe(whole(0, 2)),
          holdDays: maybe(whole(1, 4)),
          flasks: maybe(fc.record({ S: whole(1, 2) })),
          mouldingHours: maybe(fc.constantFrom(0.5, 1, 2)),
          furnace: fc.constantFrom(undefined, undefined, undefined, 'F0'),
        },
        orders,
      ),
      deliveries: fc.array(
        fc.record({ dueDay: whole(-1, 6), lateCost: whole(0, 9), dayCost: fc.constantFrom(1, 2, [3, 1, 2]) }),
        { minLength: 4, maxLength: 4 },
      ),
      heatCost: fc.constantFrom(0, 0.5),
      lightCost: maybe(fc.constant(2)),
      flasks: maybe(fc.record({ S: whole(2, 8) })),
      flasksHeld: maybe(fc.constant([{ S: 1 }])),
      mouldingHoursPerDay: maybe(whole(2, 8)),
      valueByDay: maybe(fc.constant([1, 0.8, 0.5])),
      washes: maybe(fc.constant([{ from: ['A', 'C'], to: ['B', 'C'] }])),
      washesSameDay: fc.boolean(),
    })
    .map((drawn) => ({
      ...drawn,
      planner: 'melt',
      goal: 'deliver',
      furnaces: drawn.furnaces.map((furnace, index) => ({ ...furnace, id: `F${index}` })),
      orders: drawn.orders.map((order, index) => ({ ...order, id: `O${index}` })),
      deliveries: drawn.deliveries.map((delivery, index) => ({ ...delivery, id: `${index}` })),
    }));
}
