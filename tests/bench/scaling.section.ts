import { nodePlatform } from '../../src/cli/platform';
import { Kernel } from '../../src/engine/kernel';
import { grindPlanner } from '../../src/planners/grind/planner';
import { meltPlanner } from '../../src/planners/melt/planner';
import { schedulePlanner } from '../../src/planners/schedule/planner';
import { treatPlanner } from '../../src/planners/treat/planner';
import { grindDay, meltBook, meltBusy, meltDay, shopWeek, treatBusy, treatDay } from './problems';
import { figure, median, seedsUpTo, table, withPool, type Options } from './section';

const MOST_TIMES = 15;
const MOST_MB = 256;

/** Each gives a problem of so many lines, and its usual number. */
const SIZES = [
  ['Melt, a day', meltPlanner, (lines) => meltDay(1, lines, [2500, 4000, 5000], 24), 2000],
  ['Melt, the whole book', meltPlanner, (lines) => meltBook(1, lines), 2000],
  ['Treatment', treatPlanner, (lines) => treatDay(1, lines, [4000, 9000], 3), 600],
  ['Grinding', grindPlanner, (lines) => grindDay(1, lines, 20), 500],
  ['Schedule', schedulePlanner, (lots) => shopWeek(1, lots), 100],
];

const shortOfBound = ({ score, bound }) => (100 * Math.abs(bound - score)) / bound;
const leastPenalty = ({ front }) => Math.min(...front.map(({ penalty }) => penalty));

/** Each has a budget in ms and a figure of which less is better. */
const RACES = [
  ['Melt, busy day', meltPlanner, meltBusy(1), 250, '% under the bound', shortOfBound],
  ['Treatment, busy day', treatPlanner, treatBusy(1), 250, '% under the bound', shortOfBound],
  ['Grinding, 500 lines', grindPlanner, grindDay(1, 500, 20), 250, 'spread', ({ score }) => score],
  ['Schedule, 100 lots', schedulePlanner, shopWeek(1, 100), 1000, 'least penalty', leastPenalty],
];

async function workerRows(options: Options) {
  const rows = [];
  for (const [name, planner, problem, ms, measure, costOf] of RACES) {
    const cells = [];
    for (const workers of [1, 2])
      await withPool(workers, async (pool) => {
        const costs = [];
        for (const seed of seedsUpTo(5, options))
          costs.push(costOf(await pool.solve(planner, problem, { method: 'auto', seed, ms })));
        cells.push(figure(median(costs)));
      });
    rows.push([name, `${ms} ms`, measure, ...cells]);
  }
  return rows;
}

/** A kernel never gives memory back, so its size at the end of a search is its peak. */
async function kernelMb(planner, problem, options: Options) {
  const { numbers } = planner.encode(problem);
  const kernel = new Kernel(await nodePlatform.loadKernel(planner.kernel), {
    numbers,
    method: 0,
    seed: 1,
    population: 0,
    generations: 0,
  });
  const slices = Math.ceil((options.quick ? 50 : planner.usualMs(problem, 'auto')) / 25);
  for (let slice = 0; slice < slices; slice++)
    kernel.advance({ ms: 25, spentBefore: slice / slices, spentAfter: (slice + 1) / slices });
  return (kernel['wasm'].memory.buffer.byteLength + numbers.byteLength) / 2 ** 20;
}

function sizeFigures(options: Options) {
  return withPool(1, async (pool) => {
    const figures = [];
    for (const [name, planner, problemOf, usual] of SIZES) {
      const problems = [problemOf(usual), problemOf(10 * usual)];
      const times = problems.map(() => []);
      // Seed 0 warms the compilers up, and is not counted.
      for (const seed of [0, ...seedsUpTo(7, options)])
        for (const [size, problem] of problems.entries()) {
          const began = performance.now();
          await pool.solve(planner, problem, { method: 'auto', seed, iterations: 1 });
          if (seed > 0) times[size].push(performance.now() - began);
        }
      const [ms, tenfoldMs] = times.map(median);
      const [mb, tenfoldMb] = [
        await kernelMb(planner, problems[0], options),
        await kernelMb(planner, problems[1], options),
      ];
      figures.push({ name, usual, ms, tenfoldMs, mb, tenfoldMb });
    }
    return figures;
  });
}

export default async function scaling(options: Options) {
  const workers = await workerRows(options);
  const sizes = await sizeFigures(options);
  const missed = sizes.filter(
    ({ ms, tenfoldMs, tenfoldMb }) => tenfoldMs > MOST_TIMES * ms || tenfoldMb >= MOST_MB,
  );
  return [
    table(['Problem', 'Budget', 'Figure (less is better)', 'One worker', 'Two workers'], workers),
    table(
      ['Problem', 'Usual lines', 'First plan, ms', 'At ten times', 'Ratio', 'Memory, MB', 'At ten times'],
      sizes.map(({ name, usual, ms, tenfoldMs, mb, tenfoldMb }) => [
        name,
        figure(usual, 1),
        ...[ms, tenfoldMs, tenfoldMs / ms, mb, tenfoldMb].map((value) => figure(value, 2)),
      ]),
    ),
    `Target, at most ${MOST_TIMES} times the time and under ${MOST_MB} MB: ${missed.length > 0 ? `missed on ${missed.map(({ name }) => name.toLowerCase()).join('; ')}` : 'met'}.`,
  ].join('\n\n');
}
