import { assumptions } from '../../foundry/assumptions';
import { t } from '../../messages';
import { cli } from '../../messages/en/cli';
import { defaultSettings, MOST_DAYS, type MeltAim, type MeltSettings } from '../../foundry/scenario';
import { chargeMelt } from '../../plan/charges';
import { hasCharges } from '../../planners/charge/analyse';
import { roomKg } from '../../planners/melt/candidates';
import { describeStages, explain, explainEmpty } from '../../planners/melt/report/explain';
import { planMelt } from '../../planners/melt/plan';
import { meltPlanner } from '../../planners/melt/planner';
import type { Heat, MeltPlan, MeltProblem } from '../../planners/melt/problem';
import type { MeltReport } from '../../planners/melt/report';
import { explainLimit } from '../../planners/melt/report/explain-late';
import { fits } from '../../planners/units';
import { meltTables } from '../../sheets/export/melt';
import { loadHighs } from '../highs';
import { chargeRemarks } from './charge';
import type { PlannerCommand, Printed } from './command';

const AIMS: Record<string, MeltAim> = { 'on-time': 'onTime', value: 'value' };
const MOST_LEAD_DAYS = 260;

export const meltCommand: PlannerCommand<MeltProblem, MeltPlan, MeltReport> = {
  planner: meltPlanner,
  flags: { days: 'value', 'whole-book': 'switch', aim: 'value', 'lead-days': 'value' },

  settings(given, search) {
    given.refuseBoth('days', 'whole-book');
    const question = given.has('whole-book') ? 'book' : given.has('days') ? 'days' : 'today';
    const days = given.whole('days', 1, MOST_DAYS) ?? defaultSettings().melt.days;
    return { melt: { ...search, aim: given.oneOf('aim', AIMS) ?? 'value', question, days } };
  },

  shop: (given, shop) => ({
    ...shop,
    leadDays: given.whole('lead-days', 0, MOST_LEAD_DAYS) ?? shop.leadDays,
  }),

  assumptions: (scenario, ownShop) => [
    ...(ownShop ? [] : [t.assumptions.furnace(scenario.shop.furnaces[0]!.capacityKg)]),
    ...assumptions(scenario),
  ],

  async plan(scenario, today, { solve, control }) {
    const report = daysAskedFor(await planMelt(scenario, today, solve, control), scenario.settings.melt);
    if (!hasCharges(scenario.shop)) return printedMelt(report);
    const charged = chargeMelt(await loadHighs(), scenario, report);
    const { result, remarks } = printedMelt(charged.melt);
    return {
      report: charged.melt,
      result: { ...result, charges: charged.charges },
      remarks: [...remarks, ...chargeRemarks(charged, scenario.shop)],
    };
  },

  tables: meltTables,

  remarks(problem, plan) {
    const tooHeavy = problem.orders.flatMap(({ id, family, pouredKg, quantity }) => {
      const room = roomKg(problem, family);
      return quantity === 0 || fits(pouredKg, room) ? [] : cli.tooHeavy(id, pouredKg, room);
    });
    return plan.heats.length === 0 ? [whyEmpty(problem), ...tooHeavy] : tooHeavy;
  },
};

export function printedMelt(report: MeltReport): Printed<MeltReport> {
  const late = report.late?.map((line) => ({ ...line, ...explainLimit(line) }));
  const leftOut = report.leftOut.map((line) => ({ ...line, ...explain(line.reason) }));
  return {
    report,
    result: { heats: flatHeats(report), ...report, leftOut, late },
    remarks: reportRemarks(report),
  };
}

/** A plan that aims to be on time covers the whole book, whatever is asked. */
function daysAskedFor(report: MeltReport, { aim, question, days }: MeltSettings): MeltReport {
  if (aim !== 'onTime' || question === 'book') return report;
  return { ...report, days: report.days.slice(0, question === 'days' ? days : 1) };
}

/** The heats as `solve` prints them. Order numbers may repeat, so each pour also names its line. */
function flatHeats({ days }: MeltReport): (Heat & { day: string })[] {
  return days.flatMap(({ day, heats }) =>
    heats.map(({ round, furnace, family, castings, mix }) => {
      const pours = castings.map(({ order, line, kg }) => ({ order, line, kg }));
      return { day, round, furnace, family, pours, ...(mix && { mix }) };
    }),
  );
}

function reportRemarks(report: MeltReport): string[] {
  const { totals, leftOut } = report;
  const tooHeavy = leftOut.flatMap(({ order, reason }) =>
    reason.kind === 'tooHeavy' ? cli.neverPoured(order, explain(reason).why) : [],
  );
  const outcome = explainEmpty(report) ?? cli.planned(totals.heats, totals.kg, leftOut.length);
  return [outcome, ...describeStages(report), ...tooHeavy];
}

function whyEmpty({ orders, furnaces, goal, rounds }: MeltProblem): string {
  if (orders.every(({ quantity }) => quantity === 0)) return cli.noOrders;
  if (furnaces.length === 0) return cli.noFurnaces;
  return goal === 'value' && rounds === 0 ? cli.noRounds : cli.nothingPourable;
}
