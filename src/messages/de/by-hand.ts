import type { Messages } from '..';
import { allOf, counted, kg, number, plural, shortDay } from '../format';
import { heatCount, lineCount, loadCount, pieceCount } from './words';

const MOST_NAMES = 3;

export const byHand: Messages['byHand'] = {
  casting: (name, order) => (order ? `${name} (${order})` : name),
  goneLine: 'Eine entfallene Position',

  melt: {
    ticket: (heat, furnace) => `Charge ${number(heat)} · ${furnace}`,
    empty: (turn, furnace) => `Freie Runde ${number(turn)} · ${furnace}`,
    pinHere: 'In dieser Charge fixieren',
    isDone: (furnace, turn) => `Runde ${number(turn)} von ${furnace} ist schon abgegossen.`,
    noSuchTurn: (turn, turns) =>
      `Das liegt in Runde ${number(turn)}, und ein Tag hat nur ${counted(turns, { one: 'Runde', other: 'Runden' })}.`,
    done: 'Gegossen',
    doneToday: (heats) => `${heatCount(heats)} abgegossen, unten nicht mitgezählt`,
    ask: 'Unbedingt heute gießen',
  },
  treat: {
    ticket: (load, furnace) => `Ladung ${number(load)} · ${furnace}`,
    empty: (turn, furnace) => `Freie Ofenreise ${number(turn)} · ${furnace}`,
    pinHere: 'In dieser Ladung fixieren',
    isDone: (furnace, turn) => `Ofenreise ${number(turn)} von ${furnace} ist schon erledigt.`,
    noSuchTurn: (turn, turns) =>
      `Das liegt in Ofenreise ${number(turn)}, und der Ofen fährt nur ${loadCount(turns)}.`,
    noTime: (furnace, turn) =>
      `Ofenreise ${number(turn)} von ${furnace} begänne erst nach der letzten Schicht des Tages.`,
    done: 'Behandelt',
    doneToday: (loads) => `${loadCount(loads)} behandelt, unten nicht mitgezählt`,
    ask: 'Unbedingt heute fahren',
  },
  grind: { pinHere: 'Bei diesem Putzer fixieren', doneToday: () => 'Erledigtes zählt als Rückstand' },

  isDown: (furnace) => `${furnace} steht dann still.`,
  isAway: (grinder) => `${grinder} ist heute nicht da.`,
  noSuchFurnace: (furnace) => `${furnace} gibt es im Betrieb nicht mehr.`,
  isHeld: (casting) => `${casting} ist gesperrt.`,
  nothingWaits: (casting) => `Von ${casting} wartet kein Stück auf diesen Arbeitsgang.`,
  tooFewWait: (casting, waiting, wanted) =>
    `Von ${casting} ${plural(waiting, { one: 'wartet', other: 'warten' })} ${pieceCount(waiting)} auf diesen Arbeitsgang; verlangt sind ${number(wanted)}.`,
  boundElsewhere: (casting, furnace) => `${casting} ist auf ${furnace} fixiert.`,
  againstPins: (fault) => `Das widerspricht einer Fixierung. ${fault} Lösen Sie diese zuerst.`,

  changeNamed: (casting) => `${casting} verschieben oder fixieren`,
  changePinned: (casting) => `${casting} verschieben oder lösen`,
  dragHint: 'Ziehen, oder antippen und wählen',
  nowIn: (ticket) => `Jetzt: ${ticket}`,
  notPlaced: (day) => `Nicht für ${shortDay(day)} geplant`,
  piecesToMove: 'Stück verschieben',
  moveTo: 'Verschieben nach',
  noTargets: 'An diesem Tag gibt es keinen anderen Platz dafür.',
  holds: (what, weightKg) => `${what} · ${kg(weightKg)}`,
  verdicts: { good: 'Passt', caution: 'Mit Umplanung', bad: 'Geht nicht' },
  moveToNamed: (ticket) => `Verschieben nach ${ticket}`,
  move: 'Verschieben',
  elsewhere: 'Anderen Platz wählen',
  makeRoom: 'Verschieben und umplanen',
  makeRoomHint: 'Verschieben Sie es trotzdem, wird es dort fixiert, und nicht fixierte Arbeit weicht aus.',
  moved: (pieces, to) => `${pieces} nach ${to} verschoben und dort fixiert.`,
  onlyIn: (furnace) => `Nur in ${furnace}, Zeit beliebig`,
  hold: 'Ganze Position sperren',
  pinTicket: (ticket) => `${ticket} unverändert fixieren`,
  unpin: 'Lösen',
  unpinAll: (pins) => `${counted(pins, { one: 'Fixierung', other: 'Fixierungen' })} lösen`,
  release: 'Entsperren',
  unpinned: 'Alle Fixierungen sind gelöst. Der nächste Plan darf diese Arbeit ändern.',
  heldLines: (names) => `Gesperrt: ${names.length > MOST_NAMES ? lineCount(names.length) : allOf(names)}.`,

  conflict: (pieces, ticket, day, fault, kept) =>
    `Die Fixierung von ${pieces} auf ${ticket}${day ? ` am ${shortDay(day)}` : ''} lässt sich nicht halten. ${fault}${kept > 0 ? ` ${pieceCount(kept)} ${plural(kept, { one: 'bleibt', other: 'bleiben' })} dort.` : ''}`,
  moreConflicts: (pins) =>
    `${counted(pins, { one: 'weitere Fixierung lässt', other: 'weitere Fixierungen lassen' })} sich nicht halten.`,

  around: 'Um Fixiertes, Freigegebenes und Erledigtes herum geplant',
  reasons: {
    onlyIn: (furnace) => ({
      why: `Auf ${furnace} fixiert, und dort ist kein Platz.`,
      remedy: 'Lösen Sie die Fixierung, oder planen Sie die Position von Hand ein.',
    }),
    pinnedLater: (day) => ({
      why: `In einer Charge am ${shortDay(day)} fixiert.`,
      remedy: 'Lösen Sie die Fixierung, um früher zu gießen.',
    }),
    later: (department, { day, lastDay, daysLate }) => ({
      why: `Wird ${day === lastDay ? `am ${shortDay(day)}` : `von ${shortDay(day)} bis ${shortDay(lastDay)}`} ${department === 'treat' ? 'geladen' : 'geputzt'}${daysLate > 0 ? `; die Position ist ${counted(daysLate, { one: 'Tag', other: 'Tage' })} zu spät` : ', rechtzeitig'}.`,
      remedy: daysLate > 0 ? 'Um sie vorzuziehen, planen Sie die Position von Hand ein.' : '',
    }),
    furnacesOut: {
      why: 'Die geeigneten Öfen stehen still oder haben ihr Tagespensum erfüllt.',
      remedy: 'Planen Sie mehr Tage, oder beenden Sie den Stillstand unter „Betrieb“.',
    },
    settled: {
      why: 'Den nötigen Platz belegt fixierte oder freigegebene Arbeit.',
      remedy: 'Planen Sie die Position von Hand ein, lösen Sie jene Arbeit, oder planen Sie von vorn.',
    },
  },

  handover: 'Freigabe',
  issue: 'Plan freigeben',
  notIssued: 'Die Halle sieht diesen Plan erst nach der Freigabe.',
  carried:
    'Noch nicht freigegeben. Offene Arbeit früherer Tage kommt zuerst, außer Sie wählen „Von vorn planen“.',
  issued: 'Freigegeben. Neues Planen ändert so wenig wie möglich.',
  differs: (changes) =>
    `${counted(changes, { one: 'Änderung', other: 'Änderungen' })} zum freigegebenen Plan`,
  issueChanges: 'Änderungen freigeben',
  afresh: 'Von vorn planen',
  toFloor: 'Hallenansicht öffnen',
  changes: {
    moved: (from, to) => `Von ${from} nach ${to}`,
    added: (to) => `Neu in ${to}`,
    dropped: (from) => `Aus ${from} entfernt`,
  },
};
