import fc from 'fast-check';
import { expect, test } from 'vitest';
import { number } from '../../src/messages/format';
import { typedNumber } from '../../src/ui/components/typed-number';
import { REGIONS } from '../../src/ui/locale/choice';
import { useLocale } from '../support/locale';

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

test.each([
  ['de-DE', { '4.000': 4000, '13,75': 13.75, '13.75': 13.75, '1.250,5': 1250.5, '4,000': 4, '0.125': 0.125 }],
  ['de-DE', { '1,250.5': undefined, '1.2.3': undefined }],
  ['de-CH', { '4’000': 4000, "1'250.5": 1250.5, '13,75': 13.75, '4,000': undefined, "4'00": undefined }],
  ['fr-FR', { '4 000,5': 4000.5, '4.000': undefined }],
  ['en-IN', { '12,34,567.5': 1_234_567.5 }],
])('in %s: %j', async (region, meanings) => {
  await useLocale({ region });
  expect(Object.keys(meanings).map(typedNumber)).toEqual(Object.values(meanings));
});

test.each([...REGIONS, 'de-AT', 'es-ES', 'ar-EG', 'sv-SE'])(
  'what a field shows in %s reads back',
  async (region) => {
    await useLocale({ region });
    fc.assert(
      fc.property(fc.nat(1e9), fc.constantFrom(1, 10, 1000), (whole, parts) => {
        expect(typedNumber(number(whole / parts, 3))).toBe(whole / parts);
      }),
      { seed: 1 },
    );
  },
);
