import { expect, test } from 'vitest';
import { typedNumber } from '../../src/ui/components/typed-number';

test.each([
  ['13.75', 13.75],
  ['13,75', 13.75],
  ['0,125', 0.125],
  ['4,000', 4000],
  ['1,250.5', 1250.5],
  ['20 000', 20000],
  ['.5', 0.5],
  ['３６０', 360],
])('%s is %d', (text, value) => {
  expect(typedNumber(text)).toBe(value);
});

test.each(['', 'four', '1.250,5', '1,2,3', '1e3', '4 t'])('"%s" is no number', (text) => {
  expect(typedNumber(text)).toBeUndefined();
});
