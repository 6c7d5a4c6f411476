import { expect, test } from 'vitest';
import { equal } from '../../src/foundry/equal';
import { newFurnace, typicalShop } from '../../src/foundry/shop';
import { parseShopFile, writeShopFile } from '../../src/foundry/shop/file';
import {
  daysDown,
  DOWN_DAYS,
  hoursADay,
  resized,
  withDaysDown,
  withLongerDays,
} from '../../src/foundry/what-if';
import { countsAround } from '../../src/ui/compare/quick/steps';

const furnace = newFurnace('F', 4000);
const shop = typicalShop([furnace]);
const [FRIDAY, SATURDAY, MONDAY] = ['2027-01-08', '2027-01-09', '2027-01-11'];

test.each([FRIDAY, SATURDAY, MONDAY])(
  'every length of a stop from %s reads back, and saves in a shop file',
  (today) => {
    let changed = furnace;
    for (const days of [...DOWN_DAYS, ...DOWN_DAYS.toReversed()]) {
      changed = withDaysDown(changed, days, shop, today);
      expect(daysDown(changed, shop.calendar, today)).toBe(days);
      expect(parseShopFile(writeShopFile({ ...shop, furnaces: [changed] })).furnaces).toEqual([changed]);
    }
    expect(equal(changed, furnace)).toBe(true);
  },
);

test('a stop counts working days, takes the last night shift, and leaves planned maintenance', () => {
  const relining = { from: '2027-02-01T00:00', to: '2027-02-03T00:00' };
  const nights = { ...shop, works: { ...shop.works, shifts: withLongerDays(shop.works.shifts, 8) } };
  const down = withDaysDown({ ...furnace, downtime: [relining] }, 2, nights, FRIDAY);
  expect(down.downtime).toEqual([relining, { from: `${FRIDAY}T00:00`, to: '2027-01-12T06:00' }]);
  expect(daysDown(down, shop.calendar, MONDAY)).toBe(1);
  expect(daysDown(down, shop.calendar, '2027-01-12')).toBe(0);
  expect(withDaysDown(down, 0, nights, FRIDAY).downtime).toEqual([relining]);
});

test('a resized furnace keeps its shares, and resizing back restores it', () => {
  const before = { ...furnace, minKg: 1333, familyCapacities: [{ family: 'Mn', kg: 3000 }] };
  expect(resized(before, 2000)).toMatchObject({ minKg: 666.5, familyCapacities: [{ kg: 1500 }] });
  expect(resized(resized(before, 5000), 4000)).toEqual(before);
});

test('a longer day extends the last shift, but never into the next day’s first', () => {
  const split = [
    { from: 6, to: 12 },
    { from: 13, to: 22 },
  ];
  expect(withLongerDays([split, []], 16)).toEqual([[split[0], { from: 13, to: 30 }], [{ from: 6, to: 22 }]]);
  expect(withLongerDays([split, []], -12)).toEqual([[{ from: 6, to: 10 }], []]);
  expect(hoursADay(withLongerDays(shop.works.shifts, 8), shop.calendar)).toBe(24);
});

test('counts step to round neighbours, within their limits', () => {
  expect([0, 19, 20, 64, 100, 1000].map((count) => countsAround(count, 0, 1000))).toEqual([
    [1],
    [18, 20],
    [19, 25],
    [60, 65],
    [95, 110],
    [990],
  ]);
});

test('a shop file without prices gets typical ones, marked as such; a bad price is refused by name', () => {
  const own = { ...shop, typical: [] };
  expect(parseShopFile(writeShopFile(own)).typical).toEqual([]);
  expect(parseShopFile(writeShopFile({ ...own, prices: undefined }))).toMatchObject({
    prices: shop.prices,
    typical: ['prices'],
  });
  expect(() => parseShopFile(writeShopFile({ ...own, prices: { ...shop.prices, kwh: -1 } }))).toThrow(
    /shop\.prices\.kwh.*-1/,
  );
});
