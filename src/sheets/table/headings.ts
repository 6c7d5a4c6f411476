// What a column's heading says: its field, its unit, and how its dates are written.
import { own } from '../../foundry/lists';
import { remembering } from '../../foundry/remembering';
import { NAMES, type Name, type Traits } from './names';
import { patternOf, VOCABULARIES, withoutAccents, worded, wordingsOf, type Language } from '../words';
import type { DateOrder, OrderField } from '../reading';
import { isWeightUnit, unitOf, unitsFor } from '../units';

export interface Meaning extends Traits {
  field: OrderField;
  /** The place of the name among all names; the lowest is the surest. */
  rank: number;
  language: Language;
  /** What stands in brackets and is no known unit, such as `oz`. */
  remark?: string;
  /** What turns a figure into pieces, or into the weight of one: 0.01 for `kg/100 pcs`. */
  scale?: number;
}

const LONGEST_HEADING = 80;
/** In brackets, these make another thing of a heading: `Qty (shipped)` is not the quantity. */
const OTHER_THING = worded()`${'otherThing'}`;

/** In brackets, these speak of the other date: `Due (pattern)` is no due date, and `Earliest (delivery)` no start. */
const OTHER_DAY: Partial<Record<OrderField, RegExp>> = {
  due: worded()`${'ofPattern'}`,
  earliest: worded()`${'ofDelivery'}`,
};

const ALL = [...VOCABULARIES.values()];
const SHORT_FORMS = new Map(ALL.flatMap(({ shortForms = {} }) => Object.entries(shortForms)));
const SHORT_ENDINGS = ALL.flatMap(({ shortEndings = {} }) => Object.entries(shortEndings)).map(
  ([short, long]) => [new RegExp(`(?<=[a-z])${short}\\b`), long] as const,
);
/** Umlauts written out, and traditional characters simplified. */
const PLAIN_LETTERS: Record<string, string> = {
  ä: 'ae',
  ö: 'oe',
  ü: 'ue',
  ß: 'ss',
  '#': ' number ',
  '%': ' percent ',
  '№': ' number ',
  ...Object.fromEntries(
    ALL.flatMap(({ plainLetters }) => plainLetters?.split(' ') ?? []).map((pair) => [...pair]),
  ),
};

const PATTERNS = (Object.entries(NAMES) as [keyof typeof NAMES, Name][]).flatMap(([kind, name], rank) =>
  [...VOCABULARIES].flatMap(([language, { headings }]) => {
    const wording = headings[kind];
    return wording ? { pattern: patternOf(wording), meaning: { ...name, rank, language } } : [];
  }),
);
/** Behind every name. */
export const LAST_RANK = Object.keys(NAMES).length;

const DATE_FORMAT = worded(
  'i',
)`\b(?:(${'dayLetters'})|(mm)|${'yearLetters'})[./-]?(?:mmm?|dd)[./-]?(?:${'yearLetters'}|${'dayLetters'})\b`;
const MANY_PIECES = worded()`(?:/|${'perMany'}|(?<=[([])) ?(100|1[,. ]?000)(?![\d.,])(?: ?${'manyPieces'}\.?)?(?= ?(?:[)\]]|$))`;
const WORD = worded('g')`${'unspacedUnit'}|[°º]? ?[a-zäöüß]+|[^]`;
const BEFORE_JOINED_UNIT = worded()`(?<=${'weight'})(?=(kg|lbs?)$)`;
const UNIT_OR_WORD = worded()`^([a-z]|${'unitOrWord'})$`;
const PER_PIECE = worded()`^ (${'per'}|${'each'})`;
const BEFORE_UNIT = worded()`\b(${'in'}|${'inHeading'}|${'degrees'})\W*$`;
const LAST_IN = worded()` ${'in'}$`;
const LINE_PREFIX = worded()`^${'linePrefix'}/(?:.*/)?`;
const WEIGHT = wordingsOf('weight');

const spaced = (heading: string): string =>
  withoutAccents(
    heading
      .replace('º', '°')
      .normalize('NFKC')
      .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
      .toLowerCase(),
  );

