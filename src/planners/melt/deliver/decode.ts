import { addTo } from '../../../foundry/lists';
import { tidy } from '../../numbers';
import type { Finding } from '../../planner';
import type { Heat, MeltOrder, MeltPlan, MeltProblem } from '../problem';
import { deliverCost } from './score';

const POUR_SIZE = 4;

/** Reads the layout of assembly/melt/deliver/record.ts, and adds the fixed heats. */
export function decodeDeliverPlan(
  problem: MeltProblem,
  orders: MeltOrder[],
  weights: number[],
  { numbers, bound }: Finding,
): MeltPlan {
  const { furnaces, fixed = [] } = problem;
  const slots = new Map<number, { family: string; number?: number; kgByOrder: Map<string, number> }>();
  const pour = (slot: number, family: string, order: string, kg: number, number?: number): void => {
    if (!slots.has(slot)) slots.set(slot, { family, number, kgByOrder: new Map() });
    addTo(slots.get(slot)!.kgByOrder, order, kg);
  };
  for (const { round, furnace, family, pours, number } of fixed) {
    const slot = round * furnaces.length + furnaces.findIndex(({ id }) => id === furnace);
    for (const { order, kg } of pours) pour(slot, family, order, kg, number);
  }
  for (let at = 1; at < numbers.length; at += POUR_SIZE) {
    const index = numbers[at + 1]!;
    const { family, id, pouredKg } = orders[index]!;
    pour(numbers[at]!, family, id, (numbers[at + 3]! / weights[index]!) * pouredKg);
  }
  const heats = [...slots]
    .sort(([first], [second]) => first - second)
    .map(([slot, { family, number, kgByOrder }]): Heat => ({
      ...(number === undefined ? {} : { number }),
      round: Math.floor(slot / furnaces.length),
      furnace: furnaces[slot % furnaces.length]!.id,
      family,
      pours: [...kgByOrder]
        .map(([order, kg]) => ({ order, kg: tidy(kg) }))
        .sort((a, b) => b.kg - a.kg || (a.order < b.order ? -1 : 1)),
    }));
  const score = tidy(deliverCost(problem, heats));
  return { heats, score, bound: Math.min(score, tidy(-bound)) };
}
