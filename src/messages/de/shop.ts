import type { Messages } from '..';
import { allOf, counted, kg, number, percent, weightUnit } from '../format';
import { dayCount, heatCount, lineCount } from './words';

export const shop: Messages['shop'] = {
  sections: {
    power: 'Strom',
    furnaces: 'Öfen',
    families: 'Werkstoffe',
    washes: 'Spülchargen',
    materials: 'Einsatzstoffe',
    flasks: 'Formkästen',
    treatment: 'Glüherei',
    grinding: 'Putzerei',
    machines: 'Maschinen',
    routes: 'Arbeitspläne',
    carbon: 'CO₂',
    prices: 'Preise',
    calendar: 'Arbeitstage',
    priority: 'Priorität',
  },
  about: {
    power:
      'Mit einem Tarif legt der Plan Chargen, Ladungen und große Maschinen in die günstigeren oder saubereren Stunden.',
    furnaces:
      'Ein Gussteil, das für jeden einzelnen Ofen zu schwer ist, wird aus mehreren zugleich gegossen.',
    families:
      'Werkstoffe einer Gruppe dürfen aus derselben Charge gegossen werden. Wenige große Gruppen füllen den Ofen besser.',
    washes:
      'Eine Spülcharge reinigt den Ofen zwischen zwei Metallen, die sich nicht mischen dürfen. Sie kostet eine Charge, daher nutzt der Plan wenige.',
    materials:
      'Mit Einsatzstoffen und den Grenzen einer Gruppe erhält jede ihrer Chargen die günstigste passende Gattierung.',
    flasks:
      'Ein Tagesplan braucht nie mehr Formkästen eines Typs, als Sie haben. Hier nicht aufgeführte Typen sind unbegrenzt.',
    treatment:
      'Eine Ladung hat eine Abkühlart, ähnliche Haltetemperaturen und ein Gewicht zwischen Mindestbeladung und Kapazität.',
    machines:
      'Dauer und Leistungsaufnahme jedes Arbeitsgangs im Terminplan. Stunden aus dem Auftrag haben Vorrang.',
    routes:
      'Die Arbeitsgänge eines Gussteils im Terminplan, der Reihe nach. Ein Arbeitsgang darf zweimal vorkommen.',
    carbon: 'Emissionsfaktoren rechnen Energie und Material des Terminplans in CO₂ um.',
    prices:
      'Mit diesen Preisen bewertet der Vergleich jeden Terminplan. Die Metallkosten ergeben sich aus der Gattierung.',
    grinding:
      'Putzklasse D erhält nur, wer für Feinarbeit freigegeben ist. Obergrenzen zählen den Rückstand mit.',
    calendar: 'Chargen werden nur an Arbeitstagen geplant. Formkästen kühlen an freien Tagen weiter ab.',
    get priority(): string {
      return `Wenn nicht alles passt, gießt der Plan möglichst viel Priorität × ${weightUnit()}.`;
    },
  },
  typical: 'Einige Werte sind noch Richtwerte, nicht Ihre eigenen.',
  confirm: 'Sie stimmen',
  furnaceName: (number) => `Ofen ${number}`,
  addFurnace: 'Ofen hinzufügen',
  capacity: 'Kapazität',
  minimum: 'Mindesteinsatz',
  minimumLowered: (fromKg, toKg) =>
    `Das Minimum von ${kg(fromKg)} passte nicht mehr und beträgt jetzt ${kg(toKg)}.`,
  exceptions: (capacities) =>
    capacities.length > 2
      ? `Abweichend für ${capacities.length} Gruppen`
      : allOf(capacities.map((entry) => `${kg(entry.kg)} für ${entry.family}`)),
  rounds: 'Chargen je Tag und Ofen',
  weekCapacity: (heats, weekKg) => `Bis zu ${heatCount(heats)} und ${kg(weekKg)} in der Woche.`,
  shortDays: (weekdays) => `Am ${allOf(weekdays)} lassen die Schichten weniger zu.`,
  byWeekday: 'Chargen je Ofen und Wochentag',
  byWeekdayOf: (furnace) => `Chargen je Wochentag, ${furnace}`,
  shiftsAllow: (heats) => `Schichten: bis ${number(heats)}`,
  aroundMelt: 'Vor und nach dem Schmelzen',
  mouldingHours: 'Formstunden am Tag',
  mouldingHoursHint: 'Aller Former zusammen. Wenn leer, unbegrenzt.',
  mouldLeadDays: 'Arbeitstage von Form bis Guss',
  mouldLeadDaysHint: 'Wenn leer, wird in den Stunden vor der Charge geformt.',
  rosterGrinds: (grinders) =>
    `Diesen Arbeitsgang erledigen die Putzer (${grinders}), jeder mit den Zeiten oben.`,
  cycles: {
    named: (place) => `Zyklus ${place}`,
    add: 'Zyklus hinzufügen, etwa Anlassen',
    fault: (most) =>
      `ein Rezept mit höchstens ${counted(most, { one: 'Zyklus', other: 'Zyklen' })}, der erste davon unter "cycle"`,
  },
  leadDays: 'Arbeitstage nach dem Guss',
  leadDaysHint: 'Bis zur Lieferung. Wenn leer, aus Arbeitsplan und Abkühlzeit der Position.',
  scrapHint: 'Reservestücke, je Position aufgerundet. Der Wert einer Position geht vor.',
  group: 'Spülklasse',
  groupName: 'Spülklasse',
  noGroup: 'Keine',
  addGroup: 'Neue Spülklasse mit Werkstoffgruppe',
  washBefore: 'Nach dieser Klasse spülen vor',
  ownGroup: 'Anderer Gruppe dieser Klasse',
  members: (families) => counted(families, { one: 'Werkstoffgruppe', other: 'Werkstoffgruppen' }),
  moveFamily: 'Werkstoffgruppe hierher verschieben',
  ungrouped: (families, first) =>
    `Ohne Spülklasse, daher wird davor und danach nie gespült: ${first.join(', ')}${families > first.length ? ` und ${number(families - first.length)} weitere` : ''}.`,
  lastMelted: 'Zuletzt geschmolzen',
  lastMeltedHint: 'Davon hängt ab, ob vor der ersten Charge gespült wird. Rückmeldungen halten es aktuell.',
  lastRecorded: (furnace, family) => `${furnace}: ${family}, laut Rückmeldung.`,
  demoGroups: {
    plain: 'Un- und niedriglegiert',
    highAlloy: 'Rostfrei und hochlegiert',
    manganese: 'Manganhartstahl',
    ductile: 'Sphäroguss',
    grey: 'Grauguss',
  },
  searchFamilies: 'Gruppe oder Werkstoff suchen',
  addFamily: 'Gruppe hinzufügen',
  familyMembers: (lines, alloys) => `${lineCount(lines)} · ${alloys.join(', ')}`,
  familyFigures: (yieldShare, coolingDays) =>
    `Ausbringen ${percent(yieldShare, 1)} · kühlt ${dayCount(coolingDays)}`,
  dissolved: (family) => `${family} gelöscht. Jeder noch bestellte Werkstoff hat eine neue eigene Gruppe.`,
  yield: 'Ausbringen',
  yieldHint: 'Stückgewicht ÷ Gießgewicht, wenn der Auftrag keines nennt.',
  coolingDays: 'Kühltage',
  coolingHint: 'Bis der Formkasten wieder frei ist.',
  alloys: 'Werkstoffe, die eine Charge teilen',
  takeOut: (alloy) => `${alloy} herausnehmen`,
  moveAlloy: 'Werkstoff hierher verschieben',
  newAlloy: 'Oder neuen eingeben',
  alloyNeeded: 'Eine Gruppe braucht mindestens einen Werkstoff.',
  familyCapacity: 'Ofenkapazität für diese Gruppe',
  familyCapacityHint: 'Nur wo sie abweicht. Tragen Sie 0 ein, wenn ein Ofen die Gruppe nicht schmelzen darf.',
  flaskType: 'Formkastentyp',
  flaskName: (number) => `Typ ${number}`,
  addFlaskType: 'Formkastentyp hinzufügen',
  stock: 'Bestand',
  usedBy: (lines) => (lines === 0 ? 'In keinem Auftrag' : `In ${lineCount(lines)}`),
  unlistedFlasks:
    'Ihre Aufträge nutzen diese Formkastentypen, die noch unbegrenzt sind. Tippen Sie einen an, um den Bestand einzutragen.',
  workingDays: 'Wochentage',
  holidays: 'Feiertage',
  holiday: 'Feiertag',
  addHoliday: 'Feiertag hinzufügen',
  rules: {
    composite: {
      name: 'Termin, Kunde und Formaufwand',
      about: 'Eine gewichtete Summe aus drei Teilen, jeder von 0 bis 1.',
    },
    due: { name: 'Nur Termin', about: '1 ÷ Tage bis zum Liefertermin.' },
  },
  weights: 'Gewichtung',
  parts: {
    urgency: 'Je früher fällig, desto höher.',
    credit: 'Die Stufe des Kunden, A bis E.',
    load: 'Je mehr Tage das Formen dauert, desto höher.',
  },
};
