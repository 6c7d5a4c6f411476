// A melt plan as people read it. Plain data that is stored as it is, and shown even after the book has changed.
import type { Day } from '../../../foundry/calendar';
import type { Mix, NoMix } from '../../../foundry/mix';
import type { MeltAim, MeltQuestion } from '../../../foundry/scenario';
import type { Starts, WashHeat } from '../../../foundry/tickets';
import type { HandFindings, HandReason } from '../../by-hand/report';
import type { LineLabel } from '../../label';
import type { Proved } from '../../proof/proof';

export interface Casting extends LineLabel {
  /** For a shared casting, the pieces that all its furnaces pour together. */
  pieces: number;
  /** The poured weight of one piece. */
  pouredKg: number;
  /** The poured weight comes from the family's yield, not from the file. */
  fromYield: boolean;
  /** What this heat gives. */
  kg: number;
  /** The other furnaces of the round that pour into the same mould. */
  sharedWith: string[];
  flask?: string;
  pourC?: number;
  /** For the aim `onTime`, where the line has a due date. */
  pourBy?: Day;
  /** Poured after its pour-by day; for the aim `value`, after its due date. */
  late: boolean;
  /** Poured because the user asked for it. */
  asked: boolean;
}

export interface ReportedHeat extends Starts {
  /** From 1, through the whole plan. */
  number: number;
  /** From 0, within its day. */
  round: number;
  furnace: string;
  family: string;
  colour: number;
  kg: number;
  capacityKg: number;
  minKg: number;
  /** Under the minimum charge. */
  light: boolean;
  /** What a light heat melts beyond its castings to reach the minimum charge. */
  piggedKg?: number;
  wash?: WashHeat;
  /** On the first day, and for issued heats, where the family's chemistry is known: its charge, or why there is none. */
  mix?: Mix;
  noMix?: NoMix;
  /** Shared castings first, then the heaviest. */
  castings: Casting[];
}

export interface FlaskUse {
  type: string;
  /** Moulded for this day's heats. */
  used: number;
  /** Still holding castings of earlier days. */
  cooling: number;
  /** Missing where the shop lists no stock. */
  stock?: number;
}

export interface ReportedDay {
  day: Day;
  /** By round, then in the shop's order of furnaces. */
  heats: ReportedHeat[];
  /** Empty for the whole book, where flasks do not bind. */
  flasks: FlaskUse[];
}

export interface MeltTotals {
  heats: number;
  kg: number;
  /** Poured weight over the capacity of the heats, from 0 to 1. */
  fill: number;
  /** Σ priority × kg, at the first day's priorities. */
  value: number;
  /** Lines that are poured late, or should be poured by the plan's last day and are not wholly. */
  lateLines: number;
  /** Of those lines together. */
  daysLate?: number;
  /** They are not among `heats`. */
  washes?: number;
}

/** The limit that makes a line late. `days` are the working days on which it could have been poured in time. */
export type Limit =
  /** Its pour-by day has passed, and it is poured on the first day. */
  | { kind: 'overdue' }
  | { kind: 'earliest'; earliest: Day }
  /** `unavoidable` where it waits for a line that no plan could pour in time. */
  | { kind: 'shipsWhole'; unavoidable?: boolean }
  | { kind: 'mouldsPerDay'; moulds: number; mouldsPerDay: number; days: number }
  | { kind: 'flaskStock'; type: string; stock: number; lacking: number; until: Day }
  | { kind: 'mouldingHours'; hours: number; lacking: number; until: Day }
  /** `heats` are taken, and `idle` rounds cannot hold all of it. `furnace` where only that one may melt it. */
  | {
      kind: 'heats';
      heats: number;
      idle: number;
      family: string;
      lackingKg: number;
      until: Day;
      furnace?: string;
    }
  /** There is room, but people have settled the heats, or the search did not use them. */
  | { kind: 'unused'; until: Day };

/** A line whose last piece is poured after its pour-by day. */
export interface LatePour extends LineLabel {
  pourBy: Day;
  poured: Day;
  daysLate: number;
  /** Those that are poured late. */
  pieces: number;
  kg: number;
  canPourToday: boolean;
  limit: Limit;
}

