import { expect, test } from 'vitest';
import { whereaboutsOf } from '../../src/planners/schedule/setting/whereabouts';
import { imported, ordersOf, scenarioOf, takenBack, waitingOf, worked } from './floor/scenarios';

function allowing(scrapPercent, order = {}) {
  const scenario = scenarioOf([order]);
  return { ...scenario, shop: { ...scenario.shop, scrapPercent } };
}

test.each([
  [1, {}, 11],
  [7, { quantity: 100 }, 107],
  [20, { scrapPercent: 50 }, 15],
  [20, { scrapPercent: 0 }, 10],
  [undefined, { scrapPercent: 11 }, 12],
  [20, { stage: 'grinding' }, 0],
])(
  'an allowance of %s per cent with the line %o pours %i, in the melt plan and the schedule',
  (percent, order, pieces) => {
    const scenario = allowing(percent, order);
    const { parts } = whereaboutsOf(scenario, '2027-01-04').lines[0];
    expect([waitingOf(scenario)[0], parts.find(({ place }) => place === 0)?.pieces ?? 0]).toEqual([
      pieces,
      pieces,
    ]);
  },
);

test('later stages get only the ordered pieces, and their scrap uses up the spares first', () => {
  expect(waitingOf(allowing(20))).toEqual([12, 10, 10]);
  const poured = worked(allowing(20), 'melt', 12);
  expect(waitingOf(poured)).toEqual([0, 10, 0]);
  const ground = worked(poured, 'grind', 10, 2);
  expect(waitingOf(ground)).toEqual([0, 2, 8]);
  const short = worked(ground, 'grind', 2, 1);
  expect(waitingOf(short)).toEqual([1, 0, 9]);
  expect(waitingOf(worked(short, 'melt', 1))).toEqual([0, 1, 9]);
});

test('spares are poured once, over several heats with scrap', () => {
  const first = worked(allowing(20), 'melt', 6, 1);
  const second = worked(first, 'melt', 3);
  expect([first, second, takenBack(second)].map((scenario) => waitingOf(scenario)[0])).toEqual([6, 3, 6]);
});

test('no heat is planned for spares alone, but one that was issued can be recorded', () => {
  const ordered = worked(allowing(20), 'melt', 10);
  expect(waitingOf(ordered)).toEqual([0, 10, 0]);
  expect(worked(ordered, 'melt', 2).book[0].progress).toEqual({ melting: 12 });
  expect(() => worked(ordered, 'melt', 3)).toThrow(/2/);
});

test('an import adds no spares', () => {
  const begun = worked(allowing(20), 'melt', 6);
  expect(waitingOf(imported(begun, ordersOf([{}])))[0]).toBe(6);
  expect(waitingOf(imported(begun, ordersOf([{ quantity: 4 }]), 'open'))[0]).toBe(6);
});

test('scrap that spares made up for is not poured again when the file moves the line on', () => {
  const poured = worked(allowing(20), 'melt', 12, 1);
  expect(waitingOf(imported(poured, ordersOf([{ stage: 'treatment' }])))).toEqual([0, 0, 10]);
});
