import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withFamiliesFor } from '../../src/foundry/shop/families';
import { newFurnace, typicalShop } from '../../src/foundry/shop';
import { parseShopFile, writeShopFile } from '../../src/foundry/shop/file';

const shop = withFamiliesFor(typicalShop([newFurnace('North', 900)]), ['CF8', 'QT400-18']);

test('a shop comes back unchanged, also after a byte-order mark', () => {
  expect(parseShopFile(`\ufeff${writeShopFile(shop)}`)).toEqual(shop);
});

test("the manual's example is a shop file", () => {
  const [, example] = /```json\n(\{\s+"format"[^`]+)```/.exec(readFileSync('docs/command-line.md', 'utf8'));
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
  [(shop) => delete shop.rounds, /shop.rounds is missing/],
])('names what is wrong with a shop (%#)', (spoil, message) => {
  const spoilt = structuredClone(shop);
  spoil(spoilt);
  expect(() => parseShopFile(writeShopFile(spoilt))).toThrow(message);
});

test.each([
  ['{"format": "pourplan-shop", "version": 2, "plant": {}}', /version 2.*Update Pourplan/],
  ['{"planner": "melt"}', /not a Pourplan shop file/],
  ['null', /not a Pourplan shop file/],
  ['{"format": ', /not valid JSON/],
])('refuses %s', (text, message) => expect(() => parseShopFile(text)).toThrow(message));
