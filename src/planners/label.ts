import type { Day } from '../foundry/calendar';
import { t } from '../messages';
import { runningNumber, type Line } from '../foundry/order';

/** A line of the book, as it stood when the plan was made. */
export interface LineLabel {
  /** The line's key. */
  line: string;
  /** The order number. */
  order: string;
  part?: string;
  customer?: string;
  alloy: string;
  due?: Day;
}

export function labelOf({ key, order: { id, part, customer, alloy, due } }: Line): LineLabel {
  return { line: key, order: id, part, customer, alloy, due };
}

/** The order by its number. A line that has none goes by its running number, which tells it from the others. */
export function orderName({ line, order }: Pick<LineLabel, 'line' | 'order'>): string {
  return order ? t.orders.named(order) : t.orders.unnumbered(runningNumber(line));
}

/** What people call the casting: its part, failing that its order. */
export function castingName(label: Pick<LineLabel, 'line' | 'part' | 'order'>): string {
  return label.part ?? orderName(label);
}
