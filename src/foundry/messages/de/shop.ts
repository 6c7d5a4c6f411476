import type { Messages } from '..';
import { allOf, kg, percent, weightUnit } from '../format';
import { dayCount, heatCount, lineCount } from './words';

export const shop: Messages['shop'] = {
  sections: {
    furnaces: 'Öfen',
    families: 'Werkstoffe',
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
    furnaces:
      'Ein Gussteil, das für jeden einzelnen Ofen zu schwer ist, wird aus mehreren zugleich gegossen.',
    families:
      'Werkstoffe einer Gruppe dürfen aus derselben Charge gegossen werden. Wenige große Gruppen füllen den Ofen besser.',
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
      'Mit diesen Preisen bewertet der Vergleich jeden Terminplan. Metall fehlt, weil kein Plan seine Kosten ändert.',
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
  dayCapacity: (heats, dayKg) => `Bis zu ${heatCount(heats)} und ${kg(dayKg)} am Tag.`,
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
