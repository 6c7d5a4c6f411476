import { expect, test } from 'vitest';
import { shiftsOf } from '../../../src/plan/compare/shifts';

const day = (number) => `2027-01-${number}`;
const LINES = [
  { due: day(20) },
  { due: day(12) },
  { due: day(12) },
  { due: day(10), promised: day(14) },
  { due: day(10) },
];
const outlook = (...days) => ({
  dates: days.map((done, at) => ({ line: `${at}`, order: `${at}`, ...LINES[at], done: day(done) })),
});
const rows = (...outlooks) => shiftsOf(...outlooks).map(({ line, days, late }) => [line, days, late]);

test('lines that turn late or on time come first, and a broken promise counts', () => {
  expect(rows(outlook(11, 12, 14, 14, 11), outlook(20, 13, 12, 15, 15))).toEqual([
    ['2', -2, 'saved'],
    ['1', 1, 'made'],
    ['3', 1, 'made'],
    ['0', 9, undefined],
    ['4', 4, 'already'],
  ]);
});

test('a date that moves without the change too has not moved', () => {
  expect(rows(outlook(15, 15), outlook(13, 13), [outlook(13, 14)])).toEqual([['1', -2, 'already']]);
});
