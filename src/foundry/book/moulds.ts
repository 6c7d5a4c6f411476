// A line's pieces as moulds.
import type { Order } from '../order';
import type { Family, Shop } from '../shop';
import { castingKgOf } from '../shop/families';
import { stepHours } from '../shop/works';

export function mouldsFor({ piecesPerMould = 1 }: Order, pieces: number): number {
  return Math.ceil(pieces / piecesPerMould);
}

/** For one mould. The time to set up is spread over as many as a day makes. */
export function mouldHoursOf({ works }: Shop, order: Order, family: Family): number {
  const moulds = Math.max(1, Math.min(mouldsFor(order, order.quantity), order.mouldsPerDay ?? Infinity));
  const pieces = moulds * (order.piecesPerMould ?? 1);
  return stepHours(works, order, 'moulding', pieces, pieces * castingKgOf(order, family)) / moulds;
}