/** Why pieces are left out, with the figures that the catalogue needs to say so and to name a remedy. */
export type Reason = Cause & {
  /** The day that the figures are of, which is the plan's last. Missing where that is today, or any day. */
  day?: Day;
};

type Cause =
  | { kind: 'noFurnace'; family: string }
  /** `pouredKg` is of a mould, with its `pieces` if it has several. `only` where not all furnaces may melt the family. */
  | {
      kind: 'tooHeavy';
      pouredKg: number;
      pieces?: number;
      roomKg: number;
      only?: { family: string; furnaces: string[] };
    }
  | { kind: 'noRounds' }
  | { kind: 'earliest'; earliest: Day }
  | { kind: 'mouldingHours'; needed: number; free: number; hours: number }
  /** A round is empty, but a wash heat takes it, or a heat of the family would need one more. */
  | { kind: 'wash'; family: string }
  | { kind: 'mouldingLimit'; mouldsPerDay: number }
  | { kind: 'flasks'; type: string; needed: number; free: number; stock: number }
  | { kind: 'underMinimum'; family: string; waitingKg: number; minKg: number }
  | { kind: 'familyNotMelted'; family: string; heats: number }
  | { kind: 'noRoom'; family: string; pouredKg: number; freeKg: number }
  /** A furnace stands idle, but the family's pieces made no charge between its minimum and its capacity. */
  | { kind: 'noCharge'; family: string; minKg: number }
  /** A casting that needs several furnaces at once. */
  | { kind: 'noRoundFree'; pouredKg: number }
  /** There is room that the search did not use. */
  | { kind: 'searchEnded' }
  | { kind: 'stopped' }
  | { kind: 'pinnedLater'; pinnedOn: Day }
  | HandReason;

export interface LeftOut extends LineLabel {
  pieces: number;
  kg: number;
  /** Due by the plan's last day. */
  late: boolean;
  /** The user asked for it, and it still could not all be poured. */
  asked: boolean;
  /** Asking for it would get more of it poured on the first day. */
  canPourToday: boolean;
  reason: Reason;
}

/** What the lines that the user asked for cost the first day, against the same day planned freely. */
export interface CostOfAsking {
  /** The share of priority × kg given up, from 0 to 1. */
  valueLost: number;
  kgLost: number;
  lightHeats: number;
}

/** Lines of the book, by what their stage says. */
export interface StageCounts {
  /** Past melting, and so not planned. */
  poured: number;
  /** With a stage that is not recognised, and so planned as not yet poured. */
  unknown: number;
  unknownWords: string[];
}

export interface MeltReport extends HandFindings, Proved {
  /** Missing means `value`. With `onTime`, the days cover the whole book, and the score is a cost. */
  aim?: MeltAim;
  question: MeltQuestion;
  /** The day on which the plan was made. The first planned day is the first working day from then. */
  today: Day;
  method: string;
  /** The search was stopped early; for several days, some may be missing. */
  stopped: boolean;
  /** None where there are no heats. They end early once all that can be poured is poured. */
  days: ReportedDay[];
  totals: MeltTotals;
  /** What a plain earliest-due-first plan reaches under the same rules, over the same days. */
  plainTotals: MeltTotals;
  /** Value for days, heats for the whole book. Over several days, both are sums of each day's own. */
  score: number;
  bound: number;
  /** Late lines first, then by due date. */
  leftOut: LeftOut[];
  /** For the aim `onTime`. The latest first. */
  late?: LatePour[];
  costOfAsking?: CostOfAsking;
  stages: StageCounts;
  /** Why there are no heats, where there are none. */
  empty?: 'noOrders' | 'noFurnaces' | 'noRounds' | 'nothingPourable';
}

/** With 0 for the totals that a plan need not state. */
export function allTotalsOf({
  totals,
  plainTotals,
}: MeltReport): Record<'totals' | 'plainTotals', Required<MeltTotals>> {
  const all = ({ daysLate = 0, washes = 0, ...rest }: MeltTotals): Required<MeltTotals> => ({
    ...rest,
    daysLate,
    washes,
  });
  return { totals: all(totals), plainTotals: all(plainTotals) };
}
