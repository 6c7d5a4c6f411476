import type { Day, Moment } from '../../foundry/calendar';
import { allOf, briefDay, celsius, counted, kg, momentText, number, percent, shortDay } from '../format';

const CORRECT = 'Correct where its pieces are under Orders.';

export const floor = {
  choose: 'Where do you work?',
  change: 'Change place',
  departments: {
    mould: 'Moulding lines',
    melt: 'Melting furnaces',
    treat: 'Treatment furnaces',
    grind: 'Grinders',
  },
  noStations: 'The shop has no furnace and no grinder yet.',
  open: {
    mould: (jobs: number): string => `${counted(jobs, 'line')} to mould`,
    melt: (jobs: number): string => `${counted(jobs, 'heat')} to pour`,
    treat: (jobs: number): string => `${counted(jobs, 'load')} to treat`,
    grind: (jobs: number): string => `${counted(jobs, 'line')} to grind`,
  },
  idle: 'Nothing issued',
  mayDim: 'This browser does not keep the screen awake. Turn off the screen lock in the device’s settings.',

  now: 'Now',
  next: 'Next',
  last: 'Nothing follows.',
  unfinished: (day: Day): string => `Unfinished from ${briefDay(day)}`,
  ahead: (day: Day): string => `Planned for ${briefDay(day)}`,
  setpoint: (setpointC: number): string => `Set to ${celsius(setpointC)}`,
  wash: (furnace?: string): string => (furnace ? `Wash ${furnace} first` : 'Wash the furnace first'),
  washAfter: (family: string): string => `This heat follows ${family}.`,
  together: (furnaces: string[]): string =>
    `Poured together with ${allOf(furnaces)}. One tap records them all.`,
  casting: (order: string, part?: string): string => (part ? `${part} (order ${order})` : `Order ${order}`),
  details: (facts: {
    order: string;
    alloy: string;
    flask?: string;
    pourC?: number;
    furnace?: string;
  }): string =>
    [
      facts.furnace && `from ${facts.furnace}`,
      facts.order,
      facts.alloy,
      facts.flask && `flask ${facts.flask}`,
      facts.pourC && `pour at ${celsius(facts.pourC)}`,
    ]
      .filter(Boolean)
      .join(' · '),
  lineGone: 'No longer in the book',
  fewerWait: (planned: number, waiting: number): string =>
    `${number(planned)} planned, but ${waiting === 0 ? 'none is' : `only ${counted(waiting, { one: 'is', other: 'are' })}`} waiting.`,
  planned: (pieces: number): string => `${number(pieces)} planned`,
  scrapped: (pieces: number): string => `${number(pieces)} scrap`,
  correct: (name: string): string => `Pieces and scrap of ${name}`,
  hint: 'Tap a line to change its pieces or enter scrap.',
  pieces: 'Pieces',
  scrap: 'Of those, scrap',
  record: { mould: 'Moulded', melt: 'Poured', treat: 'Treated', grind: 'Ground' },
  recorded: (job: string, pieces: number, scrap: number): string =>
    `${job} recorded: ${counted(pieces, 'piece')}${scrap > 0 ? `, ${number(scrap)} scrap` : ''}.`,
  due: (day: Day): string => `due ${shortDay(day)}`,
  asPlanned: 'All as planned',
  asPlannedIn: (department: string): string => `All as planned: ${department}`,
  recordedAsPlanned: (records: string): string => `Recorded as planned: ${records}.`,
  exceptions: 'Enter exceptions',
  amend: 'Correct',
  corrected: 'The record is corrected.',
  takeBack: 'Take back',
  takenBack: (job: string): string => `${job} is taken back.`,

  nothingIssued: 'No work is issued here.',
  allDone: 'All the issued work is done here.',
  issue: 'Issue today’s plan',
  newerPlan: 'There is a plan for today. Issuing it replaces the unfinished work with its own.',

  faults: {
    pieces: (most: number): string =>
      most === 0
        ? 'No piece is waiting. Enter 0.'
        : `Enter 0 to ${counted(most, 'piece')}: no more are waiting.`,
    scrap: (pieces: number): string => `Scrap counts among the pieces. Enter 0 to ${number(pieces)}.`,
    nothing: 'There is no piece to record. Go on with other work, or plan again and issue the new plan.',
    notIssued: 'This work is no longer issued. Look at the list again.',
  },
  cannotTakeBack: {
    gone: (name: string): string => `This cannot be taken back: ${name} has left the order book.`,
    movedOn: (name: string): string =>
      `This cannot be taken back: pieces of ${name} have moved on since. Take the later record back first, or correct the line under Orders.`,
    pouredAgain: (name: string): string =>
      `This cannot be taken back: the scrap of ${name} has been poured again. Take that heat back first, or correct the line under Orders.`,
    otherStage: (name: string): string =>
      `This cannot be taken back: the order book has given ${name} another stage since. ${CORRECT}`,
    booked: (name: string): string =>
      `This cannot be taken back: a later file has booked pieces of ${name} off. ${CORRECT}`,
  },
};

export const history = {
  title: 'History',
  department: 'Kind of work',
  departments: { mould: 'Moulding', melt: 'Heats', treat: 'Loads', grind: 'Grinding' },
  none: {
    mould: 'No moulding is recorded yet. Choose a moulding line, and tap Moulded when moulds are made.',
    melt: 'No heat is recorded yet. Choose a furnace, and tap Poured when a heat is done.',
    treat: 'No load is recorded yet. Choose a treatment furnace, and tap Treated when a load is done.',
    grind: 'No grinding is recorded yet. Choose a grinder, and tap Ground when castings are done.',
  },
  charts: {
    mould: 'Pieces moulded by week',
    melt: 'Furnace fill by week',
    treat: 'Furnace fill by week',
    grind: 'Pieces ground by week',
  },
  week: (monday: Day): string => `Week of ${shortDay(monday)}`,
  tickets: {
    mould: (records: number): string => counted(records, 'record'),
    melt: (heats: number): string => counted(heats, 'heat'),
    treat: (loads: number): string => counted(loads, 'load'),
    grind: (records: number): string => counted(records, 'record'),
  },
  totals: (tickets: string, weightKg: number, pieces: number, scrap: number): string =>
    `${tickets} · ${kg(weightKg)} · ${counted(pieces, 'piece')} · ${number(scrap)} scrap`,
  records: 'Records, latest first',
  whereAndWhen: (place: string, at: Moment): string => `${place} · ${momentText(at)}`,
  item: (pieces: number, name: string, scrap: number, shared: boolean): string =>
    `${number(pieces)} × ${name}${shared ? ', shared' : ''}${scrap > 0 ? `, ${number(scrap)}\u00a0scrap` : ''}`,
  fill: (fill: number): string => `${percent(fill, 1)} full`,
  export: 'Export the history',
  aboutExport:
    'Every recorded moulding, heat, load and grinding. The workbook also has the totals of each week.',
  file: 'history',
  sheets: { castings: 'Castings', charges: 'Heats and loads', weeks: 'Weeks' },
  columns: {
    stage: 'Stage',
    at: 'Recorded',
    day: 'Planned for',
    place: 'Place of work',
    number: 'Heat or load',
    charge: 'Family or cooling',
    scrap: 'Scrap',
    weight: 'Weight',
    fill: 'Fill of the heat or load',
    monday: 'Week of',
    tickets: 'Records',
  },
};
