import type { Messages } from '..';
import { own } from '../../foundry/lists';
import {
  allOf,
  celsius,
  clockTime,
  counted,
  kg,
  measured,
  momentText,
  number,
  plural,
  weightUnit,
} from '../format';
import { lineCount, linesThat, loadCount } from './words';

/** Each is a word that the import knows for its method. */
const COOLINGS = { air: 'Luft', furnace: 'Im Ofen', oil: 'Öl', water: 'Wasser' };
const cooling = (method: string): string => own(COOLINGS, method) ?? method;
const range = (lowC: number, highC: number): string =>
  lowC === highC ? celsius(lowC) : `${number(lowC, 1)}–${celsius(highC)}`;

export const treat: Messages['treat'] = {
  cooling,
  window: (window) => `${cooling(window.cooling)}, ${range(window.lowC, window.highC)}`,
  furnaceQuestion: 'Wie viel fasst Ihr Glühofen?',
  furnaceHint: 'Weitere Öfen und alles andere stellen Sie unter „Betrieb“ ein.',
  planLoads: 'Ladungen planen',
  noWork: 'Nichts wartet auf die Wärmebehandlung.',
  noLoads: (lines) =>
    `Aus ${counted(lines, { one: 'wartenden Position', other: 'wartenden Positionen' })} lässt sich keine Ladung bilden. Die Gründe stehen dabei.`,
  untreated: (lines) => `${linesThat(lines, { one: 'braucht', other: 'brauchen' })} keine Wärmebehandlung.`,

  totals: {
    loads: 'Ladungen',
    kg: 'Geladen',
    fill: 'Füllgrad',
    spreadC: 'Mittlere Spanne',
    dueDays: 'Mittlere Restzeit',
  },
  days: (days) => measured(days, { one: 'Tag', other: 'Tage' }, 1),
  load: (load) => `Ladung ${number(load)}`,
  timed: ({ from, to }) => `Hinein ${clockTime(from)} · heraus ${momentText(to)}`,
  setting: (setpointC, spreadC) => `Sollwert ${celsius(setpointC)} · Spanne ${celsius(spreadC)}`,
  light: (minKg) => `Teilladung: Minimum ${kg(minKg)}`,
  itemDetails: (alloy, pieceKg, soakC) => `${alloy} · je ${kg(pieceKg)} · verlangt ${celsius(soakC)}`,

  chart: 'Warum Gussteile zusammen fahren',
  chartHint:
    'Wartende Arbeit nach Haltetemperatur. Eine Ladung hat nur eine Abkühlart und ähnliche Temperaturen.',
  loaded: 'Farbig: in einer Ladung',
  waiting: 'Wartet noch',
  bracket: 'Zahlen: die Ladungen',
  pile: (soakC, waitingKg, loadedKg) => `${celsius(soakC)}: ${kg(waitingKg)}, davon ${kg(loadedKg)} geladen`,
  windows: 'Beste Temperaturfenster',
  windowsHint: 'Nach Gewicht und Dringlichkeit geordnet, vor dem Beladen.',

  shortfalls: 'Zu wenig für eine Ladung',
  shortfall: (waitingKg, missingKg) => `${kg(waitingKg)} bereit, ${kg(missingKg)} zu wenig.`,
  runAnyway: 'Trotzdem fahren',
  askedFor: (lines) =>
    `Sie möchten ${lineCount(lines)} auch als Teilladung fahren. Das geht aller anderen Arbeit vor.`,
  withoutRecipe: (alloys) =>
    `Ohne Rezept nicht zu laden: ${alloys.length > 3 ? `${number(alloys.length)} Werkstoffe` : allOf(alloys)}.`,
  enterRecipe: 'Rezept eintragen',

  reasons: {
    noRecipe: (alloy) => ({
      why: `Weder der Auftrag noch ein Rezept für ${alloy} nennt sowohl Abkühlung als auch Haltetemperatur.`,
      remedy: 'Tragen Sie das Rezept ein, oder geben Sie an, dass der Werkstoff keine Behandlung braucht.',
    }),
    noFurnace: {
      why: 'Kein Glühofen fährt eine Ladung.',
      remedy: 'Legen Sie unter „Betrieb“, „Glüherei“ einen an, oder geben Sie einem eine Ladung.',
    },
    tooHeavy: (pieceKg, capacityKg) => ({
      why: `Ein Stück wiegt ${kg(pieceKg)}; der größte Ofen fasst ${kg(capacityKg)}.`,
      remedy: 'Prüfen Sie das Gewicht, oder legen Sie unter „Betrieb“ einen größeren Ofen an.',
    }),
    underMinimum: (window, waitingKg, missingKg) => ({
      why: `Nur ${kg(waitingKg)} passen zusammen (${window}): ${kg(missingKg)} unter der Mindestbeladung.`,
      remedy: 'Warten Sie auf mehr Arbeit, oder fahren Sie trotzdem.',
    }),
    loadsTaken: (loads) => ({
      why: `${plural(loads, { 1: 'Die einzige mögliche Ladung geht', other: `Alle ${number(loads)} möglichen Ladungen gehen` })} an andere Arbeit.`,
      remedy: 'Sie wartet auf den nächsten Plan; oder planen Sie unter „Betrieb“ mehr Ladungen.',
    }),
    noLoadFound: {
      why: 'Ein Ofen ist frei, aber aus solchen Stücken fand sich keine Ladung zwischen seinem Minimum und seiner Kapazität.',
      remedy: 'Senken Sie unter „Betrieb“ die Mindestbeladung, oder suchen Sie unter „Erweitert“ länger.',
    },
  },

  planned: (loads, loadedKg, leftOut) =>
    `${loadCount(loads)} mit zusammen ${kg(loadedKg)} geplant; ${lineCount(leftOut)} ganz oder teilweise nicht eingeplant.`,
  typicalFurnace: (capacityKg, minKg, loads) =>
    `Ein Glühofen mit ${kg(capacityKg)} fährt ${loadCount(loads)} von mindestens ${kg(minKg)}.`,
  typicalRules: (spreadC, offC) =>
    `Die Haltetemperaturen einer Ladung liegen höchstens ${celsius(spreadC)} auseinander und höchstens ${celsius(offC)} neben dem Sollwert.`,

  handout: {
    file: (day) => `Wärmebehandlungsplan ${day}`,
    aboutPaper: 'Eine Übersicht und eine Karte je Ladung.',
    aboutFile:
      'Der ganze Plan. Die Mappe enthält Gussteile, Ladungen, nicht Eingeplantes und eine Übersicht; CSV enthält die Gussteile.',
    title: 'Wärmebehandlungsplan',
    sheets: { castings: 'Gussteile', loads: 'Ladungen' },
    columns: {
      load: 'Ladung',
      setpoint: 'Sollwert',
      lowest: 'Niedrigste Haltetemperatur',
      highest: 'Höchste Haltetemperatur',
      weight: 'Gewicht',
      light: 'Teilladung',
    },
    blanks: ['Beladen (Uhrzeit)', 'Entladen (Uhrzeit)'],
  },
};

