import { expect, test } from 'vitest';
import {
  allOf,
  clockTime,
  duration,
  fullDay,
  kg,
  mass,
  number,
  percent,
  quoted,
} from '../../src/messages/format';
import { useLocale } from '../support/locale';

/** Versions of the locale data differ in their spaces and apostrophes. */
const plain = (texts) => texts.map((text) => text.replace(/\s/g, ' ').replaceAll('’', "'"));

test.each([
  ['en', 'en-GB', ['12,345.6', '12.5%', '9 Jan 2027', '14:05']],
  ['en', 'en-US', ['12,345.6', '12.5%', 'Jan 9, 2027', '2:05 PM']],
  ['de', 'de-DE', ['12.345,6', '12,5 %', '9. Jan. 2027', '14:05']],
  ['de', 'de-CH', ["12'345.6", '12.5%', '9. Jan. 2027', '14:05']],
  ['en', 'fr-FR', ['12 345,6', '12,5 %', '9 Jan 2027', '14:05']],
])('%s in %s', async (language, region, expected) => {
  await useLocale({ language, region });
  const written = [
    number(12_345.6, 1),
    percent(0.125, 1),
    fullDay('2027-01-09'),
    clockTime('2027-01-09T14:05'),
  ];
  expect(plain(written)).toEqual(expected);
});

test('words follow the language, whatever the region', async () => {
  await useLocale({ language: 'de', region: 'en-US' });
  expect(plain([duration(108), allOf(['A', 'B', 'C']), quoted('A'), fullDay('2027-05-09')])).toEqual([
    '4.5 Tage',
    'A, B und C',
    '„A“',
    '9. Mai 2027',
  ]);
});

test.each([
  ['kg', ['0.05 kg', '45.36 kg', '4,000 kg', '4 t']],
  ['lb', ['0.11 lb', '100 lb', '8,818 lb', '8,818 lb']],
])('weights in %s', async (unit, expected) => {
  await useLocale({ unit });
  expect(plain([kg(0.05), kg(45.359237), kg(4000), mass(4000)])).toEqual(expected);
});
