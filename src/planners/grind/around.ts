// Shares out the grinding around pinned and issued pieces, which the kernel sees as backlog.
import { addTo, groupBy, sum } from '../../foundry/lists';
import { sameSpot, type Ticket } from '../../foundry/tickets';
import type { HandFindings } from '../by-hand/report';
import { seat } from '../by-hand/seat';
import { WORTH_CHANGING, type Wishes } from '../by-hand/wishes';
import { assignmentsOf, type DayRules } from './day-rules';
import type { Assignment, GrindPlan, GrindProblem } from './problem';
import { scoreOf, waitingAfter, workloadsOf } from './workload';

export type HandPlan = GrindPlan & HandFindings;

/** Only the main search shows its progress. */
export type SearchRest = (rest: GrindProblem, isMain: boolean) => Promise<GrindPlan>;

export async function grindAround(
  rules: DayRules,
  { pins, kept, exact }: Wishes,
  search: SearchRest,
  stop?: AbortSignal,
): Promise<HandPlan> {
  const { problem } = rules;
  const { tickets: pinned, conflicts } = seat(rules, [], pins);
  const closed = pins.filter(({ whole }) => whole);
  const open = kept.filter((ticket) => !closed.some((pin) => sameSpot(pin, ticket)));
  const seated = (wanted: Ticket[]): Assignment[] => assignmentsOf(seat(rules, pinned, wanted).tickets);
  const joined = (fixed: Assignment[], rest: GrindPlan): HandPlan =>
    fixed.length > 0
      ? { ...planOf(problem, [...fixed, ...rest.assignments]), conflicts, byHand: true }
      : { ...rest, conflicts, byHand: false };
  const attempt = async (fixed: Assignment[], isMain: boolean): Promise<HandPlan> => {
    const rest = restAfter(
      problem,
      fixed,
      closed.map(({ place }) => place),
    );
    return joined(fixed, await search(rest, isMain));
  };

  const fixed = seated(open);
  if (exact) return { ...planOf(problem, fixed), conflicts, byHand: true };
  const plan = await attempt(fixed, true);
  if (open.length === 0 || stop?.aborted || !hasIdler(problem, plan)) return plan;
  const evened = await attempt(seated(withoutSurplus(problem, plan, open)), false).catch((error) => {
    if (error !== stop?.reason) throw error;
    return plan;
  });
  const waits = ({ waiting }: GrindPlan): number => sum(waiting, ({ pieces }) => pieces);
  return evened.score < (1 - WORTH_CHANGING) * plan.score && waits(evened) <= waits(plan) ? evened : plan;
}

export function planOf(problem: GrindProblem, given: Assignment[]): GrindPlan {
  const assignments = [...groupBy(given, ({ order, worker }) => `${order} ${worker}`).values()].map(
    (same) => ({
      ...same[0]!,
      pieces: sum(same, ({ pieces }) => pieces),
    }),
  );
  const waiting = waitingAfter(problem, assignments);
  return { assignments, waiting, score: scoreOf(problem, assignments), bound: 0 };
}

/** `closed` workers take nothing more. */
function restAfter(
  problem: GrindProblem,
  fixed: readonly Assignment[],
  closed: readonly string[],
): GrindProblem {
  const workloads = workloadsOf(problem, fixed);
  const taken = new Map<string, number>();
  for (const { order, pieces } of fixed) addTo(taken, order, pieces);
  return {
    ...problem,
    workers: problem.workers.map((worker) => {
      const { effort, pieces } = workloads.get(worker.id)!;
      return {
        ...worker,
        backlogEffort: effort,
        backlogPieces: pieces,
        maxPieces: closed.includes(worker.id) ? pieces : worker.maxPieces,
      };
    }),
    orders: problem.orders
      .map((order) => ({ ...order, quantity: order.quantity - (taken.get(order.id) ?? 0) }))
      .filter(({ quantity }) => quantity > 0),
  };
}

function effortsOf(problem: GrindProblem, plan: GrindPlan): { efforts: Map<string, number>; mean: number } {
  const efforts = new Map(
    [...workloadsOf(problem, plan.assignments)].map(([id, { effort }]) => [id, effort]),
  );
  return { efforts, mean: sum(efforts.values(), (effort) => effort) / efforts.size };
}

/** Lists that were handed out change only for someone with clearly too little, such as a grinder who has just come in. */
function hasIdler(problem: GrindProblem, plan: GrindPlan): boolean {
  const { efforts, mean } = effortsOf(problem, plan);
  return [...efforts.values()].some((effort) => effort < (1 - WORTH_CHANGING) * mean);
}

/** Each list gives up, from its end, as many pieces as lie above the mean. */
function withoutSurplus(problem: GrindProblem, plan: GrindPlan, lists: readonly Ticket[]): Ticket[] {
  const { efforts, mean } = effortsOf(problem, plan);
  const effortOf = new Map(problem.orders.map(({ id, effort }) => [id, effort]));
  return lists.map((list) => {
    let surplus = (efforts.get(list.place) ?? 0) - mean;
    const items = list.items.toReversed().flatMap((item) => {
      const each = effortOf.get(item.line) || Infinity;
      const freed = Math.max(0, Math.min(item.pieces, Math.floor(surplus / each)));
      if (freed > 0) surplus -= freed * each;
      return freed < item.pieces ? { ...item, pieces: item.pieces - freed } : [];
    });
    return { ...list, items };
  });
}
