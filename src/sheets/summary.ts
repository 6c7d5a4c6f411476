// What a file was understood to say, in figures that a planner can check at a glance.
// The page imports this, so it must not pull in the readers.
import type { Day } from '../foundry/calendar';
import type { Order } from '../foundry/order';

export interface Summary {
  pieces: number;
  /** Of the castings; of the poured metal where a line gives no other weight. */
  kg: number;
  heaviest: { name: string; kg: number };
  due?: { first: Day; last: Day };
  /** Lines without a due date. */
  undated: number;
}

const weightOf = ({ pieceKg, pouredKg }: Order): number => pieceKg ?? pouredKg ?? 0;

export function summaryOf(orders: Order[]): Summary | undefined {
  if (orders.length === 0) return undefined;
  const heaviest = orders.reduce((most, order) => (weightOf(order) > weightOf(most) ? order : most));
  const days = orders.flatMap(({ due }) => due ?? []).sort();
  return {
    pieces: orders.reduce((sum, { quantity }) => sum + quantity, 0),
    kg: orders.reduce((sum, order) => sum + order.quantity * weightOf(order), 0),
    heaviest: { name: heaviest.part || heaviest.id || heaviest.alloy, kg: weightOf(heaviest) },
    due: days.length > 0 ? { first: days[0]!, last: days.at(-1)! } : undefined,
    undated: orders.length - days.length,
  };
}
