import { expect, test } from 'vitest';
import { demoScenario } from '../../src/foundry/demos';
import { withLongerDays } from '../../src/foundry/what-if';
import { newSavedScenario, withChange } from '../../src/store/saved';

const demo = demoScenario('wind', '2027-01-04');
const { works, furnaces, treatment } = demo.shop;
const plans = { 'melt-today': {}, treat: {}, grind: {}, schedule: {} };

function outdatedBy(change, given = {}) {
  const shop = { ...demo.shop, ...given };
  const saved = { ...newSavedScenario('Wind', { ...demo, shop }, true), plans };
  return withChange(saved, { shop: { ...shop, ...change } }).outdated;
}

test('the usual route says where pieces wait, so it outdates every plan', () => {
  expect(outdatedBy({ works: { ...works, route: works.route.toReversed() } })).toEqual(Object.keys(plans));
});

test('shifts outdate the heats only where they place a furnace’s downtime', () => {
  const longer = { works: { ...works, shifts: withLongerDays(works.shifts, 8) } };
  const downtime = [{ from: '2027-01-04T06:00', to: '2027-01-04T14:00' }];
  expect(outdatedBy(longer)).toEqual(['schedule']);
  expect(outdatedBy(longer, { furnaces: [{ ...furnaces[0], downtime }] })).toEqual([
    'melt-today',
    'schedule',
  ]);
});

test('recipes outdate the grinding only where treatment comes before it', () => {
  const untreated = { treatment: { ...treatment, recipes: [] } };
  const route = ['melting', 'treatment', 'grinding'];
  expect(outdatedBy(untreated)).toEqual(['treat', 'schedule']);
  expect(outdatedBy(untreated, { works: { ...works, route } })).toEqual(['treat', 'grind', 'schedule']);
});
