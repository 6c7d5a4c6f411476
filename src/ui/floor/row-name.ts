import type { Line } from '../../foundry/order';
import { t } from '../../messages';

/** The order number, with what tells the line from the order's others: its number or place, and its due day. */
export function rowName({ key, order }: Line, lines: ReadonlyMap<string, Line>): string {
  const rows = [...lines.values()].filter((other) => other.order.id === order.id);
  if (rows.length === 1) return order.id;
  const isNumbered = !!order.line && rows.filter((other) => other.order.line === order.line).length === 1;
  const place = rows.findIndex((other) => other.key === key) + 1;
  const name = isNumbered ? `${order.id}/${order.line}` : order.id && `${order.id} (${place})`;
  return [name, order.due && t.floor.due(order.due)].filter(Boolean).join(' · ');
}
