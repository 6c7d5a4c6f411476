import type { Messages } from '..';
import { counted, duration, number, percent, plural } from '../format';
import { dayCount, lineCount, linesThat } from './words';

export const limits: Messages['limits'] = {
  about:
    'Die Aufträge werden mehrmals neu geplant, jedes Mal mit mehr von einer Sache. Ihr Szenario ändert sich nicht.',
  ask: 'Herausfinden',
  askAgain: 'Neu prüfen',
  searching: 'Eine Maßnahme nach der anderen wird geplant…',
  asItIs: (lateLines, daysLate) =>
    lateLines === 0
      ? ''
      : `${linesThat(lateLines, { one: 'ist', other: 'sind' })} ohne Änderung verspätet, zusammen um ${dayCount(daysLate)}.`,
  busiest: (stage, load) => `Am stärksten ausgelastet: ${stage}, zu ${percent(load)}.`,
  conclusions: {
    heats: 'Die Zahl der Chargen bremst die Lieferung am meisten.',
    flasks: (type) => `Die Formkästen ${type} bremsen die Lieferung am meisten.`,
    moulds: 'Die Formen je Tag einiger Positionen bremsen die Lieferung am meisten.',
    stage: (stage) => `Der Arbeitsgang „${stage}“ bremst die Lieferung am meisten.`,
    together: 'Mehrere Grenzen wirken zugleich: Keine Maßnahme hilft allein, zusammen helfen sie.',
    onTime: 'Nichts bremst die Lieferung: Keine Position ist verspätet.',
    other: 'Keine Maßnahme hilft deutlich. Unter „Heute“ steht der Grund jeder Verspätung.',
    partial: 'Nicht jede Maßnahme wurde geprüft.',
  },
  remedies: {
    heats: (from, to, furnaces) => ({
      title: plural(furnaces, { 1: 'Eine Charge mehr', other: 'Eine Charge mehr je Ofen' }),
      detail: `${number(to)} statt ${number(from)} am Tag`,
    }),
    flasks: (type, from, to) => ({
      title: `${counted(to - from, { one: 'Formkasten', other: 'Formkästen' })} ${type} mehr`,
      detail: `${number(to)} statt ${number(from)}`,
    }),
    moulds: (raise, lines) => ({
      title: 'Mehr Formen je Tag',
      detail: `${percent(raise)} mehr, mindestens eine, für ${lineCount(lines)}`,
    }),
    mouldingHours: (from, to) => ({
      title: 'Mehr Formstunden',
      detail: `${duration(to)} statt ${duration(from)} am Tag`,
    }),
    treatment: { title: 'Ein Glühofen mehr', detail: 'Wie der letzte' },
    grinding: { title: 'Ein Putzer mehr', detail: 'Für jede Arbeit' },
    machine: (stage) => ({ title: `${stage}: eine Maschine mehr`, detail: 'Wie die letzte' }),
    together: (remedies) => ({
      title: 'Alles zusammen',
      detail: `${counted(remedies, { one: 'Maßnahme', other: 'Maßnahmen' })} zugleich`,
    }),
  },
  fromTo: (before, after) => `${number(before)} → ${number(after)}`,
  sooner: 'Pos. früher',
  noGain: 'Kein klarer Gewinn.',
  moved: (remedy) => `${remedy}: verschobene Termine`,
  method:
    'Jeder Suchlauf geht von Ihrem Plan aus und hat gleich viel Zeit. Eine Maßnahme zählt nur, wenn zwei Läufe mit ihr Ihren Plan und zwei weitere Läufe ohne sie deutlich schlagen.',
  tryIt: 'In Kopie testen',
  tryNamed: (remedy) => `In Kopie testen: ${remedy}`,
  copyName: (scenario, remedy) => `${scenario}: ${remedy}`,
  tried: (copy) => `Sie arbeiten jetzt in „${copy}“, mit der Maßnahme.`,
};
