import { nodePlatform } from '../../../src/cli/platform';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import type { ScheduleProblem } from '../../../src/planners/schedule/problem';
import { shopWeek } from '../problems';
import { figure, median, seedsUpTo, table, type Options } from '../section';
import { hypervolume, igd, normaliser, pointsOf, pooledFront, spacing } from './indicators';
import { convergencePlot } from './plot';
import { kernelEntrant, race, run } from './race';
import { requireSameBatches, withBatchesOf, withoutMinimums } from './same-batches';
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
    `${seeds.length} runs of each method, with a budget of ${figure(budgets.at(-1)!)} ms; only \`auto\` may batch anew. Schedules in the median front: ${sizes.join(', ')}. The pooled front has ${figure(pooled.length, 1)}.`,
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

/** In per cent of `nsga3`'s hypervolume. `leadIn` gives `auto` another share of its time. */
function leadOfAuto(module: WebAssembly.Module, problem: ScheduleProblem, seeds: number[], isAlike: boolean) {
  const auto = kernelEntrant('auto', schedulePlanner, module);
  const nsga3 = kernelEntrant('nsga3', schedulePlanner, module, undefined, GENERATIONS);
  const theirs = seeds.map((seed) => run(schedulePlanner, problem, nsga3, seed, CEILING_MS));
  const theirMs = median(theirs.map(({ usedMs }) => usedMs));
  const own = isAlike ? withBatchesOf(problem, theirs[0]!.plan.front[0]!) : problem;
  const leadIn = (share: number) => {
    const ours = seeds.map((seed) => run(schedulePlanner, own, auto, seed, share * theirMs));
    const plans = [...theirs, ...ours].map(({ plan }) => plan);
    if (isAlike) requireSameBatches(problem, plans);
    const scale = normaliser(plans.flatMap(pointsOf));
    const [theirVolume, ourVolume] = [theirs, ours].map((runs) =>
      median(runs.map(({ plan }) => hypervolume(pointsOf(plan).map(scale), REFERENCE))),
    );
    return 100 * (ourVolume / theirVolume - 1);
  };
  return { theirMs, lead: leadIn(TIME_SHARE), leadIn };
}

function inATenthOfTheTime(module: WebAssembly.Module, options: Options) {
  const seeds = seedsUpTo(3, options);
  const weeks = seedsUpTo(5, options).map((week) => ({
    week,
    alike: leadOfAuto(module, withoutMinimums(shopWeek(week)), seeds, true),
    free: leadOfAuto(module, shopWeek(week), seeds, false),
  }));
  const verdict = (contest: 'alike' | 'free') => {
    const missed = weeks.filter((week) => !(week[contest].lead >= LEAST_LEAD)).map(({ week }) => week);
    return missed.length > 0 ? `missed (week ${missed.join(', ')})` : 'met';
  };
  return [
    table(
      [
        'Week',
        '`nsga3`, ms',
        'Lead where only `auto` may batch anew, %',
        'On the same batches, %',
        'The same, in equal time, %',
      ],
      weeks.map(({ week, alike, free }) => [
        week,
        ...[free.theirMs, free.lead, alike.lead, alike.leadIn(1)].map((value) => figure(value)),
      ]),
    ),
    `Target, \`auto\` in a tenth of the time beats the hypervolume of \`nsga3\` at ${figure(GENERATIONS)} generations by ${LEAST_LEAD}%: on the same batches, ${verdict('alike')}; with its own batches, ${verdict('free')}.`,
  ];
}

export default async function fronts(options: Options) {
  const module = await nodePlatform.loadKernel('schedule');
  return [...(await atEqualTime(module, options)), ...inATenthOfTheTime(module, options)].join('\n\n');
}
