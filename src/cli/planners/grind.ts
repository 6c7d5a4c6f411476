import { newRoster, TYPICAL_ROSTER } from '../../foundry/shop/grinding';
import { greatest } from '../../foundry/lists';
import { t } from '../../messages';
import type { Scenario } from '../../foundry/scenario';
import { describeGaps, describeStages, explain, explainEmpty } from '../../planners/grind/explain';
import { planGrind } from '../../planners/grind/plan';
import { grindPlanner } from '../../planners/grind/planner';
import type { GrindPlan, GrindProblem } from '../../planners/grind/problem';
import type { GrindReport } from '../../planners/grind/report';
import { grindTables } from '../../sheets/export/grind';
import type { PlannerCommand, Printed } from './command';

export const grindCommand: PlannerCommand<GrindProblem, GrindPlan, GrindReport> = {
  planner: grindPlanner,
  flags: {},
  settings: (_, grind) => ({ grind }),

  assumptions: ({ shop: { grinding, typical } }) => [
    ...(grinding.roster.length > 0
      ? []
      : [t.grindReasons.typicalRoster(TYPICAL_ROSTER.count, TYPICAL_ROSTER.fine)]),
    ...(typical.includes('grinding') ? [t.grindReasons.typicalFactors] : []),
  ],

  async plan(scenario, today, { solve, control }) {
    return printedGrind(await planGrind(withGrinders(scenario), today, solve, control));
  },

  tables: grindTables,

  remarks({ orders, workers }, { waiting }) {
    const words = t.grindReasons;
    if (orders.every(({ quantity }) => quantity === 0)) return [words.noOrders];
    if (workers.length === 0) return [words.noWorkers];
    const needs = new Map(orders.map(({ id, skill }) => [id, skill]));
    const topSkill = greatest(workers, ({ skill }) => skill, -Infinity);
    return waiting.map(({ order, pieces, reason }) =>
      reason === 'skill'
        ? words.waitsForSkill(order, pieces, needs.get(order)!, topSkill)
        : words.waitsForRoom(order, pieces),
    );
  },
};

export function withGrinders(scenario: Scenario): Scenario {
  const { shop } = scenario;
  if (shop.grinding.roster.length > 0) return scenario;
  const roster = newRoster(TYPICAL_ROSTER.count, TYPICAL_ROSTER.fine);
  return { ...scenario, shop: { ...shop, grinding: { ...shop.grinding, roster } } };
}

export function printedGrind(report: GrindReport): Printed<GrindReport> {
  // Order numbers may repeat, so each assignment also names its line.
  const assignments = report.grinders.flatMap(({ name: worker, lots }) =>
    lots.map(({ order, line, pieces }) => ({ order, line, worker, pieces })),
  );
  const leftOut = report.leftOut.map((lot) => ({ ...lot, ...explain(lot.reason) }));
  const busy = report.grinders.filter(({ lots }) => lots.length > 0).length;
  const outcome = explainEmpty(report) ?? t.grindReasons.planned(report.totals.pieces, busy, leftOut.length);
  return {
    report,
    result: { assignments, ...report, leftOut },
    remarks: [outcome, ...describeStages(report), ...describeGaps(report)],
  };
}
