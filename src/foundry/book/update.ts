// Bringing a book up to date with a later export of the same orders.
import { compareDays } from '../calendar';
import type { Booking } from './booking';
import { editedLine, sameOrder } from './edits';
import { alloyKey } from '../shop/families';
import { groupBy } from '../lists';
import { linesByKey, newLines, type Line, type Order, type QuantityKind } from '../order';
import { madeOf, toPourFinder, unmadeOf } from './progress';
import { unlistedLine, withoutBooked, withUpdatedProgress, type Terms } from './progress-update';
import type { RouteOf } from './route';
import { twinsOf, type Twin } from './twins';
import { recordsHeats, underWayOf } from './waiting';

type Field = keyof Order;

export interface Export {
  orders: readonly Order[];
  /** What could be read of the rows that gave no order. */
  unfinished: readonly Partial<Order>[];
  /** Rows with no piece open. */
  finished?: readonly Order[];
  quantityKind: QuantityKind;
}

export interface ChangedLine {
  line: Line;
  /** The order in the earlier and in the later file. */
  before: Order;
  after: Order;
  fields: Field[];
  /** Those of `fields` in which the user's edit stands instead. */
  overruled: Field[];
}

export interface BookUpdate {
  /** The file's lines in its order, then those that stay: typed in, perhaps on a row that could not be read, or under way. */
  book: Line[];
  added: Line[];
  changed: ChangedLine[];
  /** The lines that the file lacks, as they were. */
  lacking: Line[];
  /** The lacking and the finished lines that are not in `book`. */
  gone: Line[];
  unchanged: number;
  /** Lines with pieces under way that the file no longer counts, and how many those are. */
  uncounted: { line: Line; pieces: number }[];
  /** Lines whose number of pieces still to be poured changes: those that stay first, then the gone, then the new. */
  toPour: { line: Line; before: number; after: number }[];
  /** Lines that the file calls poured, with their pieces that no heat is recorded for. */
  unpoured: { line: Line; pieces: number }[];
  /** Typed lines that may be new lines of the file. */
  twins: Twin[];
  /** Lines with recorded pieces whose open quantity has fallen, so that it matters when the ERP books. */
  fallen: { line: Line; before: number; after: number; made: number; booked: number }[];
}

const asImported = (line: Line): Order => line.imported ?? line.order;
const fieldsOf = (...orders: Order[]): Field[] => Object.keys(Object.assign({}, ...orders)) as Field[];

/** What stays although the file does not count it, and what the user says of single lines, by their keys. */
export interface Keeping {
  /** Recorded pieces that a planner still has. */
  underWay: boolean;
  /** Every line, since the file is only part of the book. */
  lacking: boolean;
  /** Whether a typed line is its twin in the file. */
  same?: Record<string, boolean>;
  /** The file's stage is right, and a heat went unrecorded. */
  poured?: Record<string, boolean>;
  /** The customer has cut the quantity, and nothing was delivered. */
  cut?: Record<string, boolean>;
}

export const USUAL_KEEPING: Keeping = { underWay: true, lacking: false };

/** Lines keep their keys, edits, progress and whatever else the user has said of them. */
export function updateBook(
  book: readonly Line[],
  file: Export,
  routeOf: RouteOf,
  keep = USUAL_KEEPING,
  booking?: Booking,
): BookUpdate {
  const known = matchLines(book, file.orders);
  const leftOver = (): Line[] => {
    const matched = new Set(known.values());
    return book.filter((line) => !matched.has(line));
  };
  const twins = twinsOf(
    leftOver().filter(({ byHand }) => byHand),
    file.orders,
    [...file.orders.keys()].filter((place) => !known.has(place)),
  );
  for (const { typed, place } of twins) if (keep.same?.[typed.key]) known.set(place, typed);
  const heatsRecorded = recordsHeats(book);
  const termsFor = ({ key }: Line): Terms => ({
    kind: file.quantityKind,
    booking: keep.cut?.[key] ? { at: 'delivery', deliverable: () => 0 } : booking,
    heatsRecorded,
  });
  const fresh = newLines(file.orders, book);
  const update: BookUpdate = {
    book: [],
    added: [],
    changed: [],
    lacking: [],
    gone: [],
    unchanged: 0,
    uncounted: [],
    toPour: [],
    unpoured: [],
    twins,
    fallen: [],
  };
  const settled = (line: Line): Line => {
    if (!line.booked) return line;
    const route = routeOf(line.order);
    const without = withoutBooked(line, route);
    const pieces = underWayOf(line, route) - underWayOf(without, route);
    if (pieces > 0) update.uncounted.push({ line, pieces });
    return pieces > 0 && !keep.underWay ? without : line;
  };

  const updated = (old: Line, after: Order): Line => {
    const line = updatedLine(old, after, termsFor(old), routeOf);
    const [before, made] = [old.order.quantity, madeOf(old) - (old.booked ?? 0)];
    if (file.quantityKind === 'open' && line.order.quantity < before && made > 0) {
      const booked = (line.booked ?? 0) - (old.booked ?? 0);
      update.fallen.push({ line, before, after: line.order.quantity, made, booked });
    }
    const pieces = line.castOnRecord ? unmadeOf(line).unrecorded : 0;
    if (pieces > 0) update.unpoured.push({ line, pieces });
    return settled(pieces > 0 && keep.poured?.[line.key] ? { ...line, castOnRecord: undefined } : line);
  };

  for (const [index, after] of file.orders.entries()) {
    const old = known.get(index);
    const line = old ? updated(old, after) : fresh[index]!;
    update.book.push(line);
    if (!old) {
      update.added.push(line);
      continue;
    }
    const before = asImported(old);
    const fields = fieldsOf(before, after).filter((field) => before[field] !== after[field]);
    const overruled = fields.filter((field) => line.order[field] !== after[field]);
    if (fields.length === 0) update.unchanged++;
    else update.changed.push({ line, before, after, fields, overruled });
  }

  const finished = new Set(matchLines(leftOver(), file.finished ?? []).values());
  const mayBeUnread = unreadTest(file.unfinished);
  for (const line of leftOver()) {
    const isLacking = !finished.has(line) && !line.byHand && !mayBeUnread(asImported(line));
    if (isLacking) update.lacking.push(line);
    if (!finished.has(line) && (!isLacking || keep.lacking)) {
      update.book.push(line);
      continue;
    }
    const pieces = underWayOf(line, routeOf(line.order));
    const unlisted = pieces > 0 ? unlistedLine(line) : undefined;
    if (unlisted) update.uncounted.push({ line: unlisted, pieces });
    if (unlisted && keep.underWay) update.book.push(unlisted);
    else update.gone.push(line);
  }
  // A shop that records its heats still does when the last line with a record has gone.
  if (heatsRecorded && !recordsHeats(update.book))
    update.book = update.book.map((line) => ({ ...line, progress: { ...line.progress, melting: 0 } }));
  return { ...update, toPour: pourChanges(book, update, routeOf) };
}

