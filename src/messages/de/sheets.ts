import type { Messages } from '..';
import { anyOf, bareNumber, counted, fullDay, kg, number, plural, quoted } from '../format';
import { someOf } from './words';

const SAVE_AGAIN =
  'Speichern Sie die Aufträge als Excel-Mappe (.xlsx) oder als CSV UTF-8 und öffnen Sie diese Datei.';
const EXPORT_LESS =
  'Exportieren Sie nur die offenen Aufträge und die nötigen Spalten, oder teilen Sie die Datei.';
const UNITS = { kg: 'kg', t: 't', lb: 'lb', g: 'g', C: '°C', F: '°F' };
const DATE_ORDERS = { dmy: 'Tag zuerst', mdy: 'Monat zuerst' };
const DECIMAL_MARKS = { point: 'Dezimalpunkt', comma: 'Dezimalkomma' };
const SKIPPED = {
  struck: 'mit durchgestrichenem Text',
  titles: 'über den Überschriften',
  headings: 'mit wiederholten Titeln oder Überschriften',
  totals: 'mit Summen',
  remarks: 'mit Fußzeilen oder Bemerkungen',
  groupSums: 'mit den Summen der Zeilen darunter',
  delivered: 'ohne offene Menge',
};
const SCRIPTS: Record<string, string> = {
  'windows-1252': 'Westeuropäisch',
  'windows-1250': 'Mitteleuropäisch',
  'windows-1251': 'Kyrillisch',
  'windows-1254': 'Türkisch',
  gb18030: 'Chinesisch, vereinfacht',
  big5: 'Chinesisch, traditionell',
  shift_jis: 'Japanisch',
  'euc-kr': 'Koreanisch',
};

const named = (names: string[]): string => someOf(names.map(quoted), 20);
const rowList = (rows: number[]): string =>
  `${plural(rows.length, { one: 'Zeile', other: 'Zeilen' })} ${someOf(rows.map(String), 6)}`;

