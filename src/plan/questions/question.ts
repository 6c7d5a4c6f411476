// What the questions share. Each takes several trials to answer, and leaves the scenario as it is.
import type { Day } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import type { RunTrial, Trial } from '../compare/trial';
import type { OnePlan } from '../one-plan';

export interface Subject {
  scenario: Scenario;
  today: Day;
  /** The scenario's plan, which must be up to date. Every trial starts from it. */
  plan: OnePlan;
}

export interface Inquiry<Answer> {
  run: RunTrial;
  /** `spent` runs from 0 to 1. */
  onProgress?: (spent: number) => void;
  /** Gives the answer so far. */
  onAnswer?: (answer: Answer) => void;
}

/** Runs trials and tells how far they are, where about `expected` of them are to come. */
export function counting(
  { run, onProgress }: Pick<Inquiry<never>, 'run' | 'onProgress'>,
  expected: number,
): (trial: Trial) => Promise<OnePlan> {
  let made = 0;
  return async (trial) => {
    const plan = await run(trial, (spent) => onProgress?.(Math.min(1, (made + spent) / expected)));
    made++;
    return plan;
  };
}
