import type { Messages } from '..';
import { counted, duration, kg, number } from '../format';
import { heatCount, lineCount, linesThat, loadCount } from './words';

const stock = (flasks: number | undefined): string => (flasks === undefined ? 'unbegrenzt' : number(flasks));

export const differences: Messages['differences'] = {
  none: 'Aufträge und Betrieb sind gleich.',
  added: (name) => `${name} kommt hinzu.`,
  missing: (name) => `${name} fehlt.`,
  melting: (name, capacityKg) => `${name} kommt hinzu und schmilzt ${kg(capacityKg)}.`,
  treating: (name, capacityKg) => `${name} kommt hinzu und behandelt ${kg(capacityKg)}.`,
  down(name, days): string {
    if (days === 0) return `${name} läuft.`;
    return `${name} steht ${days === Infinity ? 'bis auf Weiteres' : counted(days, { one: 'Arbeitstag', other: 'Arbeitstage' })} still.`;
  },
  resized: (name, nowKg, beforeKg) => `${name} fasst ${kg(nowKg)} statt ${kg(beforeKg)}.`,
  minimum: (name, nowKg, beforeKg) => `${name} braucht mindestens ${kg(nowKg)} statt ${kg(beforeKg)}.`,
  loads: (name, now, before) => `${name} fährt ${loadCount(now)} statt ${number(before)}.`,
  downtime: (name) => `${name} hat andere Stillstände.`,
  setUp: (name) => `${name} hat andere Zeiten, Leistungen oder Grenzen.`,
  rounds: (now, before) => `Jeder Ofen schmilzt ${heatCount(now)} am Tag statt ${number(before)}.`,
  heats: (name) => `${name} fährt andere Chargen je Wochentag.`,
  lastFamily: (name) => `${name} hat zuletzt eine andere Werkstoffgruppe geschmolzen.`,
  figure: (label, now, before) =>
    `${label}: ${now === undefined ? 'leer' : number(now, 3)} statt ${before === undefined ? 'leer' : number(before, 3)}.`,
  hours: (now, before) => `Die Schichten dauern ${duration(now)} am Tag statt ${duration(before)}.`,
  shifts: 'Die Schichten liegen anders.',
  absent: (name) => `${name} ist nicht da.`,
  present: (name) => `${name} ist da.`,
  grinder: (name) => `Bei ${name} ist Eignung, Rückstand oder Obergrenze anders.`,
  flasks: (type, now, before) => `Formkästen ${type}: ${stock(now)} statt ${stock(before)}.`,
  section: (section) => `Andere Werte unter „Betrieb“, „${section}“.`,
  rushOrder: (pieces) => `Eilauftrag: ${pieces}.`,
  linesAdded: (lines) => `${linesThat(lines, { one: 'kommt', other: 'kommen' })} hinzu.`,
  linesMissing: (lines) => `${linesThat(lines, { one: 'fehlt', other: 'fehlen' })}.`,
  linesEdited: (lines) => `Bei ${lineCount(lines)} ist Menge, Termin oder eine weitere Angabe anders.`,
  linesAsked: (lines) =>
    `${linesThat(lines, { one: 'ist', other: 'sind' })} anders gesperrt, vorgezogen oder an einen Ofen gebunden.`,
  linesPromised: (lines) => `Bei ${lineCount(lines)} ist ein anderer Termin zugesagt.`,
  linesDone: (lines) => `Bei ${lineCount(lines)} sind andere Stückzahlen zurückgemeldet.`,
  pins: 'Andere Arbeit ist fixiert.',
  issued: 'Andere Arbeit ist freigegeben.',
  done: 'Andere Arbeit ist zurückgemeldet.',
};
