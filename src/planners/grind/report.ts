// A grinding plan as people read it. Plain data that is stored as it is, and shown even after the book has changed.
import type { Day } from '../../foundry/calendar';
import type { Grinder } from '../../foundry/shop/grinding';
import { sum } from '../../foundry/lists';
import type { Finish } from '../../foundry/order';
import type { HandFindings, Later, DayFindings } from '../by-hand/report';
import type { LineLabel } from '../label';
import type { Piece } from '../../foundry/shop/effort';
import type { Workload } from './workload';

/** Some pieces of one line. */
export interface Lot extends LineLabel {
  pieces: number;
  /** Of all the pieces. */
  kg: number;
  piece: Piece;
  /** Its line is delivered late. Where the lists are planned alone: due before their day. */
  late: boolean;
}

export interface ReportedGrinder extends Grinder {
  /** In the order of grinding: the schedule's, else the most urgent first. */
  lots: Lot[];
  /** Backlog included. */
  workload: Workload;
  /** What the round-robin deal would make it. */
  plainWorkload: Workload;
}

/** Over the grinders who are in. All but `pieces` and `skilledShare` count the backlog too. */
export interface GrindTotals {
  /** Given out by this plan. */
  pieces: number;
  meanEffort: number;
  /** The busiest grinder's, less the least busy one's. */
  effortGap: number;
  pieceGap: number;
  /** The share of the plain work's effort that goes to grinders who can do fine work, from 0 to 1. */
  skilledShare: number;
  /** What the search makes small: the weighted standard deviations of effort and pieces. */
  spread: number;
}

/** Why pieces wait, with the figures that the catalogue needs to say so and to name a remedy. */
export type Reason = Cause & {
  /** Grinders with the skill who are not in. */
  absent: string[];
};

type Cause =
  | Later
  | { kind: 'nobodyIn' }
  /** A grinder has room, on a list that the plan may not add to. */
  | { kind: 'settled' }
  | { kind: 'noSkill'; finish: Finish }
  /** One piece alone is over the limit of everyone who has the skill. */
  | { kind: 'overEveryLimit'; effort: number; maxEffort: number }
  /** `able` counts those who are in and have the skill. */
  | { kind: 'pieceLimits'; able: number }
  /** `freeEffort` is the most that any of them has left who may still take a piece. */
  | { kind: 'effortLimits'; effort: number; freeEffort: number };

export interface LeftOut extends Lot {
  reason: Reason;
}

/** What was taken where the book is silent. */
export interface Taken {
  /** No line names a known stage. */
  wholeBook: boolean;
  unknownStages: string[];
  usualFinish: Finish;
  linesWithoutFinish: number;
  /** Lines whose casting weight comes from their poured weight and their family's yield. */
  linesFromYield: number;
}

export interface GrindReport extends HandFindings, DayFindings {
  /** The day of the lists: the first working day. */
  today: Day;
  method: string;
  stopped: boolean;
  /** The whole roster, with those who are not in. */
  grinders: ReportedGrinder[];
  totals: GrindTotals;
  /** What a round-robin deal reaches under the same rules. */
  plainTotals: GrindTotals;
  /** `totals.spread`, and the least that it can be. */
  score: number;
  bound: number;
  /** The most urgent first. */
  leftOut: LeftOut[];
  taken: Taken;
  /** Why nothing is given out, where nothing is. */
  empty?: 'noWork' | 'noGrinders' | 'nobodyIn' | 'nothingFits' | 'later';
}

/** What the plan adds to a grinder's backlog. */
export function newWorkOf({ lots }: ReportedGrinder): Workload {
  return {
    effort: sum(lots, ({ pieces, piece }) => pieces * piece.effort),
    pieces: sum(lots, ({ pieces }) => pieces),
  };
}
