import { compareDays, type Day } from '../../foundry/calendar';
import { linesByKey } from '../../foundry/order';
import { PLAIN, type Grinder } from '../../foundry/shop/grinding';
import { greatest, groupBy, sum } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import type { Waiting } from '../../foundry/book/waiting';
import { labelOf } from '../label';
import type { HandPlan } from './around';
import { pieceFinder, type Piece } from '../../foundry/shop/effort';
import type { Assignment, GrindProblem } from './problem';
import type { GrindReport, GrindTotals, Lot, Reason, ReportedGrinder, Taken } from './report';
import { roundRobin } from './round-robin';
import { scoreOf, workloadsOf, type Workload } from './workload';

/** Does once what all the reports of one search share. The problem's ids are line keys and grinders' names. */
export function reportWriter(
  { shop, settings }: Scenario,
  roster: readonly Grinder[],
  waiting: Waiting,
  problem: GrindProblem,
  today: Day,
  /** The pieces that the round-robin deal shares out. */
  dealt: GrindProblem = problem,
): (plan: HandPlan, stopped: boolean) => GrindReport {
  const lines = linesByKey(waiting.lines);
  const places = new Map(waiting.lines.map(({ key }, place) => [key, place]));
  const byUrgency = (first: Lot, second: Lot): number =>
    compareDays(first.due, second.due) || places.get(first.line)! - places.get(second.line)!;
  const pieceOf = pieceFinder(shop);
  const plainDeal = roundRobin(dealt);
  const plainWorkloads = workloadsOf(problem, plainDeal);
  const plainTotals = totalsOf(problem, plainDeal);
  const taken: Taken = {
    wholeBook: waiting.wholeBook,
    unknownStages: waiting.unknownWords,
    usualFinish: shop.grinding.factors.usualFinish,
    linesWithoutFinish: waiting.lines.filter(({ order }) => order.finish === undefined).length,
    linesFromYield: waiting.lines.filter(({ order }) => order.pieceKg === undefined).length,
  };

  function lotOf({ order: key, pieces }: { order: string; pieces: number }): Lot {
    const line = lines.get(key)!;
    const piece = pieceOf(line.order);
    return {
      ...labelOf(line),
      pieces,
      kg: pieces * piece.kg,
      piece,
      late: (line.order.due ?? today) < today,
    };
  }

  return ({ assignments, waiting: left, score, bound, conflicts, byHand }, stopped) => {
    const workloads = workloadsOf(problem, assignments);
    const given = groupBy(assignments, ({ worker }) => worker);
    const grinders = roster.map((grinder) => ({
      ...grinder,
      lots: (given.get(grinder.name) ?? []).map(lotOf).sort(byUrgency),
      workload: workloads.get(grinder.name) ?? backlogOf(grinder),
      plainWorkload: plainWorkloads.get(grinder.name) ?? backlogOf(grinder),
    }));
    return {
      today,
      method: settings.grind.method,
      stopped,
      conflicts,
      byHand,
      grinders,
      totals: totalsOf(problem, assignments),
      plainTotals,
      score,
      bound,
      leftOut: left
        .map(lotOf)
        .sort(byUrgency)
        .map((lot) => ({ ...lot, reason: reasonFor(lot.piece, grinders, byHand) })),
      taken,
      empty: assignments.length > 0 ? undefined : whyEmpty(problem, grinders),
    };
  };
}

function backlogOf({ backlogEffort, backlogPieces }: Grinder): Workload {
  return { effort: backlogEffort, pieces: backlogPieces };
}

function totalsOf(problem: GrindProblem, assignments: Assignment[]): GrindTotals {
  const workloads = [...workloadsOf(problem, assignments).values()];
  const gapOf = (amounts: number[]): number =>
    amounts.length > 0 ? Math.max(...amounts) - Math.min(...amounts) : 0;
  const efforts = new Map(problem.orders.map(({ id, effort }) => [id, effort]));
  const effortOf = (some: Assignment[]): number =>
    sum(some, ({ order, pieces }) => pieces * efforts.get(order)!);
  const plainIds = (all: { id: string; skill: number }[]): Set<string> =>
    new Set(all.filter(({ skill }) => skill <= PLAIN).map(({ id }) => id));
  const plainOrders = plainIds(problem.orders);
  const plainWorkers = plainIds(problem.workers);
  const plainWork = assignments.filter(({ order }) => plainOrders.has(order));
  return {
    pieces: sum(assignments, ({ pieces }) => pieces),
    meanEffort: sum(workloads, ({ effort }) => effort) / Math.max(1, workloads.length),
    effortGap: gapOf(workloads.map(({ effort }) => effort)),
    pieceGap: gapOf(workloads.map(({ pieces }) => pieces)),
    skilledShare:
      effortOf(plainWork.filter(({ worker }) => !plainWorkers.has(worker))) / (effortOf(plainWork) || 1),
    spread: scoreOf(problem, assignments),
  };
}

function reasonFor({ skill, finish, effort }: Piece, grinders: ReportedGrinder[], byHand: boolean): Reason {
  const skilled = grinders.filter((grinder) => grinder.skill >= skill);
  const able = skilled.filter(({ inToday }) => inToday);
  const absent = skilled.filter(({ inToday }) => !inToday).map(({ name }) => name);
  if (!grinders.some(({ inToday }) => inToday)) return { kind: 'nobodyIn', absent };
  if (able.length === 0) return { kind: 'noSkill', finish, absent };
  const maxEffort = greatest(able, ({ maxEffort = Infinity }) => maxEffort);
  if (effort > maxEffort) return { kind: 'overEveryLimit', effort, maxEffort, absent };
  const open = able.filter(({ workload, maxPieces = Infinity }) => workload.pieces < maxPieces);
  if (open.length === 0) return { kind: 'pieceLimits', able: able.length, absent };
  const freeEffort = greatest(open, ({ workload, maxEffort = Infinity }) => maxEffort - workload.effort);
  if (byHand && effort <= freeEffort) return { kind: 'settled', absent };
  return { kind: 'effortLimits', effort, freeEffort, absent };
}

function whyEmpty({ orders, workers }: GrindProblem, roster: Grinder[]): GrindReport['empty'] {
  if (orders.length === 0) return 'noWork';
  if (roster.length === 0) return 'noGrinders';
  return workers.length === 0 ? 'nobodyIn' : 'nothingFits';
}
