import { expect, test } from 'vitest';
import { familyFinder, pouredKgOf, withFamiliesFor } from '../../src/foundry/shop/families';
import { typicalShop } from '../../src/foundry/shop';

const shop = withFamiliesFor(typicalShop([]), ['QT400-18', 'qt 400–18', 'GGG40', 'EN-GJS-400-15', 'G20Mn5']);

test('spellings of one alloy share a family, and near equivalents do not', () => {
  expect(shop.families.map(({ name }) => name)).toEqual(['QT400-18', 'GGG40', 'EN-GJS-400-15', 'G20Mn5']);
  expect(familyFinder(shop)('ｑｔ400-18').name).toBe('QT400-18');
  expect(familyFinder(shop)('CF8M')).toBeUndefined();
});

test('irons and steels start from their own yields', () => {
  expect(shop.families.map((family) => family.yield)).toEqual([0.7, 0.7, 0.7, 0.53]);
});

test('a shop that knows every alloy is left as it is', () => {
  expect(withFamiliesFor(shop, ['ggg 40'])).toBe(shop);
});

test('a new family gets a name and a colour of its own', () => {
  const named = { ...shop, families: [{ ...shop.families[3], name: 'WCB' }] };
  expect(withFamiliesFor(named, ['WCB']).families[1]).toMatchObject({ name: 'WCB (2)', colour: 4 });
});

test("poured weight is the file's, else the casting over the yield, rounded up to a gram", () => {
  const steel = shop.families[3];
  expect(pouredKgOf({ pieceKg: 53, pouredKg: 80 }, steel)).toBe(80);
  expect(pouredKgOf({ pieceKg: 53 }, steel)).toBe(100);
  expect(pouredKgOf({ pieceKg: 0.05 }, steel)).toBe(0.095);
});
