// The grinding planner's rules, one function each, with nothing from the kernel.
import { addTo, greatest } from '../../foundry/lists';
import { t } from '../../messages';
import type { Assignment, GrindProblem, Waiting } from './problem';
import { effortLimit, workloadsOf, type Workload } from './workload';

type Workloads = Map<string, Workload>;

// Between these two shares over a limit, the order of adding decides, so a piece may be given or wait.
const SURELY_ROOM = 1e-11;
const SURELY_OVER = 1e-7;

/** `waiting` may be left out, as for a deal made by hand. */
export function checkGrindPlan(
  problem: GrindProblem,
  { assignments, waiting }: { assignments: Assignment[]; waiting?: Waiting[] },
): string[] {
  const strangers = [...idsAreKnown(problem, assignments)];
  if (strangers.length > 0) return strangers;
  const workloads = workloadsOf(problem, assignments);
  const left = new Map(problem.orders.map(({ id, quantity }) => [id, quantity]));
  for (const { order, pieces } of assignments) addTo(left, order, -pieces);
  return [
    ...piecesAreWhole(assignments),
    ...skillsSuffice(problem, assignments),
    ...limitsHold(problem, assignments, workloads),
    ...quantitiesHold(problem, left),
    ...nothingWaitsBesideRoom(problem, left, workloads),
    ...(waiting ? waitingIsListed(problem, left, waiting) : []),
  ];
}

function* idsAreKnown({ orders, workers }: GrindProblem, assignments: Assignment[]): Generator<string> {
  const orderIds = new Set(orders.map(({ id }) => id));
  const workerIds = new Set(workers.map(({ id }) => id));
  for (const { order, worker } of assignments) {
    if (!orderIds.has(order)) yield t.grindRules.unknownOrder(order);
    if (!workerIds.has(worker)) yield t.grindRules.unknownWorker(worker);
  }
}

function* piecesAreWhole(assignments: Assignment[]): Generator<string> {
  for (const { order, worker, pieces } of assignments)
    if (!Number.isInteger(pieces) || pieces <= 0) yield t.grindRules.notWhole(worker, order, pieces);
}

function* skillsSuffice({ orders, workers }: GrindProblem, assignments: Assignment[]): Generator<string> {
  const needs = new Map(orders.map(({ id, skill }) => [id, skill]));
  const skills = new Map(workers.map(({ id, skill }) => [id, skill]));
  for (const { order, worker } of assignments)
    if (skills.get(worker)! < needs.get(order)!)
      yield t.grindRules.lacksSkill(worker, order, needs.get(order)!);
}

/** A backlog alone may be over a limit. */
function* limitsHold(
  problem: GrindProblem,
  assignments: Assignment[],
  workloads: Workloads,
): Generator<string> {
  const given = new Set(assignments.map(({ worker }) => worker));
  for (const worker of problem.workers.filter(({ id }) => given.has(id))) {
    const { effort, pieces } = workloads.get(worker.id)!;
    if (effort > effortLimit(worker, SURELY_OVER))
      yield t.grindRules.overEffort(worker.id, effort, worker.maxEffort!);
    if (pieces > (worker.maxPieces ?? Infinity))
      yield t.grindRules.overPieces(worker.id, pieces, worker.maxPieces!);
  }
}

function* quantitiesHold({ orders }: GrindProblem, left: Map<string, number>): Generator<string> {
  for (const { id, quantity } of orders)
    if (left.get(id)! < 0) yield t.grindRules.overQuantity(id, quantity - left.get(id)!, quantity);
}

function* nothingWaitsBesideRoom(
  { orders, workers }: GrindProblem,
  left: Map<string, number>,
  workloads: Workloads,
): Generator<string> {
  const open = workers
    .filter(({ id, maxPieces = Infinity }) => workloads.get(id)!.pieces < maxPieces)
    .map((worker) => ({ ...worker, ...workloads.get(worker.id)!, limit: effortLimit(worker, SURELY_ROOM) }));
  for (const order of orders.filter(({ id }) => left.get(id)! > 0)) {
    const free = open.find(
      ({ skill, effort, limit }) => skill >= order.skill && effort + order.effort <= limit,
    );
    if (free) yield t.grindRules.waitsBesideRoom(order.id, free.id);
  }
}

function* waitingIsListed(
  problem: GrindProblem,
  left: Map<string, number>,
  waiting: Waiting[],
): Generator<string> {
  const topSkill = greatest(problem.workers, ({ skill }) => skill, -Infinity);
  const listed = new Map(waiting.map((entry) => [entry.order, entry]));
  for (const { id, skill } of problem.orders) {
    const reason = skill > topSkill ? 'skill' : 'limits';
    const entry = listed.get(id) ?? { pieces: 0, reason };
    if (entry.pieces !== Math.max(0, left.get(id)!) || entry.reason !== reason)
      yield t.grindRules.wronglyListed(id);
  }
}
