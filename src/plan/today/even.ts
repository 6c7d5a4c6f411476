// The schedule gives a lot to whichever grinder is free. This shares the same pieces out fairly.
import { sum } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { ticketsOf, type Pin } from '../../foundry/tickets';
import { piecesByLine } from '../../planners/by-hand/castings';
import { WORTH_CHANGING } from '../../planners/by-hand/wishes';
import { planGrind } from '../../planners/grind/plan';
import type { Solve } from '../../planners/planner';
import { allTicketsIn } from '../issue';
import type { OnePlan, PlanControl } from '../one-plan';

const EVEN_MS = 100;

/** The first day's lists alone, each `whole`. Nothing where a list is settled, or they are nearly as even already. */
export async function evenedLists(
  scenario: Scenario,
  { grind, settled }: OnePlan,
  solve: Solve,
  { stop, iterations }: Pick<PlanControl, 'stop' | 'iterations'> = {},
): Promise<Pin[] | undefined> {
  if (ticketsOf(settled.tickets, 'grind').length > 0 || grind.totals.pieces < 2 || grind.score === 0)
    return undefined;
  const given = [...piecesByLine(allTicketsIn(grind))].map(([line, pieces]) => ({ line, pieces }));
  const search = { method: 'auto', seed: scenario.settings.grind.seed, ms: EVEN_MS };
  const free = { ...scenario, pins: [], issued: [], settings: { ...scenario.settings, grind: search } };
  const evened = await planGrind(free, grind.today, solve, { stop, iterations }, given);
  const isWhole = sum(evened.leftOut, ({ pieces }) => pieces) === 0;
  if (!isWhole || evened.score >= (1 - WORTH_CHANGING) * grind.score) return undefined;
  return allTicketsIn(evened).map((list) => ({ ...list, whole: true }));
}
