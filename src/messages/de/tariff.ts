import type { Messages } from '..';
import { counted, duration, fullDay, momentText, number, quoted } from '../format';

export const tariff: Messages['tariff'] = {
  day: 'Tag',
  curve: (label, least, most) => `${label}: von ${least} bis ${most}`,
  typicalFrom: (moment) => `Ab ${moment} gilt die typische Woche für Stunden, die in einer Datei fehlen.`,
  timeBy: 'Arbeit zeitlich legen nach',
  timeByHint:
    'Chargen, Ladungen und große Maschinen rücken in die günstigeren oder in die saubereren Stunden.',
  timings: { price: 'Preis', carbon: 'CO₂' },

  bands: 'Tarifzeiten',
  bandsHint: (usual) =>
    `Andere Stunden kosten die üblichen ${usual}. Bei Überschneidung gilt die letzte Tarifzeit.`,
  useTypical: 'Mit typischen Tarifzeiten beginnen',
  addBand: 'Tarifzeit hinzufügen',
  deleteBand: 'Löschen',
  band: 'Tarifzeit',
  pricePerKwh: 'Preis je kWh',
  everyDay: 'Jeden Tag',
  weekdays: 'Wochentage',
  months: 'Monate',

  files: 'Preise und CO₂ aus einer Datei',
  filesHint:
    'Stündlich oder feiner, so wie heruntergeladen. Preise aus einer Datei ersetzen die Tarifzeiten.',
  open: 'Datei öffnen',
  kinds: { prices: 'Preise', carbon: 'CO₂ im Netz' },
  surcharge: 'Aufschlag je kWh',
  covers: (first, last, minutes) =>
    `${first} bis ${last}, alle ${counted(minutes, { one: 'Minute', other: 'Minuten' })}.`,
  gaps: (hours) => `Die Lücken ergeben zusammen ${duration(hours)}.`,
  typicalElsewhere: 'Für alle anderen Stunden gilt die typische Woche der Datei.',

  supplies: 'Einspeisungen',
  suppliesHint: 'Öfen und Maschinen an einer Einspeisung bleiben zusammen unter deren Grenze.',
  supplyName: (count) => `Einspeisung ${count}`,
  addSupply: 'Einspeisung hinzufügen',
  limit: 'Grenze',
  together: (kw) => `Alle zugleich brauchen ${number(kw)} kW.`,
  tooWeak: (name, kw) =>
    `${name} braucht allein ${number(kw)} kW. Erhöhen Sie die Grenze, oder senken Sie die Leistung unter „Maschinen“.`,
  coldStart: 'Kaltstart',

  night: 'Was, wenn wir nachts schmelzen?',
  nightHint:
    'Alle Schichten beginnen um Mitternacht und bleiben gleich lang. So fallen die ersten Chargen in die Nacht.',
  noTariff: 'Ohne Tarif unter „Betrieb“, „Strom“ kostet die Nacht so viel wie der Tag.',

  differences: {
    night: 'Die Schichten beginnen um Mitternacht, um nachts zu schmelzen.',
    added: 'Der Strompreis hängt von der Stunde ab.',
    missing: 'Strom kostet zu jeder Stunde gleich viel.',
    prices: 'Strom hat andere Stundenpreise.',
    carbon: 'Der Netzstrom hat andere CO₂-Werte je Stunde.',
    timeBy: (what) => `Die Arbeit wird nach ${what} gelegt.`,
    limit: (name, now, before) => `${name} trägt ${number(now)} kW statt ${number(before)} kW.`,
    machines: (name) => `${name} versorgt andere Maschinen.`,
  },

  sheet: {
    column: (letter) => `Spalte ${letter}`,
    whichColumn: 'Welches Marktgebiet oder welche Spalte?',
    whichUnit: 'Welche Einheit?',
    whichDay: 'Für welchen Tag gilt die erste Zeile?',
    whichZone: 'In welcher Zeitzone stehen die Zeiten der Datei?',
    shopClock: 'Ortszeit des Betriebs',
    shopZone: 'Zeitzone des Betriebs',
    units: (currency) => ({
      perMwh: `Preis, ${currency}/MWh`,
      centsPerKwh: 'Preis, Cent oder Pence je kWh',
      perKwh: `Preis, ${currency}/kWh`,
      gramsPerKwh: 'CO₂, g/kWh',
      kgPerKwh: 'CO₂, kg/kWh',
      lbPerMwh: 'CO₂, lb/MWh',
    }),
    figures: (count, mean, least, most) =>
      `${counted(count, { one: 'Wert', other: 'Werte' })} von ${least} bis ${most}, im Mittel ${mean}.`,
    foreign: (theirs, ours) =>
      `Die Datei rechnet in ${theirs}, der Betrieb in ${ours}. Es wird nichts umgerechnet: Stellen Sie die Währung unter „Preise“ ein.`,
    use: 'Datei verwenden',
    taken: (name) => `Der Tarif verwendet jetzt ${name}.`,
    noTable:
      'Es fehlt eine Spalte mit Tag und Uhrzeit neben einer Spalte mit Zahlen. Jede Zeile braucht beides, etwa „04.01.2027 06:00; 84,5“.',
    badTime: (cell, text) =>
      `${cell}: ${quoted(text)} ist kein Tag mit Uhrzeit wie die übrigen. Schreiben Sie den Beginn der Zeile, etwa 04.01.2027 06:00.`,
    badValue: (cell, text) =>
      `${cell}: ${quoted(text)} ist keine Zahl wie die übrigen. Berichtigen Sie sie, oder lassen Sie die Zelle leer.`,
    tooManyCells: (row) =>
      `Zeile ${row} hat mehr Zellen als Überschriften. Speichern Sie eine Datei mit Dezimalkommas mit Semikolons.`,
    twice: (first, second, moment) =>
      `Die Zeilen ${first} und ${second} nennen zwei Werte für ${momentText(moment)}. Löschen Sie eine davon.`,
    steps:
      'Die Zeilen müssen 5, 10, 15, 30 oder 60 Minuten auseinanderliegen. Laden Sie Stunden- oder Viertelstundenwerte herunter.',
    tooLong: (first, last) =>
      `Die Datei reicht vom ${fullDay(first)} bis ${fullDay(last)}. Prüfen Sie diese Tage, oder laden Sie höchstens ein Jahr herunter.`,
    outOfRange: (value) =>
      `${number(value, 2)} passt nicht zu dieser Einheit. Prüfen Sie Spalte und Einheit.`,
  },

  file: {
    band: 'eine Tarifzeit, die nach ihrem Beginn endet und höchstens 24 Stunden dauert',
    series: 'eine Reihe, die auf einem vollen Schritt beginnt und mindestens einen Wert hat',
    unknownMachine: (supply, name) =>
      `Die Einspeisung ${quoted(supply)} nennt ${quoted(name)}, doch so heißt kein Ofen und keine Maschine. Berichtigen oder entfernen Sie den Namen.`,
  },
};
