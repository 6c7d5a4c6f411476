import fc from 'fast-check';
import { dayAfter } from '../../../src/foundry/calendar';
import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { newLines } from '../../../src/foundry/order';
import { defaultSettings } from '../../../src/foundry/scenario';
import { typicalShop } from '../../../src/foundry/shop';
import { planMelt } from '../../../src/planners/melt/plan';
import { between, maybe } from '../../support/arbitraries';
import { solverOn } from '../../support/solve';

export const MONDAY = '2025-03-03';
export const solve = solverOn();

export const furnace = (name, capacityKg, minKg = 0, familyCapacities = []) => ({
  name,
  capacityKg,
  minKg,
  familyCapacities,
});

/** One 1,000 kg furnace, one heat a day, and lines of one 100 kg piece of alloy A, but for what is given. */
export function scenarioOf(orders, { melt = {}, coolingDays = 1, ...shop } = {}) {
  const book = newLines(
    orders.map((order, index) => ({ id: `O${index + 1}`, alloy: 'A', quantity: 1, pouredKg: 100, ...order })),
  ).map(({ key, order: { pourToday, ...order } }) => ({ key, order, pourToday }));
  const whole = withFamiliesFor(
    { ...typicalShop([furnace('F1', 1000)]), rounds: 1, ...shop },
    book.map(({ order }) => order.alloy),
  );
  return {
    book,
    shop: { ...whole, families: whole.families.map((family) => ({ ...family, coolingDays })) },
    settings: { melt: { ...defaultSettings().melt, aim: 'value', ...melt } },
  };
}

export const reportOn = (orders, options = {}, today = MONDAY) =>
  planMelt(scenarioOf(orders, options), today, solve, { iterations: 50 });

/** Each day as its heats' castings, such as `[['3 O1', '1 O2']]`. */
export const poursOf = (report) =>
  report.days.map(({ heats }) =>
    heats.flatMap(({ castings }) => castings.map(({ pieces, order }) => `${pieces} ${order}`)),
  );

/** Scenarios that use every rule, shared castings and lines that were asked for among them. */
export function scenarios(question) {
  const order = fc.record({
    alloy: fc.constantFrom('A', 'B', 'C'),
    quantity: between(1, 8),
    pouredKg: fc.oneof(between(1, 400), between(300, 2200)).map((kg) => kg * 1.1),
    due: maybe(between(-5, 12).map((days) => dayAfter(MONDAY, days))),
    flask: maybe(fc.constantFrom('S', ' s', 'L', 'unlisted')),
    flasksPerPiece: maybe(between(1, 2)),
    mouldsPerDay: maybe(between(1, 4)),
    pourToday: fc.oneof(
      { arbitrary: fc.constant(undefined), weight: 12 },
      { arbitrary: fc.constant(true), weight: 1 },
    ),
  });
  const sizes = fc.tuple(between(500, 1200), between(0, 400), maybe(fc.constantFrom(0, 700)));
  return fc
    .record({
      orders: fc.array(order, { minLength: 1, maxLength: 16, size: 'max' }),
      sizes: fc.array(sizes, { minLength: 1, maxLength: 3 }),
      rounds: between(1, 4),
      coolingDays: between(1, 4),
      stock: between(0, 12),
      days: between(2, 7),
    })
    .map(({ orders, sizes, rounds, coolingDays, stock, days }) =>
      scenarioOf(orders, {
        furnaces: sizes.map(([capacityKg, minKg, ofB], index) =>
          furnace(`F${index}`, capacityKg, minKg, ofB === undefined ? [] : [{ family: 'B', kg: ofB }]),
        ),
        flasks: [
          { type: 'S', stock },
          { type: 'L', stock: 2 * stock },
        ],
        rounds,
        coolingDays,
        melt: { question, days },
      }),
    );
}

/** B cannot follow A without a wash heat. */
export function withWashFromAToB(scenario) {
  const families = scenario.shop.families.map((family) => ({ ...family, group: family.name }));
  return { ...scenario, shop: { ...scenario.shop, families, washes: [{ from: 'A', to: 'B' }] } };
}
