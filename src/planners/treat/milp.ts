// A day of heat treatment as a mixed-integer programme; docs/maintainers/solver-models.md describes it.
import { groupBy, sum } from '../../foundry/lists';
import { addCharges, columnsByOrder, piecesIn, type Admits, type Charge } from '../proof/charges';
import { Model, termsOf, type Formulation } from '../proof/model';
import { checkTreatPlan } from './check';
import { gain, within, type Load, type TreatFurnace, type TreatOrder, type TreatProblem } from './problem';

/** A setpoint, and orders of which any choice keeps the temperature rules at it. */
interface Setting {
  setpointC: number;
  orders: TreatOrder[];
}

interface LoadColumns extends Charge {
  furnace: string;
  setpointC: number;
}

export function treatFormulation(problem: TreatProblem, admits: Admits = () => true): Formulation<Load[]> {
  const model = new Model();
  const orders = new Map(problem.orders.map((order) => [order.id, order]));
  const loads = problem.furnaces.flatMap((furnace) => addLoads(model, problem, furnace, admits));
  for (const [id, columns] of columnsByOrder(loads))
    model.row(-Infinity, termsOf(columns), orders.get(id)!.quantity);

  return {
    model,
    valuesOf(plan) {
      const values = new Float64Array(model.columns.length);
      for (const { furnace, setpointC, items } of plan) {
        const load = loads.find(
          (other) =>
            other.furnace === furnace &&
            other.setpointC === setpointC &&
            !values[other.used] &&
            items.every(({ order }) => other.pieces.has(order)),
        );
        if (!load) continue;
        values[load.used] = 1;
        for (const { order, pieces } of items) values[load.pieces.get(order)!]! += pieces;
      }
      return values;
    },
    planOf: (values) =>
      loads
        .filter(({ used }) => values[used]! > 0.5)
        .map((load) => ({ furnace: load.furnace, setpointC: load.setpointC, items: piecesIn(load, values) })),
    meritOf(plan) {
      const items = plan.flatMap(({ setpointC, items }) =>
        items.map(({ order, pieces }) => ({ order: orders.get(order)!, pieces, setpointC })),
      );
      return {
        asked: sum(items, ({ order, pieces }) => (order.mayRunLight ? pieces : 0)),
        score: sum(items, ({ order, pieces, setpointC }) => pieces * gain(problem, order, setpointC)),
      };
    },
    faultsOf: (plan) => checkTreatPlan(problem, { loads: plan }),
  };
}

function addLoads(model: Model, problem: TreatProblem, furnace: TreatFurnace, admits: Admits): LoadColumns[] {
  const loads: LoadColumns[] = [];
  const waiting = problem.orders.filter(({ id, quantity }) => quantity > 0 && admits(id, furnace.id));
  for (const { setpointC, orders } of settingsOf(problem, furnace.loads > 0 ? waiting : [])) {
    const charges = addCharges(model, {
      members: orders.map((order) => ({
        id: order.id,
        kg: order.kg,
        limit: order.quantity,
        gain: gain(problem, order, setpointC),
        asked: !!order.mayRunLight,
      })),
      capacityKg: furnace.capacityKg,
      minKg: furnace.minKg ?? 0,
      turns: furnace.loads,
    });
    for (const charge of charges) {
      const leaders = orders.flatMap(({ id, soakC }) =>
        soakC === setpointC ? (charge.pieces.get(id) ?? []) : [],
      );
      model.row(0, [...termsOf(leaders), [charge.used, -1]], Infinity);
      loads.push({ ...charge, furnace: furnace.id, setpointC });
    }
  }
  model.row(-Infinity, termsOf(loads.map(({ used }) => used)), furnace.loads);
  return loads;
}

/** For each setpoint, the windows around it that lie in no other. They need no row for spread or offset. */
function* settingsOf(
  { maxSpreadC, maxOffSetpointC }: TreatProblem,
  waiting: TreatOrder[],
): Generator<Setting> {
  for (const orders of groupBy(waiting, ({ cooling }) => cooling).values()) {
    const soaks = [...new Set(orders.map(({ soakC }) => soakC))].sort((a, b) => a - b);
    for (const setpointC of soaks) {
      const near = soaks.filter(
        (soakC) => within(soakC, setpointC, maxOffSetpointC) && within(soakC, setpointC, maxSpreadC),
      );
      let reachedC = -Infinity;
      for (const lowC of near.filter((soakC) => soakC <= setpointC)) {
        const highC = near.findLast((soakC) => within(soakC, lowC, maxSpreadC))!;
        if (highC > reachedC)
          yield { setpointC, orders: orders.filter(({ soakC }) => soakC >= lowC && soakC <= highC) };
        reachedC = highC;
      }
    }
  }
}
