// Tells what a remedy gains from what a search happens to find.
import { beyondLuck } from '../../compare/noise';

export interface Lateness {
  lateLines: number;
  daysLate: number;
  undated: number;
}

/** A plan must not gain by leaving a late line out. */
export const missedIn = ({ lateLines, undated }: Lateness): number => lateLines + undated;

/** Clearly fewer lines late or without a date; or no more of them, and clearly fewer days late. */
export function gains(base: Lateness, controls: readonly Lateness[], tried: Lateness): boolean {
  const falls = (figure: (of: Lateness) => number): boolean =>
    beyondLuck(figure(base), controls.map(figure), figure(tried)) < 0;
  const isNoWorse = missedIn(tried) <= missedIn(base) && tried.undated <= base.undated;
  return falls(missedIn) || (isNoWorse && falls(({ daysLate }) => daysLate));
}
