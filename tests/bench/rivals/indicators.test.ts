import { expect, test } from 'vitest';
import { hypervolume, igd, normaliser, pooledFront, spacing, type Point } from './indicators';
import { lossesOfFirst, summary } from './standings';

/** From "0 1 2, 3 4 5". */
const points = (text: string) =>
  text.split(', ').map((point) => point.split(' ').map(Number) as unknown as Point);

test('hypervolume counts shared room once, and nothing beyond the reference point', () => {
  expect(hypervolume(points('1 2 3'), 4)).toBe(3 * 2 * 1);
  // Three boxes of 2 share the one unit cube at the far corner.
  expect(hypervolume(points('0 1 1, 1 0 1, 1 1 0'), 2)).toBe(4);
  expect(hypervolume(points('0 1 1, 0 1 1, 1 1 1, 0 0 3'), 2)).toBe(2);
  expect(hypervolume([], 2)).toBe(0);
});

test('spacing is 0 for even gaps, and else their deviation', () => {
  expect(spacing(points('0 2 0, 1 1 0, 2 0 0'))).toBe(0);
  // The gaps are 2, 2 and 8.
  expect(spacing(points('0 5 0, 1 4 0, 5 0 0'))).toBeCloseTo(Math.sqrt((4 + 4 + 16) / 2), 12);
  expect(spacing(points('1 1 1'))).toBe(0);
});

test('IGD measures from the ideal front to the found one', () => {
  const [one, both] = [points('0 4 0'), points('0 4 0, 3 0 0')];
  expect(igd(one, both)).toBe((0 + 5) / 2);
  expect(igd(both, one)).toBe(0);
});

test('the pooled front drops beaten and repeated points', () => {
  expect(pooledFront(points('2 2 2, 3 0 2, 1 2 2, 3 0 2, 3 3 1'))).toEqual(points('1 2 2, 3 0 2, 3 3 1'));
});

test('scores are scaled to their range, and to 0 where they have none', () => {
  expect(normaliser(points('10 300 7, 9 100 7, 13 200 7'))([10, 200, 7])).toEqual([0.25, 0.5, 0]);
});

test('best, worst and losses follow the direction of the figure', () => {
  expect(summary([2, 6, 4], 'more', 1)).toEqual(['4', '6', '2', '2.0']);
  expect(summary([2, 6, 4], 'less', 1)).toEqual(['4', '2', '6', '2.0']);
  const lines = [
    { name: 'auto', values: [1, 5, 9] },
    { name: 'GA', values: [2, 5, 8] },
  ];
  expect(lossesOfFirst('melt', lines, [1, 10, 100], 'more')).toEqual(['melt at 1 ms (GA)']);
  expect(lossesOfFirst('melt', lines, [1, 10, 100], 'less')).toEqual(['melt at 100 ms (GA)']);
});
