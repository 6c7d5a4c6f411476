import { t } from '../messages';

/** The share by which a score can fall short of the best, rounded up to a tenth of a per cent. */
export function gapOf(score: number, bound: number): number {
  const gap = bound > 0 ? (bound - score) / bound : 0;
  return gap <= 1e-9 ? 0 : Math.ceil(gap * 1000 - 1e-9) / 1000;
}

export function describeGap({
  score,
  bound,
  byHand,
}: {
  score: number;
  bound: number;
  byHand?: boolean;
}): string {
  if (byHand) return t.byHand.around;
  const gap = gapOf(score, bound);
  return gap === 0 ? t.planning.best : t.planning.within(gap);
}
