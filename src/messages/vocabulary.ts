// The shape of a language's import words. Only the reader of spreadsheets loads them, and it loads all.
// Stages and cooling methods are in shop-words.ts.
import type { NAMES } from '../sheets/table/names';
import type { Phrase } from './phrases';

/** Headings of columns that fill no field of an order, but say how a row is to be read. */
type OtherHeading =
  | 'status'
  /** Any entry under it but a "no" ends the line. */
  | 'endedFlag'
  | 'delivered'
  /** The pieces in a box or another pack. */
  | 'factor'
  /** Over figures within the ordered quantity, the user is asked whether it is the open one. */
  | 'maybeOpen'
  | 'unit'
  | 'quantityUnit'
  | 'weightUnit'
  /** A date that is surely no due date. */
  | 'otherDate'
  /** If such a column is not read, the user is warned. */
  | 'telling';

type CellWord = 'cancelled' | 'closed' | 'live' | 'ditto' | 'pieces' | 'packs' | 'yes' | 'no' | 'week';

/** In sheets of materials and limits. */
export type MaterialWord =
  | 'material'
  | 'price'
  | 'yield'
  | 'stock'
  | 'ingot'
  | 'co2'
  | 'returnsOf'
  | 'source'
  | 'recovery'
  | 'family'
  | 'element'
  | 'min'
  | 'max'
  | 'typical'
  | 'balance';

export type Word = OtherHeading | CellWord | MaterialWord;

/**
 * Headings and words are regular expressions for a whole cell, in lower case. Punctuation is left out,
 * spaces are only for the eye, and accents may be missing in the file. In headings, "No." and "Nr." are `number`.
 */
export interface Vocabulary {
  /** How its speakers write dates and numbers, if they all agree. */
  dayFirst?: true;
  yearFirst?: true;
  /** Only points part a day from its month, and no day follows a month's name: 10/27 and "Nov 27" are no days. */
  strictDates?: true;
  decimal?: 'point' | 'comma';
  headings: Partial<Record<keyof typeof NAMES, string>>;
  words: Partial<Record<Word, string>>;
  /** The label of a row of totals, with its spaces and accents. */
  total?: string;
  /** Twelve patterns, parted by spaces. */
  months?: string;
  /** Words in headings, and what they are short for. They hold for the headings of every language. */
  shortForms?: Record<string, string>;
  /** The same for the end of a compound. */
  shortEndings?: Record<string, string>;
  /** Pairs of a letter and the one that `headings` has for it, parted by spaces. */
  plainLetters?: string;
  phrases?: Partial<Record<Phrase, string>>;
}
