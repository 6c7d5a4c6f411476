import { afterEach, expect, test, vi } from 'vitest';
import { timeSlices } from '../../src/engine/budget';

afterEach(() => vi.restoreAllMocks());

/** On a clock that stands at 1,000 ms, and moves only by the slices. */
function searched(until, leastMs) {
  let now = 1000;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  for (const { ms } of timeSlices(until, false, leastMs)) now += ms;
  return now - 1000;
}

test('a search ends at its deadline, unless setting up has left it less than its least time', () => {
  expect(searched(1200, 70)).toBe(200);
  expect(searched(900, 70)).toBe(70);
  expect(searched(900, 0)).toBeLessThan(1);
});
