import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { analyse } from '../../../src/planners/charge/analyse';
import { correct } from '../../../src/planners/charge/correct';
import { chargeDay } from '../../../src/planners/charge/day';
import { purchasesOf } from '../../../src/planners/charge/purchases';
import { stockOf } from '../../../src/planners/charge/setting';
import { manyMelts, range, steelShop } from './support';

const highs = await loadHighs();
const day = (shop, melts) => chargeDay(highs, shop, melts, stockOf(shop));
const kgOf = ({ items }, name) => items.find(({ material }) => material === name)?.kg ?? 0;
const isWithin = ({ expected }) => expected.every(({ value, min = 0, max }) => value >= min && value <= max);

test('a day keeps the margin, the stock and each family’s returns, in charging order', () => {
  const melts = manyMelts(12);
  const mixes = day(steelShop({ 'CF8M returns': 5000, Scrap: 9000 }), melts).map(({ mix }) => mix);
  for (const [index, mix] of mixes.entries()) {
    const { family, kg } = melts[index];
    expect(mix.kg).toBeGreaterThanOrEqual(kg);
    expect(mix.kg).toBeLessThanOrEqual(1.003 * kg);
    for (const { value, min = 0, max } of mix.expected) {
      expect(value).toBeLessThanOrEqual(max - 0.1 * (max - min));
      if (min) expect(value).toBeGreaterThanOrEqual(min + 0.1 * (max - min));
    }
    expect(kgOf(mix, family === 'WCB' ? 'CF8M returns' : 'WCB returns')).toBe(0);
    expect(kgOf(mix, 'WCB returns')).toBeLessThanOrEqual(0.45 * kg);
    expect(kgOf(mix, 'Nickel') % 10).toBe(0);
    expect(mix.items.at(-1).material).toMatch(/FeSi|FeMn|Manganese/);
  }
  const total = (name) => mixes.reduce((kg, mix) => kg + kgOf(mix, name), 0);
  expect(total('CF8M returns')).toBeLessThanOrEqual(5000);
  expect(total('CF8M returns')).toBeGreaterThan(4900);
  expect(total('Scrap')).toBeLessThanOrEqual(9000);
});

test('an early heat leaves what a later one cannot do without', () => {
  const shop = steelShop({ Clean: 1100 });
  shop.materials = [
    { name: 'Clean', pricePerKg: 1, analysis: {}, stockKg: 1100 },
    { name: 'Dirty', pricePerKg: 2, analysis: { Cu: 0.5 } },
  ];
  shop.families[0].chemistry = [range('Cu', 0, 1)];
  shop.families[1].chemistry = [range('Cu', 0, 0.05)];
  const melts = ['WCB', 'CF8M'].map((family) => ({ family, kg: 1000, capacityKg: 1000 }));
  expect(day(shop, melts).map(({ mix }) => isWithin(mix))).toEqual([true, true]);
});

test('a heat for which the stock has run out names the material', () => {
  const [first, , second] = day(steelShop({ FeMo: 200, 'CF8M returns': 0 }), manyMelts(3));
  expect(isWithin(first.mix)).toBe(true);
  expect(second.noMix).toMatchObject({
    misses: [{ of: { Mo: 1 }, outside: 'low' }],
    cause: { kind: 'stock', material: 'FeMo' },
  });
});

test('a mix that cannot keep the margin says so', () => {
  const [{ mix }] = day(steelShop({ Nickel: 370, 'CF8M returns': 0 }), manyMelts(1));
  expect([mix.tight, isWithin(mix)]).toEqual([true, true]);
});

const good = { C: 0.05, Si: 1, Mn: 1, Cr: 19, Ni: 10, Mo: 2.4 };
const corrected = (change, capacityKg, shop = steelShop({ 'CF8M returns': 0 })) =>
  correct(highs, shop, { family: 'CF8M', bath: { kg: 3400, analysis: { ...good, ...change } }, capacityKg });

test('a bath within its limits gets nothing, and one short of chromium gets only that', () => {
  expect(corrected({ Cr: 18.01 }, 4000)).toMatchObject({ mix: { items: [] }, tapKg: 0 });
  const { mix, tapKg } = corrected({ Cr: 17.4 }, 4000);
  // 3400 × 0.9 ÷ (65 × 0.97 − 18.3 × 0.98) = 67.8
  expect([mix.items, tapKg]).toEqual([[{ material: 'FeCr', kg: expect.closeTo(68.3, -0.3) }], 0]);
});

test('a full furnace that is high in carbon is tapped, and made up to its weight', () => {
  expect(corrected({ C: 0.1 }, 6000).tapKg).toBe(0);
  const { mix, tapKg } = corrected({ C: 0.1 }, 3400 + 20);
  // From 0.1% to 0.072% with additions of about 0.033% takes 42% of the bath.
  expect(tapKg / 3400).toBeCloseTo(0.42, 1);
  expect(isWithin(mix)).toBe(true);
  expect(mix.kg).toBeGreaterThanOrEqual(3400);
  expect(mix.kg).toBeLessThanOrEqual(3420);
  const bath = { kg: 3400 - tapKg, analysis: { ...good, C: 0.1 } };
  expect(analyse(steelShop(), 'CF8M', mix.items, bath).expected).toEqual(mix.expected);
});

test('a bath that the stock cannot correct says why', () => {
  const { noMix } = corrected({ Mo: 1 }, 4000, steelShop({ FeMo: 0, 'CF8M returns': 0 }));
  expect(noMix.cause).toMatchObject({ kind: 'stock', material: 'FeMo' });
});

test('the list to buy uses up the stock and opened bags first, and buys no returns', () => {
  const shop = steelShop({ Nickel: 25 });
  const uses = ['2027-01-05', '2027-01-12', '2027-01-19'].map((day) => ({
    day,
    amounts: [
      { material: 'Nickel', kg: 14 },
      { material: 'WCB returns', kg: 99 },
    ],
  }));
  const weeks = purchasesOf(shop, uses, stockOf(shop));
  expect(weeks.map(({ monday, purchases }) => [monday, ...purchases.map(({ kg }) => kg)])).toEqual([
    ['2027-01-04', 0],
    ['2027-01-11', 10],
    ['2027-01-18', 10],
  ]);
});

test('a nearly full heat gets no crumbs of materials that it does not need', () => {
  const shop = steelShop();
  for (let index = 0; index < 20; index++)
    shop.materials.push({ name: `Dear ${index}`, pricePerKg: 20, analysis: {} });
  const [{ mix }] = day(shop, [{ family: 'CF8M', kg: 3991, capacityKg: 4000 }]);
  expect(mix.items.filter(({ material }) => material.startsWith('Dear'))).toEqual([]);
});
