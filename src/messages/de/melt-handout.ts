import type { Messages } from '..';
import { allOf, briefDay, counted, kg, number } from '../format';
import { exporting } from './exporting';

export const meltHandout: Messages['meltHandout'] = {
  file: (day) => `Schmelzplan ${day}`,
  aboutPaper: 'Eine Tagesübersicht und eine Karte je Charge.',
  aboutFile:
    'Der ganze Plan. Die Mappe enthält Gussteile, Chargen, nicht Eingeplantes und eine Übersicht; CSV enthält die Gussteile.',
  aboutDaysFile:
    'Die Mappe enthält Gussteile und Chargen dieser Tage sowie die verspäteten Positionen und eine Übersicht des ganzen Plans; CSV enthält die Gussteile.',
  daysToHandOut: 'Tage für Druck oder Export',
  tooManyToPrint: (pages, most) =>
    `Diese Tage hätten ${counted(pages, { one: 'Seite', other: 'Seiten' })}, mehr als die Grenze von ${number(most)}. Wählen Sie zum Drucken weniger Tage.`,
  daysToPrint: 'Zu druckende Tage',
  allDays: (days) => `Alle ${counted(days, { one: 'Tag', other: 'Tage' })}`,
  tooManyPages: (day, pages, most) =>
    `Gedruckt wird nur ein Tag (${briefDay(day)}). Alle Tage hätten ${counted(pages, { one: 'Seite', other: 'Seiten' })}, mehr als die Grenze von ${number(most)}. Drucken Sie Tag für Tag.`,
  sheets: { castings: 'Gussteile', heats: 'Chargen' },
  columns: {
    ...exporting.columns,
    heat: 'Charge',
    round: 'Runde',
    family: 'Werkstoffgruppe',
    each: 'Gießgewicht je Stück',
    fromHeat: 'Aus dieser Charge',
    sharedWith: 'Gemeinsam mit',
    light: 'Teilcharge',
    pourBy: 'Gießen bis',
    washAfter: 'Zuerst Spülcharge, nach',
    washRound: 'Runde der Spülcharge',
    pigged: 'In Masseln',
    poured: 'Letzter Abguss',
    lines: 'Positionen',
    metal: 'Flüssigbedarf',
    metalPoured: 'Metall',
    scrap: 'Aus\u00adschuss',
  },
  dayTitle: 'Schmelzplan',
  each: (pouredKg) => `je ${kg(pouredKg)}`,
  pourAt: 'Gießen bei (°C)',
  flasksInUse: 'Belegte Formkästen',
  shared: (name, shareKg, furnaces) =>
    `Gemeinsamer Abguss: ${name} braucht ${kg(shareKg)} aus dieser Charge. Zusammen mit ${allOf(furnaces)} abgießen.`,
  tappedAt: 'Abstich (Uhrzeit)',
  measured: 'Gemessen (°C)',
};
