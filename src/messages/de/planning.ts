import type { Messages } from '..';
import { allOf, counted, kg, namedDay, number, percent, quoted, shortDay } from '../format';
import { lineCount } from './words';

export const planning: Messages['planning'] = {
  plan: 'Planen',
  planAgain: 'Neu planen',
  update: 'Plan aktualisieren',
  stop: 'Stopp',
  searching: 'Suche läuft…',
  stopped: 'Vorzeitig gestoppt',
  none: 'Es gibt noch keinen Plan. Tippen Sie auf „Planen“.',
  changed: 'Aufträge, Betrieb oder erledigte Arbeit haben sich seit diesem Plan geändert.',
  old: (made) => `Dieser Plan wurde am ${namedDay(made)} erstellt.`,
  byDueDate: {
    figure: (figure) => `Einfach: ${figure}`,
    about: 'Einfach: ein Plan nur nach frühestem Liefertermin.',
  },
  wholeBook:
    'Kein Auftrag nennt den Arbeitsgang, auf den er wartet, daher wird hier der ganze Bestand geplant. Mit einer Spalte „Arbeitsgang“ oder Rückmeldungen unter „Halle“ wird nur geplant, was wartet.',
  unknownStages: (words) =>
    `Diese Arbeitsgänge sind unbekannt, daher ist unklar, wo ihre Positionen warten: ${allOf(words.slice(0, 6).map(quoted))}. Berichtigen Sie sie unter „Aufträge“.`,
  late: 'Zu spät',
  lateLeftOut: (lines) =>
    `${counted(lines, { one: 'verspätete Position ist', other: 'verspätete Positionen sind' })} nicht eingeplant`,
  asked: 'Vorgezogen',
  takeBack: 'Zurücknehmen',
  best: 'Der bestmögliche Plan',
  within: (gap) => `Höchstens ${percent(gap, 1)} vom Optimum`,
  pieces: (pieces, name) => `${number(pieces)} × ${name}`,
  fillOf: (fill, capacityKg) => `${fill} von ${kg(capacityKg)}`,
  noDueDates: 'Keine Position hat einen Liefertermin',
  aboutLine: ({ order, due, pourBy, customer }) =>
    [order, pourBy ? `gießen bis ${shortDay(pourBy)}` : due && `fällig ${shortDay(due)}`, customer]
      .filter(Boolean)
      .join(' · '),
  moreLines: (lines) => `und ${counted(lines, { one: 'weitere Position', other: 'weitere Positionen' })}`,
  later: 'Bereit, aber für spätere Tage geplant',
  allLater: 'An diesem Tag beginnt hier nichts. Die bereitstehenden Stücke sind für spätere Tage geplant.',
  scheduled: 'Mit dem ganzen Betrieb auf Liefertermine geplant',
  dayOff: (day) => `Heute ist kein Arbeitstag. Die Arbeit beginnt am ${namedDay(day)}.`,
  leftOut: 'Nicht eingeplant',
  lines: lineCount,
  lineSummary: (lines, weightKg) => `${lineCount(lines)} · ${kg(weightKg)}`,

  figures: 'Die Zahlen',
  advanced: 'Erweitert',
  advancedHint:
    'Die üblichen Einstellungen passen für fast jeden Betrieb. Mehr Zeit kann bei sehr vielen Aufträgen helfen; ein anderer Startwert ergibt eine andere Suche.',
  method: 'Suchverfahren',
  methods: {
    auto: 'Eigene Suche von Pourplan (auto)',
    ibba: 'Verbesserter binärer Fledermausalgorithmus, wie veröffentlicht (ibba)',
    iga: 'Verbesserter genetischer Algorithmus, wie veröffentlicht (iga)',
    nsga3: 'NSGA-III, wie veröffentlicht (nsga3)',
    nsga2: 'NSGA-II, wie veröffentlicht (nsga2)',
    hgwoa: 'Hybrider genetischer Walalgorithmus, wie veröffentlicht (hgwoa)',
    idabc: 'Verbesserte diskrete Bienenkolonie, wie veröffentlicht (idabc)',
  },
  time: 'Suchzeit',
  automatic: 'Automatisch',
  seed: 'Startwert',
  population: 'Population',
  generations: 'Generationen',
  asPublished: 'Standard',
};