export const sheets: Messages['sheets'] = {
  emptyFile:
    'Die Datei ist leer. Wählen Sie eine Datei mit einer Überschriftenzeile und einer Zeile je Auftrag.',
  notASpreadsheet: `Die Datei ist keine Tabelle. ${SAVE_AGAIN}`,
  noTable: `Die Datei ist eine Webseite oder XML ohne Tabelle. ${SAVE_AGAIN}`,
  damaged: `Die Datei ist beschädigt, unvollständig oder keine Arbeitsmappe. ${SAVE_AGAIN}`,
  encrypted:
    'Die Mappe ist mit einem Kennwort geschützt. Speichern Sie eine Kopie ohne Kennwort und öffnen Sie diese.',
  brokenText: (line) =>
    `Die Datei ist in UTF-8, aber Zeile ${line} hat einen anderen Zeichensatz. ${SAVE_AGAIN}`,
  tooLarge: (megabytes, most) =>
    `Die Datei ist zu groß: Sie hat ${number(megabytes)} MB, die Grenze liegt bei ${most} MB. ${EXPORT_LESS}`,
  tooLargeUnpacked: (megabytes, most) =>
    `Die Mappe ist zu groß: Entpackt hat sie ${number(megabytes)} MB, die Grenze liegt bei ${most} MB. ${EXPORT_LESS}`,
  tooManyRows: (most) =>
    `Ein Blatt hat mehr als die erlaubten ${counted(most, { one: 'Zeile', other: 'Zeilen' })}. ${EXPORT_LESS}`,
  tooManyCells: (most) =>
    `Ein Blatt hat mehr als die erlaubten ${counted(most, { one: 'Zelle', other: 'Zellen' })}. ${EXPORT_LESS}`,
  openQuote: (row) =>
    `In Zeile ${row} wird ein Anführungszeichen nicht geschlossen, daher lassen sich die folgenden Zeilen nicht trennen. Entfernen oder schließen Sie es.`,
  tooFewColumns: (texts) =>
    `Die Datei ist keine Auftragstabelle: Sie beginnt mit ${named(texts)} und hat weniger als drei Spalten. Nötig sind Spalten für Werkstoff, Menge und ein Gewicht, getrennt durch Komma, Semikolon oder Tabulator.`,

  whichEncoding: (line) =>
    `Die Datei nennt ihren Zeichensatz nicht, und Zeile ${line} lässt sich auf mehrere Arten lesen. Was sieht richtig aus?`,
  encodingAnswer: (words, encoding) => `${words.map(quoted).join(', ')} (${SCRIPTS[encoding]})`,
  severalSheets: (names) =>
    `Die Blätter ${named(names)} enthalten jeweils Aufträge. Welches soll geplant werden?`,
  sheetAnswer: (name, rows) => `${name} (${counted(rows, { one: 'Zeile', other: 'Zeilen' })})`,
  whichColumn: (field, unread) =>
    `Keine Spalte heißt ${quoted(field)}, aber ein Auftrag braucht diese Angabe. ${unread.length > 0 ? `In welcher Spalte steht sie? Bisher nicht gelesen: ${named(unread)}.` : 'Ergänzen Sie die Spalte in der Datei, oder ordnen Sie die anderen neu zu.'}`,
  twoColumns: (field, headings) =>
    `Für ${quoted(field)} kommen die Spalten ${named(headings)} in Frage. Welche ist es?`,
  columnAnswer: (heading, samples) =>
    samples.length > 0 ? `${heading}: ${samples.map(quoted).join(', ')}` : heading,
  unknownUnit: (heading, unit) =>
    unit === 'tons'
      ? `Die Spalte ${quoted(heading)} ist in „tons“ angegeben, und die gibt es in drei Größen. Welche Einheit ist gemeint? Rechnen Sie „short tons“ oder „long tons“ in der Datei um.`
      : `Die Spalte ${quoted(heading)} hat die unbekannte Einheit ${quoted(unit)}. Welche Einheit ist gemeint?`,
  whichUnit: (heading, value) =>
    `Die Spalte ${quoted(heading)} nennt keine Einheit, und die Datei ist vielleicht nicht metrisch. Welche Einheit hat ${quoted(value)}?`,
  unitLeftOut: (heading, value, other) =>
    `Die Spalte ${quoted(heading)} hat Werte wie ${quoted(other)}, aber ${quoted(value)} nennt keine Einheit. Welche ist gemeint?`,
  whoseUnit: (heading, unit, quantity, weight) =>
    `${quoted(unit)} unter ${quoted(heading)} kann die Einheit von ${quoted(quantity)} oder von ${quoted(weight)} sein. Sind die Mengen Gewichte, rechnen Sie sie in der Datei in Stück um. Oder ist es die Einheit von ${quoted(weight)}?`,
  unitOfWeight: (heading, weight) => `${quoted(heading)} ist die Einheit von ${quoted(weight)}`,
  unitAnswer: (value, unit) => `${value} ${UNITS[unit]}`,
  twoNumbers: (heading, row, value, readings) =>
    `In Zeile ${row} der Spalte ${quoted(heading)} kann ${quoted(value)} die Zahl ${anyOf(readings.map(bareNumber))} sein, und die anderen Zeilen klären das Dezimalzeichen nicht. Was ist gemeint?`,
  decimalAnswer: (value, mark) => `${bareNumber(value)} (${DECIMAL_MARKS[mark]})`,
  twoDays: (heading, row, value, first, second) =>
    `In Zeile ${row} der Spalte ${quoted(heading)} kann ${quoted(value)} der ${fullDay(first)} oder der ${fullDay(second)} sein, und die anderen Zeilen klären es nicht. Was ist gemeint?`,
  dateAnswer: (day, order) => `${fullDay(day)} (${DATE_ORDERS[order]})`,

  skipped: (kind, rows) =>
    `${counted(rows.length, { one: 'Zeile', other: 'Zeilen' })} ${SKIPPED[kind]} übersprungen: ${rowList(rows)}.`,
  allSheets: 'Alle, als eine Liste',
  continued: (sheet, row) =>
    `Die Liste geht im Blatt ${quoted(sheet)} weiter; dessen erste Zeile zählt hier als Zeile ${row}.`,
  altered: (kind, rows) =>
    `${kind === 'scaled' ? 'Zahlen so gelesen, wie ihr Format sie zeigt, in Tausend' : 'Durchgestrichenen Teil einer Zelle weggelassen'}: ${rowList(rows)}.`,
  unusable: {
    struck:
      'Die Zelle ist durchgestrichen, ihre Zeile aber nicht. Geben Sie den gültigen Wert ein oder streichen Sie die ganze Zeile.',
    uncalculated:
      'Die Formel der Zelle wurde nie berechnet. Öffnen und speichern Sie die Datei in einer Tabellenkalkulation oder geben Sie den Wert ein.',
  },
  otherSheets: (read, others) => `Blatt ${quoted(read)} gelesen, ${named(others)} übersprungen.`,
  encodingTaken: (encoding) => `Text gelesen als ${SCRIPTS[encoding]} (${encoding}).`,
  takenFor: (heading, field, others) =>
    `${quoted(heading)}${others.length > 0 ? `, nicht ${named(others)},` : ''} gilt als ${field}${field.endsWith('gewicht') ? ' eines Stücks' : ''}.`,
  totalDivided: (total, quantity) =>
    `${quoted(total)} ist das Gewicht der ganzen Position und wurde durch ${quoted(quantity)} geteilt.`,
  unitTaken: (heading, unit) => `${quoted(heading)} nennt keine Einheit und wurde in ${UNITS[unit]} gelesen.`,
  decimalTaken: (heading, mark) =>
    `${quoted(heading)} wurde mit ${DECIMAL_MARKS[mark]} gelesen, wie der Rest der Datei.`,
  datesTaken: (heading, order) =>
    `Die Termine unter ${quoted(heading)} wurden mit dem ${DATE_ORDERS[order]} gelesen.`,
  decimalOverruled: (heading, mark) =>
    `${quoted(heading)} wurde entgegen Ihrer Antwort mit ${DECIMAL_MARKS[mark]} gelesen, weil die Zahlen das zeigen.`,
  datesOverruled: (heading, order) =>
    `Die Termine unter ${quoted(heading)} wurden entgegen Ihrer Antwort mit dem ${DATE_ORDERS[order]} gelesen, weil sie diese Reihenfolge zeigen.`,
  unitStated: (heading, unit) =>
    `${quoted(heading)} wurde in ${UNITS[unit]} gelesen, wie es Titel oder Fußzeile angibt.`,
  noDateTaken: (heading, rows) =>
    `Ein Platzhalter wie 31.12.9999 unter ${quoted(heading)} gilt als „kein Termin“: ${rowList(rows)}.`,
  scaled: (heading, scale) =>
    `Die Zahlen unter ${quoted(heading)} wurden ${scale < 1 ? `durch ${number(1 / scale)} geteilt` : `mit ${number(scale)} multipliziert`}.`,
  whetherTotal: (heading, row, pieces, weightKg) =>
    `${quoted(heading)} sieht nach dem Gesamtgewicht einer Position aus. Zeile ${row} hat ${number(pieces)} Stück und ${kg(weightKg)}. Ist das das Gewicht aller Stücke oder eines Stücks?`,
  totalAnswer: (total, eachKg) => `${total ? 'Die ganze Position' : 'Ein Stück'}: ${kg(eachKg)} je Stück`,
  whetherDelivered: (delivered, quantity) =>
    `${quoted(delivered)} zählt gelieferte Stücke, und keine Spalte nennt die offene Menge. Sind sie in ${quoted(quantity)} noch enthalten?`,
  deliveredAnswer: (takeOff, quantity) =>
    takeOff ? 'Gelieferte Stücke abziehen' : `${quoted(quantity)} unverändert planen`,
  deliveredTakenOff: (delivered, quantity) => `${quoted(delivered)} wurde von ${quoted(quantity)} abgezogen.`,
  whichDue: (headings) =>
    `Keine Spalte ist als Liefertermin überschrieben, aber unter ${someOf(headings.map(quoted), 20)} stehen Datumsangaben. Welche sind die Liefertermine?`,
  noDueDates: 'Keine: ohne Liefertermine planen',
  whetherSwapped: (heading, row) =>
    `Unter ${quoted(heading)} sind alle Termine nach dem 12. eines Monats Text, die übrigen sind als Datum gespeichert. Bei diesen hat eine Tabellenkalkulation vielleicht Tag und Monat vertauscht. Welcher Tag ist in Zeile ${row} gemeint?`,
  swappedAnswer: (swapped, day) => `${fullDay(day)} (${swapped ? 'zurücktauschen' : 'wie gespeichert'})`,
  swappedBack: (heading) =>
    `In den gespeicherten Terminen unter ${quoted(heading)} wurden Tag und Monat zurückgetauscht.`,
  whetherFillDown: (heading, rows) =>
    `${quoted(heading)} ist in ${rowList(rows)} leer. Gilt dort der Wert darüber?`,
  fillDownAnswer: (fill) => (fill ? 'Den Wert darüber übernehmen' : 'Leer lassen'),
  filledDown: (headings, rows) =>
    `In ${rowList(rows)} aus der Zeile darüber übernommen: ${someOf(headings.map(quoted), 20)}.`,
  ended: (heading, rows) =>
    `Die Positionen in ${rowList(rows)} sind laut ${quoted(heading)} storniert oder erledigt und werden nicht geplant.`,
  statusesPlanned: (heading, values) =>
    `Positionen mit ${someOf(values.map(quoted), 6)} unter ${quoted(heading)} gelten als offen.`,
  callOffs: (headings) => `Jede Menge unter ${quoted(headings)} wurde zu einer Position.`,
  packsMultiplied: (quantity, factor) =>
    `Wo ${quoted(quantity)} Gebinde zählt, wurde mit ${quoted(factor)} multipliziert. Gewichte gelten weiter je Stück.`,
  inPacks: (value, unit) =>
    `${quoted(`${value} ${unit}`)} ist keine Stückzahl. Geben Sie die Stückzahl ein, oder ergänzen Sie eine Spalte ${quoted('Umrechnungsfaktor')}.`,
  weeksTaken: (heading) => `Für jede Kalenderwoche unter ${quoted(heading)} gilt ihr Freitag.`,

  wrong: (value, wanted) => `${quoted(value)} passt nicht. Erwartet wird ${wanted}.`,
  hoursUpTo: (most) => `eine Stundenzahl von 0 bis ${number(most)}`,
  weightBetween: (least, most) => `eine Zahl für ein Gewicht von ${kg(least)} bis ${kg(most)}`,
  temperatureBetween: (least, most) =>
    `eine Zahl für eine Temperatur von ${number(least)} bis ${number(most)}\u00a0°C`,
  dateLike: (example) => `ein Kalendertag, geschrieben wie ${example}`,
  yesOrNo: '„ja“ oder „nein“',
  otherDecimal: (value, mark) =>
    `${quoted(value)} passt nicht zum gewählten ${DECIMAL_MARKS[mark]}. Berichtigen Sie die Zahl, oder wählen Sie das andere Zeichen.`,
  otherDateOrder: (value, order) =>
    `${quoted(value)} ist kein Datum mit dem ${DATE_ORDERS[order]}, wie Sie es gewählt haben. Berichtigen Sie das Datum, oder wählen Sie die andere Reihenfolge.`,
  farDay: (day) =>
    `Der ${fullDay(day)} liegt für einen Liefertermin zu weit von heute entfernt. Berichtigen Sie das Jahr, oder lassen Sie die Zelle leer.`,
  formulaError: (value) =>
    `Die Zelle zeigt den Fehler ${value}. Berichtigen Sie die Formel, oder tragen Sie den Wert ein.`,
  lostDigits: (value) =>
    `Eine Tabellenkalkulation hat die Auftragsnummer zu ${value} verkürzt. Tragen Sie sie vollständig ein, oder exportieren Sie die Spalte als Text.`,
  wrongUnit: (value, units) =>
    `${quoted(value)} muss in ${units.length > 0 ? anyOf(units.map((unit) => UNITS[unit])) : 'Stück'} angegeben sein.`,
  cannotDivide: (quantity) =>
    `Diese Summe lässt sich nicht auf Stücke aufteilen. Berichtigen Sie die Zelle unter ${quoted(quantity)}.`,
  missing: ({ text, merged }, fields) =>
    `${merged ? 'Die Zelle ist mit der darüber verbunden' : text ? `Die Zelle enthält nur ${quoted(text)}` : 'Die Zelle ist leer'}. Tragen Sie ${anyOf(fields)} ein.`,
  pouredTooLight: (pouredKg, pieceKg) =>
    `Das Gießgewicht von ${kg(pouredKg)} ist kleiner als das Stückgewicht von ${kg(pieceKg)}. Berichtigen Sie eines davon.`,
  otherTable:
    'Hier beginnen andere Überschriften; die Zeilen darunter werden nicht gelesen. Sind es Aufträge, geben Sie ihnen die Überschriften der ersten Tabelle.',
  cutShort: 'Die Datei endet mitten in dieser Zeile. Exportieren oder kopieren Sie die Datei erneut.',
  shifted: (separator) =>
    `Die Zeile hat mehr Zellen als Überschriften. Setzen Sie jeden Wert in Anführungszeichen, der ${separator === '\t' ? 'einen Tabulator' : quoted(separator)} enthält.`,
};
