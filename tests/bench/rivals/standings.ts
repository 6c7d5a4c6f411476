// Sums up the results of a race.
import { deviation } from '../../../src/planners/grind/workload';
import { figure, median } from '../section';
import type { Panel } from './plot';

/** The share by which equal results may differ when they are added up in another order. */
const NOISE = 1e-9;

export type Better = 'more' | 'less';

export const SUMMARY_HEAD = ['Median', 'Best', 'Worst', 'Deviation'];

/** The cells under `SUMMARY_HEAD`. The deviation is the sample's. */
export function summary(values: readonly number[], better: Better, digits: number) {
  const ends = [Math.min(...values), Math.max(...values)];
  const spread = deviation(values) * Math.sqrt(values.length / Math.max(1, values.length - 1));
  return [
    ...[median(values), ...(better === 'less' ? ends : ends.reverse())].map((value) => figure(value, digits)),
    figure(spread > NOISE * Math.abs(values[0]!) ? spread : 0, 2),
  ];
}

/** Names each budget at which other lines are better than the first. */
export function lossesOfFirst(
  what: string,
  lines: Panel['lines'],
  budgets: readonly number[],
  better: Better,
) {
  return budgets.flatMap((ms, stage) => {
    const own = lines[0]!.values[stage]!;
    const ahead = lines.filter(
      ({ values }) => (better === 'more' ? 1 : -1) * (values[stage]! - own) > NOISE * Math.abs(own),
    );
    return ahead.length > 0
      ? [`${what} at ${figure(ms, 1)} ms (${ahead.map(({ name }) => name).join(', ')})`]
      : [];
  });
}

export const verdictOn = (losses: readonly string[]) =>
  `Target, no rival has a better median than \`auto\`: ${losses.length > 0 ? `missed on ${losses.join('; ')}` : 'met'}.`;