export const treatShop: Messages['treatShop'] = {
  furnaceName: (number) => `Glühofen ${number}`,
  minimum: 'Mindestbeladung',
  loads: 'Ladungen am Tag',
  minimumWithinCapacity: 'ein Ofen, dessen minKg höchstens so groß ist wie capacityKg',
  rules: 'Was eine Ladung teilen darf',
  spread: 'Größte Spanne',
  spreadHint: 'Von der niedrigsten zur höchsten Haltetemperatur.',
  offSetpoint: 'Abstand zum Sollwert',
  offSetpointHint: 'Der Sollwert ist die Temperatur eines der Gussteile.',
  dueWeight: 'Gewicht der Dringlichkeit',
  get dueWeightHint(): string {
    return `Bei 3 zählt ein morgen fälliges ${weightUnit()} vierfach.`;
  },
  spreadWeight: 'Abzug bei 10 °C Abstand',
  get spreadWeightHint(): string {
    return `Vom Wert eines ${weightUnit()}; wächst im Quadrat.`;
  },
  recipes: 'Rezepte',
  recipesHint: 'Abkühlung und Haltetemperatur aus dem Auftrag haben Vorrang. Ein Rezept ergänzt, was fehlt.',
  searchAlloys: 'Werkstoff suchen',
  recipeOf: (alloy) => `Rezept für ${alloy}`,
  noRecipe: 'Kein Rezept',
  needsNone: 'Keine Behandlung nötig',
};
