import { anyOf, number } from '../format';

export const schema = {
  topLevel: 'The top level',
  notJson: (cause: string): string => `The file is not valid JSON: ${cause}.`,
  missing: (field: string): string => `${field} is missing. Add it.`,
  tooLarge: (megabytes: number): string =>
    `The problem is over the limit of ${megabytes} MB. Split it into smaller ones.`,
  tooMany: (what: string, count: number, most: number): string =>
    `The problem is too large: ${what} is ${number(count)}, and the limit is ${number(most)}. Split it into smaller ones.`,
  wrong: (field: string, value: string, wanted: string): string =>
    `${field} is ${value}. It must be ${wanted}.`,
  text: 'text that is not empty',
  flag: 'true or false',
  list: 'a list',
  day: 'a day of the calendar, written YYYY-MM-DD',
  object: 'an object',
  number: 'a number',
  unique: 'unique in its list',
  numberBetween: (least: number, most: number): string =>
    `a number from ${number(least, 3)} to ${number(most, 3)}`,
  numberAboveZero: (most: number): string => `a number above 0 and at most ${number(most, 3)}`,
  wholeBetween: (least: number, most: number): string =>
    `a whole number from ${number(least)} to ${number(most)}`,
  oneOf: (options: readonly string[]): string => anyOf(options.map((option) => `"${option}"`)),
};
