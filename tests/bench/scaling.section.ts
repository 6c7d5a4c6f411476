// What a second worker gains.
import { grindPlanner } from '../../src/planners/grind/planner';
import { meltPlanner } from '../../src/planners/melt/planner';
import { schedulePlanner } from '../../src/planners/schedule/planner';
import { treatPlanner } from '../../src/planners/treat/planner';
import { grindDay, meltBusy, shopWeek, treatBusy } from './problems';
import { figure, median, seedsUpTo, table, withPool, type Options } from './section';

const shortOfBound = ({ score, bound }) => (100 * Math.abs(bound - score)) / bound;
const leastPenalty = ({ front }) => Math.min(...front.map(({ penalty }) => penalty));

/** Each has a budget in ms and a figure of which less is better. */
const RACES = [
  ['Melt, busy day', meltPlanner, meltBusy(1), 250, '% under the bound', shortOfBound],
  ['Treatment, busy day', treatPlanner, treatBusy(1), 250, '% under the bound', shortOfBound],
  ['Grinding, 500 lines', grindPlanner, grindDay(1, 500, 20), 250, 'spread', ({ score }) => score],
  ['Schedule, 100 lots', schedulePlanner, shopWeek(1, 100), 1000, 'least penalty', leastPenalty],
];

export default async function scaling(options: Options) {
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
  return table(['Problem', 'Budget', 'Figure (less is better)', 'One worker', 'Two workers'], rows);
}
