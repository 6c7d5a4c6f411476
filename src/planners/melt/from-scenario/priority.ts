import { routeFinder } from '../../../foundry/book/route';
import { daysBetween, type Day } from '../../../foundry/calendar';
import type { Credit, Line, Order } from '../../../foundry/order';
import { toPourFinder } from '../../../foundry/book/progress';
import { sparesFinder } from '../../../foundry/book/spares';
import { remembering } from '../../../foundry/remembering';
import type { Shop } from '../../../foundry/shop';

/** The parts run from 0 to 1 and are not weighted. Under the due-date rule, `value` is `urgency`. */
export interface Priority {
  value: number;
  urgency: number;
  credit: number;
  load: number;
}

const CREDIT: Record<Credit, number> = { A: 14 / 15, B: 11 / 15, C: 8 / 15, D: 1 / 3, E: 2 / 15 };
/** One forgotten or far-off date must not flatten the urgency of all other lines. */
const FEWEST_DAYS = -30;
const MOST_DAYS = 90;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** By line key. Only lines with something to pour set the scales, so the whole book may be passed. */
export function priorities(book: readonly Line[], shop: Shop, today: Day): Map<string, Priority> {
  return prioritiesToPour(book.map(toPourFinder(routeFinder(shop), sparesFinder(shop))), shop, today);
}

/** The same, for lines that are already cut down to the pieces that wait to be poured. */
export function prioritiesToPour(lines: readonly Line[], shop: Shop, today: Day): Map<string, Priority> {
  const waiting = lines.filter(({ order, hold }) => order.quantity > 0 && !hold).map(({ order }) => order);
  const daysToDue = dayCounter(today);
  const urgencyOf = scaled(waiting, (order) => -clamp(daysToDue(order), FEWEST_DAYS, MOST_DAYS));
  const loadOf = scaled(waiting, mouldingDays);
  const weights = shop.priorityWeights;
  const dueOnly = shop.priorityRule === 'due';

  const byKey = new Map<string, Priority>();
  for (const { key, order } of lines) {
    const urgency = dueOnly ? 1 / Math.max(1, daysToDue(order)) : urgencyOf(order);
    const credit = CREDIT[order.credit ?? 'C'];
    const load = loadOf(order);
    const value = dueOnly
      ? urgency
      : weights.urgency * urgency + weights.credit * credit + weights.load * load;
    byKey.set(key, { value, urgency, credit, load });
  }
  return byKey;
}

function mouldingDays({ quantity, mouldsPerDay }: Order): number {
  return mouldsPerDay ? Math.ceil(quantity / mouldsPerDay) : 1;
}

function dayCounter(today: Day): (order: Order) => number {
  const daysTo = remembering((due: Day) => daysBetween(today, due));
  return ({ due }) => (due === undefined ? MOST_DAYS : daysTo(due));
}

/** Puts the least measure among `orders` at 0 and the greatest at 1. */
function scaled(orders: readonly Order[], measure: (order: Order) => number): (order: Order) => number {
  let least = Infinity;
  let most = -Infinity;
  for (const order of orders) {
    const amount = measure(order);
    least = Math.min(least, amount);
    most = Math.max(most, amount);
  }
  return (order) => (most > least ? clamp((measure(order) - least) / (most - least), 0, 1) : 0.5);
}
