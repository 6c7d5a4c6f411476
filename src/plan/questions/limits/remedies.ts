// What a shop could have more of for a day's melt.
import { greatest, own, sum } from '../../../foundry/lists';
import { MOST_PIECES } from '../../../foundry/order';
import { editedLine, type BookAndShop } from '../../../foundry/book/edits';
import { flaskKey, MOST_ROUNDS, type Shop } from '../../../foundry/shop';
import type { MeltOrder, MeltProblem } from '../../../planners/melt/problem';

export type Remedy =
  /** One more in each furnace. */
  | { kind: 'heats'; from: number; to: number; furnaces: number }
  | { kind: 'flasks'; type: string; from: number; to: number }
  /** The keys of the lines whose moulds per day are raised. */
  | { kind: 'moulds'; lines: string[] };

/** By how much a stock of flasks or a moulding limit is raised. */
export const RAISE = 0.25;

const raised = (amount: number, atLeast = 1): number =>
  Math.min(MOST_PIECES, amount + Math.max(atLeast, Math.ceil(RAISE * amount)));

/** `slack` are those that cannot bind, as the day of `problem` could not use what there is. */
export function remediesFor(
  shop: Shop,
  { orders, flasks }: MeltProblem,
): { open: Remedy[]; slack: Remedy[] } {
  const [open, slack]: [Remedy[], Remedy[]] = [[], []];
  if (shop.furnaces.length > 0 && shop.rounds < MOST_ROUNDS)
    open.push({ kind: 'heats', from: shop.rounds, to: shop.rounds + 1, furnaces: shop.furnaces.length });
  for (const { type, stock } of shop.flasks) {
    const key = flaskKey(type);
    const perPiece = (order: MeltOrder): number => own(order.flasks, key) ?? 0;
    const wanted = sum(
      orders,
      (order) => perPiece(order) * Math.min(order.quantity, order.dailyLimit ?? Infinity),
    );
    const to = raised(stock, greatest(orders, perPiece, 1));
    (wanted > own(flasks, key)! ? open : slack).push({ kind: 'flasks', type, from: stock, to });
  }
  const lines = orders
    .filter(({ quantity, dailyLimit = Infinity }) => dailyLimit < quantity)
    .map(({ id }) => id);
  if (lines.length > 0) open.push({ kind: 'moulds', lines });
  return { open, slack };
}

export function withRemedies({ book, shop }: BookAndShop, remedies: readonly Remedy[]): BookAndShop {
  return remedies.reduce(withRemedy, { book, shop });
}

function withRemedy({ book, shop }: BookAndShop, remedy: Remedy): BookAndShop {
  switch (remedy.kind) {
    case 'heats':
      return { book, shop: { ...shop, rounds: remedy.to } };
    case 'flasks': {
      const { type, to } = remedy;
      const flasks = shop.flasks.map((flask) => (flask.type === type ? { type, stock: to } : flask));
      return { book, shop: { ...shop, flasks } };
    }
    case 'moulds': {
      const limited = new Set(remedy.lines);
      return {
        shop,
        book: book.map((line) =>
          limited.has(line.key)
            ? editedLine(line, { ...line.order, mouldsPerDay: raised(line.order.mouldsPerDay!) })
            : line,
        ),
      };
    }
  }
}
