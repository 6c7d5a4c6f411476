import { describe, expect, test } from 'vitest';
import { DEMOS, demoScenario } from '../../src/demos';
import { familyFinder } from '../../src/foundry/shop/families';
import { heatsOn } from '../../src/foundry/shop/furnace-day';
import { washesOf } from '../../src/foundry/shop/washes';
import { planMelt } from '../../src/planners/melt/plan';
import { solverOn } from '../support/solve';

const DAYS = ['2025-03-03', '2025-03-07', '2025-03-09'];
function planned(name, today) {
  const { settings, ...demo } = demoScenario(name, today);
  const forValue = { ...demo, settings: { ...settings, melt: { ...settings.melt, aim: 'value' } } };
  return planMelt(forValue, today, solverOn('release'), { iterations: 200 });
}

describe.each(DEMOS)('the %s demo', (name) => {
  const { book, shop } = demoScenario(name, DAYS[0]);

  test('has the same orders on any day, and a handful of them late', () => {
    const later = demoScenario(name, '2031-08-17').book;
    const undated = (lines) =>
      lines.map(({ order }) => ({ ...order, due: undefined, earliest: !!order.earliest }));
    expect(undated(later)).toEqual(undated(book));
    const late = later.filter(({ order }) => order.due < '2031-08-17');
    expect(late.length).toBeGreaterThan(2);
    expect(late.length).toBeLessThan(10);
  });

  test('fills in every line, for customers that are plainly made up', () => {
    for (const { order } of book) {
      expect(order.customer).toMatch(/^Demo /);
      expect(order.pouredKg).toBeGreaterThan(order.pieceKg);
      expect(Object.keys(order).filter((field) => order[field] !== undefined)).toEqual(
        expect.arrayContaining(['due', 'credit', 'pourC', 'flask', 'cooling', 'soakC', 'finish', 'pickling']),
      );
    }
  });

  test('has wash rules, a short Friday, and a few lines with rules of their own', () => {
    expect(washesOf(shop).length).toBeGreaterThan(0);
    expect(heatsOn(shop, shop.furnaces[0], 5)).toBeLessThan(heatsOn(shop, shop.furnaces[0], 4));
    for (const field of ['piecesPerMould', 'earliest', 'shipsWhole'])
      expect(book.filter(({ order }) => order[field]).length).toBeGreaterThan(2);
  });

  test('has a family for every alloy, and work for every family', () => {
    const familyOf = familyFinder(shop);
    expect(new Set(book.map(({ order }) => familyOf(order.alloy)))).toEqual(new Set(shop.families));
  });
});

test.each(DAYS)('on %s the jobbing foundry leaves out a small late line in a rare alloy', async (today) => {
  expect(demoScenario('jobbing', today).shop.families).toHaveLength(44);
  const { leftOut } = await planned('jobbing', today);
  expect(leftOut[0]).toMatchObject({
    alloy: 'CN7M',
    late: true,
    canPourToday: true,
    reason: { kind: 'underMinimum' },
  });
});

test.each(DAYS)('on %s the wind foundry shares a casting between its furnaces', async (today) => {
  const { days } = await planned('wind', today);
  const shared = days[0].heats.flatMap(({ castings }) =>
    castings.filter(({ sharedWith }) => sharedWith.length > 0),
  );
  expect(shared[0].pouredKg).toBeGreaterThan(20_000);
});
