import type { Messages } from '..';
import { allOf, counted, duration, kg, momentText, number, shortDay } from '../format';
import { pieceCount } from './words';

const REPLAN = 'Planen Sie die Chargen neu und geben Sie sie frei.';

const heatOn = (heat: number, day: string, furnaces: string[]): string =>
  `Charge ${number(heat)} vom ${shortDay(day)} (${allOf(furnaces)})`;
const othersMove = (others: number): string =>
  `wenn sich ${counted(others, 'anderer Vorgang verschiebt', 'andere Vorgänge verschieben')}`;

export const tasks: Messages['tasks'] = {
  title: (stage, casting, order, lots) =>
    `${stage} von ${casting}${order ? ` (${order})` : ''}${lots > 1 ? ` und ${counted(lots - 1, 'weiteren Los', 'weiteren Losen')}` : ''}`,
  heatTitle: (heat) => `Freigegebene Charge ${number(heat)}`,
  goneLine: 'einer entfallenen Position',
  at: (machines, start) => `${allOf(machines)}, ${momentText(start)}`,
  span: (machines, start, end) => `${allOf(machines)}, ${momentText(start)} bis ${momentText(end)}`,
  atAnyTime: (machines) => `${allOf(machines)}, Zeit beliebig`,

  change: 'Verschieben',
  changeNamed: (title) => `Verschieben oder fixieren: ${title}`,
  key: {
    issued: 'Freigegebene Charge',
    poured: 'Gegossen',
    pinned: 'Punkt: fixiert; Ring: nur die Maschine',
  },
  pinned: 'Fixiert',
  heatBar: (heat) => `Charge ${number(heat)}`,
  machine: 'Maschine',
  start: 'Beginn',
  choose: 'Wählen Sie zum Verschieben eine andere Maschine oder Zeit.',
  move: 'Dorthin fixieren',
  pinHere: 'Maschine und Zeit fixieren',
  pinMachine: (machine) => `Nur auf ${machine}, Zeit beliebig`,
  unpin: 'Lösen',
  unpinNamed: (title) => `Lösen: ${title}`,
  fits: 'Das passt, und nichts anderes muss weichen.',
  giveWay: 'Verschieben, der Rest weicht aus',
  giveWayLater: (start) => `Auf ${momentText(start)} legen`,
  offer: (others) => `Das geht, ${othersMove(others)}.`,
  offerLater: (start, others) =>
    `Frühestens geht es am ${momentText(start)}${others > 0 ? `, ${othersMove(others)}` : ''}.`,
  thereafter: (figures) => `Der Terminplan danach: ${figures}.`,
  moved: (title, machines, start) =>
    `${title} ist auf ${allOf(machines)}, ${momentText(start)} verschoben und fixiert.`,
  waitForSearch: 'Vorgänge lassen sich verschieben, sobald die Suche beendet ist.',
  updateFirst:
    'Dieser Terminplan ist veraltet. Aktualisieren Sie ihn, bevor Sie einen Vorgang verschieben oder fixieren.',
  brokenRule: (violation) =>
    `Der geänderte Terminplan verletzt eine Regel, daher wird nichts verschoben: ${violation} Planen Sie neu und verschieben Sie dann noch einmal.`,

  objections: {
    issuedHeat: (heat) =>
      `Das gehört zur freigegebenen Charge ${number(heat)}. Nur der Schmelzplan ändert freigegebene Chargen.`,
    gone: (machines) => `Der Betrieb hat ${allOf(machines)} für diesen Arbeitsgang nicht mehr.`,
    unable: (machines) => `Diese Arbeit ist auf ${allOf(machines)} nicht möglich.`,
    pieceTooHeavy: (machines, pieceKg, mostKg) =>
      `Ein Stück wiegt ${kg(pieceKg)}; auf ${allOf(machines)} gehen höchstens ${kg(mostKg)}.`,
    overCapacity: (machines, loadKg, roomKg) =>
      `Die Füllung wiegt ${kg(loadKg)}; in ${allOf(machines)} ist Platz für ${kg(roomKg)}.`,
    apart: 'Die Lose haben nicht mehr dieselbe Gruppe oder Behandlung und können nicht zusammen in den Ofen.',
    past: (first) => `Das läge vor dem Beginn des Terminplans am ${momentText(first)}.`,
    beyond: (last) => `Der Kalender des Terminplans endet am ${momentText(last)}.`,
    offTime: (machines, from, to) =>
      `Von ${momentText(from)} bis ${momentText(to)} wird auf ${allOf(machines)} nicht gearbeitet.`,
    batchInOffTime: (machines, from, to, hours) =>
      `Die Füllung braucht ${duration(hours)} am Stück, und von ${momentText(from)} bis ${momentText(to)} ist auf ${allOf(machines)} keine Zeit frei.`,
    busy: ({ title, machines, start, end }) =>
      `${title} belegt ${allOf(machines)} von ${momentText(start)} bis ${momentText(end)}.`,
    notReady: (ready, before) =>
      !before || before.end === ready
        ? `Erst ab ${momentText(ready)} bereit${before ? `, wenn ${before.title} endet` : ''}.`
        : `Erst ab ${momentText(ready)} bereit: ${before.title} endet am ${momentText(before.end)}, und die Gussteile müssen abkühlen.`,
    unreachable: (ready, before) =>
      before
        ? `Erst ab ${momentText(ready)} bereit: Davor liegt ${before.title}, fest am ${momentText(before.start)}.`
        : `Erst ab ${momentText(ready)} bereit, auch wenn die früheren Arbeitsgänge vorgezogen werden.`,
    holdsUp: (ready, next) =>
      `${next.title} beginnt am ${momentText(next.start)}, wäre aber erst ab ${momentText(ready)} bereit.`,
    holdsUpPin: (ready, next) =>
      `${next.title} ist auf ${momentText(next.start)} fixiert, wäre aber erst ab ${momentText(ready)} bereit. Lösen Sie zuerst diese Fixierung.`,
  },

  heats: {
    noMoulds: (heat, day, furnaces) =>
      `${heatOn(heat, day, furnaces)} lässt keine Zeit zum Formen; die Formen gelten daher als fertig. Sind sie es nicht, planen Sie das Schmelzen neu.`,
    overtime: (heat, day, furnaces, until) =>
      `${heatOn(heat, day, furnaces)} läuft außerhalb der Schichten und endet am ${momentText(until)}. Stimmt das nicht, prüfen Sie unter „Betrieb“ Schichten und Schmelzzeiten.`,
    short: (heat, day, furnaces, pieces) =>
      `${heatOn(heat, day, furnaces)} ist um ${pieceCount(pieces)} gekürzt, weil der Bestand dafür nichts mehr zu gießen hat. ${REPLAN}`,
    loose: (heat, day, furnaces, why) =>
      `${heatOn(heat, day, furnaces)} kann nicht wie freigegeben laufen. ${why} Ihre Stücke sind wie alle anderen eingeplant. ${REPLAN}`,
    noTime: 'Schichten, Stillstände und frühere Chargen lassen an dem Tag keine Zeit dafür.',
  },

  pins: (pins) => counted(pins, 'Fixierung', 'Fixierungen'),
  pinsHint: 'Jeder neue Terminplan behält sie, samt den Arbeitsgängen vor einer fixierten Zeit.',
  unpinAll: 'Alle lösen',
  unpinned: 'Alle Fixierungen sind gelöst. Der nächste Terminplan darf diese Arbeit ändern.',
  lapsed: 'Erledigt oder nicht in diesem Terminplan',
  conflict: (title, place, why) =>
    `${title} kann nicht auf ${place} fixiert bleiben. ${why} Der Vorgang ist ohne Fixierung eingeplant: Lösen oder verschieben Sie ihn.`,

  issue: 'Terminplan freigeben',
  notIssued: 'Noch nicht freigegeben. Danach ändert neues Planen so wenig wie möglich.',
  changes: {
    moved: (from, to) => `Von ${from} nach ${to}`,
    added: (to) => `Neu: ${to}`,
    dropped: (from) => `Erledigt oder nicht mehr eingeplant. Bisher: ${from}`,
  },
};
