import type { PriorityWeights } from './index';

/** Sets one weight. The other two share what is left as they did before, in whole per cent, so that all sum to 1. */
export function reweighted(
  weights: PriorityWeights,
  part: keyof PriorityWeights,
  weight: number,
): PriorityWeights {
  const [first, second] = (['urgency', 'credit', 'load'] as const).filter((other) => other !== part);
  const before = weights[first!] + weights[second!];
  const left = 100 - Math.round(100 * weight);
  const toFirst = Math.round(left * (before > 0 ? weights[first!] / before : 0.5));
  return {
    ...weights,
    [part]: (100 - left) / 100,
    [first!]: toFirst / 100,
    [second!]: (left - toFirst) / 100,
  };
}
