import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { demoScenario } from '../../src/demos';
import { withFamiliesFor } from '../../src/foundry/shop/families';
import { newFurnace, typicalShop } from '../../src/foundry/shop';
import { parseShopFile, writeShopFile } from '../../src/foundry/shop/file';

const shop = withFamiliesFor(typicalShop([newFurnace('North', 900)]), ['CF8', 'QT400-18']);

test('a shop comes back unchanged, also after a byte-order mark', () => {
  expect(parseShopFile(`\ufeff${writeShopFile(shop)}`)).toEqual(shop);
});

test('the melt shop’s rules come back, and a file of version 1 opens as it is', () => {
  const ruled = {
    ...demoScenario('jobbing', '2027-01-04').shop,
    leadDays: 0,
    scrapPercent: 2.5,
    mouldingHoursPerDay: 40,
  };
  ruled.furnaces[0].heats = [null, null, 5, null, 0, null, null];
  expect(parseShopFile(writeShopFile(ruled))).toEqual(ruled);
  expect(parseShopFile(JSON.stringify({ format: 'pourplan-shop', version: 1, shop }))).toEqual(shop);
});

test("the manual's example is a shop file", () => {
  const [, example] = /```json\n(\{\s+"format"[^`]+)```/.exec(
    readFileSync('docs/reference/shop-file.md', 'utf8'),
  );
  expect(parseShopFile(example).furnaces).toHaveLength(1);
});

test.each([
  [(shop) => shop.furnaces.push(shop.furnaces[0]), /shop.furnaces\[1\].name is "North".*unique/],
  [(shop) => (shop.furnaces[0].capacityKg = 0), /shop.furnaces\[0\].capacityKg is 0/],
  [(shop) => (shop.furnaces[0].minKg = 901), /"North" has a minKg/],
  [(shop) => shop.furnaces[0].familyCapacities.push({ family: 'CF9', kg: 1 }), /"CF9"/],
  [(shop) => (shop.families[0].yield = 53), /shop.families\[0\].yield is 53/],
  [(shop) => shop.families[0].alloys.push('qt 400-18'), /in the families "CF8" and "QT400-18"/],
  [(shop) => shop.flasks.push({ type: 'L', stock: 1 }, { type: 'l', stock: 2 }), /"l" is listed twice/],
  [(shop) => (shop.calendar.workingDays = []), /workingDays.*at least one day/],
  [(shop) => shop.calendar.holidays.push('2027-02-30'), /holidays\[0\]/],
  [(shop) => (shop.priorityWeights.load = 0.3), /priorityWeights.*sum to 1/],
  [(shop) => (shop.furnaces[0].heats = [4, 4]), /heats is \[4,4\].*seven figures/],
  [(shop) => (shop.furnaces[0].heats = [4, 4, 4, 4, -1, 0, 0]), /heats\[4\] is -1/],
  [(shop) => (shop.furnaces[0].lastFamily = 'CF9'), /"North" has the lastFamily "CF9"/],
  [(shop) => (shop.washes = [{ from: 'Iron', to: 'Steel' }]), /washes\[0\] names the group "Iron"/],
  [(shop) => (shop.leadDays = 1.5), /leadDays is 1.5/],
  [(shop) => (shop.scrapPercent = '5%'), /scrapPercent is "5%"/],
  [(shop) => (shop.mouldingHoursPerDay = 0), /mouldingHoursPerDay is 0/],
  [(shop) => delete shop.rounds, /shop.rounds is missing/],
])('names what is wrong with a shop (%#)', (spoil, message) => {
  const spoilt = structuredClone(shop);
  spoil(spoilt);
  expect(() => parseShopFile(writeShopFile(spoilt))).toThrow(message);
});

test.each([
  ['{"format": "pourplan-shop", "version": 3, "plant": {}}', /version 3.*Update Pourplan/],
  ['{"planner": "melt"}', /not a Pourplan shop file/],
  ['null', /not a Pourplan shop file/],
  ['{"format": ', /not valid JSON/],
])('refuses %s', (text, message) => expect(() => parseShopFile(text)).toThrow(message));
