import type { Day } from '../calendar';
import type { Credit, Line } from '../order';

/** Lines with the same shipment leave together: those of an order that ships whole. Any other line leaves alone. */
export function shipmentFinder(book: readonly Line[]): (line: Line) => string {
  const whole = new Set(book.flatMap(({ order }) => (order.shipsWhole && order.id) || []));
  return ({ key, order }) => (whole.has(order.id) ? `order ${order.id}` : key);
}

/** One A line does not outweigh two of any grade. */
const CREDIT_WEIGHTS: Record<Credit, number> = { A: 1.3, B: 1.15, C: 1, D: 0.85, E: 0.7 };
const PROMISE_WEIGHT = 10;

/** What every planner pays for a late line of weight 1, and for each day that it is late. */
export const LATE_LINE = 300;
export const DAY_LATE = 10;

/** How much it matters that the line is on time. */
export function weightOf({ order, promised }: Line): number {
  return CREDIT_WEIGHTS[order.credit ?? 'C'] * (promised ? PROMISE_WEIGHT : 1);
}

/** The day by which plans try to finish the line: its due day, or a promised one that is sooner. */
export function deadlineOf({ order: { due }, promised }: Line): Day | undefined {
  return promised && !(due && due < promised) ? promised : due;
}
