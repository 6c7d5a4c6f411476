import type { Messages } from '..';
import { briefDay, fullDay, percent, plural, shortDay } from '../format';
import { dayCount, heatCount, lineCount, linesThat } from './words';

export const enquiry: Messages['enquiry'] = {
  about: 'Die Anfrage wird mit allen Aufträgen geplant. Nichts ändert sich, bis Sie einen Termin zusagen.',
  wanted: 'Wunschtermin',
  number: (count) => `ANF-${count}`,
  details: 'Weitere Angaben',
  detail: (field, value) => `${field}: ${value}`,
  detailsTitle: 'Die Anfrage',
  ask: 'Termin finden',
  searching: 'Die Anfrage wird mit allen Aufträgen geplant…',
  cannot: (why, remedy) => `Für diese Anfrage gibt es keinen Termin. ${why} ${remedy}`,
  tooLarge: (pouringDays) =>
    `Allein der Abguss dauert mindestens ${dayCount(pouringDays)}. Prüfen Sie die Menge, oder fragen Sie jede Lieferung einzeln an.`,
  unsteady: 'Kein Plan hielt den gefundenen Termin. Fragen Sie erneut oder nach einem späteren Tag.',
  noSteps: {
    why: 'Sie hat keinen Arbeitsgang vor sich.',
    remedy:
      'Leeren Sie den Arbeitsgang unter „Weitere Angaben“, oder prüfen Sie den Arbeitsplan unter „Betrieb“.',
  },

  offers: { calm: 'Ohne neuen Verzug', wanted: 'Zum Wunschtermin', rush: 'Als Eilauftrag' },

  poured: (first, last) =>
    first === last ? `Abguss: ${briefDay(first)}` : `Abguss: ${briefDay(first)} bis ${briefDay(last)}`,
  inTime: 'Rechtzeitig',
  afterWanted: (late) => `${dayCount(late)} nach dem Wunschtermin`,
  makesLate: (lines) =>
    lines === 0
      ? 'Keine andere Position gerät in Verzug.'
      : `${linesThat(lines, { one: 'gerät', other: 'geraten' })} in Verzug.`,
  makesLater: (lines, mostDays) =>
    `${lineCount(lines)} in Verzug ${plural(lines, { one: 'wird', other: 'werden' })} noch bis zu ${dayCount(mostDays)} später fertig.`,
  estimate: 'Geschätzt: Der Termin liegt hinter den genau geplanten Wochen.',
  lightHeats: (heats) => `Das braucht ${heatCount(heats)} unter dem Mindesteinsatz.`,
  add: (due) => `${shortDay(due)} zusagen`,
  added: (due) => `Die Anfrage ist im Auftragsbestand, zugesagt zum ${fullDay(due)}.`,

  delayedBy: { calm: 'Verzug, der wächst', rush: 'Was der frühere Termin kostet' },
  due: 'Termin',
  moves: (from, to) => `${shortDay(from)} → ${shortDay(to)}`,
  late: { made: 'Gerät in Verzug', saved: 'Jetzt pünktlich', already: 'Bleibt in Verzug' },
  stillOnTime: 'Pünktlich',

  taken: {
    newFamily: (alloy, share) =>
      `Der Betrieb kennt ${alloy} nicht. Der Werkstoff gilt als eigene Gruppe mit ${percent(share)} Ausbringen. Prüfen Sie die Schreibweise.`,
    noRecipe: (alloy) =>
      `${alloy} hat kein Rezept, daher enthalten die Termine keine Wärmebehandlung. Ist eine nötig, geben Sie Haltetemperatur und Abkühlung unter „Weitere Angaben“ an.`,
    noFlask:
      'Die Anfrage nennt keinen Formkasten des Betriebs, also begrenzen Formkästen sie nicht. Nennen Sie einen unter „Weitere Angaben“.',
    undated: (lines) =>
      `${linesThat(lines, { one: 'bekommt', other: 'bekommen' })} keinen Termin; für diese Arbeit ist keine Zeit reserviert.`,
  },
  method:
    'Zum Termin ist das letzte Stück fertig, ohne Versand. Die Zusage übernimmt die Position und den Plan, aus dem der Termin stammt. In späteren Plänen gehen Zusagen vor.',
};
