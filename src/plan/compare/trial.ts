// A trial is a short run of the one plan for a scenario that is only being thought about.
import type { Scenario, Settings } from '../../foundry/scenario';
import { basisOf } from '../basis';
import type { OnePlan } from '../one-plan';

export interface Trial {
  scenario: Scenario;
  previous: OnePlan | undefined;
  ms: number;
  /** See `PlanControl`. */
  gently?: boolean;
}

/** Makes the one plan. Rejects once stopped, since a search that was cut off proves nothing. */
export type RunTrial = (trial: Trial, onProgress?: (spent: number) => void) => Promise<OnePlan>;

const ADOPTING_SHARE = 0.25;

/** Searches without a change, which show what searching on gains by itself. */
export const CONTROLS = 2;

export function trialMs(lines: number): number {
  return Math.min(6000, 400 + 2 * lines);
}

/**
 * A plan keeps its heats while its basis stands. A changed scenario is searched on, and may gain by that
 * alone, so the unchanged one that it is measured against must be searched on too.
 */
export function reopened(plan: OnePlan | undefined): OnePlan | undefined {
  return plan && { ...plan, basis: '' };
}

/** Makes `found` the plan of `scenario`, for which it is good already: its heats are kept, and its dates held. */
export function adopting(scenario: Scenario, found: OnePlan): Trial {
  const previous = { ...found, basis: basisOf(scenario) };
  return { scenario, previous, ms: ADOPTING_SHARE * trialMs(scenario.book.length), gently: true };
}

export function withSeed(scenario: Scenario, seed: number): Scenario {
  const settings = Object.entries(scenario.settings).map(([part, search]) => [part, { ...search, seed }]);
  return { ...scenario, settings: Object.fromEntries(settings) as Settings };
}
