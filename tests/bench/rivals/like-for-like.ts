// `iga` and `idabc` against the rivals that their papers give them: the same encoding, decoder and fitness.
import { nodePlatform } from '../../../src/cli/platform';
import { figure, median, table } from '../section';
import { PAPER_CONTESTS } from './contests';
import { plainEntrant } from './plain/keys';
import { PLAIN_METHODS } from './plain/methods';
import { kernelEntrant, race } from './race';
import { summary, SUMMARY_HEAD } from './standings';

/** A table for each paper. */
export async function likeForLike(seeds: readonly number[], ms: number): Promise<string[]> {
  const tables: string[] = [];
  for (const contest of PAPER_CONTESTS) {
    const { name, measure, better, planner, method, rivals, problemOf, modelOf, score } = contest;
    const entrants = [
      kernelEntrant(method, planner, await nodePlatform.loadKernel(planner.kernel)),
      ...rivals.map((rival) => plainEntrant(rival, PLAIN_METHODS[rival], modelOf)),
    ];
    const problem = problemOf(1);
    const lanes = race(planner, problem, entrants, { seeds, budgets: [ms] }, (plan) => score(problem, plan));
    const rows = lanes.map((lane) => [
      lane.name,
      ...summary(lane.results[0]!, better, 4),
      figure(median(lane.usedMs), 2),
    ]);
    tables.push(table([`${name}: ${measure} (${better} is better)`, ...SUMMARY_HEAD, 'Time used, ms'], rows));
  }
  return tables;
}
