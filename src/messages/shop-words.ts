// Words that are read after the import, or without one: an order keeps its stage as it was written, and users type.
// They stand apart from vocabulary.ts, so that planning does not load every language's headings.
import type { Stage } from '../foundry/book/stage';
import type { COOLING_METHODS } from '../foundry/order';

export interface ShopWords {
  /** Plain words, parted by commas. A word for a finished step, such as "poured", stands with the stage that follows it. */
  stages?: Partial<Record<Stage, string>>;
  /** Plain words before a stage, parted by commas. */
  waitingFor?: string;
  /** These and the rest are regular expressions for a whole text, in lower case. */
  cooling?: Partial<Record<(typeof COOLING_METHODS)[number], string>>;
  /** In place of a cooling method. */
  noTreatment?: string;
  /** The same, but it leaves the choice to the recipe. */
  notSaid?: string;
  /** The label of a spectrometer's mean. */
  average?: string;
}

const ALL = Object.values(
  import.meta.glob<ShopWords>('./*/shop-words.ts', { eager: true, import: 'shopWords' }),
);

type Part = (words: ShopWords) => string | undefined;

/** One part of the words of all languages, whatever the app speaks. */
export const listedWords = (part: Part): string[] => ALL.flatMap((words) => part(words)?.split(',') ?? []);

/** The same, as alternatives of a regular expression. */
export const alternatives = (part: Part): string => ALL.flatMap((words) => part(words) ?? []).join('|');
