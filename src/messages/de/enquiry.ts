import type { Messages } from '..';
import { briefDay, fullDay, number, percent, shortDay } from '../format';
import { dayCount, heatCount, lineCount, linesThat } from './words';

export const enquiry: Messages['enquiry'] = {
  about:
    'Die Anfrage wird in einen Terminplan aller Aufträge eingepasst. Nichts ändert sich, bis Sie sie übernehmen.',
  wanted: 'Wunschtermin',
  details: 'Weitere Angaben',
  detail: (field, value) => `${field}: ${value}`,
  detailsTitle: 'Die Anfrage',
  ask: 'Termin finden',
  searching: 'Die Anfrage wird in einen Terminplan aller Aufträge eingepasst…',
  cannot: (why, remedy) => `Für diese Anfrage gibt es keinen Termin. ${why} ${remedy}`,
  tooManyLots: (most) => ({
    why: `Sie ergibt mehr als die ${number(most)} Lose, die ein Terminplan fasst.`,
    remedy: 'Prüfen Sie die Menge, oder fragen Sie jede Lieferung einzeln an.',
  }),
  noSteps: {
    why: 'Sie hat keinen Arbeitsgang vor sich.',
    remedy:
      'Leeren Sie den Arbeitsgang unter „Weitere Angaben“, oder prüfen Sie den Arbeitsplan unter „Betrieb“.',
  },

  offers: { calm: 'Ohne anderes zu verzögern', wanted: 'Zum Wunschtermin', rush: 'Als Eilauftrag' },

  poured: (first, last) =>
    first === last ? `Abguss: ${briefDay(first)}` : `Abguss: ${briefDay(first)} bis ${briefDay(last)}`,
  inTime: 'Rechtzeitig',
  afterWanted: (late) => `${dayCount(late)} nach dem Wunschtermin`,
  delays: (lines, mostDays) =>
    lines === 0
      ? 'Keine andere Position verzögert sich.'
      : `Das verzögert ${lineCount(lines)} um ${lines > 1 && mostDays > 1 ? 'bis zu ' : ''}${dayCount(mostDays)}.`,
  makesLate: (lines) =>
    lines === 0 ? 'Keine gerät in Verzug.' : `${linesThat(lines, 'gerät', 'geraten')} in Verzug.`,
  lightHeats: (heats) => `Das braucht ${heatCount(heats)} unter dem Mindesteinsatz.`,
  noSooner: 'Ein Eilauftrag wäre nicht früher fertig.',
  add: (due) => `Übernehmen, fällig ${shortDay(due)}`,
  added: (due) => `Die Anfrage ist im Auftragsbestand, fällig am ${fullDay(due)}.`,

  delayedBy: { wanted: 'Verzögert für den Wunschtermin', rush: 'Verzögert durch den Eilauftrag' },
  due: 'Termin',
  moves: (from, to) => `${shortDay(from)} → ${shortDay(to)}`,
  later: (later) => `${dayCount(later)} später`,
  late: { made: 'Gerät in Verzug', already: 'Schon in Verzug' },
  stillOnTime: 'Noch pünktlich',

  taken: {
    beyondSize: (lines, mostLots) =>
      `Der Bestand ist größer als die ${number(mostLots)} Lose eines Terminplans; ${linesThat(lines, 'bleibt', 'bleiben')} außen vor. Daher lässt sich kein Termin nennen, der nichts verzögert, und der Eilauftrag kann auch diese Arbeit verzögern.`,
    newFamily: (alloy, share) =>
      `Der Betrieb kennt ${alloy} nicht. Der Werkstoff gilt als eigene Gruppe mit ${percent(share)} Ausbringen. Prüfen Sie die Schreibweise.`,
    noRecipe: (alloy) =>
      `${alloy} hat kein Rezept, daher enthalten die Termine keine Wärmebehandlung. Ist eine nötig, geben Sie Haltetemperatur und Abkühlung unter „Weitere Angaben“ an.`,
    noFlask:
      'Die Anfrage nennt keinen Formkasten des Betriebs, also begrenzen Formkästen sie nicht. Nennen Sie einen unter „Weitere Angaben“.',
    setAside: (lines) =>
      `${linesThat(lines, 'lässt', 'lassen')} sich nicht einplanen; für diese Arbeit ist keine Zeit reserviert. Die Gründe stehen im Terminplan.`,
  },
  method:
    'Ein Termin ist der erste Arbeitstag, an dem das letzte Stück fertig ist, ohne Versand und Puffer. Die Termine halten Schichten, Maschinen, Chargen je Tag, Formkästen und Formen je Tag ein und können daher später liegen als im Terminplan. Nicht berücksichtigt sind die Besetzung der Putzerei und dass eine einzelne Charge des Bestands mehr Formen oder Formkästen brauchen kann, als ein Tag hergibt.',
};
