import type { Messages } from '..';
import { counted, mass, namedDay, number, percent } from '../format';

export const proof: Messages['proof'] = {
  prove: 'Beweisen',
  proveDay: (day) => `${namedDay(day)} beweisen`,
  stop: 'Beweis stoppen',
  running: (seconds) =>
    `HiGHS, ein exakter Löser, sucht einen besseren Plan oder den Beweis, dass es keinen gibt. Das dauert bis zu ${counted(seconds, { one: 'Sekunde', other: 'Sekunden' })}.`,
  optimal: 'Optimal, und zwar bewiesen: HiGHS hat gezeigt, dass kein Plan für diesen Tag besser ist.',
  tighter: (gap) =>
    `HiGHS hat keinen besseren Plan gefunden und gezeigt, dass dieser Tag höchstens ${percent(gap, 2)} vom Optimum entfernt ist.`,
  nothingNew:
    'HiGHS hat in seiner Zeit weder einen besseren Plan noch eine engere Schranke gefunden. Der Plan bleibt.',
  stopped: 'HiGHS wurde gestoppt, bevor es einen besseren Plan oder eine engere Schranke fand.',
  better: (gain) =>
    gain < 0.0001
      ? `HiGHS hat einen Plan gefunden, der um weniger als ${percent(0.0001, 2)} besser ist.`
      : `HiGHS hat einen Plan gefunden, der um ${percent(gain, 2)} besser ist.`,
  betterThanNothing: 'HiGHS hat Arbeit für Platz gefunden, den dieser Plan ungenutzt lässt.',
  moreAsked: (pieces) =>
    `HiGHS hat einen Plan gefunden, der ${number(pieces)} Stück mehr von dem enthält, was Sie angefordert haben.`,
  betterIsOptimal: 'Kein Plan ist besser als dieser.',
  take: 'Besseren Plan übernehmen',
  otherLoads: (loads, weightKg) =>
    `HiGHS würde heute ${counted(loads, { one: 'Ladung', other: 'Ladungen' })} mit insgesamt ${mass(weightKg)} fahren. Das kann Termine oder Strom kosten.`,
  takeLoads: 'Diese Ladungen übernehmen',
  taken: 'Dies ist der Plan, den HiGHS gefunden hat.',
  within: (gap) => `Er ist höchstens ${percent(gap, 2)} vom Optimum entfernt.`,
  notByDates:
    'HiGHS bewertet Ladungen nach Gewicht, Dringlichkeit und Spanne, nicht nach Laufzeiten oder Lieferterminen.',
  laterDays: 'Beim Übernehmen werden die späteren Tage neu geplant.',
  held: {
    melt: (heats) =>
      `Das gilt nur für die freien Chargen: ${counted(heats, { one: 'fixierte oder freigegebene Charge bleibt', other: 'fixierte oder freigegebene Chargen bleiben' })} unverändert.`,
    treat: (loads) =>
      `Das gilt nur für die freien Ladungen: ${counted(loads, { one: 'fixierte oder freigegebene Ladung bleibt', other: 'fixierte oder freigegebene Ladungen bleiben' })} unverändert.`,
  },
  allHeld: 'An diesem Tag ist alles fixiert, freigegeben oder erledigt. Es bleibt nichts zu beweisen.',
  tooLarge:
    'Dieser Tag hat zu viele Möglichkeiten, als dass HiGHS sie auf diesem Gerät prüfen könnte. Der Plan bleibt.',
  wholeBook:
    'HiGHS beweist jeweils einen Tag, nicht den ganzen Bestand. Die Schranke für die Chargen stammt von Pourplan selbst. Planen Sie heute oder die nächsten Tage, um einen Tag zu beweisen.',
  outdated:
    'Aktualisieren Sie zuerst den Plan: Beweisen lässt sich nur ein Plan für die heutigen Aufträge und den heutigen Betrieb.',
  failed: (cause) => `HiGHS konnte nicht zu Ende rechnen (${cause}). Der Plan ist unverändert.`,
};
