import { expect, test } from 'vitest';
import { Dice } from '../../../src/foundry/dice';
import { range, sum } from '../../../src/foundry/lists';
import { comparisonOf, EFFORTS } from '../../../src/plan/compare/comparison';
import { movesOf } from '../../../src/plan/compare/moves';
import { beyondLuck, bySearchAlone, differ, sampleOf } from '../../../src/plan/compare/noise';
import { tableOf } from '../../../src/plan/compare/table';
import { smallFoundry, TERMS, TODAY, withShop } from './scenarios';

const TRIALS = 5000;
const LUCK = {
  bell: (dice) => sum(range(12), () => dice.share()) - 6,
  twoValued: (dice) => dice.between(0, 1),
  skewed: (dice) => -Math.log(dice.share()),
};

test.each(Object.keys(LUCK))('%s luck is seldom a difference, and a clear shift nearly always', (kind) => {
  const dice = new Dice(7);
  for (const { seeds } of Object.values(EFFORTS)) {
    const draw = (shift) => sampleOf(range(seeds).map(() => shift + LUCK[kind](dice)));
    const share = (shift) => range(TRIALS).filter(() => differ(draw(0), draw(shift))).length / TRIALS;
    expect(share(0)).toBeLessThan(0.015);
    expect(share(6)).toBeGreaterThan(0.95);
  }
});

test.each([
  ['what searching on gains by itself', 20, [15, 15], 15, 0],
  ['within the spread of the controls', 20, [20, 17], 16, 0],
  ['a trifle', 200, [200, 200], 195, 0],
  ['a gain beyond the controls', 20, [18, 17], 12, -8],
  ['a loss', 0, [0, 0], 1, 1],
])('one search against controls: %s', (_, before, controls, after, change) => {
  expect(beyondLuck(before, controls, after)).toBe(change);
});

test('what searching on gains by itself is told only where it is clear', () => {
  expect([[60, 70], [99, 120], []].map((controls) => bySearchAlone(100, controls))).toEqual([
    60,
    undefined,
    undefined,
  ]);
});

/** A comparison of two shops whose schedules came out as given. */
function scheduled(...outcomes) {
  const base = smallFoundry();
  const comparison = comparisonOf(
    [{ scenario: base }, { scenario: withShop(base, { furnaces: [] }) }],
    TERMS,
    TODAY,
  );
  for (const [column, { place }] of comparison.columns.entries())
    comparison.series[place].outcomes = outcomes[column];
  return comparison;
}

function makespanCell(before, after, datedLines = 100) {
  const outcomes = (hours, datedLines) => hours.map((makespan) => ({ figures: { makespan, datedLines } }));
  const rows = tableOf(scheduled(outcomes(before, 100), outcomes(after, datedLines))).flatMap(
    ({ rows }) => rows,
  );
  const { verdict, change } = rows.find(({ figure }) => figure === 'makespan').cells[1];
  return [verdict, change];
}

test('a change is given only beyond the spread, and never as a gain for less work', () => {
  const before = [20, 22, 24, 22];
  expect(makespanCell(before, [23, 25, 27, 25])).toEqual(['noise', undefined]);
  expect(makespanCell(before, [40, 41, 42])).toEqual(['open', undefined]);
  expect(makespanCell(before, [30, 32, 34, 32])).toEqual(['worse', '+10\u00a0h']);
  expect(makespanCell(before, [10, 12, 14, 12])).toEqual(['better', '−10\u00a0h']);
  expect(makespanCell(before, [10, 12, 14, 12], 90)).toEqual(['lessWork', undefined]);
  expect(makespanCell(before, [30, 32, 34, 32], 110)).toEqual(['moreWork', '+10\u00a0h']);
});

test('a line has moved only where its days differ by more than between seeds', () => {
  const outcomes = (hub, cap) =>
    hub.map((day, seed) => ({
      figures: {},
      days: new Map([
        ['1', day],
        ['2', cap[seed]],
      ]),
    }));
  const before = outcomes([2, 2, 2, 2], [1, 4, 2, 6]);
  const moves = (hub) => movesOf(scheduled(before, outcomes(hub, [5, 8, 3, 7].slice(0, hub.length))));
  expect(moves([5, 5, 5, 5])).toMatchObject([
    { part: 'Hub', placings: [{ day: '2027-01-06' }, { day: '2027-01-09', shift: 3 }] },
  ]);
  expect(moves(Array(4).fill(Infinity))[0].placings[1]).toEqual({ shift: Infinity });
  expect(moves([2, 5, 5, 5])).toEqual([]);
  expect(moves([5])).toBeUndefined();
  const capAside = outcomes([2, 2, 2, 2], Array(4).fill(Infinity));
  expect(movesOf(scheduled(before, capAside))).toMatchObject([{ part: 'Cap' }]);
});
