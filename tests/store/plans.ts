import { planMelt } from '../../src/planners/melt/plan';
import { planSchedule } from '../../src/planners/schedule/plan';
import { solverOn } from '../support/solve';

/** The store keeps a plan without reading it, so only its two large parts are real. */
export async function planToStore(scenario, today) {
  const [melt, schedule] = [
    await planMelt(scenario, today, solverOn(), { iterations: 2 }),
    await planSchedule(scenario, today, solverOn(), { iterations: 2 }),
  ];
  return { today, melt, schedule, mould: {}, treat: {}, grind: {}, outlook: { dates: [], totals: {} } };
}
