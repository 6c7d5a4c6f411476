import type { Messages } from '..';
import { counted, kg, measured, number } from '../format';
import { exporting } from './exporting';
import { pieceCount } from './words';

function points(effort: number): string {
  return measured(effort, { one: 'Punkt', other: 'Punkte' }, effort < 10 ? 2 : 1);
}

export const grind: Messages['grind'] = {
  rosterQuestion: 'Wer arbeitet in der Putzerei?',
  rosterHint: 'Namen, Rückstände und Obergrenzen können Sie unter „Betrieb“ nachtragen.',
  howMany: 'Putzer',
  howManyFine: 'Davon für Feinarbeit (Klasse D)',
  shareOut: 'Arbeit verteilen',
  totals: {
    pieces: 'Stück verteilt',
    effortGap: 'Spanne Aufwand',
    pieceGap: 'Spanne Stück',
    spread: 'Streuung',
    skilledShare: 'Einfaches an Feinputzer',
  },
  roundRobin: {
    figure: (figure) => `Reihum: ${figure}`,
    about: 'Spanne: kleinster bis größter Wert. Reihum: jedem der Reihe nach ein Stück.',
  },
  aboutSpread: 'Die Streuung ist die gewichtete Summe der Standardabweichungen von Aufwand und Stückzahl.',
  workloads: 'Arbeit je Putzer',
  deals: { plan: 'Dieser Plan', plain: 'Reihum' },
  isIn: (name) => `${name} ist heute da`,
  tickHint: 'Haken Sie an, wer heute da ist.',
  waiting: (pieces) => `${pieceCount(pieces)} nicht verteilt`,
  away: 'Heute nicht da',
  fine: 'Feinarbeit',
  backlog: 'Rückstand',
  newWork: 'Neue Arbeit',
  mean: (effort) => `Schnitt: ${points(effort)}`,
  limit: 'Obergrenze',
  points,
  pieces: (pieces, most) =>
    most === undefined ? pieceCount(pieces) : `${number(pieces)} von ${pieceCount(most)}`,
  listSummary: ({ pieces, effort }) => `${pieceCount(pieces)} neu · ${points(effort)}`,
  listOf: (name) => `Liste für ${name}`,
  factorNames: {
    weight: 'Faktor Gewicht',
    finish: 'Faktor Putzklasse',
    material: 'Faktor Werkstoff',
    pickling: 'Faktor Beizen',
  },
  factorCauses: {
    weight: (piece) => kg(piece.kg),
    finish: (piece) => `Klasse ${piece.finish}`,
    material: () => 'Werkstoff',
    pickling: ({ pickled }) => (pickled ? 'gebeizt' : 'ungebeizt'),
  },
  each: 'Punkte/Stk.',
  startingValues: 'Der Aufwand zählt in Punkten. Die Faktoren sind Richtwerte, bis Sie eigene eintragen.',
  editShop: 'Putzer und Faktoren ändern',

  handout: {
    file: (day) => `Putzplan ${day}`,
    aboutPaper: 'Eine Liste zum Abhaken für jeden Putzer mit neuer Arbeit.',
    aboutFile:
      'Die Mappe enthält die Listen, die Summen je Putzer, nicht Eingeplantes und eine Übersicht; CSV enthält die Listen.',
  },
  tooManyPages: (pages, each) =>
    `Die vollen Listen hätten ${counted(pages, { one: 'Seite', other: 'Seiten' })}. Gedruckt wird je Liste nur das Dringendste, ${counted(each, { one: 'Seite', other: 'Seiten' })}. Die Dateien enthalten alles.`,
  sheets: { lists: 'Listen', grinders: 'Putzer' },
  columns: {
    ...exporting.columns,
    grinder: 'Putzer',
    each: 'Je Stück',
    effortEach: 'Aufwand je Stück',
    effort: 'Aufwand',
    newEffort: 'Aufwand neu',
    newPieces: 'Stück neu',
    totalEffort: 'Aufwand gesamt',
    totalPieces: 'Stück gesamt',
  },
  unit: 'Punkte',
  hasBacklog: (pieces, effort) => `Dazu Rückstand: ${pieceCount(pieces)}, ${points(effort)}`,
};
