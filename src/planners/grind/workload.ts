// What assignments give each worker to do, and what they leave waiting.
import { addTo, greatest, sum } from '../../foundry/lists';
import type { Assignment, GrindProblem, GrindWorker, Waiting } from './problem';

/** What a worker has to grind, backlog included. */
export interface Workload {
  effort: number;
  pieces: number;
}

/** Midway between what check.ts takes for room and for overload, so that no rounding breaks either rule. */
export const LIMIT_SLACK = 1e-9;

/** By worker id. Every assignment must name a known order and worker. */
export function workloadsOf(
  problem: GrindProblem,
  assignments: readonly Assignment[],
): Map<string, Workload> {
  const efforts = new Map(problem.orders.map(({ id, effort }) => [id, effort]));
  const workloads = new Map(
    problem.workers.map(({ id, backlogEffort = 0, backlogPieces = 0 }) => [
      id,
      { effort: backlogEffort, pieces: backlogPieces },
    ]),
  );
  for (const { order, worker, pieces } of assignments) {
    const workload = workloads.get(worker)!;
    workload.effort += efforts.get(order)! * pieces;
    workload.pieces += pieces;
  }
  return workloads;
}

/** The population's standard deviation; 0 for no values. */
export function deviation(values: readonly number[]): number {
  if (values.length === 0) return 0;
  const mean = sum(values, (value) => value) / values.length;
  return Math.sqrt(sum(values, (value) => (value - mean) ** 2) / values.length);
}

export function scoreOf(problem: GrindProblem, assignments: readonly Assignment[]): number {
  const workloads = [...workloadsOf(problem, assignments).values()];
  return (
    problem.effortWeight * deviation(workloads.map(({ effort }) => effort)) +
    problem.countWeight * deviation(workloads.map(({ pieces }) => pieces))
  );
}

/** `maxEffort` and a `share` more, to forgive the noise of adding up decimals. */
export function effortLimit({ maxEffort = Infinity }: GrindWorker, share: number): number {
  return maxEffort * (1 + share);
}

export function waitingAfter(
  { workers, orders }: GrindProblem,
  assignments: readonly Assignment[],
): Waiting[] {
  const left = new Map(orders.map(({ id, quantity }) => [id, quantity]));
  for (const { order, pieces } of assignments) addTo(left, order, -pieces);
  const topSkill = greatest(workers, ({ skill }) => skill, -Infinity);
  return orders
    .filter(({ id }) => left.get(id)! > 0)
    .map(({ id, skill }) => ({
      order: id,
      pieces: left.get(id)!,
      reason: skill > topSkill ? 'skill' : 'limits',
    }));
}
