import { daysBetween, type Day } from '../../foundry/calendar';
import { linesByKey } from '../../foundry/order';
import { castingKgOf, familyFinder } from '../../foundry/shop/families';
import { groupBy } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { routeFinder } from '../../foundry/book/route';
import { waitingAt } from '../../foundry/book/waiting';
import { cycleFinder } from '../../foundry/shop/treatment';
import type { Ticket } from '../../foundry/tickets';
import { arrange } from '../by-hand/arrange';
import type { RulesOf } from '../by-hand/rules';
import type { Conflict } from '../by-hand/seat';
import { briefly, numberer, wishesOf } from '../by-hand/wishes';
import type { Control, Solve } from '../planner';
import { DayFurnaces } from './day-furnaces';
import { DayRules, openTurns } from './day-rules';
import { treatPlanner } from './planner';
import type { TreatPlan, TreatProblem } from './problem';
import type { TreatReport } from './report';
import { piecesOf, reportWriter, type Draft } from './write';

/** As for melting, a line without a date counts as due this far off. */
const UNDATED_DAYS = 90;

export function treatProblem(scenario: Scenario, today: Day): { problem: TreatProblem; draft: Draft } {
  const { book, shop, settings } = scenario;
  const turns = groupBy(openTurns(scenario, today), ({ place }) => place);
  const { furnaces, maxSpreadC, maxOffSetpointC, dueWeight, spreadWeight } = shop.treatment;
  const { lines, wholeBook, unknownWords } = waitingAt(book, 'treatment', routeFinder(shop));
  const problem: TreatProblem = {
    planner: 'treat',
    ...{ maxSpreadC, maxOffSetpointC, dueWeight, spreadWeight },
    furnaces: furnaces.map(({ name, capacityKg, minKg }) => ({
      id: name,
      capacityKg,
      minKg,
      loads: turns.get(name)?.length ?? 0,
    })),
    orders: [],
  };
  const draft: Draft = {
    today,
    method: settings.treat.method,
    taken: { wholeBook, unknownStages: unknownWords, untreated: 0 },
    lines: linesByKey(lines),
    withoutRecipe: [],
    allLoads: furnaces.map(({ name, capacityKg, loads }) => ({ id: name, capacityKg, loads })),
    numberer: () => numberer(scenario, 'treat', today),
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
  { stop, iterations, onProgress, revision }: Control<TreatReport> = {},
): Promise<TreatReport> {
  const { problem, draft } = treatProblem(scenario, today);
  const write = reportWriter(draft, problem);
  const settings = scenario.settings.treat;
  const wishes = wishesOf(scenario, 'treat', today, revision);
  const isBound = [...draft.lines.values()].some(({ onlyIn }) => onlyIn?.treat);
  // What the main search could not close; it holds for the free loads.
  let gap = 0;
  const reportOf = (
    tickets: Ticket[],
    byHand: boolean,
    conflicts: Conflict[],
    stopped: boolean,
  ): TreatReport => {
    const loads = tickets.map((ticket) => ({ ...furnaces.loadOf(ticket), turn: ticket.turn }));
    return write({ loads, gap, conflicts, byHand: byHand || isBound }, stopped);
  };
  const furnaces: DayFurnaces = new DayFurnaces(scenario, problem, today, {
    brief: (part, exactly) => solve(treatPlanner, part, briefly(settings, { stop, iterations }, exactly)),
    async main(part, preview) {
      const noted = (plan: TreatPlan): TreatPlan => {
        gap = plan.bound - plan.score;
        return plan;
      };
      const isSettled = wishes.pins.length + wishes.kept.length > 0;
      return noted(
        await solve(treatPlanner, part, {
          ...settings,
          iterations,
          stop,
          onProgress: (spent, best) =>
            onProgress?.(spent, () => reportOf(preview(noted(best())), isSettled, [], false)),
        }),
      );
    },
  });
  const { tickets, fixed, conflicts } = await arrange(furnaces, wishes, stop);
  return reportOf(tickets, fixed.length > 0, conflicts, !!stop?.aborted);
}

export const treatRulesOf: RulesOf = (scenario, day) =>
  new DayRules(scenario, treatProblem(scenario, day).problem, day);
