import { daysBetween, workingDaysFrom, type Day } from '../../foundry/calendar';
import { FINE, newGrinder, type Grinder } from '../../foundry/shop/grinding';
import { groupBy, sum } from '../../foundry/lists';
import { linesByKey, type Line } from '../../foundry/order';
import type { Scenario } from '../../foundry/scenario';
import { ticketsOf } from '../../foundry/tickets';
import type { Waiting } from '../../foundry/book/waiting';
import { workAt, type ReadyPieces } from '../by-hand/ready';
import type { RulesOf } from '../by-hand/rules';
import { wishesOf } from '../by-hand/wishes';
import type { Control, Solve } from '../planner';
import { grindAround, type SearchRest } from './around';
import { DayRules } from './day-rules';
import { pieceFinder } from '../../foundry/shop/effort';
import { grindPlanner } from './planner';
import type { GrindProblem } from './problem';
import type { GrindReport } from './report';
import { reportWriter } from './write';

/** Where the roster is empty, the one plan gives its lists to the stage's machines. */
function grindersOf({ shop }: Scenario, inOnePlan: boolean): Grinder[] {
  const { roster } = shop.grinding;
  return roster.length > 0 || !inOnePlan
    ? roster
    : shop.works.machines
        .filter(({ stage }) => stage === 'grinding')
        .map(({ name }) => newGrinder(name, FINE));
}

/** What the grinders have done today is part of their day's work, and so joins their backlog. */
function rosterOn(
  { shop, done }: Scenario,
  grinders: readonly Grinder[],
  lines: ReadonlyMap<string, Line>,
  today: Day,
): Grinder[] {
  const pieceOf = pieceFinder(shop);
  const lists = groupBy(
    ticketsOf(done, 'grind').filter(({ at }) => at.startsWith(today)),
    ({ place }) => place,
  );
  return grinders.map((grinder) => {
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

export function grindingOn(
  scenario: Scenario,
  today: Day,
  ready?: readonly ReadyPieces[],
): { rules: DayRules; roster: Grinder[]; waiting: Waiting } {
  const { book, shop } = scenario;
  const { effortWeight, countWeight } = shop.grinding;
  const lines = linesByKey(book);
  const roster = rosterOn(scenario, grindersOf(scenario, !!ready), lines, today);
  const waiting = workAt(scenario, 'grinding', ready);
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

export const grindRulesOf: RulesOf = (scenario, day, _earlier, ready) =>
  grindingOn(scenario, day, ready).rules;

/** Shares out the work that waits for grinding among the grinders who are in, on the first working day. Rejects like `Solve`. */
export async function planGrind(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  { stop, iterations, onProgress, revision }: Control<GrindReport> = {},
  ready?: readonly ReadyPieces[],
): Promise<GrindReport> {
  const day = workingDaysFrom(scenario.shop.calendar, today, 1)[0]!;
  const { rules, roster, waiting } = grindingOn(scenario, day, ready);
  const write = reportWriter(scenario, roster, waiting, rules.problem, day);
  const search: SearchRest = (rest, isMain) =>
    solve(grindPlanner, rest, {
      ...scenario.settings.grind,
      iterations,
      stop,
      onProgress: isMain ? onProgress : undefined,
    });
  const report = write(
    await grindAround(rules, wishesOf(scenario, 'grind', day, revision), search, stop),
    !!stop?.aborted,
  );
  return day === today ? report : { ...report, made: today };
}
