// The heat-treatment planner's rules, one function each, in kilograms and with nothing from the kernel.
import { addTo, greatest, least, sum } from '../../foundry/lists';
import { t } from '../../messages';
import { fits } from '../units';
import { within, type Load, type TreatFurnace, type TreatOrder, type TreatProblem } from './problem';

/** A load with its ids looked up. */
interface KnownLoad {
  name: string;
  furnace: TreatFurnace;
  setpointC: number;
  items: { order: TreatOrder; pieces: number }[];
}

export function checkTreatPlan(problem: TreatProblem, plan: { loads: Load[] }): string[] {
  const orders = new Map(problem.orders.map((order) => [order.id, order]));
  const furnaces = new Map(problem.furnaces.map((furnace) => [furnace.id, furnace]));
  const strangers: string[] = [];
  const runs = new Map<string, number>();
  const loads = plan.loads.map(({ number, furnace, setpointC, items }): KnownLoad => {
    addTo(runs, furnace, 1);
    const name = t.treatRules.load(number || runs.get(furnace)!, furnace);
    if (!furnaces.has(furnace)) strangers.push(t.treatRules.unknownFurnace(name));
    for (const { order } of items)
      if (!orders.has(order)) strangers.push(t.treatRules.unknownOrder(name, order));
    const known = items.map(({ order, pieces }) => ({ order: orders.get(order)!, pieces }));
    return { name, furnace: furnaces.get(furnace)!, setpointC, items: known };
  });
  if (strangers.length > 0) return strangers;
  return [
    ...loads.flatMap((load) => [
      ...piecesAreWhole(load),
      ...coolingIsShared(load),
      ...soaksAgree(problem, load),
      ...weightFits(load),
    ]),
    ...furnacesSuffice(problem, runs),
    ...quantitiesHold(loads),
  ];
}

function* piecesAreWhole({ name, items }: KnownLoad): Generator<string> {
  for (const { order, pieces } of items)
    if (!Number.isInteger(pieces) || pieces < 1) yield t.treatRules.notWhole(name, order.id, pieces);
}

function* coolingIsShared({ name, items }: KnownLoad): Generator<string> {
  const methods = new Set(items.map(({ order }) => order.cooling));
  if (methods.size > 1) yield t.treatRules.mixedCooling(name, [...methods]);
}

function* soaksAgree(problem: TreatProblem, { name, setpointC, items }: KnownLoad): Generator<string> {
  if (!items.some(({ order }) => order.soakC === setpointC))
    yield t.treatRules.strangeSetpoint(name, setpointC);
  const hottestC = greatest(items, ({ order }) => order.soakC, -Infinity);
  const coolestC = least(items, ({ order }) => order.soakC);
  if (items.length > 0 && !within(hottestC, coolestC, problem.maxSpreadC))
    yield t.treatRules.overSpread(name, hottestC - coolestC, problem.maxSpreadC);
  for (const { order } of items)
    if (!within(order.soakC, setpointC, problem.maxOffSetpointC))
      yield t.treatRules.offSetpoint(
        name,
        order.id,
        Math.abs(order.soakC - setpointC),
        problem.maxOffSetpointC!,
      );
}

function* weightFits({ name, furnace, items }: KnownLoad): Generator<string> {
  const kg = sum(items, ({ order, pieces }) => order.kg * pieces);
  const minKg = items.some(({ order }) => order.mayRunLight) ? 0 : (furnace.minKg ?? 0);
  if (!fits(kg, furnace.capacityKg)) yield t.treatRules.overCapacity(name, kg, furnace.capacityKg);
  if (!fits(minKg, kg)) yield t.treatRules.underMinimum(name, kg, minKg);
}

function* furnacesSuffice(problem: TreatProblem, runs: Map<string, number>): Generator<string> {
  for (const { id, loads } of problem.furnaces)
    if ((runs.get(id) ?? 0) > loads) yield t.treatRules.tooManyLoads(id, runs.get(id)!, loads);
}

function* quantitiesHold(loads: KnownLoad[]): Generator<string> {
  const treated = new Map<TreatOrder, number>();
  for (const { items } of loads) for (const { order, pieces } of items) addTo(treated, order, pieces);
  for (const [{ id, quantity }, pieces] of treated)
    if (pieces > quantity) yield t.meltRules.overQuantity(id, pieces, quantity);
}
