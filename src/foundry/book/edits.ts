// Changes that the user makes to single lines of a book.
import { withFamiliesFor } from '../shop/families';
import { newLines, type Line, type Order } from '../order';
import type { Scenario } from '../scenario';

export type BookAndShop = Pick<Scenario, 'book' | 'shop'>;

export function sameOrder(first: Order, second: Order): boolean {
  return (Object.keys({ ...first, ...second }) as (keyof Order)[]).every(
    (field) => first[field] === second[field],
  );
}

export function typedLine(order: Order, book: readonly Line[]): Line {
  return { ...newLines([order], book)[0]!, byHand: true };
}

/** Keeps the order as the file gave it for as long as the line differs from it. */
export function editedLine(line: Line, order: Order): Line {
  const { imported = line.order, ...rest } = line;
  // A stage that the user sets is meant for the whole line.
  if (order.stage !== line.order.stage) delete rest.castOnRecord;
  return line.byHand || sameOrder(imported, order) ? { ...rest, order } : { ...rest, order, imported };
}

/** Replaces the line with the same key, or adds it. A new alloy gets its own family. */
export function withLine({ book, shop }: BookAndShop, line: Line): BookAndShop {
  const index = book.findIndex(({ key }) => key === line.key);
  return {
    book: index < 0 ? [...book, line] : book.with(index, line),
    shop: withFamiliesFor(shop, [line.order.alloy]),
  };
}

/** One line's yes holds for its order, so a no takes it from every line. */
export function withoutShippingWhole(book: readonly Line[], id: string): Line[] {
  return book.map((line) =>
    line.order.id === id && line.order.shipsWhole
      ? editedLine(line, { ...line.order, shipsWhole: undefined })
      : line,
  );
}

/** What the user can ask of a planner for a line. */
export type Request = 'pourToday' | 'runLight' | 'hold';

export function withRequest(
  book: readonly Line[],
  keys: readonly string[],
  request: Request,
  asked: boolean,
): Line[] {
  const chosen = new Set(keys);
  return book.map((line) => (chosen.has(line.key) ? { ...line, [request]: asked || undefined } : line));
}
