import { expect, test } from 'vitest';
import { demoScenario } from '../../src/demos';
import { withLongerDays } from '../../src/foundry/what-if';
import { differencesOf } from '../../src/plan/compare/differences';
import { isOutdated, newSavedScenario, withChange } from '../../src/store/saved';

const demo = demoScenario('wind', '2027-01-04');
const { works, furnaces, treatment } = demo.shop;
const saved = { ...newSavedScenario('Wind', demo, true), plans: { all: {} } };
const outdates = (change) => isOutdated(withChange(saved, { shop: { ...demo.shop, ...change } }));

test.each([
  ['the usual route', { works: { ...works, route: works.route.toReversed() } }],
  ['shifts', { works: { ...works, shifts: withLongerDays(works.shifts, 8) } }],
  ['recipes', { treatment: { ...treatment, recipes: [] } }],
])('a change of %s outdates the plan', (_, change) => {
  expect(outdates(change)).toBe(true);
});

test('prices, and an equal shop, leave the plan current', () => {
  expect(outdates({ prices: { ...demo.shop.prices, heat: 99 } })).toBe(false);
  // The demo's tariff has hours outside its bands.
  expect(outdates({ prices: { ...demo.shop.prices, kwh: 99 } })).toBe(true);
  expect(outdates(structuredClone(demo.shop))).toBe(false);
});

test.each([
  { washes: undefined },
  { families: demo.shop.families.map((family) => ({ ...family, group: 'Iron' })) },
  { furnaces: furnaces.with(0, { ...furnaces[0], lastFamily: undefined }) },
  { furnaces: furnaces.with(0, { ...furnaces[0], heats: [1, 1, 1, 1, 1, 0, 0] }) },
  { leadDays: 3 },
  { mouldingHoursPerDay: 30 },
  { scrapPercent: 5 },
  { rounds: 12 },
])('a rule of the melt shop outdates the plan, and is told as one difference (%#)', (change) => {
  expect(outdates(change)).toBe(true);
  expect(differencesOf(demo, { ...demo, shop: { ...demo.shop, ...change } }, '2027-01-04')).toHaveLength(1);
});
