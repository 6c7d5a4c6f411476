import { expect, test } from 'vitest';
import { withFamily } from '../../src/foundry/shop/family-edits';
import { parseShopFile, writeShopFile } from '../../src/foundry/shop/file';
import { withFamilyIn, withRenamedGroup, withWash } from '../../src/foundry/shop/groups';
import { lastFamilyOf, washesOf } from '../../src/foundry/shop/washes';
import { scenarioOf, worked } from './floor/scenarios';

const scenario = scenarioOf([{ alloy: 'A' }, { alloy: 'B' }, { alloy: 'C' }]);
const shop = {
  ...scenario.shop,
  furnaces: [{ ...scenario.shop.furnaces[0], lastFamily: 'A' }],
  families: scenario.shop.families.map((family, index) => ({
    ...family,
    group: ['Mn', 'Cr', 'Plain'][index],
  })),
  washes: [
    { from: 'Mn', to: 'Plain' },
    { from: 'Cr', to: 'Plain' },
  ],
};
const [a, b] = shop.families;
const edited = (name, family) => withFamily(shop, scenario.book, name, family, new Map());

test.each([
  ['a group is renamed', withRenamedGroup(shop, 'Plain', 'Carbon'), ['A>C', 'B>C'], 'A'],
  ['groups merge', withRenamedGroup(shop, 'Mn', 'Cr'), ['A,B>C'], 'A'],
  ['a group is deleted', withRenamedGroup(shop, 'Mn', undefined), ['B>C'], 'A'],
  ['a group loses its last family', withFamilyIn(shop, 'C', undefined), [], 'A'],
  ['a rule is cleared', withWash(shop, { from: 'Cr', to: 'Plain' }, false), ['A>C'], 'A'],
  ['a family is renamed', edited('A', { ...a, name: 'Z' }), ['Z>C', 'B>C'], 'Z'],
  ['a family leaves its group', edited('A', { ...a, group: undefined }), ['B>C'], 'A'],
  ['families merge', edited('B', { ...b, alloys: ['B', 'A'] }), ['B>C'], 'B'],
  [
    'a new family takes an alloy',
    edited(undefined, { ...a, name: 'Z', group: undefined }),
    ['Z>C', 'B>C'],
    'Z',
  ],
  ['a family on order is deleted', edited('A', { ...a, alloys: [] }), ['A>C', 'B>C'], 'A'],
  [
    'an idle family is deleted',
    withFamily(shop, [], 'A', { ...a, alloys: [] }, new Map()),
    ['B>C'],
    undefined,
  ],
])('the rules and the last family stay true when %s', (_, changed, rules, last) => {
  expect(washesOf(changed).map(({ from, to }) => `${from}>${to}`)).toEqual(rules);
  expect(changed.furnaces[0].lastFamily).toBe(last);
  expect(parseShopFile(writeShopFile(changed))).toEqual(changed);
});

test('a recorded heat is remembered under its family’s new name', () => {
  const renamed = edited('A', { ...a, name: 'Z' });
  const furnace = { ...renamed.furnaces[0], lastFamily: 'C' };
  expect(lastFamilyOf(renamed, furnace, worked(scenario, 'melt', 1).done)).toBe('Z');
});
