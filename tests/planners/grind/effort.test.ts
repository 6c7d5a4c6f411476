import { expect, test } from 'vitest';
import { withFamily } from '../../../src/foundry/shop/family-edits';
import { parseShopFile, writeShopFile } from '../../../src/foundry/shop/file';
import { pieceFinder } from '../../../src/foundry/shop/effort';
import { scenarioOf } from './scenarios';

const material = [{ family: 'CF8', factor: 1.4 }];

function pieceOf(order) {
  const { shop, book } = scenarioOf([order], [], { material, otherMaterial: 0.9 });
  return pieceFinder(shop)(book[0].order);
}

test('effort is the product of four factors, and finish D needs skill 2', () => {
  expect(pieceOf({ alloy: 'CF8', pieceKg: 120, finish: 'D', pickling: true })).toMatchObject({
    factors: { weight: 9, finish: 2, material: 1.4, pickling: 1.2 },
    effort: 30.24,
    skill: 2,
  });
  expect(pieceOf({ pieceKg: 120, finish: 'C' })).toMatchObject({ effort: 12.15, skill: 1 });
});

test.each([
  [0.05, 1],
  [9.999, 1],
  [10, 2],
  [100_000, 200],
])('%d kg has the weight factor %d', (pieceKg, factor) => {
  expect(pieceOf({ pieceKg }).factors.weight).toBe(factor);
});

test('the usual finish and the yield stand in for what an order lacks', () => {
  expect(pieceOf({ pieceKg: undefined, pouredKg: 50, finish: undefined })).toMatchObject({
    kg: 26.5,
    finish: 'B',
    factors: { weight: 2, finish: 1.2 },
  });
});

test('a material factor follows its family through a renaming, and goes with it', () => {
  const { shop, book } = scenarioOf([{ alloy: 'CF8' }], [], { material });
  const edited = (change, lines) =>
    withFamily(shop, lines, 'CF8', { ...shop.families[0], ...change }, new Map());
  expect(pieceFinder(edited({ name: 'Stainless' }, book))(book[0].order).effort).toBe(1.4);
  expect(edited({ alloys: [] }, []).grinding.factors.material).toEqual([]);
});

test.each([
  [({ roster }) => (roster[1].name = 'G1'), /roster\[1\].name is "G1".*unique/],
  [({ roster }) => (roster[0].skill = 3), /roster\[0\].skill is 3/],
  [({ factors }) => factors.weight.shift(), /factors.weight.*starts at 0 and rises/],
  [({ factors }) => (factors.weight[2].fromKg = 10), /factors.weight.*starts at 0 and rises/],
  [({ factors }) => (factors.finish.C = 0), /finish.C is 0/],
  [({ factors }) => factors.material.push({ family: 'CF9', factor: 1 }), /"CF9"/],
])('a shop file keeps its grinding, and names what is wrong with it (%#)', (spoil, message) => {
  const { shop } = scenarioOf([{}], [{ maxEffort: 4 }, { inToday: false }]);
  expect(parseShopFile(writeShopFile(shop))).toEqual(shop);
  spoil(shop.grinding);
  expect(() => parseShopFile(writeShopFile(shop))).toThrow(message);
});
