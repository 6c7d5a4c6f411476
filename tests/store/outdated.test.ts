import { expect, test } from 'vitest';
import { demoScenario } from '../../src/demos';
import { withLongerDays } from '../../src/foundry/what-if';
import { differencesOf } from '../../src/plan/compare/differences';
import { newSavedScenario, withChange } from '../../src/store/saved';

const demo = demoScenario('wind', '2027-01-04');
const { works, furnaces, treatment } = demo.shop;
const plans = { 'melt-weeks': {}, treat: {}, grind: {}, schedule: {} };

function outdatedBy(change, given = {}) {
  const shop = { ...demo.shop, ...given };
  const saved = { ...newSavedScenario('Wind', { ...demo, shop }, true), plans };
  return withChange(saved, { shop: { ...shop, ...change } }).outdated;
}

test('the usual route says where pieces wait, so it outdates every plan', () => {
  expect(outdatedBy({ works: { ...works, route: works.route.toReversed() } })).toEqual(Object.keys(plans));
});

test('shifts limit the heats, and outdate the loads only where they place a furnace’s downtime', () => {
  const longer = { works: { ...works, shifts: withLongerDays(works.shifts, 8) } };
  const downtime = [{ from: '2027-01-04T06:00', to: '2027-01-04T14:00' }];
  expect(outdatedBy(longer)).toEqual(['melt-weeks', 'schedule']);
  expect(
    outdatedBy(longer, { treatment: { ...treatment, furnaces: [{ ...treatment.furnaces[0], downtime }] } }),
  ).toEqual(['melt-weeks', 'treat', 'schedule']);
});

test('recipes outdate the grinding only where treatment comes before it, and the heats through pour-by days', () => {
  const untreated = { treatment: { ...treatment, recipes: [] } };
  const route = ['melting', 'treatment', 'grinding'];
  expect(outdatedBy(untreated)).toEqual(['melt-weeks', 'treat', 'schedule']);
  expect(outdatedBy(untreated, { leadDays: 5 })).toEqual(['treat', 'schedule']);
  expect(outdatedBy(untreated, { leadDays: 5, works: { ...works, route } })).toEqual([
    'treat',
    'grind',
    'schedule',
  ]);
});

test.each([
  [{ washes: undefined }, ['melt-weeks']],
  [{ families: demo.shop.families.map((family) => ({ ...family, group: 'Iron' })) }, ['melt-weeks']],
  [{ furnaces: furnaces.with(0, { ...furnaces[0], lastFamily: undefined }) }, ['melt-weeks']],
  [{ furnaces: furnaces.with(0, { ...furnaces[0], heats: [1, 1, 1, 1, 1, 0, 0] }) }, ['melt-weeks']],
  [{ leadDays: 3 }, ['melt-weeks']],
  [{ mouldingHoursPerDay: 30 }, ['melt-weeks']],
  [{ scrapPercent: 5 }, ['melt-weeks', 'schedule']],
  [{ rounds: 12 }, ['melt-weeks', 'schedule']],
])(
  'a rule of the melt shop outdates the plans that read it, and is told as one difference (%#)',
  (change, outdated) => {
    expect(outdatedBy(change)).toEqual(outdated);
    expect(differencesOf(demo, { ...demo, shop: { ...demo.shop, ...change } }, '2027-01-04')).toHaveLength(1);
  },
);
