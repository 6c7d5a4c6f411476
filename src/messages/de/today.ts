import type { Messages } from '..';
import { allOf, counted, mass, namedDay, number, percent, plural, shortDay } from '../format';
import { lineCount } from './words';

const heatCount = (heats: number): string => counted(heats, { one: 'Charge', other: 'Chargen' });
const loadCount = (loads: number): string => counted(loads, { one: 'Ladung', other: 'Ladungen' });

export const today: Messages['today'] = {
  file: 'Heutige Datei öffnen',
  planning: 'Der Tag wird geplant…',
  former:
    'Eine frühere Version hat jede Abteilung für sich geplant. Diese Pläne bleiben dort zu sehen, bis Sie aktualisieren.',
  lacking: {
    orders: 'Es gibt noch keine Aufträge. Öffnen Sie Ihre Auftragsliste, oder tippen Sie Aufträge ein.',
    shop: 'Der Betrieb hat noch keinen Schmelzofen. Legen Sie einen an, dann entsteht der Plan von selbst.',
  },

  delivery: 'Liefertreue',
  onTime: 'der Positionen pünktlich',
  tally: (lines, late, days) =>
    late === 0
      ? `${lineCount(lines)}, keine zu spät`
      : `${number(late)} von ${lineCount(lines)} zu spät, zusammen um ${counted(days, { one: 'Tag', other: 'Tage' })}`,
  thisPlan: 'Dieser Plan',
  dueFirst: 'Einfach',
  againstDueFirst: (late) =>
    `Einfach nach Liefertermin gearbeitet, ${plural(late, { 0: 'wäre', one: 'wäre', other: 'wären' })} ${late === 0 ? 'keine Position' : lineCount(late)} zu spät.`,
  allDone: 'ist alles fertig',
  allDoneAbout: 'ist geschätzt alles fertig',
  noDueDays:
    'Keine Position hat einen Liefertermin. Mit dieser Spalte in Ihrer Datei sehen Sie, was pünktlich wird.',
  byWeek: 'Fertige Positionen je Woche',
  week: (monday, onTime, late) =>
    `Ab ${shortDay(monday)}: ${number(onTime)} pünktlich, ${number(late)} zu spät`,
  later: 'Später',
  estimate: 'Geschätzt',
  bottleneck: (stage) => `Der Engpass ist: ${stage}.`,
  busy: (load) => `Die Auslastung der nächsten zwei Wochen beträgt ${percent(load)}.`,
  whatHelps: 'Was würde helfen?',

  workToday: 'Die Arbeit von heute',
  workNext: 'Der nächste Arbeitstag',
  work: {
    mould: (moulds) => counted(moulds, { one: 'Form', other: 'Formen' }),
    melt: heatCount,
    treat: loadCount,
    grind: (pieces) => `${number(pieces)} Stück`,
  },
  places: {
    mould: (lines) => `auf ${counted(lines, { one: 'Formlinie', other: 'Formlinien' })}`,
    grind: (grinders) => `für ${number(grinders)} Putzer`,
  },
  filled: (weightKg, fill) => `${mass(weightKg)} · ${percent(fill)} voll`,
  noWork: 'Keine Arbeit',
  noOvens: 'Glühen Sie? Tippen Sie, um Ihren Ofen einzutragen.',
  noRoster: 'Wer putzt? Tippen Sie, um Ihre Putzer einzutragen.',
  states: { issued: 'Freigegeben', changed: 'Geändert', done: 'Erledigt' },
  issueAll: 'Alles freigeben',
  issueChanges: 'Änderungen freigeben',
  allIssued: 'Alles freigegeben',

  unrecorded: (day, jobs) =>
    `Seit ${namedDay(day)} nicht zurückgemeldet: ${allOf(jobs)}. Für den Plan ist das noch zu tun.`,
  jobs: {
    mould: (lines) => `${lineCount(lines)} zum Formen`,
    melt: heatCount,
    treat: loadCount,
    grind: (lines) => `${lineCount(lines)} zum Putzen`,
  },
  asPlanned: 'Alles wie geplant',
  oneByOne: 'Einzeln zurückmelden',
  recorded: 'Wie geplant zurückgemeldet.',

  late: (lines) => `${counted(lines, { one: 'Position wird', other: 'Positionen werden' })} zu spät fertig`,
  daysLate: (days) => `${counted(days, { one: 'Tag', other: 'Tage' })} zu spät`,
  dueAndDone: (due, done) => `Fällig ${shortDay(due)}, fertig ${shortDay(done)}`,
  beyondTimed: 'Ihr Weg ab dem Guss dauert länger, als Zeit bleibt.',
  remedies: {
    newDate: 'Vereinbaren Sie mit dem Kunden einen neuen Termin.',
    queue: (stage) =>
      `Planen Sie für ${stage} eine Maschine oder Schicht mehr; „Vergleich“ zeigt, was das bringt.`,
    route: 'Prüfen Sie unter „Betrieb“ Vorgabezeiten und Abkühlung, oder vereinbaren Sie einen neuen Termin.',
  },
  undated: (lines) =>
    `${counted(lines, { one: 'Position bekommt', other: 'Positionen bekommen' })} keinen Termin`,
  undatedHint: 'Positionen ohne Termin zählen weder als pünktlich noch als verspätet.',

  news: {
    label: 'Was sich geändert hat',
    since: (day) => `Was sich seit ${namedDay(day)} geändert hat`,
    none: (day) => `Seit dem Plan vom ${namedDay(day)} hat sich keine Position neu verspätet.`,
    tally: (broken, late, onTime) =>
      [
        broken > 0 && `${counted(broken, { one: 'Zusage', other: 'Zusagen' })} nicht gehalten`,
        late > 0 && `${lineCount(late)} jetzt zu spät`,
        onTime > 0 && `${lineCount(onTime)} wieder pünktlich`,
      ]
        .filter(Boolean)
        .join(' · ') || 'Nichts',
    kinds: { brokenPromise: 'Zusage nicht gehalten', late: 'Jetzt zu spät', onTime: 'Wieder pünktlich' },
    promised: (promised, done) => `Zugesagt für ${shortDay(promised)}, fertig ${shortDay(done)}`,
    moved: (was, done) => `Bisher ${shortDay(was)}, jetzt ${shortDay(done)}`,
  },
  causes: {
    breakdown: (places) =>
      `${allOf(places)} ${plural(places.length, { one: 'fällt', other: 'fallen' })} aus.`,
    rush: (lines, orders) =>
      `${counted(lines, { one: 'neue Position ist', other: 'neue Positionen sind' })} fällig, bevor sie fertig wird${orders.length > 0 ? ` (${orders.join(', ')})` : ''}.`,
    ownOrder: 'Ihr Auftrag hat sich geändert.',
    orders: (lines) =>
      `${counted(lines, { one: 'andere Position hat', other: 'andere Positionen haben' })} sich geändert.`,
    ownScrap: (pieces) => `Sie hatte ${number(pieces)} Stück Ausschuss.`,
    scrap: (pieces) => `Andere Positionen hatten ${number(pieces)} Stück Ausschuss.`,
    ownHeats: (heats) => `Sie wurde in ${heatCount(heats)} nicht wie freigegeben gegossen.`,
    heats: (heats) =>
      `${counted(heats, { one: 'Charge wurde', other: 'Chargen wurden' })} nicht wie freigegeben gegossen.`,
    noHeats: 'Seit dem letzten Plan wurde keine Charge zurückgemeldet.',
    newLine: 'Sie ist neu im Bestand.',
    shop: 'Der Betrieb hat sich geändert.',
  },

  assumed: 'Was diese Termine annehmen',
  typicalWorks: 'Arbeitspläne, Vorgabezeiten und Maschinen sind Richtwerte, bis Sie Ihre eigenen bestätigen.',
  stations: (stations) =>
    `Es sind keine Putzer genannt, daher wird an ${counted(stations, { one: 'Platz', other: 'Plätzen' })} geputzt.`,
};
