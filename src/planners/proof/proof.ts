// What HiGHS has found out about one day of a plan. Plain data, stored with the plan's report.
import type { Day } from '../../foundry/calendar';
import type { Ticket } from '../../foundry/tickets';

export const PROOF_SECONDS = 60;

export interface Proof {
  /** `timeUp` is also that of a proof which is under way. */
  ending: 'optimal' | 'timeUp' | 'stopped' | 'tooLarge' | 'allHeld';
  /** The pinned or issued tickets. They stay as they are, and the figures below are of the rest. */
  held: number;
  /** Of the plan. */
  score: number;
  /** No plan with as many asked pieces as the best one scores more. Missing where HiGHS has no bound yet. */
  bound?: number;
  /** All the day's tickets, the held ones too. */
  better?: { tickets: Ticket[]; score: number; moreAsked: number };
  /** The plan is the better one that HiGHS had found. */
  taken?: boolean;
}

export interface KeptProof extends Proof {
  /** The pins and issued work at the time, as text to compare. */
  settled: string;
  /** Likewise, the lines that were bound to a furnace. */
  homes: string;
  /** The share by which the plan was known to fall short at most, before the proof. */
  knownGap: number;
}

export interface Proved {
  proofs?: Record<Day, KeptProof>;
}
