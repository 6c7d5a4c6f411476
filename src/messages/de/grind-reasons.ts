import type { Messages } from '..';
import { anyOf, measured, number, percent, plural, quoted, score } from '../format';
import { lineCount, pieceCount } from './words';

const MOST_NAMED = 3;
const RAISE = 'Erhöhen Sie unter „Betrieb“ eine Obergrenze';
const above = (share: number): string => percent(share, share < 0.1 ? 1 : 0);

export const grindReasons: Messages['grindReasons'] = {
  nobodyIn: { why: 'Kein Putzer ist anwesend.', remedy: 'Legen Sie unter „Betrieb“ einen Putzer an' },
  noSkill: (finish) => ({
    why: `Putzklasse ${finish} ist Feinarbeit, und kein anwesender Putzer macht Feinarbeit.`,
    remedy: 'Geben Sie unter „Betrieb“ einen Putzer für Feinarbeit frei',
  }),
  overEveryLimit: (effort, maxEffort) => ({
    why: `Ein Stück kostet ${measured(effort, { one: 'Punkt', other: 'Punkte' }, 3)}; die höchste Obergrenze eines geeigneten Putzers ist ${number(maxEffort, 3)}.`,
    remedy: RAISE,
  }),
  pieceLimits: (able) => ({
    why: `${plural(able, { 1: 'Der einzige geeignete Putzer hat', other: `Alle ${number(able)} geeigneten Putzer haben` })} die Stückgrenze erreicht.`,
    remedy: RAISE,
  }),
  effortLimits: (effort, freeEffort) => ({
    why: `Ein Stück kostet ${measured(effort, { one: 'Punkt', other: 'Punkte' }, 3)}; kein geeigneter Putzer hat mehr als ${number(freeEffort, 3)} frei.`,
    remedy: RAISE,
  }),
  callIn: (absent) =>
    `Von den Anwesenden kann das niemand: Holen Sie ${anyOf(absent.slice(0, MOST_NAMED))} dazu, damit es früher geht.`,
  orCallIn: (remedy, absent) =>
    absent.length > 0
      ? `${remedy}, oder holen Sie ${anyOf(absent.slice(0, MOST_NAMED))} dazu.`
      : `${remedy}.`,
  empty: {
    noWork: 'Kein Auftrag wartet auf die Putzerei.',
    noGrinders: 'Der Betrieb hat keine Putzer, also wird nichts verteilt.',
    nobodyIn: 'Kein Putzer ist anwesend, also wird nichts verteilt.',
    nothingFits: 'Nichts wird verteilt: Kein anwesender Putzer ist geeignet und hat noch Luft.',
  },
  noFinish: (lines, finish) => `Für ${lineCount(lines)} ohne Putzklasse gilt Klasse ${finish}.`,
  fromYield: (lines) =>
    `Für ${lineCount(lines)} ohne Stückgewicht gilt Gießgewicht mal Ausbringen der Gruppe.`,
  alone: (name) => `Nur ${name} ist anwesend, also gibt es nichts aufzuteilen.`,
  balance: (share) =>
    share < 0.0005
      ? 'Die Arbeit ist gleichmäßig verteilt.'
      : `Die höchste Last liegt ${above(share)} über dem Schnitt.`,
  plainBalance: (share) => `Reihum verteilt läge sie ${above(share)} über dem Schnitt.`,
  best: 'Der gleichmäßigste mögliche Plan',
  within: (gap) => `Die Streuung liegt höchstens ${score(gap)} über dem Minimum`,

  typicalRoster: (count, fine) =>
    `Es gibt ${number(count)} Putzer ohne Rückstand und Obergrenzen, davon ${number(fine)} für Feinarbeit.`,
  typicalFactors: 'Die Aufwandsfaktoren für Gewicht, Putzklasse, Werkstoff und Beizen sind Richtwerte.',
  planned: (pieces, grinders, leftOut) =>
    `${pieceCount(pieces)} an ${number(grinders)} Putzer verteilt${leftOut > 0 ? `; ${lineCount(leftOut)} ganz oder teilweise nicht eingeplant (siehe leftOut)` : ''}.`,
  noOrders: 'Es gibt keine Aufträge, also wird nichts verteilt.',
  noWorkers: 'Es gibt keine Putzer, also wird nichts verteilt.',
  waitsForSkill: (order, pieces, skill, topSkill) =>
    `Auftrag ${quoted(order)} wartet mit ${pieceCount(pieces)}: Er braucht Stufe ${skill}, die höchste ist ${topSkill}.`,
  waitsForRoom: (order, pieces) =>
    `Auftrag ${quoted(order)} wartet mit ${pieceCount(pieces)}: Kein geeigneter Putzer hat innerhalb von maxEffort und maxPieces noch Luft.`,
};
