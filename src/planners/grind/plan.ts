import { daysBetween, type Day } from '../../foundry/calendar';
import type { Grinder } from '../../foundry/shop/grinding';
import { groupBy, sum } from '../../foundry/lists';
import { linesByKey, type Line } from '../../foundry/order';
import { routeFinder } from '../../foundry/book/route';
import type { Scenario } from '../../foundry/scenario';
import { ticketsOf } from '../../foundry/tickets';
import { waitingAt, type Waiting } from '../../foundry/book/waiting';
import type { RulesOf } from '../by-hand/rules';
import { wishesOf } from '../by-hand/wishes';
import type { Control, Solve } from '../planner';
import { grindAround, type SearchRest } from './around';
import { DayRules } from './day-rules';
import { pieceFinder } from './effort';
import { grindPlanner } from './planner';
import type { GrindProblem } from './problem';
import type { GrindReport } from './report';
import { reportWriter } from './write';

/** What the grinders have done today is part of their day's work, and so joins their backlog. */
function rosterOn({ shop, done }: Scenario, lines: ReadonlyMap<string, Line>, today: Day): Grinder[] {
  const pieceOf = pieceFinder(shop);
  const lists = groupBy(
    ticketsOf(done, 'grind').filter(({ at }) => at.startsWith(today)),
    ({ place }) => place,
  );
  return shop.grinding.roster.map((grinder) => {
    const items = lists.get(grinder.name)?.flatMap((list) => list.items) ?? [];
    const effort = sum(items, ({ line, pieces }) =>
      lines.has(line) ? pieces * pieceOf(lines.get(line)!.order).effort : 0,
    );
    return {
      ...grinder,
      backlogEffort: grinder.backlogEffort + effort,
      backlogPieces: grinder.backlogPieces + sum(items, ({ pieces }) => pieces),
    };
  });
}

function grindingOn(
  scenario: Scenario,
  today: Day,
): { rules: DayRules; roster: Grinder[]; waiting: Waiting } {
  const { book, shop } = scenario;
  const { effortWeight, countWeight } = shop.grinding;
  const lines = linesByKey(book);
  const roster = rosterOn(scenario, lines, today);
  const waiting = waitingAt(book, 'grinding', routeFinder(shop));
  const pieceOf = pieceFinder(shop);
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
  return { rules: new DayRules(lines, problem, ({ order }) => pieceOf(order).kg), roster, waiting };
}

export const grindRulesOf: RulesOf = (scenario, day) => grindingOn(scenario, day).rules;

/** Shares out the work that waits for grinding among the grinders who are in. Rejects like `Solve`. */
export async function planGrind(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  { stop, iterations, onProgress, revision }: Control<GrindReport> = {},
): Promise<GrindReport> {
  const { rules, roster, waiting } = grindingOn(scenario, today);
  const write = reportWriter(scenario, roster, waiting, rules.problem, today);
  const search: SearchRest = (rest, whole) =>
    solve(grindPlanner, rest, {
      ...scenario.settings.grind,
      iterations,
      stop,
      onProgress: whole && ((spent, best) => onProgress?.(spent, () => write(whole(best()), false))),
    });
  return write(
    await grindAround(rules, wishesOf(scenario, 'grind', today, revision), search, stop),
    !!stop?.aborted,
  );
}
