import type { Day } from '../foundry/calendar';
import { t } from '../messages';
import type { Line } from '../foundry/order';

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

/** What people call the casting: its part, failing that its order number. */
export function castingName({ part, order }: Pick<LineLabel, 'part' | 'order'>): string {
  return part ?? t.orders.named(order);
}
