import type { Messages } from '..';
import { allOf, briefDay, celsius, counted, kg, momentText, number, percent, shortDay } from '../format';
import { heatCount, lineCount, loadCount, pieceCount } from './words';

const CANNOT = 'Das lässt sich nicht stornieren:';
const CORRECT = 'Berichtigen Sie unter „Aufträge“, wo die Stücke sind.';
const OR_CORRECT = 'oder berichtigen Sie die Position unter „Aufträge“.';

export const floor: Messages['floor'] = {
  choose: 'Wo arbeiten Sie?',
  change: 'Platz wechseln',
  departments: { mould: 'Formlinien', melt: 'Schmelzöfen', treat: 'Glühöfen', grind: 'Putzer' },
  noStations: 'Der Betrieb hat noch keinen Ofen und keinen Putzer.',
  open: {
    mould: (jobs) => `${lineCount(jobs)} offen`,
    melt: (jobs) => `${heatCount(jobs)} offen`,
    treat: (jobs) => `${loadCount(jobs)} offen`,
    grind: (jobs) => `${lineCount(jobs)} offen`,
  },
  idle: 'Nichts freigegeben',
  mayDim:
    'Dieser Browser hält den Bildschirm nicht wach. Schalten Sie die Bildschirmsperre in den Geräteeinstellungen aus.',

  now: 'Jetzt',
  next: 'Danach',
  last: 'Danach folgt nichts.',
  unfinished: (day) => `Offen seit ${briefDay(day)}`,
  ahead: (day) => `Geplant für ${briefDay(day)}`,
  setpoint: (setpointC) => `Sollwert ${celsius(setpointC)}`,
  wash: (furnace) => `Zuerst ${furnace ?? 'den Ofen'} spülen`,
  washAfter: (family) => `Vor dieser Charge lief ${family}.`,
  together: (furnaces) => `Gemeinsamer Abguss mit ${allOf(furnaces)}. Ein Tippen meldet alle zurück.`,
  casting: (order, part) => (part ? `${part} (Auftrag ${order})` : `Auftrag ${order}`),
  details: (facts) =>
    [
      facts.furnace && `aus ${facts.furnace}`,
      facts.order,
      facts.alloy,
      facts.flask && `Formkasten ${facts.flask}`,
      facts.pourC && `gießen bei ${celsius(facts.pourC)}`,
    ]
      .filter(Boolean)
      .join(' · '),
  lineGone: 'Nicht mehr im Bestand',
  fewerWait: (planned, waiting) =>
    `${number(planned)} geplant, aber ${waiting === 0 ? 'keines wartet' : `nur ${counted(waiting, { one: 'wartet', other: 'warten' })}`}.`,
  planned: (pieces) => `${number(pieces)} geplant`,
  scrapped: (pieces) => `${number(pieces)} Ausschuss`,
  correct: (name) => `Stückzahl und Ausschuss von ${name}`,
  hint: 'Position antippen, um die Stückzahl zu ändern oder Ausschuss zu melden.',
  pieces: 'Stück',
  scrap: 'Davon Ausschuss',
  record: { mould: 'Geformt', melt: 'Gegossen', treat: 'Behandelt', grind: 'Geputzt' },
  recorded: (job, pieces, scrap) =>
    `${job} zurückgemeldet: ${pieceCount(pieces)}${scrap > 0 ? `, davon ${number(scrap)} Ausschuss` : ''}.`,
  due: (day) => `Termin ${shortDay(day)}`,
  asPlanned: 'Alles wie geplant',
  asPlannedIn: (department) => `Alles wie geplant: ${department}`,
  recordedAsPlanned: (records) => `Wie geplant zurückgemeldet: ${records}.`,
  exceptions: 'Abweichungen eintragen',
  amend: 'Berichtigen',
  corrected: 'Die Rückmeldung ist berichtigt.',
  takeBack: 'Stornieren',
  takenBack: (job) => `Die Rückmeldung zu ${job} ist storniert.`,

  nothingIssued: 'Hier ist keine Arbeit freigegeben.',
  allDone: 'Hier ist alle freigegebene Arbeit erledigt.',
  issue: 'Heutigen Plan freigeben',
  newerPlan: 'Für heute gibt es einen Plan. Mit der Freigabe ersetzt er die offene Arbeit.',

  faults: {
    pieces: (most) =>
      most === 0
        ? 'Kein Stück wartet. Geben Sie 0 ein.'
        : `Geben Sie 0 bis ${pieceCount(most)} ein: Mehr warten nicht.`,
    scrap: (pieces) => `Ausschuss zählt zur Stückzahl. Geben Sie 0 bis ${number(pieces)} ein.`,
    nothing:
      'Es gibt kein Stück zurückzumelden. Machen Sie mit anderer Arbeit weiter, oder planen Sie neu und geben Sie den Plan frei.',
    notIssued: 'Diese Arbeit ist nicht mehr freigegeben. Sehen Sie noch einmal in die Liste.',
  },
  cannotTakeBack: {
    gone: (name) => `${CANNOT} ${name} ist nicht mehr im Auftragsbestand.`,
    movedOn: (name) =>
      `${CANNOT} Stücke von ${name} sind schon weiter. Stornieren Sie zuerst die spätere Rückmeldung, ${OR_CORRECT}`,
    pouredAgain: (name) =>
      `${CANNOT} Der Ausschuss von ${name} ist schon nachgegossen. Stornieren Sie zuerst jene Charge, ${OR_CORRECT}`,
    otherStage: (name) =>
      `${CANNOT} ${name} steht im Auftragsbestand inzwischen an einem anderen Arbeitsgang. ${CORRECT}`,
    booked: (name) => `${CANNOT} Eine spätere Datei hat Stücke von ${name} abgebucht. ${CORRECT}`,
  },
};

