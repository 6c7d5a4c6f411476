// What the whole-shop schedule needs to know beyond the furnaces: stages, machines, routes, shifts and emissions.
import type { Moment } from '../calendar';
import { greatest, own, sum } from '../lists';
import { t } from '../../messages';
import type { Order } from '../order';
import type { Shop } from './index';

/** A stage whose machines take one lot at a time. Melting and treatment, in batches, are not among these. */
export interface WorkStage {
  /** One of `STAGES`, or the shop's own name. Unique. */
  stage: string;
  /** A lot takes the sum of these at speed 1, where its order gives no hours. */
  hoursPerLot: number;
  hoursPerPiece: number;
  hoursPerTonne: number;
}

export interface WorkMachine extends Pick<Serviced, 'downtime'> {
  /** Unique in the shop. */
  name: string;
  stage: string;
  /** 2 halves every step time. */
  speed: number;
  kw: number;
  idleKw: number;
  /** The heaviest casting that it takes, if there is a limit. */
  maxPieceKg?: number;
}

/** How a furnace runs. Hours a tonne count the charge of a melt, and the heaviest piece of a treatment. */
export interface Running {
  setupHours: number;
  hoursPerTonne: number;
  kw: number;
  idleKw: number;
  /** What it takes to heat up again once it was switched off. Without it, it is kept hot at `idleKw`. */
  coldStartKwh?: number;
  /** In m³ of gas, or whatever unit the fuel's emission factor has. */
  fuelPerHour: number;
}

/** Hours from midnight. A night shift ends after 24. */
export interface Shift {
  from: number;
  to: number;
}

/** What the schedule knows of any furnace or machine. */
export interface Serviced {
  /** For a furnace; typical for its size where it is missing. */
  running?: Running;
  downtime?: { from: Moment; to: Moment }[];
}

/** The end of a stop that has none yet. */
export const FURTHER_NOTICE: Moment = '9999-12-31T00:00';

/** In kg of CO₂. */
export interface EmissionFactor {
  value: number;
  source: string;
}

export interface Works {
  stages: WorkStage[];
  machines: WorkMachine[];
  /** Stages in order, `melting` and `treatment` among them. One may come twice. */
  route: string[];
  /** Seven lists, Monday first. Only those of the calendar's working days are worked. */
  shifts: Shift[][];
  /** Treatment furnaces run on through nights, days off and holidays. */
  treatsUnattended: boolean;
  /** For a kg of casting, a kWh, and a unit of fuel. */
  emissions: Record<'material' | 'grid' | 'fuel', EmissionFactor>;
  /** What an hour early weighs against an hour late. */
  earlyWeight: number;
}

export const BATCH_STAGES: readonly string[] = ['melting', 'treatment'];
export const MOST_HOURS = 10_000;
export const MOST_KW = 1_000_000;

/** In kg of CO₂ a kWh. */
export const GRIDS = { china: 0.56, germany: 0.344, eu: 0.213, india: 0.708, france: 0.044 };
export type Grid = keyof typeof GRIDS;

export function gridFactor(grid: Grid): EmissionFactor {
  return { value: GRIDS[grid], source: t.emissionSources.grid(t.works.grids[grid]) };
}

const HOURS_FIELDS = {
  moulding: 'mouldingHours',
  shakeout: 'shakeoutHours',
  grinding: 'grindingHours',
  cutting: 'cuttingHours',
  blasting: 'blastingHours',
} as const;
export const STEP_HOURS = Object.values(HOURS_FIELDS);

/** For one piece at speed 1, where the order says. */
function hoursGiven(order: Order, stage: string): number | undefined {
  const field = own(HOURS_FIELDS, stage);
  return field && order[field];
}

/** At speed 1: the order's own hours, else the stage's figures. `kg` is of all the pieces. */
export function stepHours(
  { stages }: Works,
  order: Order,
  stage: string,
  pieces: number,
  kg: number,
): number {
  const given = hoursGiven(order, stage);
  if (given !== undefined) return given * pieces;
  const times = stages.find((other) => other.stage === stage);
  return times ? times.hoursPerLot + times.hoursPerPiece * pieces + (times.hoursPerTonne * kg) / 1000 : 0;
}

/** A weekday's shifts in order, those that touch joined into one. Monday is 1. */
export function stretchesOn({ shifts }: Works, weekday: number): Shift[] {
  const stretches: Shift[] = [];
  for (const { from, to } of shifts[weekday - 1]!.toSorted((a, b) => a.from - b.from)) {
    const last = stretches.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else stretches.push({ from, to });
  }
  return stretches;
}

/** Of the longest working day. */
export function dayHours({ works, calendar }: Shop): number {
  return greatest(calendar.workingDays, (weekday) =>
    sum(stretchesOn(works, weekday), ({ from, to }) => to - from),
  );
}

