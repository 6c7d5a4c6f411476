import type { Messages } from '..';
import { allOf, counted, kg, mass, namedDay, number, percent, weightUnit } from '../format';
import { lineCount, linesThat } from './words';

const signed = (change: number, figure: string): string => `${change < 0 ? '−' : '+'}${figure}`;

export const limits: Messages['limits'] = {
  about:
    'Der Schmelztag wird mehrmals neu geplant, jedes Mal mit mehr von einer Sache. Ihr Szenario ändert sich nicht.',
  ask: 'Herausfinden',
  askAgain: 'Neu prüfen',
  searching: 'Der Tag wird mit einer Maßnahme nach der anderen geplant…',
  asItIs: (day, pouredKg, lateLines) =>
    `Ohne Änderung gießt der Betrieb ${kg(pouredKg)} am ${namedDay(day)}; ${linesThat(lateLines, 'ist', 'sind')} verspätet.`,
  conclusions: {
    heats: 'Die Zahl der Chargen bremst den Tag am meisten.',
    flasks: (type) => `Die Formkästen ${type} bremsen den Tag am meisten.`,
    moulds: 'Die Formerei bremst den Tag am meisten.',
    together: 'Mehrere Grenzen wirken zugleich: Keine Maßnahme hilft allein, zusammen helfen sie.',
    book: 'Nur der Auftragsbestand begrenzt den Tag: Alles wird gegossen.',
    other: (lines) =>
      `Nichts davon bremst den Tag. ${linesThat(lines, 'wartet', 'warten')} aus anderen Gründen, die der Schmelzplan nennt.`,
    unclear: 'Keine Maßnahme bringt mehr, als zwei Suchläufe voneinander abweichen.',
    partial: 'Nicht jede Maßnahme wurde geprüft.',
  },
  remedies: {
    heats: (from, to, furnaces) => ({
      title: furnaces === 1 ? 'Eine Charge mehr' : 'Eine Charge mehr je Ofen',
      detail: `${number(to)} statt ${number(from)} am Tag`,
    }),
    flasks: (type, from, to) => ({
      title: `${counted(to - from, 'Formkasten', 'Formkästen')} ${type} mehr`,
      detail: `${number(to)} statt ${number(from)}`,
    }),
    moulds: (raise, lines) => ({
      title: 'Mehr Formen je Tag',
      detail: `${percent(raise)} mehr, mindestens eine, für ${lineCount(lines)}`,
    }),
    together: (remedies) => ({
      title: 'Alles zusammen',
      detail: `${counted(remedies, 'Maßnahme', 'Maßnahmen')} zugleich`,
    }),
  },
  valueGain: (share) => signed(share, percent(Math.abs(share), 1)),
  firstValue: 'Zuvor nichts',
  kgGain: (change) => signed(change, mass(Math.abs(change))),
  aboutTheSame: 'Etwa gleich',
  lateChange: (change) =>
    change === 0 ? 'Gleich' : `${number(Math.abs(change))} ${change < 0 ? 'weniger' : 'mehr'}`,
  verdicts: {
    proven: 'Sicher: Kein Plan des heutigen Betriebs erreicht das.',
    likely: 'Sehr wahrscheinlich: In jedem Suchlauf deutlich besser.',
    asked: (moreKg) => `Von Ihren vorgezogenen Positionen werden ${kg(moreKg)} mehr gegossen.`,
    unclear: (most) =>
      most === undefined
        ? 'Kein Gewinn gefunden.'
        : `Kein klarer Gewinn. Wenn es einen gibt, dann höchstens ${percent(most, 1)}.`,
    none: 'Kein Gewinn.',
  },
  slack: (types) => `Diese Formkästen können an dem Tag nicht ausgehen: ${allOf(types)}.`,
  method: () =>
    `Jeder Suchlauf hat gleich viel Zeit und plant frei um Fixiertes und Erledigtes herum. Die Maßnahmen sind nach Priorität × ${weightUnit()} geordnet; Metall und verspätete Positionen stammen aus dem besten gefundenen Plan.`,
  tryIt: 'In Kopie testen',
  tryNamed: (remedy) => `In Kopie testen: ${remedy}`,
  copyName: (scenario, remedy) => `${scenario}: ${remedy}`,
  tried: (copy) => `Sie arbeiten jetzt in „${copy}“, mit der Maßnahme.`,
};
