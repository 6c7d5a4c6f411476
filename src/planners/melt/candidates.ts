import { greatest, groupBy, own, sum } from '../../foundry/lists';
import { fits, piecesThatFit } from '../units';
import { capacityKg, type MeltOrder, type MeltProblem } from './problem';

/** An order of which at least one piece can be poured. */
export interface Candidate {
  order: MeltOrder;
  /** The most pieces that a plan can hold. */
  limit: number;
}

export function roomKg(problem: MeltProblem, family: string): number {
  return sum(problem.furnaces, (furnace) => capacityKg(furnace, family));
}

/** The orders worth searching over, by family; `mustPour` first, then by falling priority. */
export function candidatesByFamily(problem: MeltProblem): Candidate[][] {
  const families = [...groupBy(problem.orders, (order) => order.family)].map(([family, orders]) => {
    const room = roomKg(problem, family);
    return orders
      .filter((order) => fits(order.pouredKg, room))
      .map((order) => ({
        order,
        limit: problem.goal === 'clear' ? order.quantity : dayLimit(problem, order, room),
      }))
      .filter(({ limit }) => limit > 0)
      .sort(
        (a, b) =>
          Number(!!b.order.mustPour) - Number(!!a.order.mustPour) || b.order.priority - a.order.priority,
      );
  });
  return families.filter((candidates) => candidates.length > 0);
}

function dayLimit(problem: MeltProblem, order: MeltOrder, room: number): number {
  if ((order.fromDay ?? 0) > 0) return 0;
  let limit = Math.min(
    order.quantity,
    order.dailyLimit ?? Infinity,
    problem.rounds! * piecesThatFit(order.pouredKg, room),
  );
  for (const [type, each] of Object.entries(order.flasks ?? {}))
    if (each > 0) limit = Math.min(limit, Math.floor((own(problem.flasks, type) ?? Infinity) / each));
  return limit;
}

/** What a `mustPour` piece is worth on top of its value: more than any whole day without it. */
export function mustPourBonus(problem: MeltProblem, candidates: Candidate[]): number {
  if (problem.goal === 'clear') return 0;
  const dayKg =
    problem.rounds! *
    greatest(new Set(candidates.map(({ order }) => order.family)), (family) => roomKg(problem, family));
  return 1 + problem.furnaces.length * dayKg * greatest(candidates, ({ order }) => order.priority);
}
