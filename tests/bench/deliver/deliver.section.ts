// `auto` for the goal `deliver` against HiGHS: how soon each has the plan that HiGHS has after a minute.
import loadHighs, { type Highs } from 'highs';
import { nodePlatform } from '../../../src/cli/platform';
import { solveWithHighs } from '../../../src/plan/proof/solve';
import { meltPlanner } from '../../../src/planners/melt/planner';
import type { MeltPlan, MeltProblem } from '../../../src/planners/melt/problem';
import { figure, median, seedsUpTo, table, withPool, type Options, type Section } from '../section';
import { reached, time, traceOf, type Trace } from '../trace';
import { deliverFormulation } from './model';
import { BOOKS } from './problems';

const HIGHS_SECONDS = 60;
const TARGET_MS = 300;
/** For a second search, where the first has not reached HiGHS's score. */
const LONGER_MS = 1500;
/** The search is tuned on lower seeds. */
const UNSEEN = 1001;
/** Costs are whole numbers. */
const NOISE = 1e-6;

async function duel(highs: Highs, problem: MeltProblem, options: Options) {
  const formulation = deliverFormulation(problem);
  const dueFirst = { ...problem, dueFirst: true };
  const { heats: start } = await withPool(1, (pool) =>
    pool.solve(meltPlanner, dueFirst, { method: 'auto', seed: 1, iterations: 1 }),
  );
  const theirs: Trace = [{ ms: 0, score: formulation.meritOf(start).score }];
  const rival = solveWithHighs(highs, formulation, {
    seconds: options.quick ? 2 : HIGHS_SECONDS,
    start,
    onProgress: ({ seconds, score }) => theirs.push({ ms: 1000 * seconds, score }),
  });
  const scoreOf = ({ heats }: MeltPlan) => {
    const [fault] = formulation.faultsOf(heats);
    if (fault) throw new Error(`auto broke a rule: ${fault}`);
    return formulation.meritOf(heats).score;
  };
  const module = await nodePlatform.loadKernel(meltPlanner.kernel);
  const search = (budget: Parameters<typeof traceOf>[4]) =>
    traceOf(meltPlanner, module, problem, scoreOf, budget);
  const enough = rival.score - NOISE;
  search({ seed: 0, ms: 100 });
  const runs = seedsUpTo(5, options).map((seed) => {
    const { trace, ms } = search({ seed, ms: TARGET_MS });
    const isShort = reached(trace, enough) === Infinity && !options.quick;
    return {
      cost: -trace.at(-1)!.score,
      ms: isShort
        ? ms + reached(search({ seed, ms: LONGER_MS, enough }).trace, enough)
        : reached(trace, enough),
    };
  });
  const [theirMs, ourMs] = [reached(theirs, enough), median(runs.map(({ ms }) => ms))];
  const isMet = ourMs <= TARGET_MS;
  const ratio =
    theirMs === 0 ? 'HiGHS keeps its start' : ourMs === Infinity ? 'none' : `${figure(theirMs / ourMs, 2)}×`;
  return {
    isMet,
    costs: [
      figure(problem.orders.length, 1),
      figure(formulation.model.columns.length, 1),
      figure(-theirs[0]!.score, 1),
      `${figure(-rival.score, 1)}${rival.isOptimal ? ', optimal' : ''}`,
      rival.bound === Infinity ? 'none' : figure(-rival.bound, 1),
      figure(median(runs.map(({ cost }) => cost)), 1),
    ],
    times: [time(theirMs), time(ourMs), ratio, isMet ? 'met' : 'missed'],
  };
}

const section: Section = async (options) => {
  const highs = await loadHighs();
  const duels = [];
  for (const [name, bookOf] of BOOKS) duels.push({ name, ...(await duel(highs, bookOf(UNSEEN), options)) });
  const met = duels.filter(({ isMet }) => isMet).length;
  return [
    table(
      [
        'Book',
        'Lines',
        'Columns',
        'Cost by due date',
        'HiGHS: cost',
        'bound',
        `\`auto\` in ${TARGET_MS} ms: cost`,
      ],
      duels.map(({ name, costs }) => [name, ...costs]),
    ),
    table(
      ['Time to HiGHS’s cost', 'HiGHS', '`auto`', 'Ratio', 'Target'],
      duels.map(({ name, times }) => [name, ...times]),
    ),
    `The target is HiGHS’s minute in ${TARGET_MS} ms. It is ${met === duels.length ? 'met' : 'missed'}: it holds on ${met} of ${duels.length} books.`,
  ].join('\n\n');
};
export default section;
