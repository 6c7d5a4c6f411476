import { daysBetween, workingDaysFrom, type Day } from '../../foundry/calendar';
import { linesByKey } from '../../foundry/order';
import { castingKgOf, familyFinder } from '../../foundry/shop/families';
import { groupBy } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { cycleFinder } from '../../foundry/shop/treatment';
import { arrange } from '../by-hand/arrange';
import { workAt, type ReadyPieces } from '../by-hand/ready';
import type { RulesOf } from '../by-hand/rules';
import { briefly, numberer, wishesOf } from '../by-hand/wishes';
import type { Control, Solve } from '../planner';
import { DayFurnaces } from './day-furnaces';
import { DayRules, loadsInTime, openTurns } from './day-rules';
import { treatPlanner } from './planner';
import type { TreatProblem } from './problem';
import type { TreatReport } from './report';
import { piecesOf, reportWriter, type Draft } from './write';

/** As for melting, a line without a date counts as due this far off. */
const UNDATED_DAYS = 90;

export function treatProblem(
  scenario: Scenario,
  today: Day,
  ready?: readonly ReadyPieces[],
): { problem: TreatProblem; draft: Draft } {
  const { shop, settings } = scenario;
  const turns = groupBy(openTurns(scenario, today), ({ place }) => place);
  const { furnaces, maxSpreadC, maxOffSetpointC, dueWeight, spreadWeight } = shop.treatment;
  const { lines, wholeBook, unknownWords } = workAt(scenario, 'treatment', ready);
  const problem: TreatProblem = {
    planner: 'treat',
    ...{ maxSpreadC, maxOffSetpointC, dueWeight, spreadWeight },
    furnaces: furnaces.map((furnace) => ({
      id: furnace.name,
      capacityKg: furnace.capacityKg,
      minKg: furnace.minKg,
      // Only the one plan goes by the clock.
      loads: Math.min(
        turns.get(furnace.name)?.length ?? 0,
        ready ? loadsInTime(scenario, furnace, today) : Infinity,
      ),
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
  const cycles = new Map(ready?.map(({ line, cycle }) => [line, cycle]));
  // The schedule passes over the treatment of a line without a recipe, so such a line is never ready.
  const lacking = ready
    ? workAt(scenario, 'treatment').lines.filter(
        ({ key, order }) => !cycles.has(key) && cycleOf(order) === 'missing',
      )
    : [];
  for (const line of [...lines, ...lacking]) {
    const { alloy, quantity, due } = line.order;
    const kg = castingKgOf(line.order, familyOf(alloy)!);
    const cycle = cycles.get(line.key) ?? cycleOf(line.order);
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

/** Loads the work that waits for heat treatment, on the first working day. Rejects like `Solve`. */
export async function planTreat(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  { stop, iterations, onProgress, revision }: Control<TreatReport> = {},
  ready?: readonly ReadyPieces[],
): Promise<TreatReport> {
  const day = workingDaysFrom(scenario.shop.calendar, today, 1)[0]!;
  const { problem, draft } = treatProblem(scenario, day, ready);
  const write = reportWriter(draft, problem);
  const settings = scenario.settings.treat;
  const wishes = wishesOf(scenario, 'treat', day, revision);
  const isBound = [...draft.lines.values()].some(({ onlyIn }) => onlyIn?.treat);
  // What the main search could not close; it holds for the free loads.
  let gap = 0;
  const furnaces = new DayFurnaces(scenario, problem, day, {
    brief: (part, exactly) => solve(treatPlanner, part, briefly(settings, { stop, iterations }, exactly)),
    async main(part) {
      const plan = await solve(treatPlanner, part, { ...settings, iterations, stop, onProgress });
      gap = plan.bound - plan.score;
      return plan;
    },
  });
  const { tickets, fixed, conflicts } = await arrange(furnaces, wishes, stop);
  const loads = tickets.map((ticket) => ({ ...furnaces.loadOf(ticket), turn: ticket.turn }));
  const report = write({ loads, gap, conflicts, byHand: fixed.length > 0 || isBound }, !!stop?.aborted);
  return day === today ? report : { ...report, made: today };
}

export const treatRulesOf: RulesOf = (scenario, day, _earlier, ready) =>
  new DayRules(scenario, treatProblem(scenario, day, ready).problem, day);