function keyOf(text: string): string {
  const plain = text.replace(/[^a-z]/g, (letter) => own(PLAIN_LETTERS, letter) ?? letter);
  return SHORT_ENDINGS.reduce((key, [short, long]) => key.replace(short, long), plain)
    .replace(/[a-z]+/g, (word) => SHORT_FORMS.get(word) ?? word)
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The search for the headings tries the same words many times, against every language. */
const named = remembering((text: string): Meaning | undefined => {
  const key = keyOf(text);
  return key ? PATTERNS.find(({ pattern }) => pattern.test(key))?.meaning : undefined;
});

/** The unit of weight or temperature that a heading names, and the heading without it. */
export function splitUnit(heading: string): { unit?: string; rest: string } {
  const words: string[] = spaced(heading).replace(BEFORE_JOINED_UNIT, ' ').match(WORD) ?? [];
  // "G.W." and "Weight to pour" name no unit.
  const isWord = (word: string, index: number): boolean =>
    UNIT_OR_WORD.test(word) &&
    /^[ .-]*[a-z]/.test(words.slice(index + 1).join('')) &&
    !PER_PIECE.test(words.slice(index + 1).join(''));
  const units = words.map((word, index) => (isWord(word.trim(), index) ? undefined : unitOf(word.trim())));
  const place = units.findLastIndex((unit) => unit && unit !== 'pieces');
  if (place < 0) return { rest: words.join('') };
  const before = words.slice(0, place).join('').replace(BEFORE_UNIT, '');
  return { unit: units[place], rest: `${before} ${words.slice(place + 1).join('')}` };
}

export function dateOrderOf(heading: string): DateOrder | undefined {
  const [, day, month] = DATE_FORMAT.exec(heading) ?? [];
  return day ? 'dmy' : month ? 'mdy' : undefined;
}

/** Ignores case, spacing and punctuation, but only whole names count: `Order date` is not `Order`. */
export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > LONGEST_HEADING || !/\p{L}/u.test(heading)) return undefined;
  const text = spaced(heading).replace(DATE_FORMAT, '');
  // Odoo puts "Order Lines/" before the fields of a line.
  const whole = named(text) ?? named(text.replace(LINE_PREFIX, ''));
  if (whole) return whole;

  const many = MANY_PIECES.exec(text);
  if (many) {
    const pieces = Number(many[1]!.replace(/\D/, ''));
    const meaning = meaningOf(text.replace(MANY_PIECES, ''));
    if (meaning?.field === 'quantity') return { ...meaning, scale: pieces };
    if (meaning?.field.endsWith('Kg')) return { ...meaning, scale: 1 / pieces };
  }

  const { unit, rest } = splitUnit(text);
  if (unit) {
    // "kg/pc" and "Total (kg)" leave the word out, and "Order (kg)" is no order number.
    const wordings = isWeightUnit(unit)
      ? [rest, ...WEIGHT.flatMap((word) => [`${word} ${rest}`, `${rest} ${word}`])]
      : [rest, ...wordingsOf('temperature').map((word) => `${rest} ${word}`)];
    const measured = wordings.map(named).find((meaning) => unitsFor(meaning?.field).length > 0);
    if (measured) return measured;
  }

  const [, name = '', remark = ''] =
    /^(.+?)[([【](.*)[)\]】]\P{L}*$/u.exec(rest) ?? /^(.+)[ _,/]([^ _,/]+)$/.exec(rest) ?? [];
  const bracketed = /[([【]/.test(rest);
  const meaning = OTHER_THING.test(remark) ? undefined : named(name.replace(LAST_IN, ''));
  if (meaning?.field === 'quantity' && unitOf(remark) === 'pieces') return meaning;
  if (unit && named(rest)?.field === 'quantity') return undefined;

  // A heading in two languages.
  const halves = /\p{sc=Han}/u.test(rest)
    ? [rest.replace(/[a-z]/g, ''), rest.replace(/\p{sc=Han}/gu, '')]
    : rest.split(/[/(]/);
  const [first, second] = halves.map(named);
  if (first && first.field === second?.field) return { ...(second.total ? second : first), language: 'en' };
  if (!meaning || !bracketed || OTHER_DAY[meaning.field]?.test(remark)) return undefined;
  // "Casting weight (all pieces)" is a total, like "Weight (all pieces)".
  const isTotal =
    meaning.field.endsWith('Kg') && WEIGHT.map((word) => named(`${word} ${remark}`)).find(Boolean)?.total;
  if (isTotal) return { ...meaning, total: true, rank: LAST_RANK };
  return {
    ...meaning,
    rank: meaning.rank + 0.5,
    remark: keyOf(remark) ? remark.replace(/[()[\]]/g, '').trim() : undefined,
  };
}
