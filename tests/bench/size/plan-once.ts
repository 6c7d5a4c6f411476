// node plan-once.js LINES SEED: plans one book in a process of its own, so that the code is cold and the memory its own.
import { availableParallelism } from 'node:os';
import { loadHighs } from '../../../src/cli/highs';
import { planAll } from '../../../src/plan/plan-all';
import { withPool } from '../section';
import { largeFoundry } from './large-foundry';

const TODAY = '2027-01-04';
const [lines, seed] = process.argv.slice(2).map(Number);
const scenario = largeFoundry(lines, TODAY);
scenario.settings.melt.seed = scenario.settings.schedule.seed = seed;

await withPool(availableParallelism(), async ({ solve }) => {
  const began = performance.now();
  const shown = [];
  const show = ({ outlook }) => shown.push({ ms: performance.now() - began, late: outlook.totals.lateLines });
  const plan = await planAll(scenario, TODAY, solve, {
    highs: loadHighs,
    onProgress: (_, best) => best && show(best()),
  });
  show(plan);
  const { dates, dueFirst } = plan.outlook;
  console.log(
    JSON.stringify({
      shown,
      dueFirst: dueFirst.lateLines,
      heats: plan.melt.totals.heats,
      undated: lines - dates.length,
      estimates: dates.filter(({ estimate }) => estimate).length,
      mb: process.resourceUsage().maxRSS / 1024,
    }),
  );
});
