import { nodePlatform } from '../../../src/cli/platform';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { shopWeek } from '../problems';
import { figure, median, seedsUpTo, table, type Options } from '../section';
import { hypervolume, igd, normaliser, pointsOf, pooledFront, spacing } from './indicators';
import { convergencePlot } from './plot';
import { kernelEntrant, race, run } from './race';
import { compileShopRivals, SHOP_RIVALS } from './shop-rivals';
import { lossesOfFirst, summary, SUMMARY_HEAD, verdictOn } from './standings';

const REFERENCE = 1.1;
const GENERATIONS = 1000;
const TIME_SHARE = 0.1;
const LEAST_LEAD = 10;
/** Far more than the generations take. */
const CEILING_MS = 60_000;

async function atEqualTime(module: WebAssembly.Module, options: Options) {
  const budgets = options.quick ? [20, 50, 150] : [20, 50, 150, 500, 2000];
  const seeds = seedsUpTo(5, options);
  const rivals = await compileShopRivals('release');
  const entrants = [
    ...schedulePlanner.methods.map((method) => kernelEntrant(method, schedulePlanner, module)),
    ...SHOP_RIVALS.map((name, method) => kernelEntrant(name, schedulePlanner, rivals, method)),
  ];
  const lanes = race(schedulePlanner, shopWeek(1), entrants, { seeds, budgets }, pointsOf);
  const finalPoints = lanes.flatMap(({ results }) => results.at(-1)!.flat());
  const scale = normaliser(finalPoints);
  const pooled = pooledFront(finalPoints).map(scale);
  const indicators = [
    { name: 'Hypervolume', better: 'more', isPlotted: true, of: (front) => hypervolume(front, REFERENCE) },
    { name: 'IGD', better: 'less', isPlotted: true, of: (front) => igd(front, pooled) },
    { name: 'Spacing', better: 'less', isPlotted: false, of: spacing },
  ] as const;

  const parts = indicators.map(({ name, better, isPlotted, of }) => {
    const title = `${name} (${better} is better)`;
    const values = lanes.map(({ results }) =>
      results.map((fronts) => fronts.map((front) => of(front.map(scale)))),
    );
    const rows = lanes.map((lane, index) => [lane.name, ...summary(values[index]!.at(-1)!, better, 3)]);
    const lines = lanes.map((lane, index) => ({ name: lane.name, values: values[index]!.map(median) }));
    return {
      figures: table([title, ...SUMMARY_HEAD], rows),
      panels: isPlotted ? [{ title, lines }] : [],
      losses: lossesOfFirst(name === 'IGD' ? name : name.toLowerCase(), lines, budgets, better),
    };
  });
  const sizes = lanes.map(
    ({ name, results }) => `${name} ${median(results.at(-1)!.map(({ length }) => length))}`,
  );
  return [
    `${seeds.length} runs of each method, with a budget of ${figure(budgets.at(-1)!)} ms. Schedules in the median front: ${sizes.join(', ')}. The pooled front has ${figure(pooled.length, 1)}.`,
    ...parts.map(({ figures }) => figures),
    options.picture(
      'fronts',
      'The median hypervolume and IGD of each method against its budget',
      convergencePlot(
        parts.flatMap(({ panels }) => panels),
        budgets,
      ),
    ),
    verdictOn(parts.flatMap(({ losses }) => losses)),
  ];
}

function inATenthOfTheTime(module: WebAssembly.Module, options: Options) {
  const auto = kernelEntrant('auto', schedulePlanner, module);
  const nsga3 = kernelEntrant('nsga3', schedulePlanner, module, undefined, GENERATIONS);
  const weeks = seedsUpTo(5, options).map((week) => {
    const problem = shopWeek(week);
    const seeds = seedsUpTo(3, options);
    const theirs = seeds.map((seed) => run(schedulePlanner, problem, nsga3, seed, CEILING_MS));
    const ms = TIME_SHARE * median(theirs.map(({ usedMs }) => usedMs));
    const ours = seeds.map((seed) => run(schedulePlanner, problem, auto, seed, ms));
    const scale = normaliser([...theirs, ...ours].flatMap(({ plan }) => pointsOf(plan)));
    const [[theirMs, theirVolume], [ourMs, ourVolume]] = [theirs, ours].map((runs) => [
      median(runs.map(({ usedMs }) => usedMs)),
      median(runs.map(({ plan }) => hypervolume(pointsOf(plan).map(scale), REFERENCE))),
    ]);
    const lead = 100 * (ourVolume / theirVolume - 1);
    return { week, lead, figures: [theirMs, theirVolume, ourMs, ourVolume, lead] };
  });
  const missed = weeks.filter(({ lead }) => !(lead >= LEAST_LEAD)).map(({ week }) => `week ${week}`);
  return [
    table(
      ['Week', '`nsga3`, ms', 'Its hypervolume', '`auto`, ms', 'Its hypervolume', 'Lead, %'],
      weeks.map(({ week, figures }) => [week, ...figures.map((value) => figure(value))]),
    ),
    `Target, \`auto\` in a tenth of the time beats the hypervolume of \`nsga3\` at ${figure(GENERATIONS)} generations by ${LEAST_LEAD}%: ${missed.length > 0 ? `missed on ${missed.join(', ')}` : 'met'}.`,
  ];
}

export default async function fronts(options: Options) {
  const module = await nodePlatform.loadKernel('schedule');
  return [...(await atEqualTime(module, options)), ...inATenthOfTheTime(module, options)].join('\n\n');
}
