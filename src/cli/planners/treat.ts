import { greatest } from '../../foundry/lists';
import { t } from '../../messages';
import type { Scenario } from '../../foundry/scenario';
import { newTreatmentFurnace, type TreatmentFurnace } from '../../foundry/shop/treatment';
import { describeTaken, explain, explainEmpty } from '../../planners/treat/explain';
import { planTreat } from '../../planners/treat/plan';
import { treatPlanner } from '../../planners/treat/planner';
import type { TreatPlan, TreatProblem } from '../../planners/treat/problem';
import type { TreatReport } from '../../planners/treat/report';
import { fits } from '../../planners/units';
import { treatTables } from '../../sheets/export/treat';
import type { PlannerCommand, Printed } from './command';

export const treatCommand: PlannerCommand<TreatProblem, TreatPlan, TreatReport> = {
  planner: treatPlanner,
  flags: {},
  settings: (_, treat) => ({ treat }),
  assumptions: treatmentAssumptions,

  async plan(scenario, today, { solve, control }) {
    return printedTreat(await planTreat(withTreatmentFurnaces(scenario), today, solve, control));
  },

  tables: treatTables,

  remarks({ orders, furnaces }, { loads }) {
    const waiting = orders.filter(({ quantity }) => quantity > 0);
    if (waiting.length === 0) return [t.treat.noWork];
    const capacityKg = greatest(furnaces, (furnace) => (furnace.loads > 0 ? furnace.capacityKg : 0));
    if (capacityKg === 0) return [t.treat.reasons.noFurnace.why];
    const tooHeavy = waiting
      .filter(({ kg }) => !fits(kg, capacityKg))
      .map(({ id, kg }) => `${id}: ${t.treat.reasons.tooHeavy(kg, capacityKg).why}`);
    return loads.length === 0 && tooHeavy.length < waiting.length
      ? [t.treat.reasons.noLoadFound.why, ...tooHeavy]
      : tooHeavy;
  },
};

/** A shop without treatment furnaces gets one the size of each melting furnace, which `--furnace` sets. */
export function withTreatmentFurnaces(scenario: Scenario): Scenario {
  const { shop } = scenario;
  if (shop.treatment.furnaces.length > 0) return scenario;
  const furnaces = shop.furnaces.map(({ capacityKg }, index) =>
    newTreatmentFurnace(t.treatShop.furnaceName(index + 1), capacityKg),
  );
  return { ...scenario, shop: { ...shop, treatment: { ...shop.treatment, furnaces } } };
}

export function assumedTreatmentFurnaces(scenario: Scenario): TreatmentFurnace[] {
  return scenario.shop.treatment.furnaces.length > 0
    ? []
    : withTreatmentFurnaces(scenario).shop.treatment.furnaces;
}

function treatmentAssumptions(scenario: Scenario): string[] {
  const { treatment, typical } = scenario.shop;
  return [
    ...assumedTreatmentFurnaces(scenario).map(({ capacityKg, minKg, loads }) =>
      t.treat.typicalFurnace(capacityKg, minKg, loads),
    ),
    ...(typical.includes('treatment')
      ? [t.treat.typicalRules(treatment.maxSpreadC, treatment.maxOffSetpointC)]
      : []),
  ];
}

export function printedTreat(report: TreatReport): Printed<TreatReport> {
  const leftOut = report.leftOut.map((line) => ({ ...line, ...explain(line.reason) }));
  const outcome =
    explainEmpty(report) ?? t.treat.planned(report.totals.loads, report.totals.kg, leftOut.length);
  const alloys = new Set(leftOut.flatMap(({ reason }) => (reason.kind === 'noRecipe' ? reason.alloy : [])));
  const recipes = alloys.size > 0 ? [t.treat.withoutRecipe([...alloys])] : [];
  return {
    report,
    result: { ...report, leftOut },
    remarks: [outcome, ...recipes, ...describeTaken(report)],
  };
}
