// A problem in the few terms that its search knows.
import type { MeltOrder, MeltProblem } from '../problem';
import { weeksInMoulds, type Recast } from './last-mould';
import { hasMoulds, inMoulds, partsOf, toPieces } from './whole';

/** A day's moulding hours count as this many flasks. Every whole number up to 16 divides it, so usual shares are exact. */
const DAY_OF_MOULDING = 720_720;
/** No flask type of a user starts with it. */
const MADE_UP = '\0';

/** Its pieces are whole moulds. For `value`, all that its orders share is a stock of flasks. */
export function recast(problem: MeltProblem): Recast {
  const inPieces = !problem.orders.some(hasMoulds);
  if (inPieces && (problem.goal !== 'value' || problem.mouldingHoursPerDay === undefined))
    return { problem, back: (heats) => [...heats] };
  if (problem.goal === 'deliver') return weeksInMoulds(problem);
  return {
    problem: problem.goal === 'clear' ? inMoulds(problem) : withLimitsAsFlasks(problem),
    back: toPieces,
  };
}

function withLimitsAsFlasks({ mouldingHoursPerDay: hours, ...problem }: MeltProblem): MeltProblem {
  const flasks = { ...problem.flasks, ...(hours !== undefined && { [MADE_UP]: DAY_OF_MOULDING }) };
  const stocks: Record<string, number> = {};
  const orders = problem.orders.flatMap((order): MeltOrder[] => {
    const { id, mouldingHours = 0, dailyLimit = Infinity } = order;
    const parts = partsOf(order);
    const needs = { ...order.flasks };
    if (hours !== undefined && mouldingHours > 0)
      needs[MADE_UP] = Math.ceil(Math.min(2, mouldingHours / hours) * DAY_OF_MOULDING * (1 - 1e-12));
    if (parts.length > 1 && dailyLimit <= parts[0]!.quantity) {
      needs[MADE_UP + id] = 1;
      stocks[MADE_UP + id] = dailyLimit;
    }
    return parts.map((part) => ({ ...part, flasks: needs }));
  });
  return { ...problem, orders, flasks: { ...flasks, ...stocks } };
}
