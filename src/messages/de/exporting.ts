import type { Messages } from '..';
import { counted, fullDay, number } from '../format';

export const exporting: Messages['exporting'] = {
  columns: {
    day: 'Tag',
    furnace: 'Ofen',
    casting: 'Gussteil',
    pieces: 'Stück',
    fill: 'Füllgrad',
    why: 'Grund',
    remedy: 'Abhilfe',
    done: 'Erledigt',
    actual: 'Stück (Ist)',
  },
  handOut: 'Druck/Export',
  export: 'Export',
  exportBook: 'Auftragsbestand exportieren',
  aboutBook:
    'Alle Positionen mit Ihren Änderungen. Die Datei lässt sich in Pourplan wieder öffnen; Fixierungen und Fortschritt enthält sie nicht.',
  paper: 'Auf Papier',
  file: 'Als Datei',
  print: 'Drucken',
  formats: { xlsx: 'Excel-Mappe', csv: 'CSV' },
  writing: 'Datei wird geschrieben…',
  failed: (cause) =>
    `Die Datei konnte nicht geschrieben werden (${cause}). Ihre Arbeit ist gespeichert. Versuchen Sie es erneut.`,
  cell: (sheet, row, heading) => `Blatt „${sheet}“, Zeile ${row}, Spalte „${heading}“`,
  tooLong: (cell, start, length, most) =>
    `${cell}: „${start}…“ hat ${number(length)} Zeichen, eine Excel-Zelle fasst ${number(most)}. Kürzen Sie den Text, oder exportieren Sie als CSV.`,
  tooManyRows: (sheet, rows, most) =>
    `Blatt „${sheet}“ hat ${counted(rows, { one: 'Zeile', other: 'Zeilen' })}, Excel fasst ${number(most)}. Exportieren Sie als CSV.`,
  withUnit: (name, unit) => `${name} (${unit})`,
  files: {
    template: 'Auftragsvorlage',
    orders: 'Aufträge',
    shop: 'Betrieb',
    madeUp: (contents) => `${contents} (fiktiv)`,
  },
  sheets: { orders: 'Aufträge', help: 'Ausfüllhilfe', summary: 'Übersicht' },
  summary: {
    subject: 'Angabe',
    plan: 'Dieser Plan',
    plain: 'Einfach',
    note: 'Hinweis',
    orders: 'Auftragsbestand',
    caution: 'Achtung',
  },
  cautions: {
    madeUp: 'Fiktive Demo: Das sind keine echten Aufträge.',
    changed: 'Veraltet: Aufträge oder Betrieb haben sich seit diesem Plan geändert.',
    old: (made) => `Veraltet: Dieser Plan wurde am ${fullDay(made)} erstellt.`,
    badRows: 'Einige Zeilen der Auftragsdatei waren nicht lesbar und sind nicht eingeplant.',
    searching: 'Nicht endgültig: Die Suche lief noch.',
  },
  pages: (pages) => counted(pages, { one: 'Seite', other: 'Seiten' }),
  page: (page, pages) => `Seite ${number(page)} von ${number(pages)}`,
  planned: (made) => `Geplant am ${fullDay(made)}`,
  signature: 'Unterschrift',
  notes: 'Bemerkungen',
};
