// `auto` against HiGHS, on the models of "Prove it".
import loadHighs, { type Highs } from 'highs';
import { nodePlatform } from '../../src/cli/platform';
import { meltFormulation } from '../../src/planners/melt/milp';
import { meltPlanner } from '../../src/planners/melt/planner';
import type { MeltProblem } from '../../src/planners/melt/problem';
import type { Planner } from '../../src/planners/planner';
import type { Formulation } from '../../src/planners/proof/model';
import { solveWithHighs } from '../../src/plan/proof/solve';
import { treatFormulation } from '../../src/planners/treat/milp';
import { treatPlanner } from '../../src/planners/treat/planner';
import type { TreatProblem } from '../../src/planners/treat/problem';
import { meltBusy, meltDay, treatBusy, treatDay } from './problems';
import { figure, median, seedsUpTo, table, type Options, type Section } from './section';
import { reached, time, traceOf, type Trace } from './trace';

const HIGHS_SECONDS = 60;
/** For a second search, where one of the usual length has not reached HiGHS's score. */
const LONGER_MS = 2000;
/** The search is tuned on lower seeds. */
const UNSEEN = 1000;
const SAME = 1 - 1e-9;
const NEAR = 1 - 0.001;

const meets = (ours: number, theirs: number) => ours < Infinity && ours <= Math.max(50, theirs / 100);

async function duel<Problem, Plan, Item>(
  [highs, options]: [Highs, Options],
  name: string,
  planner: Planner<Problem, Plan>,
  problem: Problem,
  formulate: (problem: Problem) => Formulation<Item[]>,
  itemsOf: (plan: Plan) => Item[],
) {
  const formulation = formulate(problem);
  const theirs: Trace = [];
  const rival = solveWithHighs(highs, formulation, {
    seconds: options.quick ? 2 : HIGHS_SECONDS,
    onProgress: ({ seconds, score }) => theirs.push({ ms: 1000 * seconds, score }),
  });
  const scoreOf = (plan: Plan) => {
    const [fault] = planner.check(problem, plan);
    if (fault) throw new Error(`auto broke a rule: ${fault}`);
    return formulation.meritOf(itemsOf(plan)).score;
  };
  const module = await nodePlatform.loadKernel(planner.kernel);
  const search = (budget: Parameters<typeof traceOf>[4]) =>
    traceOf(planner, module, problem, scoreOf, budget);
  const usualMs = planner.usualMs(problem, 'auto');
  search({ seed: 0, ms: 100 });
  const runs = seedsUpTo(5, options).map((seed) => {
    const usual = search({ seed, ms: usualMs });
    const enough = SAME * rival.score;
    const isShort = reached(usual.trace, enough) === Infinity && !options.quick;
    const longer = isShort ? search({ seed, ms: LONGER_MS, enough }).trace : [];
    return {
      usual,
      trace: [...usual.trace, ...longer.map(({ ms, score }) => ({ ms: usual.ms + ms, score }))],
    };
  });
  const ours = (share: number) => median(runs.map(({ trace }) => reached(trace, share * rival.score)));
  const [theirSame, theirNear] = [reached(theirs, SAME * rival.score), reached(theirs, NEAR * rival.score)];
  const verdict = (share: number, ms: number) => {
    if (rival.score === 0) return 'HiGHS has no plan';
    const ratio = ours(share) < Infinity ? ` (${figure(ms / ours(share), 2)}×)` : '';
    return `${meets(ours(share), ms) ? 'met' : 'missed'}${ratio}`;
  };
  return {
    isMet: meets(ours(NEAR), theirNear) || meets(ours(SAME), theirSame),
    scores: [
      name,
      figure(formulation.model.columns.length, 1),
      figure(rival.score, 6),
      rival.bound === Infinity ? 'none' : figure(rival.bound, 6),
      `${figure(rival.seconds)} s${rival.isOptimal ? ', optimal' : ''}`,
      figure(median(runs.map(({ usual }) => usual.trace.at(-1)!.score)), 6),
      figure(median(runs.map(({ usual }) => usual.bound)), 6),
      time(median(runs.map(({ usual }) => usual.ms))),
    ],
    times: [
      name,
      ...[time(theirSame), time(ours(SAME)), verdict(SAME, theirSame)],
      ...[time(theirNear), time(ours(NEAR)), verdict(NEAR, theirNear)],
    ],
  };
}

const section: Section = async (options) => {
  const setting: [Highs, Options] = [await loadHighs(), options];
  const duels = [];
  const melt = (name: string, problem: MeltProblem) =>
    duel(setting, name, meltPlanner, problem, meltFormulation, ({ heats }) => heats);
  const treat = (name: string, problem: TreatProblem) =>
    duel(setting, name, treatPlanner, problem, treatFormulation, ({ loads }) => loads);
  for (const seed of seedsUpTo(3, options))
    duels.push(await melt(`Melt, day ${seed}`, meltDay(UNSEEN + seed)));
  duels.push(await melt('Melt, busy day', meltBusy(UNSEEN + 1)));
  for (const seed of seedsUpTo(3, options))
    duels.push(await treat(`Treatment, day ${seed}`, treatDay(UNSEEN + seed)));
  duels.push(await treat('Treatment, busy day', treatBusy(UNSEEN + 1)));
  const met = duels.filter(({ isMet }) => isMet).length;
  return [
    table(
      ['Problem', 'Columns', 'HiGHS: score', 'bound', 'ran for', '`auto`: score', 'bound', 'ran for'],
      duels.map(({ scores }) => scores),
    ),
    table(
      ['Time to HiGHS’s score', 'HiGHS', '`auto`', 'Target', 'Within 0.1%: HiGHS', '`auto`', 'Target'],
      duels.map(({ times }) => times),
    ),
    `The target is to reach HiGHS’s score, or come within 0.1% of it, 100 times sooner than HiGHS or within 50 ms. It is ${met === duels.length ? 'met' : 'missed'}: it holds on ${met} of ${duels.length} problems.`,
  ].join('\n\n');
};
export default section;
