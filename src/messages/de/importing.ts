import type { Messages } from '..';
import { allOf, counted, number, plural } from '../format';
import { lineCount, linesThat, pieceCount, someOf } from './words';

const MOST_NAMED = 8;

function changes(added: number, changed: number, gone: number): string {
  const counts = [
    [added, 'neu'],
    [changed, 'geändert'],
    [gone, 'entfallen'],
  ] as const;
  return allOf(counts.filter(([lines]) => lines > 0).map(([lines, how]) => `${lineCount(lines)} ${how}`));
}

export const importing: Messages['importing'] = {
  title: 'Aufträge importieren',
  otherFile: 'Andere Datei',
  dropHere: 'Tabelle zum Einlesen hier ablegen',
  paste: 'Zeilen einfügen',
  pasteHint: 'Kopieren Sie die Zeilen samt Überschriften aus Ihrer Tabelle und fügen Sie sie hier ein.',
  readPasted: 'Zeilen einlesen',
  pasted: 'Eingefügte Zeilen',
  reading: 'Datei wird gelesen…',
  untouched: 'Es wurde nichts geändert.',

  questions: {
    weight: 'Ein Stück oder die ganze Position?',
    delivered: 'Gelieferte Stücke abziehen?',
    groups: 'Gilt der Wert darüber?',
    sheet: 'Welches Blatt enthält die Aufträge?',
    encoding: 'Was davon liest sich richtig?',
    column: 'Welche Spalte ist es?',
    dates: 'Tag zuerst oder Monat zuerst?',
    decimal: 'Welche Zahl ist gemeint?',
    unit: 'Welche Einheit ist gemeint?',
  },
  moreQuestions: (questions) =>
    `${counted(questions, { one: 'weitere Frage folgt', other: 'weitere Fragen folgen' })}.`,
  recalled:
    'Diese Datei hat die Überschriften einer früheren und wird so gelesen, wie Sie damals gewählt haben.',
  startAfresh: 'Neu wählen',

  preview: 'Die ersten Positionen',
  found: (lines) => `${lineCount(lines)} gefunden`,
  unread: (headings) =>
    `Nicht gelesene ${plural(headings.length, { one: 'Spalte', other: 'Spalten' })}: ${someOf(headings, MOST_NAMED)}.`,
  summary: { pieces: 'Stück', weight: 'Gewicht', heaviest: 'Schwerstes Gussteil', due: 'Liefertermine' },
  undated: (lines) => `${lineCount(lines)} ohne Liefertermin.`,
  mayMatter: (headings) =>
    `Nicht gelesen, aber vielleicht wichtig für den Plan: ${someOf(headings, MOST_NAMED)}.`,
  roles: {
    status: 'Storniert oder erledigt',
    delivered: 'Gelieferte Stücke',
    factor: 'Stück je Gebinde',
    callOff: 'Abrufe',
    unit: 'Einheit',
  },
  weightOf: (heading) => `Wofür ${heading} gilt`,
  weights: { piece: 'Ein Stück', line: 'Ganze Position' },
  correctColumns: 'Spalten zuordnen',
  hideColumns: 'Spalten ausblenden',

  columns: 'Spalten',
  sheet: 'Blatt',
  encoding: 'Zeichensatz',
  encodings: {
    'utf-8': 'Unicode (UTF-8)',
    'utf-16le': 'Unicode (UTF-16)',
    'utf-16be': 'Unicode (UTF-16 BE)',
    'windows-1252': 'Westeuropäisch',
    'windows-1250': 'Mitteleuropäisch',
    'windows-1251': 'Kyrillisch',
    'windows-1254': 'Türkisch',
    gb18030: 'Chinesisch, vereinfacht (GBK)',
    big5: 'Chinesisch, traditionell (Big5)',
    shift_jis: 'Japanisch (Shift JIS)',
    'euc-kr': 'Koreanisch (cp949)',
  },
  headerRow: 'Zeile der Überschriften',
  quantityKind: 'Die Menge zählt',
  quantityKinds: { ordered: 'Alle bestellten Stücke', open: 'Noch offene Stücke' },
  notRead: 'Nicht gelesen',
  fieldOf: (heading) => `${heading} lesen als`,
  unitOf: (heading) => `Einheit von ${heading}`,
  formatOf: (heading) => `Format von ${heading}`,
  units: { kg: 'kg', t: 'Tonnen', lb: 'lb', g: 'Gramm', C: '°C', F: '°F' },
  decimalMarks: { point: 'Dezimalpunkt', comma: 'Dezimalkomma' },
  dateOrders: { dmy: 'Tag zuerst', mdy: 'Monat zuerst' },

  badRows: (rows) => `${counted(rows, { one: 'Zeile ist', other: 'Zeilen sind' })} nicht lesbar`,
  badRowsHint: 'Korrigieren Sie sie hier oder fahren Sie ohne sie fort.',
  place: (row, column) => `Zeile ${row}, ${column}`,
  fix: 'Korrigieren',
  allFixed: (cells) =>
    `Alle Zeilen sind gelesen, ${counted(cells, { one: 'Zelle wurde', other: 'Zellen wurden' })} korrigiert. Korrigieren Sie auch Ihre Datei, sonst fragt der nächste Import wieder.`,

  destination: 'Ziel der Aufträge',
  newScenario: 'Neues Szenario',
  updateScenario: (name) => `„${name}“ aktualisieren`,
  sameShop: (name) => `Betrieb aus „${name}“ übernehmen`,
  askFurnace: 'Wie viel fasst Ihr Ofen?',
  furnaceCount: 'Öfen dieser Größe',
  plan: 'Plan erstellen',
  assumed: 'Vorerst angenommen; zu ändern unter „Betrieb“',

  changes,
  nothingChanges: 'Der Auftragsbestand ist schon aktuell',
  kept: (unchanged) => `${linesThat(unchanged, { one: 'ist', other: 'sind' })} unverändert.`,
  yoursStay: 'Ihre Änderungen, von Hand erfassten Positionen und Rückmeldungen bleiben.',
  newFamilies: (alloys) => `Neue Werkstoffe erhalten je eine eigene Gruppe: ${someOf(alloys, MOST_NAMED)}.`,
  keepGone: (lines) =>
    `Diese Datei ist nur ein Teil des Bestands: ${counted(lines, { one: 'fehlende Position', other: 'fehlende Positionen' })} behalten`,
  uncounted: (pieces, lines, kept) =>
    `Die Datei zählt zurückgemeldete Stücke nicht mehr, die hier noch auf Putzerei oder Wärmebehandlung warten: ${number(pieces)} aus ${lineCount(lines)}. ${kept ? 'Solche Stücke bleiben, bis sie fertig sind.' : 'Solche Stücke fallen aus dem Bestand und aus jedem Plan.'}`,
  keepUnderWay: 'Stücke im Umlauf behalten',
  spare: (pieces) =>
    `Bei diesen Mengen ${plural(pieces, { one: 'ist', other: 'sind' })} ${pieceCount(pieces)} gefertigt, aber nicht mehr bestellt. Dafür wird nicht weiter geplant.`,
  onlyUnderWay: 'Nur Positionen mit Stücken im Umlauf ändern sich',
  updatedUnderWay: 'Bestand aktualisiert.',
  askBooking: 'Wann bucht Ihr ERP ein Stück von der offenen Menge ab?',
  whyBooking: (line, before, after, made) =>
    `${line} sinkt von ${number(before)} auf ${number(after)}, bei ${number(made)} gegossenen. Ihre Antwort unterscheidet Abbuchungen von einer Kürzung des Kunden. Sie wird unter „Betrieb“ gespeichert.`,
  booksOffAt: 'Das ERP bucht ein Stück ab',
  bookingMoments: { unknown: 'Bei Bedarf fragen', pour: 'Beim Abguss', delivery: 'Bei der Lieferung' },
  askTwin: 'Ist das der Auftrag, den Sie von Hand erfasst haben?',
  typedHere: 'Von Hand erfasst',
  newInFile: 'Neu in der Datei',
  sameOrder: 'Derselbe Auftrag: einmal gießen',
  twoOrders: 'Zwei Aufträge: beide gießen',
  unpoured: (pieces) =>
    `Laut Datei ist schon gegossen, doch für ${pieceCount(pieces)} ist keine Charge zurückgemeldet. Solche Stücke bleiben zum Gießen im Plan.`,
  pouredUnrecorded: (pieces) => `${pieceCount(pieces)} ohne Rückmeldung gegossen`,
  cutNotDelivered: 'Der Kunde hat gekürzt: Das war keine Lieferung',
  toPour: (before, after) => `Zu gießen: ${number(before)} → ${number(after)}`,
  lists: {
    toPour: 'Noch zu gießende Stücke',
    uncounted: 'Im Umlauf, aber in der Datei nicht mehr gezählt',
    changed: 'Geändert',
    added: 'Neu',
    gone: 'Nicht in der Datei',
  },
  change: (field, before, after, edit) =>
    `${field}: ${before || 'leer'} → ${after || 'leer'}${edit === undefined ? '' : ` (Ihr Wert bleibt: ${edit || 'leer'})`}`,
  apply: 'Bestand aktualisieren',
  updated: (added, changed, gone) => `Bestand aktualisiert: ${changes(added, changed, gone)}.`,
};
