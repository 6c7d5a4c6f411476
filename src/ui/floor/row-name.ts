import type { Line } from '../../foundry/order';
import { t } from '../../messages';
import { kg } from '../../messages/format';

/**
 * The order number, with what tells the line from the order's others: its number or place, and its due day.
 * Without an order number, the casting's weight does that.
 */
export function rowName({ key, order }: Line, lines: ReadonlyMap<string, Line>): string {
  const withDue = (name: string): string =>
    [name, order.due && t.floor.due(order.due)].filter(Boolean).join(' · ');
  if (!order.id) return withDue(order.pieceKg ? kg(order.pieceKg) : '');
  const rows = [...lines.values()].filter((other) => other.order.id === order.id);
  if (rows.length === 1) return order.id;
  const isNumbered = !!order.line && rows.filter((other) => other.order.line === order.line).length === 1;
  const place = rows.findIndex((other) => other.key === key) + 1;
  return withDue(isNumbered ? `${order.id}/${order.line}` : `${order.id} (${place})`);
}
