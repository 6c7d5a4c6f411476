import type { Messages } from '..';
import { allOf, counted, duration, kg, momentText, number, plural, shortDay } from '../format';

const heatOn = (heat: number, day: string, furnaces: string[]): string =>
  `Charge ${number(heat)} vom ${shortDay(day)} (${allOf(furnaces)})`;

export const tasks: Messages['tasks'] = {
  title: (stage, casting, order, lots) =>
    `${stage} von ${casting}${order ? ` (${order})` : ''}${plural(lots, { 1: '', other: ` und ${counted(lots - 1, { one: 'weiteren Los', other: 'weiteren Losen' })}` })}`,
  heatTitle: (heat) => `Charge ${number(heat)}`,
  goneLine: 'einer entfallenen Position',
  at: (machines, start) => `${allOf(machines)}, ${momentText(start)}`,
  span: (machines, start, end) => `${allOf(machines)}, ${momentText(start)} bis ${momentText(end)}`,
  atAnyTime: (machines) => `${allOf(machines)}, Zeit beliebig`,

  change: 'Verschieben',
  changeNamed: (title) => `Verschieben oder fixieren: ${title}`,
  key: {
    wash: 'Spülcharge',
    begun: 'Erledigt oder begonnen',
    pinned: 'Punkt: fixiert; Ring: nur die Maschine',
  },
  pinned: 'Fixiert',
  machine: 'Maschine',
  start: 'Beginn',
  choose: 'Wählen Sie zum Verschieben eine andere Maschine oder Zeit.',
  move: 'Dorthin fixieren',
  pinHere: 'Maschine und Zeit fixieren',
  pinMachine: (machine) => `Nur auf ${machine}, Zeit beliebig`,
  unpin: 'Lösen',
  unpinNamed: (title) => `Lösen: ${title}`,
  givesWay: 'Andere Arbeit weicht aus. Chargen, Freigegebenes und Fixierungen bleiben.',
  moveLater: (start) => `Auf ${momentText(start)} legen`,
  missed: (title) => `${title} ließ sich dort nicht einplanen.`,
  datesMoved: (later, earlier, late) =>
    later + earlier === 0
      ? 'Kein Liefertermin hat sich verschoben.'
      : `${counted(later + earlier, { one: 'Liefertermin hat', other: 'Liefertermine haben' })} sich verschoben: ${number(later)} später, ${number(earlier)} früher. Positionen in Verzug: jetzt ${number(late)}.`,
  moved: (title, machines, start) =>
    `${title} ist auf ${allOf(machines)}, ${momentText(start)} verschoben und fixiert.`,
  waitForSearch: 'Vorgänge lassen sich verschieben, sobald die Suche beendet ist.',
  updateFirst:
    'Dieser Terminplan ist veraltet. Aktualisieren Sie ihn, bevor Sie einen Vorgang verschieben oder fixieren.',

  objections: {
    issuedHeat: (heat) => `Das ist Charge ${number(heat)}. Chargen ändern Sie im Schmelzplan.`,
    missesHeat: (heat) => `Die Formen wären für Charge ${number(heat)} nicht rechtzeitig fertig.`,
    onTicket: (machines, day) =>
      `Dieses Los ist für ${allOf(machines)} am ${shortDay(day)} freigegeben oder festgelegt. Ändern Sie zuerst diese Ladung oder Liste.`,
    noShift: (machines, next) =>
      `${allOf(machines)} wird nur in einer Schicht beladen; die nächste beginnt am ${momentText(next)}.`,
    dayFull: (machines, loads) =>
      loads === undefined
        ? `Mit der fixierten, freigegebenen oder erledigten Arbeit ist das mehr, als ${allOf(machines)} an dem Tag putzen darf.`
        : `${allOf(machines)} schafft ${counted(loads, { one: 'Ladung', other: 'Ladungen' })} am Tag, und der Tag ist mit Fixiertem, Freigegebenem oder Erledigtem voll.`,
    crowded: (first) =>
      `Wegen anderer Arbeit auf seinem Weg fand die Suche keinen Beginn vor ${momentText(first)}.`,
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
    noTime: (heat, day, furnaces) =>
      `${heatOn(heat, day, furnaces)} findet an ihrem Tag keine Zeit und ist danach eingeplant. Prüfen Sie unter „Betrieb“ Schichten und Stillstände, oder verschieben Sie sie im Schmelzplan.`,
  },

  pins: (pins) => counted(pins, { one: 'Fixierung', other: 'Fixierungen' }),
  pinsHint: 'Jeder neue Plan behält sie.',
  unpinAll: 'Alle lösen',
  unpinned: 'Alle Fixierungen sind gelöst. Der nächste Terminplan darf diese Arbeit ändern.',
  lapsed: 'Erledigt oder nicht in diesem Terminplan',
  conflict: (title, place, why) =>
    `${title} kann nicht auf ${place} fixiert bleiben. ${why} Lösen oder verschieben Sie den Vorgang.`,
};
