import { daysBetween, type Day } from '../../foundry/calendar';
import { castingKgOf, familyFinder } from '../../foundry/families';
import type { Scenario } from '../../foundry/scenario';
import { routeFinder } from '../../foundry/route';
import { waitingAt } from '../../foundry/waiting';
import { cycleFinder } from '../../foundry/treatment';
import type { Control, Solve } from '../planner';
import { treatPlanner } from './planner';
import type { TreatProblem } from './problem';
import type { TreatReport } from './report';
import { piecesOf, reportWriter, type Draft } from './write';

/** As for melting, a line without a date counts as due this far off. */
const UNDATED_DAYS = 90;

export function treatProblem(
  { book, shop, settings }: Scenario,
  today: Day,
): { problem: TreatProblem; draft: Draft } {
  const { furnaces, maxSpreadC, maxOffSetpointC, dueWeight, spreadWeight } = shop.treatment;
  const { lines, wholeBook, unknownWords } = waitingAt(
    book,
    'treatment',
    shop.works.route,
    routeFinder(shop),
  );
  const problem: TreatProblem = {
    planner: 'treat',
    ...{ maxSpreadC, maxOffSetpointC, dueWeight, spreadWeight },
    furnaces: furnaces.map(({ name, capacityKg, minKg, loads }) => ({ id: name, capacityKg, minKg, loads })),
    orders: [],
  };
  const draft: Draft = {
    today,
    method: settings.treat.method,
    taken: { wholeBook, unknownStages: unknownWords, untreated: 0 },
    lines: new Map(lines.map((line) => [line.key, line])),
    withoutRecipe: [],
  };

  const [familyOf, cycleOf] = [familyFinder(shop), cycleFinder(shop)];
  for (const line of lines) {
    const { alloy, quantity, due } = line.order;
    const kg = castingKgOf(line.order, familyOf(alloy)!);
    const cycle = cycleOf(line.order);
    if (cycle === 'none') draft.taken.untreated++;
    else if (cycle === 'missing')
      draft.withoutRecipe.push({
        ...piecesOf(line, quantity, kg, today),
        reason: { kind: 'noRecipe', alloy },
      });
    else
      problem.orders.push({
        id: line.key,
        kg,
        quantity,
        ...cycle,
        dueDays: due ? daysBetween(today, due) : UNDATED_DAYS,
        mayRunLight: line.runLight,
      });
  }
  return { problem, draft };
}

/** Loads the work that waits for heat treatment. Rejects like `Solve`. */
export async function planTreat(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  { stop, iterations, onProgress }: Control<TreatReport> = {},
): Promise<TreatReport> {
  const { problem, draft } = treatProblem(scenario, today);
  const write = reportWriter(draft, problem);
  const plan = await solve(treatPlanner, problem, {
    ...scenario.settings.treat,
    iterations,
    stop,
    onProgress: (spent, best) => onProgress?.(spent, () => write(best(), false)),
  });
  return write(plan, !!stop?.aborted);
}