/** Every stage, those of the usual route first and in its order. */
export function stagesOf({ route, stages }: Works): string[] {
  return [...new Set([...route, ...stages.map(({ stage }) => stage), ...BATCH_STAGES])];
}

export function newMachine(name: string, stage: string): WorkMachine {
  return { name, stage, speed: 1, kw: 10, idleKw: 1 };
}

/** Adds the stage, with one machine, at the end of the usual route. */
export function withStage(works: Works, stage: string): Works {
  let number = 1;
  while (works.machines.some(({ name }) => name === `${stageName(stage)} ${number}`)) number++;
  return {
    ...works,
    stages: [...works.stages, { stage, hoursPerLot: 1, hoursPerPiece: 0, hoursPerTonne: 0 }],
    machines: [...works.machines, newMachine(`${stageName(stage)} ${number}`, stage)],
    route: [...works.route, stage],
  };
}

/** Takes the stage off every route, and its machines with it. */
export function withoutStage({ works, families }: Shop, gone: string): Pick<Shop, 'works' | 'families'> {
  const without = (route: string[]): string[] => route.filter((stage) => stage !== gone);
  const stays = ({ stage }: { stage: string }): boolean => stage !== gone;
  return {
    works: {
      ...works,
      stages: works.stages.filter(stays),
      machines: works.machines.filter(stays),
      route: without(works.route),
    },
    families: families.some(({ route }) => route)
      ? families.map((family) => ({ ...family, route: family.route && without(family.route) }))
      : families,
  };
}

export function stageName(stage: string): string {
  return own(t.stages, stage) ?? stage;
}

/** About 620 kWh a tonne, and two hours for a full heat, one for a light one. */
export function typicalMelting(capacityKg: number): Running {
  const [setupHours, fullHours, tonnes] = [0.7, 2, capacityKg / 1000];
  const kw = Math.round((620 * tonnes) / fullHours);
  return {
    setupHours,
    hoursPerTonne: (fullHours - setupHours) / tonnes,
    kw,
    idleKw: Math.round(kw / 50),
    fuelPerHour: 0,
  };
}

/** Gas-fired: 10 hours for light castings, and 30 for one that fills the furnace. */
export function typicalTreating(capacityKg: number): Running {
  const tonnes = capacityKg / 1000;
  return {
    setupHours: 10,
    hoursPerTonne: 20 / tonnes,
    kw: Math.ceil(2 * tonnes),
    idleKw: 0,
    fuelPerHour: Math.ceil(4 * tonnes),
  };
}

/** Hours for a lot, a piece and a tonne, then each machine's speed and kW. A faster machine needs more energy for the same work. */
// prettier-ignore
const TYPICAL_STAGES: [string, number, number, number, [speed: number, kw: number][]][] = [
  ['moulding', 0.5, 0.1, 1.2, [[1, 20], [1, 20], [1.35, 36]]],
  ['shakeout', 0.2, 0.02, 0.5, [[1, 12], [1.7, 36]]],
  ['grinding', 0.3, 0.15, 2.5, [[1, 36], [1.3, 60], [1.6, 90], [1.8, 120]]],
  ['cutting', 0.2, 0.05, 0.6, [[1, 12], [1.15, 16]]],
  ['blasting', 0.3, 0.02, 0.9, [[1, 12], [1.15, 16], [1.15, 16], [1.7, 36]]],
];

/** Risers are cut off before the castings are ground. New scenarios and the demos go this way. */
export function cuttingFirst(works: Works): Works {
  return {
    ...works,
    route: ['moulding', 'melting', 'shakeout', 'cutting', 'grinding', 'blasting', 'treatment'],
  };
}

/** Its route is the shop paper's. The command line, and shop files without a route, rely on that. */
export function typicalWorks(): Works {
  return {
    stages: TYPICAL_STAGES.map(([stage, hoursPerLot, hoursPerPiece, hoursPerTonne]) => ({
      stage,
      hoursPerLot,
      hoursPerPiece,
      hoursPerTonne,
    })),
    machines: TYPICAL_STAGES.flatMap(([stage, , , , machines]) =>
      machines.map(([speed, kw], index) => ({
        name: `${stageName(stage)} ${index + 1}`,
        stage,
        speed,
        kw,
        idleKw: Math.round(kw / 10),
      })),
    ),
    route: ['moulding', 'melting', 'shakeout', 'grinding', 'cutting', 'blasting', 'treatment'],
    shifts: Array.from({ length: 7 }, () => [{ from: 6, to: 22 }]),
    treatsUnattended: true,
    emissions: {
      material: { value: 1.35, source: t.emissionSources.pigIron },
      grid: gridFactor('germany'),
      fuel: { value: 2.03, source: t.emissionSources.naturalGas },
    },
    earlyWeight: 0,
  };
}
