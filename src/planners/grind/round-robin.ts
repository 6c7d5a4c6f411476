// The plain deal that a plan is set beside.
import { addTo } from '../../foundry/lists';
import type { Assignment, GrindOrder, GrindProblem, GrindWorker } from './problem';
import { effortLimit, LIMIT_SLACK, workloadsOf } from './workload';

/** One piece to each worker in turn, the most urgent first. A worker who lacks the skill or the room is passed over. */
export function roundRobin(problem: GrindProblem): Assignment[] {
  const workloads = workloadsOf(problem, []);
  const dueOf = ({ dueDays = Number.MAX_VALUE }: GrindOrder): number => dueDays;
  let queue = problem.workers;

  function roomFor({ effort, skill }: GrindOrder, worker: GrindWorker): number {
    if (worker.skill < skill) return 0;
    const workload = workloads.get(worker.id)!;
    const freeEffort = effortLimit(worker, LIMIT_SLACK) - workload.effort;
    if (freeEffort < effort) return 0;
    return Math.min(
      effort > 0 ? Math.floor(freeEffort / effort) : Infinity,
      (worker.maxPieces ?? Infinity) - workload.pieces,
    );
  }

  function deal(order: GrindOrder): Assignment[] {
    const dealt = new Map<string, number>();
    for (let left = order.quantity; left > 0;) {
      const takers = queue.filter((worker) => roomFor(order, worker) > 0).slice(0, left);
      if (takers.length === 0) break;
      // Whole rounds are dealt at once, since an order may have millions of pieces.
      const rounds = Math.min(
        Math.floor(left / takers.length),
        ...takers.map((worker) => roomFor(order, worker)),
      );
      for (const { id } of takers) {
        const workload = workloads.get(id)!;
        workload.effort += rounds * order.effort;
        workload.pieces += rounds;
        addTo(dealt, id, rounds);
      }
      left -= rounds * takers.length;
      const next = queue.indexOf(takers.at(-1)!) + 1;
      queue = [...queue.slice(next), ...queue.slice(0, next)];
    }
    return [...dealt].map(([worker, pieces]) => ({ order: order.id, worker, pieces }));
  }

  return problem.orders.toSorted((first, second) => dueOf(first) - dueOf(second)).flatMap(deal);
}
