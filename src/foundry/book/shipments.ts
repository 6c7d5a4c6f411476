import type { Line } from '../order';

/** Lines with the same shipment leave together: those of an order that ships whole. Any other line leaves alone. */
export function shipmentFinder(book: readonly Line[]): (line: Line) => string {
  const whole = new Set(book.flatMap(({ order }) => (order.shipsWhole && order.id) || []));
  return ({ key, order }) => (whole.has(order.id) ? `order ${order.id}` : key);
}