export const history: Messages['history'] = {
  title: 'Verlauf',
  department: 'Art der Arbeit',
  departments: { mould: 'Formerei', melt: 'Chargen', treat: 'Ladungen', grind: 'Putzerei' },
  none: {
    mould:
      'Aus der Formerei ist noch nichts zurückgemeldet. Wählen Sie eine Formlinie und tippen Sie bei fertigen Formen auf „Geformt“.',
    melt: 'Noch keine Charge zurückgemeldet. Wählen Sie einen Ofen und tippen Sie nach dem Abguss auf „Gegossen“.',
    treat:
      'Noch keine Ladung zurückgemeldet. Wählen Sie einen Glühofen und tippen Sie nach der Ladung auf „Behandelt“.',
    grind:
      'Aus der Putzerei ist noch nichts zurückgemeldet. Wählen Sie einen Putzer und tippen Sie bei fertigen Gussteilen auf „Geputzt“.',
  },
  charts: {
    mould: 'Geformte Stücke je Woche',
    melt: 'Füllgrad je Woche',
    treat: 'Füllgrad je Woche',
    grind: 'Geputzte Stücke je Woche',
  },
  week: (monday) => `Woche ab ${shortDay(monday)}`,
  tickets: {
    mould: (records) => counted(records, { one: 'Rückmeldung', other: 'Rückmeldungen' }),
    melt: (heats) => heatCount(heats),
    treat: (loads) => loadCount(loads),
    grind: (records) => counted(records, { one: 'Rückmeldung', other: 'Rückmeldungen' }),
  },
  totals: (tickets, weightKg, pieces, scrap) =>
    `${tickets} · ${kg(weightKg)} · ${pieceCount(pieces)} · ${number(scrap)} Ausschuss`,
  records: 'Rückmeldungen, neueste zuerst',
  whereAndWhen: (place, at) => `${place} · ${momentText(at)}`,
  item: (pieces, name, scrap, shared) =>
    `${number(pieces)} × ${name}${shared ? ', gemeinsam' : ''}${scrap > 0 ? `, ${number(scrap)}\u00a0Ausschuss` : ''}`,
  fill: (fill) => `${percent(fill, 1)} voll`,
  export: 'Verlauf exportieren',
  aboutExport:
    'Alle zurückgemeldeten Formen, Chargen, Ladungen und Putzarbeiten. Die Mappe enthält auch die Summen je Woche.',
  file: 'Verlauf',
  sheets: { castings: 'Gussteile', charges: 'Chargen und Ladungen', weeks: 'Wochen' },
  columns: {
    stage: 'Arbeitsgang',
    at: 'Zurückgemeldet',
    day: 'Geplant für',
    place: 'Arbeitsplatz',
    number: 'Charge oder Ladung',
    charge: 'Gruppe oder Abkühlung',
    scrap: 'Ausschuss',
    weight: 'Gewicht',
    fill: 'Füllgrad',
    monday: 'Woche ab',
    tickets: 'Rückmeldungen',
  },
};
