import { expect, test } from 'vitest';
import { newLines } from '../../../src/foundry/order';
import { typicalShop } from '../../../src/foundry/shop';
import { suggestedWashes, withSuggestion } from '../../../src/foundry/shop/carry-over';
import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { withFamily } from '../../../src/foundry/shop/family-edits';
import { parseShopFile, writeShopFile } from '../../../src/foundry/shop/file';
import { withStarterSet } from '../../../src/foundry/shop/starter-set';
import { washesOf } from '../../../src/foundry/shop/washes';

const starter = withStarterSet(withFamiliesFor(typicalShop([]), ['WCB', 'cf8m', 'Own bronze']));
const returns = { name: 'Risers', analysis: { C: 0.2 }, pricePerKg: 0, stockKg: 500, returnsOf: 'WCB' };
const shop = { ...starter, materials: [returns] };
const [wcb, cf8m] = shop.families;

test('the starter set is unconfirmed, and has limits only for grades that it knows', () => {
  expect(starter.typical).toContain('materials');
  expect(starter.families.map(({ chemistry }) => !!chemistry)).toEqual([true, true, false]);
  const names = starter.materials.map(({ name }) => name);
  expect(names).toContain('Nickel');
  expect(names).not.toContain('FeNb');
});

test('a heel of stainless steel suggests a wash before plain steel, until it is accepted', () => {
  const [suggestion, ...others] = suggestedWashes(shop);
  expect(others).toEqual([]);
  // 2% of 19.5% chromium.
  expect(suggestion.worst).toMatchObject({ from: 'cf8m', to: 'WCB', added: expect.closeTo(0.39), max: 0.5 });
  expect(washesOf(shop)).toEqual([]);
  const accepted = withSuggestion(shop, suggestion);
  expect(washesOf(accepted)).toEqual([{ from: ['cf8m'], to: ['WCB'] }]);
  expect(suggestedWashes(accepted)).toEqual([]);
});

test('returns and limits follow the metal when a family is renamed, merged or deleted', () => {
  const book = newLines([{ id: '1', alloy: 'WCB', quantity: 1, pieceKg: 1 }]);
  const edit = (from, lines, name, family) => withFamily(from, lines, name, family, new Map());
  const renamed = edit(shop, book, 'WCB', { ...wcb, name: 'Plain' });
  expect(renamed.materials[0].returnsOf).toBe('Plain');
  expect(edit(shop, book, 'cf8m', { ...cf8m, alloys: ['cf8m', 'WCB'] }).materials[0].returnsOf).toBe('cf8m');
  const dissolved = edit(renamed, book, 'Plain', { ...renamed.families[0], alloys: [] });
  expect(dissolved.materials[0].returnsOf).toBe('WCB');
  expect(dissolved.families.at(-1)).toMatchObject({ name: 'WCB', chemistry: wcb.chemistry });
  expect(edit(shop, [], 'WCB', { ...wcb, alloys: [] }).materials).toEqual([]);
});

test.each([
  [{ materials: [{ ...returns, analysis: { C: 101 } }] }, 'shop.materials[0].analysis.C'],
  [{ materials: [{ ...returns, analysis: { Si: 75, Mn: 65 } }] }, 'adds up to 100% at most'],
  [{ materials: [{ ...returns, returnsOf: 'Gone' }] }, 'no such family'],
  [
    { families: [{ ...wcb, chemistry: [{ of: { C: 1 }, min: 2, max: 1 }] }] },
    'shop.families[0].chemistry[0]',
  ],
])('a shop file with %j is refused', (change, fault) => {
  expect(() => parseShopFile(writeShopFile({ ...shop, ...change }))).toThrow(fault);
});
