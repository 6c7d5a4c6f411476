// Tells what a remedy gains from what a search happens to find.
import { beyondLuck } from '../../compare/noise';

export interface Lateness {
  lateLines: number;
  daysLate: number;
}

/** Clearly fewer late lines; or no more of them, and clearly fewer days late. */
export function gains(base: Lateness, controls: readonly Lateness[], tried: Lateness): boolean {
  const change = (figure: keyof Lateness): number =>
    beyondLuck(
      base[figure],
      controls.map((control) => control[figure]),
      tried[figure],
    );
  return change('lateLines') < 0 || (tried.lateLines <= base.lateLines && change('daysLate') < 0);
}
