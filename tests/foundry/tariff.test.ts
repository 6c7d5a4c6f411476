import { expect, test } from 'vitest';
import { newFurnace, typicalShop } from '../../src/foundry/shop';
import { parseShopFile, writeShopFile } from '../../src/foundry/shop/file';
import { runningOf } from '../../src/foundry/shop/furnace-day';
import { tariffSteps, timingOf } from '../../src/foundry/shop/tariff';
import { meltsAtNight, withNightWork } from '../../src/foundry/what-if';
import { inPower } from '../../src/plan/compare/power-differences';

const plain = typicalShop([newFurnace('A', 1000), newFurnace('B', 1000)]);
const shopWith = (power) => ({ ...plain, power });
const pricesOf = ({ steps }) => steps.map(({ from, pricePerKwh }) => [from, pricePerKwh]);
const night = { from: 22, to: 30, pricePerKwh: -0.05 };
const supply = { name: 'S', machines: ['A', 'B'], kw: 400 };
const carbon = { source: 'c', from: '2027-01-04T00:00', stepMinutes: 30, values: [0.1, null, 0.3] };

test('without prices or carbon by the hour there is no tariff, and no cold start', () => {
  const shop = shopWith({ bands: [], supplies: [supply], timeBy: 'carbon' });
  expect(tariffSteps(shop, '2027-01-04', 24)).toBeUndefined();
  expect(runningOf(shop, shop.furnaces[0]).coldStartKwh).toBeUndefined();
  expect(runningOf(shopWith({ bands: [night] }), shop.furnaces[0]).coldStartKwh).toBe(60);
});

test('work is timed by what the user chose, if that varies', () => {
  const powers = [
    { bands: [night], timeBy: 'carbon' },
    { carbon },
    { bands: [night], carbon, timeBy: 'carbon' },
  ];
  expect(powers.map((power) => timingOf({ power }))).toEqual(['price', 'carbon', 'carbon']);
});

test('bands hold by hour, weekday and month, through midnight, and the last one wins', () => {
  const bands = [
    night,
    { from: 5, to: 7.5, pricePerKwh: 0.4, weekdays: [1] },
    { from: 12, to: 13, pricePerKwh: 0.9, months: [1] },
  ];
  // From Sunday 31 January into Monday 1 February.
  expect(pricesOf(tariffSteps(shopWith({ bands }), '2027-01-31T04:00', 40))).toEqual([
    [0, -0.05],
    [2, 0.18],
    [8, 0.9],
    [9, 0.18],
    [18, -0.05],
    [25, 0.4],
    [27.5, 0.18],
  ]);
});

test('past its end a file gives the mean of each hour of its weeks, with the surcharge, and says from when', () => {
  const values = Array.from({ length: 2 * 168 }, (_, hour) => (hour % 168) + (hour < 168 ? 0 : 10));
  const prices = { source: 'p', from: '2027-01-04T00:00', stepMinutes: 60, values };
  const shop = shopWith({ bands: [night], prices, surcharge: 0.5 });
  const tariff = tariffSteps(shop, '2027-01-17T23:00', 3);
  expect(pricesOf(tariff)).toEqual([
    [0, 177.5],
    [1, 5.5],
    [2, 6.5],
  ]);
  expect(tariff.typicalFrom).toBe('2027-01-18T00:00');
  expect(tariffSteps(shop, '2027-01-17', 24).typicalFrom).toBeUndefined();
});

test('a file shorter than a week stands in by the time of day, else by its mean', () => {
  const { steps } = tariffSteps(shopWith({ carbon }), '2027-01-06', 1.5);
  expect(steps.map(({ carbonPerKwh }) => carbonPerKwh)).toEqual([0.1, 0.2, 0.3]);
});

test('the shop file keeps the tariff, drops a deleted machine, and refuses an unknown one', () => {
  const shop = shopWith({ bands: [night], carbon, surcharge: 0.1, supplies: [supply], timeBy: 'carbon' });
  const text = writeShopFile(shop);
  expect(parseShopFile(text)).toEqual(shop);
  const smaller = parseShopFile(writeShopFile({ ...shop, furnaces: shop.furnaces.slice(1) }));
  expect(smaller.power.supplies[0].machines).toEqual(['B']);
  expect(() => parseShopFile(text.replace('"A"', '"C"'))).toThrow(/"S" names "A"/);
  expect(() => parseShopFile(text.replace('"to": 30', '"to": 6'))).toThrow(/shop\.power\.bands\[0\]/);
});

test('melting at night moves the shifts to midnight, and back', () => {
  const week = plain.works.shifts
    .with(4, [
      { from: 7, to: 11 },
      { from: 12, to: 15 },
    ])
    .with(6, []);
  const shifts = withNightWork(week, true, week);
  expect(shifts[4]).toEqual([
    { from: 0, to: 4 },
    { from: 5, to: 8 },
  ]);
  expect([plain, { ...plain, works: { ...plain.works, shifts } }].map(meltsAtNight)).toEqual([false, true]);
  expect(withNightWork(shifts, false, week)).toEqual(week);
  expect(withNightWork(shifts, false, shifts)[0]).toEqual([{ from: 6, to: 22 }]);
});

test('every difference in the tariff is said', () => {
  const before = shopWith({ bands: [night], supplies: [supply] });
  const after = shopWith({
    bands: [{ ...night, to: 29 }],
    carbon,
    timeBy: 'carbon',
    supplies: [{ name: 'S', machines: ['A'], kw: 500 }],
  });
  expect([...inPower(before, before)]).toEqual([]);
  expect([...inPower(before, plain)]).toEqual(['Electricity has one price at all hours.', 'S is missing.']);
  expect([...inPower(before, after)]).toEqual([
    'Electricity has other prices by the hour.',
    'The grid has other CO₂ by the hour.',
    'Work is timed by: CO₂.',
    'S carries 500 kW, not 400 kW.',
    'S feeds other machines.',
  ]);
});
