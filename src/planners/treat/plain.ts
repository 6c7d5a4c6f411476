import { range } from '../../foundry/lists';
import { fits } from '../units';
import { within, type Load, type TreatFurnace, type TreatOrder, type TreatProblem } from './problem';

/**
 * What a careful person does by hand: the most urgent line opens a load at its own temperature,
 * and the load is filled by due date. If it stays under the minimum, the next line opens it.
 */
export function plainLoads(problem: TreatProblem): Load[] {
  const queue = problem.orders.toSorted(
    (a, b) => Number(!!b.mayRunLight) - Number(!!a.mayRunLight) || a.dueDays - b.dueDays,
  );
  const left = new Map(queue.map(({ id, quantity }) => [id, quantity]));
  const turns = problem.furnaces
    .flatMap((furnace) => range(furnace.loads).map((turn) => ({ furnace, turn })))
    .sort((a, b) => a.turn - b.turn);

  return turns.flatMap(({ furnace }) => {
    const waiting = queue.filter(({ id, kg }) => left.get(id)! > 0 && fits(kg, furnace.capacityKg));
    const tried = new Set<string>();
    for (const opener of waiting) {
      const cycle = `${opener.soakC} ${opener.cooling}`;
      const load = tried.has(cycle) ? undefined : filled(problem, furnace, opener, waiting, left);
      tried.add(cycle);
      if (!load) continue;
      for (const { order, pieces } of load.items) left.set(order, left.get(order)! - pieces);
      return [load];
    }
    return [];
  });
}

function filled(
  problem: TreatProblem,
  furnace: TreatFurnace,
  opener: TreatOrder,
  waiting: TreatOrder[],
  left: Map<string, number>,
): Load | undefined {
  const load: Load = { furnace: furnace.id, setpointC: opener.soakC, items: [] };
  let [kg, lowC, highC] = [0, opener.soakC, opener.soakC];
  for (const order of [
    opener,
    ...waiting.filter((other) => other !== opener && other.cooling === opener.cooling),
  ]) {
    const [low, high] = [Math.min(lowC, order.soakC), Math.max(highC, order.soakC)];
    if (!within(low, high, problem.maxSpreadC) || !within(order.soakC, opener.soakC, problem.maxOffSetpointC))
      continue;
    const pieces = Math.min(
      left.get(order.id)!,
      Math.floor((furnace.capacityKg * (1 + 1e-12) - kg) / order.kg),
    );
    if (pieces < 1) continue;
    load.items.push({ order: order.id, pieces });
    [kg, lowC, highC] = [kg + pieces * order.kg, low, high];
  }
  return load.items.length > 0 && (opener.mayRunLight || fits(furnace.minKg ?? 0, kg)) ? load : undefined;
}
