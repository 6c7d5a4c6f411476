// Telling a difference from the luck of a search.
import { sum } from '../../foundry/lists';

/** Fewer searches say too little about their own spread. */
export const FEWEST_SEEDS = 4;

/** What several searches of one problem gave. */
export interface Sample {
  mean: number;
  least: number;
  most: number;
  count: number;
}

/** `values` must not be empty. */
export function sampleOf(values: readonly number[]): Sample {
  return {
    mean: sum(values, (value) => value) / values.length,
    least: Math.min(...values),
    most: Math.max(...values),
    count: values.length,
  };
}

/**
 * The samples must not overlap, and their means must be apart by a share of their two ranges together:
 * 2/3 with four seeds, 2/5 with six. Luck alone does that about once in a hundred times. A higher
 * `caution` is for asking many times over.
 */
export function differ(first: Sample, second: Sample, caution = 1): boolean {
  const count = Math.min(first.count, second.count);
  if (count < FEWEST_SEEDS) return false;
  const ranges = first.most - first.least + second.most - second.least;
  const apart = first.most < second.least || second.most < first.least;
  return apart && Math.abs(first.mean - second.mean) > (caution * ranges * 2) / (count - 1);
}

/** A difference under this share of a figure is none, however steady the searches are. */
const LEAST_SHARE = 0.05;

/**
 * For a quick look, with one search of the change: `after` less `before`, or 0 where that may be luck.
 * `controls` are searches on from `before` without the change. `after` must lie outside all of them by more
 * than half their range.
 */
export function beyondLuck(before: number, controls: readonly number[], after: number): number {
  const [all, searched] = [sampleOf([before, ...controls]), sampleOf(controls)];
  const margin = Math.max((searched.most - searched.least) / 2, LEAST_SHARE * Math.abs(before));
  return after < all.least - margin || after > all.most + margin ? after - before : 0;
}

/** The best of the `controls`, where it is clearly below `before`: that much of any gain is not the change's. */
export function bySearchAlone(before: number, controls: readonly number[]): number | undefined {
  const best = Math.min(...controls);
  return best < (1 - LEAST_SHARE) * before ? best : undefined;
}
