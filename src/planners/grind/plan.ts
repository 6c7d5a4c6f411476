import { daysBetween, type Day } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import { routeFinder } from '../../foundry/route';
import { waitingAt } from '../../foundry/waiting';
import type { Control, Solve } from '../planner';
import { pieceFinder } from './effort';
import { grindPlanner } from './planner';
import type { GrindProblem } from './problem';
import type { GrindReport } from './report';
import { reportWriter } from './write';

/** Shares out the work that waits for grinding among the grinders who are in. Rejects like `Solve`. */
export async function planGrind(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  { stop, iterations, onProgress }: Control<GrindReport> = {},
): Promise<GrindReport> {
  const { roster, effortWeight, countWeight } = scenario.shop.grinding;
  const waiting = waitingAt(scenario.book, 'grinding', scenario.shop.works.route, routeFinder(scenario.shop));
  const pieceOf = pieceFinder(scenario.shop);
  const problem: GrindProblem = {
    planner: 'grind',
    effortWeight,
    countWeight,
    workers: roster.filter(({ inToday }) => inToday).map((grinder) => ({ ...grinder, id: grinder.name })),
    orders: waiting.lines.map(({ key, order }) => {
      const { effort, skill } = pieceOf(order);
      const dueDays = order.due === undefined ? undefined : daysBetween(today, order.due);
      return { id: key, effort, skill, quantity: order.quantity, dueDays };
    }),
  };
  const write = reportWriter(scenario, waiting, problem, today);
  const plan = await solve(grindPlanner, problem, {
    ...scenario.settings.grind,
    iterations,
    stop,
    onProgress: (spent, best) => onProgress?.(spent, () => write(best(), false)),
  });
  return write(plan, !!stop?.aborted);
}
