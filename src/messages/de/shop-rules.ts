import type { Messages } from '..';
import { allOf, celsius, kg, number, quoted } from '../format';

const hours = (value: number): string => `${number(value, 3)}\u00a0h`;
const step = (job: string, index: number): string => `Schritt ${index} von ${job}`;

export const shopRules: Messages['shopRules'] = {
  someObjective: 'eine Liste mit mindestens einem Ziel',
  window: 'ein Stundenpaar [von, bis], das nicht vor dem Ende des vorigen beginnt',
  risingSteps: '0 in der ersten Stufe und in jeder weiteren eine spätere Stunde',
  costOrCarbon:
    '"objectives" enthält "cost" und "carbon". Behalten Sie eines: Jeder Terminplan nennt beides.',
  weakSupply: (place, limit, id, kw) =>
    `${place} ist ${limit}, doch ${quoted(id)} braucht allein ${kw} kW. Erhöhen Sie die Grenze oder berichtigen Sie "kw" der Maschine.`,
  hoursOrBatch: (place) => `${place} braucht entweder "hours" oder "batch". Geben Sie genau eines an.`,
  noSuchMachine: (place, id) =>
    `${place} nennt die Maschine ${quoted(id)}, die in "machines" fehlt. Ergänzen Sie sie oder berichtigen Sie den Namen.`,

  inTask: (machines, start, fault) => `Der Vorgang auf ${allOf(machines)} bei ${hours(start)} ${fault}.`,
  unknown: 'nennt eine unbekannte Maschine oder einen unbekannten Schritt',
  mixedSteps: 'mischt verschiedene Arten von Schritten',
  notEligible: 'ist kein einzelner Schritt auf einer geeigneten Maschine',
  wrongHours: (worked, needed) => `arbeitet ${hours(worked)} und braucht ${hours(needed)}`,
  edgeInOffTime: 'beginnt oder endet in arbeitsfreier Zeit',
  wrongFurnace: 'liegt in keinem geeigneten Ofen',
  batchInOffTime: 'ist eine Ofenfüllung, die in arbeitsfreie Zeit reicht',
  needlessSharing: 'belegt mehrere Öfen, obwohl kein Gussteil für einen zu schwer ist',
  overCapacity: (load, room) => `enthält ${kg(load)} bei Platz für ${kg(room)}`,
  underMinimum: (load, minimum) => `enthält ${kg(load)} und bleibt unter dem Minimum von ${kg(minimum)}`,
  mixedFamilies: 'mischt Werkstoffgruppen',
  mixedCooling: 'mischt Abkühlarten',
  overSpread: (spread, most) =>
    `hat Haltetemperaturen im Abstand von ${celsius(spread)}; erlaubt sind ${celsius(most)}`,
  startsUnattended: 'beginnt, wenn niemand da ist',
  overQuota: 'überschreitet die Tagesgrenze der Maschine',
  notAsFixed: (job: string, index: number): string => `${step(job, index)} läuft nicht wie festgelegt.`,
  overPower: (machines, start, kw, limit) =>
    `Bei ${hours(start)} trägt die Einspeisung von ${allOf(machines)} ${+kw.toFixed(3)} kW; erlaubt sind ${limit} kW.`,
  twoTasks: (machine, start) => `${machine} hat bei ${hours(start)} zwei Vorgänge.`,
  plannedTwice: (job, index) => `${step(job, index)} ist doppelt geplant.`,
  notPlanned: (job, index) => `${step(job, index)} ist nicht geplant.`,
  tooEarly: (job, index, start, ready) =>
    `${step(job, index)} beginnt bei ${hours(start)}, ist aber erst bei ${hours(ready)} bereit.`,

  noJobs: 'Die Aufgabe hat keine Lose, also ist der Terminplan leer.',
  setAside: (job, index, why) => `${job} ist zurückgestellt: Für Schritt ${index} ${why}.`,
  reasons: {
    noMachine: 'gibt es keine Maschine',
    tooHeavy: 'sind die Öfen zu klein',
    underMinimum: 'fand sich keine Füllung, die das Minimum erreicht',
  },
};
