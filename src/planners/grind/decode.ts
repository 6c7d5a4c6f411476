import type { Finding } from '../planner';
import type { Assignment, GrindOrder, GrindPlan, GrindProblem } from './problem';
import { scoreOf, waitingAfter } from './workload';

/** The numbers before the first entry of a plan; see assembly/grind/search.ts. */
const HEAD = 3;

/** `kinds` holds the orders that the kernel cannot tell apart. Its shares are a kind, a worker and pieces. */
export function decodeGrindPlan(
  problem: GrindProblem,
  kinds: GrindOrder[][],
  { numbers, bound }: Finding,
): GrindPlan {
  const left = new Map(problem.orders.map((order) => [order, order.quantity]));
  const served = kinds.map(() => 0);
  const assignments: Assignment[] = [];
  for (let at = HEAD; at <= numbers[0]!; at += 3) {
    const kind = numbers[at]!;
    const worker = problem.workers[numbers[at + 1]!]!.id;
    for (let owed = numbers[at + 2]!; owed > 0;) {
      const order = kinds[kind]![served[kind]!]!;
      const pieces = Math.min(owed, left.get(order)!);
      assignments.push({ order: order.id, worker, pieces });
      owed -= pieces;
      left.set(order, left.get(order)! - pieces);
      if (left.get(order) === 0) served[kind]!++;
    }
  }
  const waiting = waitingAfter(problem, assignments);
  const score = scoreOf(problem, assignments);
  const isBest = kinds.length === 0 || -bound >= score * (1 - 1e-9) - 1e-12;
  return { assignments, waiting, score, bound: isBest ? score : Math.max(0, -bound) };
}
