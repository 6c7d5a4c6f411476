import { addTo, sum } from '../../foundry/lists';
import { tidy } from '../numbers';
import type { Finding } from '../planner';
import type { Heat, MeltOrder, MeltPlan, MeltProblem } from './problem';

/** What the kernel's order numbers and units stand for. */
export interface Legend {
  orders: MeltOrder[];
  weights: number[];
  /** What each `mustPour` piece adds to the kernel's merit. */
  bonus: number;
}

const POUR_SIZE = 4;

/** Reads the layout of assembly/melt/plan.ts. */
export function decodeMeltPlan(problem: MeltProblem, legend: Legend, { numbers, bound }: Finding): MeltPlan {
  const furnaceCount = problem.furnaces.length;
  const unitsBySlot = new Map<number, Map<number, number>>();
  for (let at = 1; at < numbers.length; at += POUR_SIZE) {
    const slot = numbers[at]! * furnaceCount + numbers[at + 1]!;
    if (!unitsBySlot.has(slot)) unitsBySlot.set(slot, new Map());
    addTo(unitsBySlot.get(slot)!, numbers[at + 2]!, numbers[at + 3]!);
  }

  let value = 0;
  let bonus = 0;
  const heats = [...unitsBySlot]
    .sort(([first], [second]) => first - second)
    .map(([slot, unitsByOrder]): Heat => {
      const contents = [...unitsByOrder].map(([index, units]) => ({
        order: legend.orders[index]!,
        pieces: units / legend.weights[index]!,
      }));
      value += sum(contents, ({ order, pieces }) => order.priority * order.pouredKg * pieces);
      bonus += sum(contents, ({ order, pieces }) => (order.mustPour ? legend.bonus * pieces : 0));
      return {
        round: Math.floor(slot / furnaceCount),
        furnace: problem.furnaces[slot % furnaceCount]!.id,
        family: contents[0]!.order.family,
        pours: contents.map(({ order, pieces }) => ({ order: order.id, kg: tidy(pieces * order.pouredKg) })),
      };
    });

  // For `clear`, merit is minus the heats, less a tie-break that stays below one heat.
  if (problem.goal === 'clear') return { heats, score: heats.length, bound: Math.floor(-bound + 1e-9) };
  return { heats, score: tidy(value), bound: tidy(Math.max(value, bound - bonus)) };
}
