import { nodePlatform } from '../../../src/cli/platform';
import { figure, median, seedsUpTo, table, type Options } from '../section';
import { CONTESTS } from './contests';
import { likeForLike } from './like-for-like';
import { plainEntrant } from './plain/keys';
import { PLAIN_METHODS } from './plain/methods';
import { convergencePlot, type Panel } from './plot';
import { kernelEntrant, race } from './race';
import { lossesOfFirst, summary, SUMMARY_HEAD, verdictOn } from './standings';

export default async function methods(options: Options) {
  const budgets = options.quick ? [3, 10, 30] : [3, 10, 30, 100, 300];
  const seeds = seedsUpTo(7, options);
  const [tables, panels, losses]: [string[], Panel[], string[]] = [[], [], []];
  for (const { name, measure, better, planner, problemOf, modelOf, score } of CONTESTS) {
    const module = await nodePlatform.loadKernel(planner.kernel);
    const entrants = [
      ...planner.methods.map((method) => kernelEntrant(method, planner, module)),
      ...Object.entries(PLAIN_METHODS).map(([label, method]) => plainEntrant(label, method, modelOf)),
    ];
    const problem = problemOf(1);
    const lanes = race(planner, problem, entrants, { seeds, budgets }, (plan) => score(problem, plan));
    const title = `${name}: ${measure} (${better} is better)`;
    const rows = lanes.map((lane) => {
      const scores = lane.results.at(-1)!;
      const digits = scores.every(Number.isInteger) ? 1 : 4;
      return [lane.name, ...summary(scores, better, digits), figure(median(lane.usedMs), 2)];
    });
    tables.push(table([title, ...SUMMARY_HEAD, 'Time used, ms'], rows));
    const lines = lanes.map((lane) => ({ name: lane.name, values: lane.results.map(median) }));
    panels.push({ title, lines });
    losses.push(...lossesOfFirst(name.toLowerCase(), lines, budgets, better));
  }
  return [
    `${seeds.length} runs of each method, with a budget of ${budgets.at(-1)} ms.`,
    ...tables,
    options.picture(
      'methods',
      'The median result of each method against its budget, on four problems',
      convergencePlot(panels, budgets),
    ),
    verdictOn(losses),
    ...(await likeForLike(seeds, budgets.at(-1)!)),
  ].join('\n\n');
}
