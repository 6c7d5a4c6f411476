import { expect, test } from 'vitest';
import { localeFor } from '../../src/ui/locale/choice';

test.each([
  [{}, ['en-US', 'de'], 'en en-US kg'],
  [{}, ['de-CH', 'en'], 'de de-CH kg'],
  [{}, ['fr-CH', 'de'], 'de fr-CH kg'],
  [{}, ['pl-PL'], 'en pl-PL kg'],
  [{}, ['en-US@posix'], 'en en-GB kg'],
  [{ language: 'de' }, ['en-US'], 'de de-DE kg'],
  [{ language: 'de', region: 'en-US', unit: 'lb' }, ['de-DE'], 'de en-US lb'],
  [{ language: 'constructor', region: '?', unit: 'stone' }, [], 'en en-GB kg'],
])('the choice %j in a browser of %j gives %s', (choice, browserTags, expected) => {
  expect(Object.values(localeFor(choice, browserTags)).join(' ')).toBe(expected);
});
