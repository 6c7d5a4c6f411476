import type { Day } from './calendar';
import { hashOf } from './hash';
import { greatest } from './lists';
import type { Progress } from './book/progress';

export const CREDITS = ['A', 'B', 'C', 'D', 'E'] as const;
export type Credit = (typeof CREDITS)[number];

export const FINISHES = ['A', 'B', 'C', 'D'] as const;
export type Finish = (typeof FINISHES)[number];

/** The cooling methods that every shop knows; an order may name the shop's own. */
export const COOLING_METHODS = ['air', 'furnace', 'oil', 'water'] as const;

/** The limits of what the app takes as a weight or a count, wherever it is entered. */
export const MOST_KG = 1_000_000;
export const MOST_PIECES = 10_000_000;
export const MOST_SCRAP_PERCENT = 100;

/** What a file's quantity counts: all pieces ordered, or only those still open. */
export const QUANTITY_KINDS = ['ordered', 'open'] as const;
export type QuantityKind = (typeof QUANTITY_KINDS)[number];

/** One row of an order book. It has `pieceKg`, `pouredKg` or both. */
export interface Order {
  /** The order number as written. It may repeat, or be empty. */
  id: string;
  /** The number of the line within its order, as written. */
  line?: string;
  alloy: string;
  quantity: number;
  /** One casting. */
  pieceKg?: number;
  /** One casting with its gates and risers. */
  pouredKg?: number;
  due?: Day;
  part?: string;
  customer?: string;
  credit?: Credit;
  pourC?: number;
  flask?: string;
  flasksPerPiece?: number;
  mouldsPerDay?: number;
  /** Castings in one mould. `flasksPerPiece` then counts for a mould. */
  piecesPerMould?: number;
  /** Nothing is moulded before this day, as when the pattern is not ready. */
  earliest?: Day;
  /** Pieces poured beyond the quantity, in per cent of it, in place of the shop's allowance. */
  scrapPercent?: number;
  /** Said of any line, it holds for all lines with its order number. */
  shipsWhole?: boolean;
  cooling?: string;
  soakC?: number;
  finish?: Finish;
  pickling?: boolean;
  /** The stage of the route that the work waits for, as written. */
  stage?: string;
  /** For one piece. Without them, the schedule goes by weight. */
  mouldingHours?: number;
  shakeoutHours?: number;
  grindingHours?: number;
  cuttingHours?: number;
  blastingHours?: number;
}

/** An order as it stands in a scenario's book, with what the user has said about it. */
export interface Line {
  /** Unique in its book, and kept for the line's life. Plans refer to lines by it. */
  key: string;
  order: Order;
  /** The line was typed in, and no file has it. */
  byHand?: true;
  /** The order as the file gave it, kept once the user edits the line. */
  imported?: Order;
  /** The user wants the line poured on the first day of the plan, whatever it costs. */
  pourToday?: true;
  /** The user wants the line heat-treated now, even in a load under the minimum. */
  runLight?: true;
  /** The user keeps the line out of every plan. */
  hold?: true;
  /** The only furnace that may melt it, or treat it. */
  onlyIn?: { melt?: string; treat?: string };
  /** The day that the customer was promised. Plans keep it before all other dates. */
  promised?: Day;
  /** The pieces of which something is recorded. */
  progress?: Progress;
  /** Recorded pieces that an open quantity no longer counts. They are the line's besides `order.quantity`. */
  booked?: number;
  /** The latest file lacks the line. It stays only for its recorded pieces. */
  unlisted?: true;
  /** A file of open quantities has changed the line, so a fall in its quantity may be pieces that were made. */
  countsOpen?: true;
  /** The order's stage speaks only of the recorded castings. The other pieces are still to be poured. */
  castOnRecord?: true;
}

/**
 * Gives the orders keys that no line of `book` has. A line that has left the book may have had the same
 * number, and tickets may still name it, so keys for an existing book also carry a print of their order.
 */
export function newLines(orders: readonly Order[], book?: readonly Line[]): Line[] {
  const last = greatest(book ?? [], ({ key }) => runningNumber(key));
  return orders.map((order, index) => ({
    key: `${last + index + 1}${book ? `-${hashOf(JSON.stringify(order))}` : ''}`,
    order,
  }));
}

/** A line's running number in its book, which stays when the book is updated. */
export function runningNumber(key: string): number {
  return parseInt(key) || 0;
}

export function linesByKey(book: readonly Line[]): Map<string, Line> {
  return new Map(book.map((line) => [line.key, line]));
}
