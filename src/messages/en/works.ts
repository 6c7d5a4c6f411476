import { insteadOfTonne, kg, quoted, weightUnit } from '../format';

const aTonne = (): string => insteadOfTonne() ?? 'a tonne';

/** The settings of the whole-shop schedule. */
export const works = {
  stepTime: 'A lot takes',
  hoursPerLot: 'For the lot',
  hoursPerPiece: 'Plus, a piece',
  get hoursPerTonne(): string {
    return `Plus, ${aTonne()}`;
  },
  speed: 'Speed',
  kw: 'Working',
  idleKw: 'Idle',
  maxPiece: 'Heaviest piece',
  noLimit: 'Any',
  addMachine: 'Add a machine',
  stageGroup: 'Stage',
  addStage: 'Add a stage',
  stageName: 'Name of the stage',
  stageAdded: (stage: string): string =>
    `${stage} is now the last stage of the usual route. Move it under Routes.`,
  setupHours: 'Set-up',
  get meltPerTonne(): string {
    return `Plus, ${aTonne()} of charge`;
  },
  get treatPerTonne(): string {
    return `Plus, ${aTonne()} of the heaviest piece`;
  },
  fuel: 'Gas',
  furnace: (name: string, capacityKg: number): string => `${name} · ${kg(capacityKg)}`,
  furnacesElsewhere: (section: string): string => `Add furnaces, and set their size, under ${section}.`,

  usualRoute: 'The usual route',
  routeHint:
    'Work that needs no heat treatment skips it. After melting, a lot cools for its family’s cooling days.',
  routeOf: (family: string): string => `The route of ${family}`,
  ownRoute: 'Give a family its own route',
  appendStage: 'Add a stage at the end',
  earlier: (stage: string): string => `Move ${stage} earlier`,
  earlyWeight: 'An hour early counts',
  earlyHint: 'Of an hour late. Above 0, the schedule holds last steps back.',

  shifts: 'Shifts',
  shiftsHint:
    'For the schedule. A step pauses between shifts; a heat must end within one. A shift that ends before it starts runs overnight.',
  from: 'From',
  to: 'To',
  shiftTime: (end: string, weekday: string, shift: number): string => `${weekday}, shift ${shift}: ${end}`,
  addShift: (weekday: string): string => `Add a shift on ${weekday}`,
  shiftNamed: (weekday: string, shift: number): string => `shift ${shift} on ${weekday}`,
  enterTime: 'Enter a time.',
  unattended: 'Treatment furnaces run on unattended, through nights and days off',
  downtime: 'Planned downtime',
  downtimeHint: 'The schedule keeps clear of it.',
  machine: 'Machine',
  addDowntime: 'Add downtime',
  enterMoment: 'Enter a day and a time.',
  endsTooEarly: 'It must end after it starts.',

  factors: { material: 'Material', grid: 'Electricity', fuel: 'Gas' },
  get factorUnits(): Record<'material' | 'grid' | 'fuel', string> {
    const unit = weightUnit();
    return {
      material: `${unit} CO₂ a ${unit} of casting`,
      grid: `${unit} CO₂ a kWh`,
      fuel: `${unit} CO₂ a m³`,
    };
  },
  source: 'Source',
  ownFigure: 'Entered by hand',
  takeGrid: 'Take a grid’s figure',
  grids: { china: 'China', germany: 'Germany', eu: 'EU', india: 'India', france: 'France' },

  typical: 'Stages, machines, step times, shifts (06:00 to 22:00) and emission factors have typical values.',
  file: {
    moment: 'a day and a time, written like 2027-03-09T06:00',
    shift: 'a shift whose "to" lies after its "from", by at most 24 hours',
    week: 'seven lists of shifts, Monday first',
    unknownStage: (stage: string): string =>
      `A machine or a route names the stage ${quoted(stage)}, which is not in shop.works.stages. Add it, or correct the name.`,
  },
};
