import { afterEach, expect, test } from 'vitest';
import { setLocale, t, USUAL_LOCALE } from '../../src/messages';
import { counted, measured, plural, setFormats } from '../../src/messages/format';

afterEach(() => setLocale(USUAL_LOCALE));

test('a fraction takes the form of the figure that is shown', () => {
  const days = [0, 0.96, 1, 1.04, 1.5].map((value) => t.treat.days(value).replace('\u00a0', ' '));
  expect(days).toEqual(['0 days', '1 day', '1 day', '1 day', '1.5 days']);
});

test('Polish has four forms, whatever region writes its figures', () => {
  setFormats('en-US', 'pl-PL', 'kg', t.formats);
  const heat = { one: 'wytop', few: 'wytopy', many: 'wytopów', other: 'wytopu' };
  expect([1, 2, 5, 12, 22].map((count) => counted(count, heat))).toEqual([
    '1 wytop',
    '2 wytopy',
    '5 wytopów',
    '12 wytopów',
    '22 wytopy',
  ]);
  expect(measured(1.5, heat, 1)).toBe('1.5\u00a0wytopu');
});

test('an exact count wins over its category, and `other` fills a gap', () => {
  setFormats('ru-RU', 'ru-RU', 'kg', t.formats);
  const forms = { 1: 'only', one: 'one', other: 'other' };
  expect([1, 21, 3].map((count) => plural(count, forms))).toEqual(['only', 'one', 'other']);
});
