import { t } from '../messages';
import type { SearchSettings } from '../foundry/scenario';
import type { Revision } from './by-hand/wishes';

/** What a kernel has found: its best plan in its own layout, and the merits of assembly/core/search.ts. */
export interface Finding {
  numbers: Int32Array;
  merit: number;
  bound: number;
}

/** A problem in its kernel's terms, and the way back. */
export interface Encoding<Plan> {
  /** Missing where there is nothing to search for; the plan is then that of an empty finding. */
  numbers?: Float64Array;
  /** The kernel finds a front of plans, as assembly/schedule/front.ts does, and not one best plan. */
  isFront?: boolean;
  /** The kernel needs one more step once the whole budget is spent. */
  hasClosingStep?: boolean;
  /** What to keep back from the budget, where decoding takes much longer than encoding did. */
  finishMs?: number;
  decode(finding: Finding): Plan;
}

/** One planning model. Its problems and plans are plain data, the same as `pourplan solve` reads and prints. */
export interface Planner<Problem, Plan> {
  /** What problem files and the command line call it. */
  readonly name: string;
  /** Its folder in assembly/. */
  readonly kernel: string;
  /** The kernel knows a method by its place here. The first is the default. */
  readonly methods: readonly string[];
  /** @throws Refusal that names the bad field. */
  parse(json: unknown): Problem;
  /** The budget where the user sets none. */
  usualMs(problem: Problem, method: string): number;
  encode(problem: Problem): Encoding<Plan>;
  /** Where the method cannot take the problem whole, this answers it from other searches. Else it gives nothing. */
  inParts?(problem: Problem, search: Search, solve: Solve): Promise<Plan> | undefined;
  /** The rules that the plan breaks, in the user's words. Shares nothing with the kernel. */
  check(problem: Problem, plan: Plan): string[];
}

export interface Search extends SearchSettings {
  /** Steps for each worker, in place of `ms`: the same seed and workers then give the same plan. */
  iterations?: number;
  /** The share of `ms` that is searched however long setting up takes, at the price of ending later. */
  leastShare?: number;
  /** Aborting ends the search at once with the best plan so far. */
  stop?: AbortSignal;
  /** `spent` runs from 0 to 1. */
  onProgress?: (spent: number) => void;
}

/**
 * Resolves to a plan that has passed its check. The engine supplies this, so that planners need
 * not know of workers. Rejects with the signal's reason if stopped before there is any plan.
 */
export type Solve = <Problem, Plan>(
  planner: Planner<Problem, Plan>,
  problem: Problem,
  search: Search,
) => Promise<Plan>;

export interface Control<Report> {
  /** The schedule takes any as the request to start afresh. */
  revision?: Revision;
  /** The plan before this one, which the search starts from. */
  previous?: Report;
  /** Aborting keeps what has been planned so far. */
  stop?: AbortSignal;
  /** Steps for each search, in place of a time. */
  iterations?: number;
  /** `spent` runs from 0 to 1 over the whole answer. */
  onProgress?: (spent: number) => void;
}

/** @throws Error where a plan that Pourplan itself has made breaks a rule. */
export function requireSound([fault]: readonly string[]): void {
  if (fault) throw new Error(t.engine.brokenRule(fault));
}
