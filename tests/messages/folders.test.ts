// A language is one folder: nothing else lists it, or holds its words.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/messages';
import { VOCABULARIES, phrase } from '../../src/sheets/words';
import { localeFor, REGIONS } from '../../src/ui/locale/choice';

const foldersWith = (file) =>
  readdirSync('src/messages')
    .filter((folder) => existsSync(`src/messages/${folder}/${file}`))
    .sort();

test('every folder with a catalogue can be chosen, and every vocabulary is read', () => {
  expect(Object.keys(LANGUAGES).sort()).toEqual(foldersWith('index.ts'));
  expect([...VOCABULARIES.keys()].sort()).toEqual(foldersWith('vocabulary.ts'));
});

test.each(Object.entries(LANGUAGES))(
  '%s is found for a browser, and its region can be chosen',
  (language, { usualRegion }) => {
    expect(localeFor({}, ['tlh', usualRegion]).language).toBe(language);
    expect(REGIONS).toContain(usualRegion);
    expect(usualRegion).toMatch(/-[A-Z]{2}$/);
  },
);

test('every phrase is a regular expression that captures nothing', () => {
  const names = [...VOCABULARIES.values()].flatMap(({ phrases = {} }) => Object.keys(phrases));
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => new RegExp(`|${phrase(name)}`, 'u').exec('').length > 1)).toEqual([]);
});

test('no code outside the folders names a language, or has Chinese or German words', () => {
  const codes = [...VOCABULARIES.keys()].filter((language) => language !== 'en').join('|');
  const foreign = new RegExp(
    `[Ll]anguage [!=]== '(${codes})'|messages/(${codes})\\b|\\p{sc=Han}|gewicht|liefer|stück|summe\\b|datum`,
    'u',
  );
  const slips = readdirSync('src', { recursive: true })
    .filter((path) => /^(?!messages|demos).*\.(ts|svelte)$/.test(path))
    .filter((path) =>
      foreign.test(readFileSync(`src/${path}`, 'utf8').replace(/\/\*\*[^]*?\*\/|\/\/ .*/g, '')),
    );
  expect(slips).toEqual([]);
});
