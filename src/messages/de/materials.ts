import type { Messages } from '..';
import { allOf, number, percent, quoted } from '../format';

export const materials: Messages['materials'] = {
  wanted: {
    symbols: 'nach Elementsymbolen wie C, Si und Mn',
    total: 'eine Analyse mit höchstens 100 % in der Summe',
    limit: 'eine Grenze für mindestens ein Element, mit min, max oder einem min, das nicht über max liegt',
  },
  starter: {
    scrap: 'Stahlschrott',
    cleanScrap: 'Tiefziehschrott',
    stainlessScrap: 'Edelstahlschrott 18/8',
    pureIron: 'Reineisen',
    pigIron: 'Gießereiroheisen',
    purePigIron: 'Sonderroheisen',
    carburiser: 'Aufkohlungsmittel',
    feSi: 'FeSi75',
    feMn: 'FeMn carburé',
    manganese: 'Manganmetall',
    feCr: 'FeCr carburé',
    lowCarbonFeCr: 'FeCr suraffiné',
    nitridedFeCr: 'FeCr aufgestickt',
    nickel: 'Nickel',
    feMo: 'FeMo',
    feV: 'FeV',
    feNb: 'FeNb',
    copper: 'Kupfer',
  },
  sources: {
    estimated: 'Schätzungen handelsüblicher Werte',
    co2From: (source) => `CO₂: ${source}. Übriges: Schätzungen handelsüblicher Werte`,
    madeUp: 'Für die Demo erfunden',
  },
  columns: {
    name: 'Einsatzstoff',
    price: 'Preis',
    yield: 'Metallausbringen',
    stock: 'Bestand',
    unit: 'Massel oder Sack',
    co2: 'CO₂',
    returnsOf: 'Kreislauf von',
    source: 'Quelle',
    recovery: 'Ausbeute',
    family: 'Gruppe',
    element: 'Element',
    min: 'Min',
    max: 'Max',
    typical: 'Richtwert',
  },
  returnsOf: (family) => `Kreislauf ${family}`,
  unknownFamily: (material, family) =>
    `${quoted(material)} ist Kreislauf von ${quoted(family)}, doch diese Gruppe gibt es nicht. Berichtigen Sie den Namen oder lassen Sie ihn weg.`,
  title: 'Einsatzstoffe',
  limits: 'Analysengrenzen',
  typicalLimits:
    'Richtwerte lehnen sich an EN- und ASTM-Sorten an. Prüfen Sie sie anhand Ihrer Spezifikationen.',
  limitsHint: 'Für die Schmelze im Ofen, in Prozent.',
  useStarter: 'Mit Richtwerten beginnen',
  open: 'Tabelle öffnen',
  removeAll: 'Alle entfernen',
  removedAll: 'Alle Einsatzstoffe und Grenzen entfernt.',
  add: 'Einsatzstoff hinzufügen',
  search: 'Einsatzstoffe und Gruppen suchen',
  aboutExport:
    'Ändern Sie die Datei und öffnen Sie sie hier wieder. Zeilen werden am Namen erkannt; eine weggelassene Spalte behält ihre Werte.',
  aboutLimitsExport:
    'Ändern Sie die Datei und öffnen Sie sie hier wieder. Eine Zeile ersetzt alle Grenzen ihrer Gruppe.',
  margin: 'Sicherheitsabstand',
  marginHint: 'Um diesen Anteil jeder Spanne bleibt die Gattierung innerhalb der Grenzen.',
  noLimits: 'Keine Grenzen, also keine Gattierung',
  inStock: (weight) => `${weight} am Lager`,
  stockHint: 'Leer: immer genug',
  returnsHint: 'Leer: Anschnitte und Speiser der Charge',
  unitHint: 'Leer: lose gewogen',
  co2Hint: 'Je Gewicht des Stoffs',
  bought: 'Keiner: wird gekauft',
  content: 'Gehalt',
  addElement: 'Element hinzufügen',
  addLimit: 'Element, Summe oder CE hinzufügen',
  addLimitHint: 'Etwa Cr oder Cu + Ni + Cr. CE ist C + Si/3 + P/3.',
  noTerms: (text) =>
    `${quoted(text)} ist weder Element noch Summe. Schreiben Sie Symbole wie Cr oder Cu + Ni.`,
  overHundred: (total) => `Die Analyse ergibt ${number(total, 2)} %. Senken Sie sie auf höchstens 100 %.`,
  crossed: (name, min, max) =>
    `Das Minimum von ${name}, ${number(min, 3)} %, liegt über dem Maximum von ${number(max, 3)} %. Ändern Sie eines davon.`,
  sheet: {
    leftOut: (row) => `Zeile ${row} hat nur einen Eintrag und wurde ausgelassen.`,
    notRead: (file, faults) => `${quoted(file)} wurde nicht gelesen; nichts wurde geändert. ${faults}`,
    read: (materials, families) =>
      `Gelesene Einsatzstoffe: ${number(materials)}.${families > 0 ? ` Gruppen mit gelesenen Grenzen: ${number(families)}.` : ''}`,
    at: (place, fault) => `${place}: ${fault}`,
    row: (row) => `Zeile ${row}`,
    more: (count) => `Weitere Fehler: ${number(count)}.`,
    noTable:
      'Weder Einsatzstoffe noch Grenzen gefunden. Einsatzstoffe brauchen die Überschriften Einsatzstoff, Preis, C, Si usw., Grenzen Gruppe, C min, C max usw.',
    noNumber: (text) => `${quoted(text)} ist nicht lesbar. Schreiben Sie eine einfache Zahl.`,
    outOfRange: (text, most) =>
      `${quoted(text)} liegt außerhalb des Bereichs. Schreiben Sie eine Zahl von 0 bis ${number(most)}.`,
    noYield: 'Ein Ausbringen von 0 ergibt kein Metall. Berichtigen Sie es oder lassen Sie es leer.',
    unknownUnit: (heading) =>
      `Die Einheit von ${quoted(heading)} ist unklar. Nutzen Sie die metrische Einheit einer exportierten Datei oder lb.`,
    twice: (name) => `${quoted(name)} steht doppelt. Benennen Sie eines um oder löschen Sie es.`,
    noName: 'Der Name fehlt. Ergänzen Sie ihn oder löschen Sie die Zeile.',
    tooManyCells:
      'Sie hat mehr Zellen als Überschriften. Setzen Sie Zahlen mit Dezimalkomma in Anführungszeichen.',
    incomplete: (name) =>
      `${quoted(name)} braucht Preis und Analyse. Ergänzen Sie beides oder löschen Sie die Zeile.`,
    unread: (headings) => `Nicht gelesene Spalten: ${allOf(headings.map(quoted))}.`,
    skipped: (names) =>
      `Ausgelassen, da es keine solche Gruppe und keinen solchen Werkstoff gibt: ${allOf(names.map(quoted))}.`,
    unitTaken: (heading, unit) => `${quoted(heading)} nennt keine Einheit; angenommen wurde ${unit}.`,
    sharesTaken: (heading) => `${quoted(heading)} wurde als Anteil gelesen: 1 ist 100 %.`,
    middleTaken: 'Eine Analyse als Spanne zählt mit ihrer Mitte, eine als Grenze mit dieser Grenze.',
    maximumTaken: 'Eine einzelne Zahl unter einem Element gilt als Maximum.',
  },
  wash: {
    rule: (from, to, more) =>
      `Nach ${from}, vor ${to.join(', ')}${more > 0 ? ` und ${number(more)} weiteren` : ''}`,
    title: 'Von den Analysen nahegelegt',
    hint: (share) => `Wenn ${percent(share)} einer Charge im Ofen bleiben.`,
    why: (from, to, name, added, max) =>
      `${from} bringt ${number(added, 3)} % ${name} in ${to}; das Maximum ist ${number(max, 3)} %.`,
    accept: 'Spülcharge vorsehen',
  },
};
