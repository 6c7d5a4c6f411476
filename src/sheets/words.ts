// The import words of all languages. A file may be in any of them, whatever the app speaks.
import { own } from '../foundry/lists';
import type { Language } from '../messages';
import type { Phrase } from '../messages/phrases';
import type { Vocabulary, Word } from '../messages/vocabulary';

export type { Language };

const LONGEST_WORDING = 80;
const files = import.meta.glob<Vocabulary>('../messages/*/vocabulary.ts', {
  eager: true,
  import: 'vocabulary',
});

/** English comes first, so that a heading that it shares says nothing about the file's numbers and dates. */
export const VOCABULARIES = new Map<Language, Vocabulary>(
  Object.entries(files)
    .map(([path, vocabulary]) => [path.split('/').at(-2)!, vocabulary] as const)
    .sort(([a], [b]) => Number(b === 'en') - Number(a === 'en')),
);

const UMLAUTS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };
const STROKED: Record<string, string> = { ł: 'l', ı: 'i' };

/** For text in lower case. Umlauts stay, since German writes them out. */
export const withoutAccents = (text: string): string =>
  text
    .replace(/(?![äöüß])[à-ž]/g, (letter) => own(STROKED, letter) ?? letter.normalize('NFD')[0]!)
    .replaceAll('\u0307', '');

export const lettersOf = (text: string): string =>
  withoutAccents(text.normalize('NFKC').toLowerCase())
    .replace(/[äöüß]/g, (letter) => UMLAUTS[letter]!)
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Matches what `lettersOf` leaves of a cell. */
export function patternOf(wording: string): RegExp {
  const plain = withoutAccents(wording.replaceAll(' ', ''))
    .replace(/[äöü]/g, (letter) => `${UMLAUTS[letter]}?`)
    .replaceAll('ß', 'ss');
  return new RegExp(`^(?:${plain})$`);
}

/** One part of all vocabularies, as alternatives of a regular expression. */
export const inAnyLanguage = (part: (vocabulary: Vocabulary) => string | undefined): string =>
  [...VOCABULARIES.values()].flatMap((vocabulary) => part(vocabulary) ?? []).join('|');

export const wordingsOf = (name: Phrase): string[] =>
  [...VOCABULARIES.values()].flatMap(({ phrases }) => phrases?.[name] ?? []);

/** Skips escapes and classes, to find the brackets that open a numbered group. */
const GROUP = /\\.|\[(?:\\.|[^\]\\])*\]|(\()(?!\?)/g;

/** Matches the phrases in any language. It captures nothing, so a pattern's own groups keep their numbers. */
export const phrase = (...names: Phrase[]): string =>
  `(${names.flatMap(wordingsOf).join('|') || '(?!)'})`.replace(GROUP, (text, opens) =>
    opens ? '(?:' : text,
  );

/** A regular expression in which `${'name'}` stands for that phrase. */
export const worded =
  (flags = '') =>
  (texts: TemplateStringsArray, ...names: Phrase[]): RegExp =>
    new RegExp(String.raw(texts, ...names.map((name) => phrase(name))), flags);

const patterns = new Map<Word, RegExp>();

export function says(text: string, word: Word): boolean {
  if (text === '' || text.length > LONGEST_WORDING) return false;
  if (!patterns.has(word)) patterns.set(word, patternOf(inAnyLanguage(({ words }) => words[word])));
  const letters = lettersOf(text);
  return letters !== '' && patterns.get(word)!.test(letters);
}
