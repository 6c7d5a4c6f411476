// A heat-treatment plan as people read it. Plain data that is stored as it is.
import type { Day, Moment } from '../../foundry/calendar';
import type { HandFindings, HandReason, Later, DayFindings } from '../by-hand/report';
import type { LineLabel } from '../label';
import type { Proved } from '../proof/proof';

export interface Pieces extends LineLabel {
  pieces: number;
  kg: number;
  /** Its line is delivered late. Where the loads are planned alone: due today or earlier. */
  late: boolean;
  /** The user wants it run, even in a light load. */
  asked: boolean;
}

export interface ReportedLoad {
  /** From 1. */
  number: number;
  furnace: string;
  /** From 0, among the loads of its furnace today. */
  turn: number;
  /** Where the schedule has timed it. */
  time?: { from: Moment; to: Moment };
  cooling: string;
  colour: number;
  setpointC: number;
  lowC: number;
  highC: number;
  kg: number;
  capacityKg: number;
  minKg: number;
  /** Under the minimum load. */
  light: boolean;
  /** The heaviest first. */
  items: (Pieces & { soakC: number })[];
}

/** Work of one cooling method whose soak temperatures may share a load. */
export interface Window {
  cooling: string;
  colour: number;
  lowC: number;
  highC: number;
  kg: number;
  /** The keys of its lines. */
  lines: string[];
  /** Σ kg ÷ days to due: much work, and urgent work, rank a window high. */
  pressure: number;
}

/** Work that is left over and may share a load, but is too light for one. */
export interface Shortfall extends Window {
  missingKg: number;
}

/** All the waiting work of one cooling method, by rising soak temperature. */
export interface Queue {
  cooling: string;
  colour: number;
  piles: { soakC: number; kg: number; loadedKg: number }[];
}

export type Reason =
  | { kind: 'noRecipe'; alloy: string }
  | { kind: 'noFurnace' }
  | { kind: 'tooHeavy'; pieceKg: number; capacityKg: number }
  | { kind: 'underMinimum'; cooling: string; lowC: number; highC: number; kg: number; missingKg: number }
  | { kind: 'loadsTaken'; loads: number }
  /** A furnace is free and enough work waits, but the plan has no load of it. */
  | { kind: 'noLoadFound' }
  | Later
  | HandReason;

export interface LeftOut extends Pieces {
  reason: Reason;
}

export interface TreatTotals {
  loads: number;
  kg: number;
  /** From 0 to 1. */
  fill: number;
  /** The mean over loads of the highest soak temperature less the lowest. */
  spreadC: number;
  /** The mean days to due of a loaded kilogram. */
  dueDays: number;
}

export interface TreatReport extends HandFindings, DayFindings, Proved {
  /** The day of the loads: the first working day. */
  today: Day;
  method: string;
  stopped: boolean;
  /** By furnace, and in each the most urgent first. */
  loads: ReportedLoad[];
  totals: TreatTotals;
  /** What a plain earliest-due-first plan reaches under the same rules. */
  plainTotals: TreatTotals;
  score: number;
  bound: number;
  queues: Queue[];
  /** The best few that do not overlap. */
  windows: Window[];
  /** The most pressing first. */
  shortfalls: Shortfall[];
  /** By due date. */
  leftOut: LeftOut[];
  taken: {
    wholeBook: boolean;
    unknownStages: string[];
    /** Waiting lines that need no treatment. */
    untreated: number;
  };
}
