import { t } from '../../foundry/messages';
import type { LineLabel } from '../../planners/melt/report';

/** What people call the casting: its part, failing that its order number. */
export function castingName({ part, order }: Pick<LineLabel, 'part' | 'order'>): string {
  return part ?? t.orders.named(order);
}