function pourChanges(book: readonly Line[], update: BookUpdate, routeOf: RouteOf): BookUpdate['toPour'] {
  const [earlier, later, toPour] = [linesByKey(book), linesByKey(update.book), toPourFinder(routeOf)];
  const piecesIn = (line?: Line): number => (line ? toPour(line).order.quantity : 0);
  return [...update.book.filter(({ key }) => earlier.has(key)), ...update.gone, ...update.added]
    .map((line) => ({ line, before: piecesIn(earlier.get(line.key)), after: piecesIn(later.get(line.key)) }))
    .filter(({ before, after }) => before !== after);
}

/** The line that each order is, by the order's place in its file. */
function matchLines(book: readonly Line[], orders: readonly Order[]): Map<number, Line> {
  const numbered = orders.some(({ line }) => line) && book.some((line) => asImported(line).line);
  const byNumber = ({ id, line }: Order): unknown[] | undefined =>
    numbered && line ? [id, line] : undefined;
  const byContent = ({ id, part, alloy }: Order): unknown[] => [id, part, alloyKey(alloy)];
  const identity = (order: Order): unknown[] => byNumber(order) ?? byContent(order);

  // A typed line becomes the file's once the file has its order, but one without a number could be anything.
  let lines = book.filter((line) => !line.byHand || line.order.id);
  let places = [...orders.keys()];
  const known = new Map<number, Line>();
  const pairBy = (keyOf: (order: Order) => unknown[], among: (line: Line) => boolean = () => true): void => {
    const waiting = groupBy(lines.filter(among).reverse(), (line) => JSON.stringify(keyOf(asImported(line))));
    for (const place of places) {
      const line = waiting.get(JSON.stringify(keyOf(orders[place]!)))?.pop();
      if (line) known.set(place, line);
    }
    const paired = new Set(known.values());
    lines = lines.filter((line) => !paired.has(line));
    places = places.filter((place) => !known.has(place));
  };

  // The surest pairs come first, so that one of several deliveries of a part is not taken for another.
  pairBy((order) =>
    Object.entries(order)
      .filter(([, value]) => value !== undefined)
      .sort(),
  );
  pairBy((order) => [...identity(order), order.due, order.quantity]);
  pairBy((order) => [...identity(order), order.due]);
  pairBy((order) => [...identity(order), order.quantity]);
  lines.sort((a, b) => compareDays(asImported(a).due, asImported(b).due));
  places.sort((a, b) => compareDays(orders[a]!.due, orders[b]!.due));
  pairBy(identity);
  pairBy(byContent, (line) => !!line.byHand);
  return known;
}

function updatedLine(old: Line, after: Order, terms: Terms, routeOf: RouteOf): Line {
  if (!old.byHand && !old.unlisted && sameOrder(asImported(old), after)) return old;
  const { byHand, imported = old.order, ...kept } = old;
  delete kept.unlisted;
  // Of a typed line, only what the file does not give counts as an edit.
  const isEdit = (field: Field): boolean =>
    byHand ? after[field] === undefined : old.order[field] !== imported[field];
  const edits = Object.fromEntries(
    fieldsOf(old.order, imported)
      .filter(isEdit)
      .map((field) => [field, old.order[field]]),
  );
  const merged = { ...after, ...edits };
  // The user may have cleared one weight, and the file now lack the other.
  const weights =
    (merged.pieceKg ?? merged.pouredKg) ? {} : { pieceKg: after.pieceKg, pouredKg: after.pouredKg };
  const line = editedLine({ ...kept, order: after }, { ...merged, ...weights });

  const countsOpen = terms.kind === 'open' && line.order.quantity < old.order.quantity;
  return withUpdatedProgress(old, countsOpen ? { ...line, countsOpen } : line, terms, routeOf(line.order));
}

/** Whether an order could be one of the rows that were not read. A row with a faulty cell is no cancelled order. */
function unreadTest(unfinished: readonly Partial<Order>[]): (order: Order) => boolean {
  const byNumber = groupBy(unfinished, ({ id }) => id ?? '');
  const agree = (row: Partial<Order>, order: Order): boolean =>
    row.line && order.line
      ? row.line === order.line
      : (!row.part || row.part === order.part) &&
        (!row.alloy || alloyKey(row.alloy) === alloyKey(order.alloy));
  return (order) => byNumber.get(order.id)?.some((row) => agree(row, order)) ?? false;
}
