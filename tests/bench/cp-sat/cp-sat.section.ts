// `auto` against CP-SAT, where only the makespan counts.
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import type { ScheduleProblem } from '../../../src/planners/schedule/problem';
import { sum } from '../../../src/foundry/lists';
import { flexibleShop, flowShop, jobShop } from '../problems';
import { figure, median, seedsUpTo, table, withPool, type Section } from '../section';
import { loadCpSat, VERSION } from './install';
import { formulate } from './model';

const [OUR_SECONDS, THEIR_SECONDS] = [5, 30];
/**
 * The WASM build runs one search however many workers it is given, as its log shows. So it gets a
 * run each with two settings of the native portfolio, and the better counts.
 */
const SETTINGS = { default: {}, 'no LP': { linearizationLevel: 0 } };

const PROBLEMS: [string, ScheduleProblem][] = [
  ['Job shop, 15 × 15', jobShop(1, 15, 15)],
  ['Job shop, 30 × 15', jobShop(2, 30, 15)],
  ['Flexible, 15 × 10', flexibleShop(1, 15, 10, 10)],
  ['Flexible, 40 × 15', flexibleShop(2, 40, 15, 15)],
  ['Flow shop, 15 × 5', flowShop(1, 15, 5)],
  ['Flow shop, 50 × 7', flowShop(2, 50, 7)],
];

async function solveWithCpSat(
  { CpModel, CpSolver },
  problem: ScheduleProblem,
  seconds: number,
  setting: string,
) {
  const [model, solver] = [new CpModel(), new CpSolver()];
  const tasksOf = formulate(model, problem);
  const status = solver.statusName(
    await solver.solve(model, {
      ...SETTINGS[setting],
      numWorkers: 1,
      maxTimeInSeconds: seconds,
      randomSeed: 1,
    }),
  );
  const result = {
    makespan: Infinity,
    bound: solver.bestObjectiveBound(),
    seconds: solver.wallTime,
    setting,
  };
  if (status === 'UNKNOWN') return result;
  const tasks = tasksOf(solver);
  const makespan = Math.max(...tasks.map(({ end }) => end));
  const front = [{ tasks, makespan, penalty: 0, carbon: 0 }];
  const [fault] = schedulePlanner.check(problem, { front, setAside: [], materialCarbon: 0 });
  if (fault) throw new Error(`CP-SAT's schedule broke a rule: ${fault}`);
  return { ...result, makespan };
}

const section: Section = async (options) => {
  const cpSat = await loadCpSat();
  // Lets the engine compile CP-SAT's hot code, off the clock.
  await solveWithCpSat(cpSat, flexibleShop(3, 15, 10, 10), options.quick ? 1 : 10, 'default');
  const rows = [];
  let met = 0;
  for (const [name, problem] of PROBLEMS) {
    const runs = [];
    for (const setting of Object.keys(SETTINGS))
      runs.push(await solveWithCpSat(cpSat, problem, options.quick ? 2 : THEIR_SECONDS, setting));
    const [theirs] = runs.sort((a, b) => a.makespan - b.makespan || a.seconds - b.seconds);
    const ours = await withPool(1, async (pool) => {
      const makespans = [];
      for (const seed of seedsUpTo(3, options)) {
        const ms = options.quick ? 200 : 1000 * OUR_SECONDS;
        makespans.push(
          (await pool.solve(schedulePlanner, problem, { method: 'auto', seed, ms })).front[0]!.makespan,
        );
      }
      return makespans;
    });
    if (Math.min(...ours) < theirs.bound)
      throw new Error(`${name}: auto is below CP-SAT's bound, so the model is wrong.`);
    if (median(ours) <= theirs.makespan) met++;
    rows.push([
      name,
      sum(problem.jobs, ({ steps }) => steps.length),
      theirs.makespan === Infinity ? 'none' : figure(theirs.makespan, 1),
      figure(theirs.bound, 1),
      theirs.setting,
      `${figure(theirs.seconds, 2)} s${theirs.makespan === theirs.bound ? ', optimal' : ''}`,
      ...[median(ours), Math.min(...ours), Math.max(...ours)].map((hours) => figure(hours, 1)),
    ]);
  }
  return [
    table(
      [
        'Problem, jobs × steps',
        'Steps',
        'CP-SAT: makespan',
        'bound',
        'setting',
        'ran for',
        '`auto`: median',
        'best',
        'worst',
      ],
      rows,
    ),
    `\`or-tools-wasm\` ${VERSION}. The target is a makespan in ${OUR_SECONDS} s that is no worse than CP-SAT’s in ${THEIR_SECONDS} s. It is ${met === rows.length ? 'met' : 'missed'}: it holds on ${met} of ${rows.length} problems.`,
  ].join('\n\n');
};
export default section;
