// What the whole-shop schedule needs to know beyond the furnaces: stages, machines, routes, shifts and emissions.
import { own } from './lists';
import { t } from './messages';

/** A stage whose machines take one lot at a time. Melting and treatment, in batches, are not among these. */
export interface WorkStage {
  /** One of `STAGES`, or the shop's own name. Unique. */
  stage: string;
  /** A lot takes the sum of these at speed 1, where its order gives no hours. */
  hoursPerLot: number;
  hoursPerPiece: number;
  hoursPerTonne: number;
}

export interface WorkMachine {
  /** Unique among machines and furnaces. */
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
  /** In m³ of gas, or whatever unit the fuel's emission factor has. */
  fuelPerHour: number;
}

/** Hours from midnight. A night shift ends after 24. */
export interface Shift {
  from: number;
  to: number;
}

/** A day and a time on the shop's clock, `YYYY-MM-DDTHH:mm`. */
export type Moment = string;

export interface Downtime {
  /** The name of a machine or furnace. */
  machine: string;
  from: Moment;
  to: Moment;
}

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
  familyRoutes: { family: string; route: string[] }[];
  /** Seven lists, Monday first. Only those of the calendar's working days are worked. */
  shifts: Shift[][];
  /** Treatment furnaces run on through nights, days off and holidays. */
  treatsUnattended: boolean;
  downtime: Downtime[];
  /** For a kg of casting, a kWh, and a unit of fuel. */
  emissions: Record<'material' | 'grid' | 'fuel', EmissionFactor>;
  /** What an hour early weighs against an hour late. */
  earlyWeight: number;
}

export function stageName(stage: string): string {
  return own(t.stages, stage) ?? stage;
}

/** About 620 kWh a tonne, and an hour and a half for a full heat. */
export function typicalMelting(capacityKg: number): Running {
  const [setupHours, fullHours, tonnes] = [0.25, 1.5, capacityKg / 1000];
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
    familyRoutes: [],
    shifts: Array.from({ length: 7 }, () => [{ from: 6, to: 22 }]),
    treatsUnattended: true,
    downtime: [],
    emissions: {
      material: { value: 1.35, source: t.emissionSources.pigIron },
      grid: { value: 0.344, source: t.emissionSources.grid('Germany') },
      fuel: { value: 2.03, source: t.emissionSources.naturalGas },
    },
    earlyWeight: 0,
  };
}
