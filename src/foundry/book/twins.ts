// A typed line that comes back in a file under the number that the ERP gave it.
import type { Line, Order } from '../order';
import { alloyKey } from '../shop/families';

export interface Twin {
  typed: Line;
  order: Order;
  /** Of the order in its file. */
  place: number;
}

const plain = (text = ''): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{Letter}\p{Number}]/gu, '');
const overlap = (a?: string, b?: string): boolean =>
  !!plain(a) && !!plain(b) && (plain(a).includes(plain(b)) || plain(b).includes(plain(a)));
const near = (a?: number, b?: number): boolean => !!a && !!b && Math.abs(a - b) <= 0.1 * Math.max(a, b);

/** The part or the alloy must agree, and one thing more; two more where the parts have different names. */
const LEAST_LIKENESS = 3;

function likeness(a: Order, b: Order): number {
  const part = overlap(a.part, b.part) ? 2 : a.part && b.part ? -1 : 0;
  const alloy = alloyKey(a.alloy) === alloyKey(b.alloy) ? 2 : 0;
  if (part <= 0 && alloy === 0) return 0;
  const others = [
    a.quantity === b.quantity,
    near(a.pieceKg, b.pieceKg) || near(a.pouredKg, b.pouredKg),
    overlap(a.customer, b.customer),
    !!a.due && a.due === b.due,
    !!a.id && a.id === b.id,
  ];
  return part + alloy + others.filter(Boolean).length;
}

/** The likeliest pairs of a typed line and the order at one of `places`. Neither is in two pairs. */
export function twinsOf(lines: readonly Line[], orders: readonly Order[], places: readonly number[]): Twin[] {
  const pairs = lines
    .flatMap((typed) =>
      places.map((place) => ({ typed, place, score: likeness(typed.order, orders[place]!) })),
    )
    .filter(({ score }) => score >= LEAST_LIKENESS)
    .sort((a, b) => b.score - a.score);
  const twins: Twin[] = [];
  for (const { typed, place } of pairs)
    if (!twins.some((twin) => twin.typed === typed || twin.place === place))
      twins.push({ typed, place, order: orders[place]! });
  return twins;
}
