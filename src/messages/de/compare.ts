import type { Messages } from '..';
import { duration, mass, measured, number, percent } from '../format';
import { dayCount, lineCount, linesThat } from './words';

type FigureWords = Messages['compare']['figures']['heats'];

const count = (label: string): FigureWords => ({
  label,
  write: (value) => number(value, value < 100 ? 1 : 0),
});
const weight = (label: string): FigureWords => ({ label, write: (value) => mass(value) });
const share = (label: string): FigureWords => ({
  label,
  write: (value) => percent(value, 1),
  writeChange: (amount) => measured(100 * amount, { one: 'Punkt', other: 'Punkte' }, 1),
});
const withUnit = (label: string, unit: string): FigureWords => ({
  label,
  write: (value) => `${number(value)}\u00a0${unit}`,
});

export const compare: Messages['compare'] = {
  sections: {
    changes: 'Schnell ändern',
    side: 'Nebeneinander',
    limits: 'Was würde helfen?',
    enquiry: 'Wann lieferbar?',
  },
  topics: {
    delivery: 'Lieferung',
    today: 'Arbeit heute',
    work: 'Die nächsten Wochen',
    running: 'Energie und Kosten',
  },
  figures: {
    heats: count('Chargen'),
    pouredKg: weight('Gegossen'),
    fill: share('Füllgrad'),
    loads: count('Ladungen'),
    treatedKg: weight('Behandelt'),
    groundPieces: count('Stück geputzt'),
    scheduledKg: weight('Guss eingeplant'),
    lateLines: count('Pos. zu spät'),
    daysLate: count('Verzugstage gesamt'),
    undated: count('Pos. ohne Termin'),
    makespan: {
      label: 'Dauer bis alles fertig ist',
      write: (hours) =>
        hours < 48 ? duration(hours) : measured(hours / 24, { one: 'Tag', other: 'Tage' }, 1),
    },
    kwh: withUnit('Strom', 'kWh'),
    fuel: withUnit('Gas', 'm³'),
    bill: { label: 'Stromkosten', write: (value, currency) => `${number(value)}\u00a0${currency}` },
    cost: { label: 'Betriebskosten', write: (value, currency) => `${number(value)}\u00a0${currency}` },
    carbon: weight('CO₂ aus Energie'),
    materialCost: {
      label: 'Materialkosten',
      write: (value, currency) => `${number(value)}\u00a0${currency}`,
    },
    materialCarbon: weight('CO₂ aus Einsatzstoffen'),
  },

  scenarios: 'Szenarien im Vergleich',
  mostScenarios: (most) => `Bis zu ${number(most)}. Die anderen werden am ersten gemessen.`,
  onlyOne:
    'Bisher gibt es nur ein Szenario. Kopieren Sie es, ändern Sie die Kopie und vergleichen Sie beide.',
  chooseTwo: 'Haken Sie mindestens zwei Szenarien an.',
  pick: 'Terminplan',
  effort: 'Suche',
  efforts: { quick: 'Schnell', thorough: 'Gründlich' },
  searching: (seconds) => `Suche läuft, noch etwa ${number(Math.max(1, seconds))}\u00a0s…`,
  stopped: 'Gestoppt, bevor alle Suchläufe fertig waren.',
  finished: 'Alle Suchläufe sind fertig.',
  searchLonger: 'Alle Suchläufe sind fertig. Eine gründliche Suche erkennt kleinere Unterschiede.',
  someFailed: 'Einige Pläne ließen sich nicht erstellen; ihre Zahlen fehlen.',
  planningFirst: 'Zuerst wird der Plan aktualisiert…',
  failed: (scenario, cause) => `${scenario}: ${cause}`,
  goOn: 'Fortsetzen',

  figure: 'Kennzahl',
  whatDiffers: 'Unterschiede',
  reference: 'Daran werden die anderen gemessen.',
  moreDifferences: (more) => `und ${number(more)} mehr`,
  spread: (amount) => `±${amount}`,
  judged: (change, verdict) => [change, verdict].filter(Boolean).join(' · '),
  change: (rose, amount) => `${rose ? '+' : '−'}${amount}`,
  verdicts: {
    open: 'Noch offen',
    same: 'Gleich',
    noise: 'Kein klarer Unterschied',
    better: 'besser',
    worse: 'schlechter',
    differs: '',
    lessWork: 'Weniger Arbeit: kein Gewinn',
    moreWork: 'für mehr Arbeit',
    otherCurrency: 'Andere Währung',
  },
  method: (seeds) =>
    `Jede Zahl ist das Mittel aus ${number(seeds)} Suchläufen, mit gleicher Zeit und gleichen Verfahren für jedes Szenario. Eine Kopie geht vom selben Plan aus wie ihr Original. Ein Unterschied wird nur gezeigt, wenn er über die Streuung dieser Läufe hinausgeht.`,
  typicalPrices: 'Die Kosten beruhen auf Richtpreisen, noch nicht auf Ihren eigenen.',
  enterPrices: 'Preise eintragen',

  moved: 'Verschobene Aufträge',
  movedTitle: (lines) => `${lineCount(lines)} verschoben, größte Verschiebung zuerst`,
  shifts(sooner, later): string {
    if (sooner === 0) return later === 0 ? 'Kein Termin verschiebt sich' : `${lineCount(later)} später`;
    return `${lineCount(sooner)} früher${later > 0 ? `, ${number(later)} später` : ''}`;
  },
  searchedOn: (lateLines) => `Ohne Änderung neu geplant: ${lineCount(lateLines)} verspätet.`,
  movedCount: (lines) =>
    `${linesThat(lines, { one: 'verschiebt', other: 'verschieben' })} sich weiter als zwischen zwei Suchläufen.`,
  noneMoved: 'Keine Position verschiebt sich weiter als von einem Suchlauf zum nächsten.',
  movesOpen: 'Für eine Aussage sind mehr Suchläufe nötig.',

  notPlanned: 'Nicht eingeplant',
  shift(days): string {
    if (Math.abs(days) === Infinity) return days > 0 ? 'Fällt heraus' : 'Kommt hinzu';
    return `${dayCount(Math.abs(days))} ${days > 0 ? 'später' : 'früher'}`;
  },
  title: 'Vergleich',
};
