import { expect, test } from 'vitest';
import { stateOf } from '../../src/ui/today/work';

const items = [{ line: '1', pieces: 2, kg: 900 }];
const heat = { department: 'melt', day: '2027-01-04', place: 'F1', turn: 0, number: 1, items };

test.each([
  [{}, 'issued'],
  [{ start: '2027-01-04T08:00' }, 'changed'],
  [{ wash: { after: 'CF8' } }, 'changed'],
])('an issued heat that is now planned with %j is %s', (change, state) => {
  expect(stateOf([{ ...heat, ...change }], [heat], [])).toBe(state);
});

test.each([
  [undefined, 'issued'],
  ['2027-01-04T14:00', 'issued'],
  ['2027-01-04T06:00', 'changed'],
])('a load that starts at 14:00, and was issued for %s, is %s', (start, state) => {
  const load = { ...heat, department: 'treat', start: '2027-01-04T14:00' };
  expect(stateOf([load], [{ ...load, start }], [])).toBe(state);
});
