// Tells what a remedy gains from what a search happens to find.
import { greatest } from '../../../foundry/lists';

/** What one search made of the day. */
export interface Outcome {
  /** Σ priority × kg. */
  value: number;
  /** No plan that pours the same lines that were asked for has more. */
  bound: number;
  /** The bound then takes the pinned heats as they were filled, and proves nothing of the whole day. */
  aroundPins: boolean;
  kg: number;
  /** Of the lines that the user asked for, which come before any value. */
  askedKg: number;
  lateLines: number;
  /** The plan breaks a rule of the shop as it is. One that does not owes nothing to the remedy. */
  needsRemedy: boolean;
}

/**
 * `proven`: it beats the bound of the day as it is. `likely`: each of its searches beats each
 * of the day's by more than they differ among themselves. `none`: its own bound rules a gain out.
 */
export type Verdict = 'proven' | 'likely' | 'unclear' | 'none';

/** A gain under this share of the day's value is none. */
const LEAST_GAIN = 0.002;
const GRAM = 0.001;

export function bestOf(outcomes: readonly Outcome[]): Outcome {
  return outcomes.reduce((best, outcome) => {
    const moreAsked = outcome.askedKg - best.askedKg;
    return (Math.abs(moreAsked) > GRAM ? moreAsked > 0 : outcome.value > best.value) ? outcome : best;
  });
}

const boundOf = (outcomes: readonly Outcome[]): number => Math.min(...outcomes.map(({ bound }) => bound));
const worstOf = (outcomes: readonly Outcome[]): number => Math.min(...outcomes.map(({ value }) => value));
const spreadOf = (outcomes: readonly Outcome[]): number =>
  greatest(outcomes, ({ value }) => value) - worstOf(outcomes);

/** The most value that the remedy can add to the best plan found without it. */
export function mostGain(base: readonly Outcome[], tried: readonly Outcome[]): number {
  return Math.max(0, boundOf(tried) - bestOf(base).value);
}

/** Both lists hold searches with the same budget. */
export function verdictOn(base: readonly Outcome[], tried: readonly Outcome[]): Verdict {
  const [before, after] = [bestOf(base), bestOf(tried)];
  const least = LEAST_GAIN * before.value;
  if (after.needsRemedy && after.askedKg > before.askedKg + GRAM) return 'likely';
  if (mostGain(base, tried) <= least) return 'none';
  if (!after.needsRemedy || after.value - before.value <= least) return 'unclear';
  if (!before.aroundPins && after.value > boundOf(base) * (1 + 1e-9)) return 'proven';
  const noise = Math.max(least, spreadOf(base), spreadOf(tried));
  return tried.length > 1 && worstOf(tried) - before.value > noise ? 'likely' : 'unclear';
}

export const isGain = (verdict: Verdict): boolean => verdict === 'proven' || verdict === 'likely';
