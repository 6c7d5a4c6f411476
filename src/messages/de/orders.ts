import { own } from '../../foundry/lists';
import type { Messages } from '..';
import { counted, kg, number, percent, plural, score } from '../format';
import { lineCount, pieceCount } from './words';

export const orders: Messages['orders'] = {
  add: 'Neuer Auftrag',
  added: (name) => `${name} hinzugefügt.`,
  newFamily: (alloy) =>
    `Gespeichert. ${alloy} ist ein neuer Werkstoff und bildet eine eigene Gruppe. Prüfen Sie sie unter „Betrieb“.`,
  named: (order) => `Auftrag ${order}`,
  unnumbered: (line) => `Position ${line}`,
  none: 'Der Auftragsbestand ist leer. Erfassen Sie einen Auftrag oder öffnen Sie eine Tabelle.',
  noMatch: 'Keine Position passt.',
  showAll: 'Alle Positionen zeigen',
  search: 'Auftrag, Teil, Kunde oder Werkstoff',
  family: 'Werkstoffgruppe',
  allFamilies: 'Alle Gruppen',
  allStages: 'Alle Stufen',
  show: 'Zeigen',
  filters: {
    all: 'Alle Termine',
    late: 'Wird verspätet',
    week: 'Fällig in 7 Tagen',
    undated: 'Ohne Termin',
    asked: 'Heute zu gießen',
    held: 'Gesperrt',
    recorded: 'Zurückgemeldet',
  },
  columns: {
    id: 'Auftrag',
    part: 'Teil',
    alloy: 'Werkstoff',
    quantity: 'Stück',
    pouredKg: 'Gießgewicht',
    due: 'Termin',
    priority: 'Priorität',
  },
  sortBy: (column) => `Nach ${column} sortieren`,
  summary: (shown, all, pieces, pouredKg) =>
    `${shown === all ? '' : `${number(shown)} von `}${lineCount(all)} · ${pieceCount(pieces)} · ${kg(pouredKg)} Gießgewicht`,
  edited: 'Geändert',
  fromYield: 'errechnet',
  ready: (day) => `fertig ${day}`,
  daysLate: (days) => `${counted(days, { one: 'Tag', other: 'Tage' })} zu spät`,
  datesOutdated: 'Die Termine stammen aus einem veralteten Plan.',
  promised: 'Zugesagt für',
  promisedFor: (day) => `Zugesagt ${day}`,
  ofThemMoulded: (waiting, pieces) => `${waiting} (${number(pieces)} geformt)`,
  parts: { urgency: 'Dringlichkeit', credit: 'Bonität', load: 'Formaufwand' },
  weighted: (name, part, weight) => `${name} ${score(part)} × ${percent(weight)}`,
  pourToday: 'Auf jeden Fall heute gießen',
  shipsWhole: 'Auftrag nur komplett liefern',
  pourBy: (day) => `Guss bis ${day}`,
  sparesToPour: (pieces) => `Als Ausschusszuschlag zusätzlich zu gießen: ${pieceCount(pieces)}.`,
  stepHours: 'Vorgabezeiten für den Terminplan',
  allPoured: 'Gegossen',
  hold: 'Sperren: aus jedem Plan heraushalten',
  held: 'Gesperrt',
  whereabouts: 'Wo die Stücke sind',
  waiting(pieces, stage, name): string {
    const usual = { melting: 'zu gießen', grinding: 'zu putzen', treatment: 'zu glühen', done: 'fertig' };
    return `${number(pieces)} ${own(usual, stage) ?? `vor ${name}`}`;
  },
  aboutRecords:
    'Jedes Stück zählt einmal, bei seiner letzten Rückmeldung. Die übrigen warten am Arbeitsgang des Auftrags.',
  lastThrough: {
    moulding: () => 'Geformt',
    melting: () => 'Gegossen',
    grinding: (pass) => plural(pass, { 1: 'Geputzt', other: `Geputzt, ${pass}. Durchgang` }),
    treatment: (pass) => plural(pass, { 1: 'Behandelt', other: `Behandelt, ${pass}. Durchgang` }),
  },
  scrapped: 'Ausschuss, neu zu gießen',
  booked: (pieces) => `Die offene Menge der Datei zählt ${number(pieces)} davon nicht mehr.`,
  spare: (pieces) => `${pieceCount(pieces)} mehr gefertigt als bestellt; dafür wird nicht geplant.`,
  unlisted: 'Nicht in der Datei',
  aboutUnlisted:
    'In der letzten Datei fehlt diese Position, daher werden nur ihre zurückgemeldeten Stücke geplant.',
  update: 'Aus Datei aktualisieren',
  weightNeeded: 'Geben Sie das Stückgewicht, das Gießgewicht oder beide ein.',
};
