import type { Messages } from '..';
import { anyOf, number, quoted } from '../format';

/** What is wanted stands in the nominative, after "Erwartet wird". */
export const schema: Messages['schema'] = {
  topLevel: 'Die oberste Ebene',
  notJson: (cause) => `Die Datei ist kein gültiges JSON: ${cause}.`,
  missing: (field) => `${field} fehlt. Ergänzen Sie es.`,
  tooLarge: (megabytes) => `Die Aufgabe hat mehr als die erlaubten ${megabytes} MB. Teilen Sie sie auf.`,
  tooMany: (what, count, most) =>
    `Die Aufgabe ist zu groß: ${what} ist ${number(count)}, die Grenze liegt bei ${number(most)}. Teilen Sie sie auf.`,
  wrong: (field, value, wanted) => `${field} ist ${value}. Erwartet wird ${wanted}.`,
  text: 'ein nicht leerer Text',
  flag: 'true oder false',
  list: 'eine Liste',
  day: 'ein Kalendertag in der Form JJJJ-MM-TT',
  object: 'ein Objekt',
  number: 'eine Zahl',
  unique: 'ein Wert, der in seiner Liste nur einmal vorkommt',
  numberBetween: (least, most) => `eine Zahl von ${number(least, 3)} bis ${number(most, 3)}`,
  numberAboveZero: (most) => `eine Zahl über 0 bis höchstens ${number(most, 3)}`,
  wholeBetween: (least, most) => `eine ganze Zahl von ${number(least)} bis ${number(most)}`,
  oneOf: (options) => anyOf(options.map(quoted)),
};
