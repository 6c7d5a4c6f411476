// What a plan rests on that neither the user nor the order book has said.
import { familyFinder, pouredKgOf, withFamiliesFor } from './shop/families';
import { greatest, groupBy } from './lists';
import { t } from '../messages';
import type { Order } from './order';
import type { Scenario } from './scenario';
import { flaskKey, typicalShop, type Shop } from './shop';

const USUAL_TONNES = [0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30];

/** The smallest usual furnace that holds the heaviest piece, with its gates and risers. */
export function suggestedCapacityKg(orders: readonly Order[]): number {
  const alloys = orders.map(({ alloy }) => alloy);
  const familyOf = familyFinder(withFamiliesFor(typicalShop([]), alloys));
  const tonnes = greatest(orders, (order) => pouredKgOf(order, familyOf(order.alloy)!)) / 1000;
  return 1000 * (USUAL_TONNES.find((size) => size >= tonnes) ?? 10 * Math.ceil(tonnes / 10));
}

/** One sentence for each assumption. */
export function assumptions({ book, shop }: Scenario): string[] {
  const orders = book.map(({ order }) => order);
  return [aboutFurnaces, aboutFamilies, aboutYields, aboutFlasks, aboutCalendar, aboutPriority].flatMap(
    (about) => about(shop, orders),
  );
}

function aboutFurnaces({ typical, furnaces, rounds }: Shop): string[] {
  if (!typical.includes('furnaces') || furnaces.length === 0) return [];
  const minimums = new Set(furnaces.map(({ minKg }) => minKg).filter((minKg) => minKg > 0));
  return [
    t.assumptions.rounds(rounds),
    ...(minimums.size > 0 ? [t.assumptions.minimumCharge([...minimums])] : []),
  ];
}

function aboutFamilies(shop: Shop, orders: Order[]): string[] {
  if (!shop.typical.includes('families')) return [];
  const familyOf = familyFinder(shop);
  const families = [...new Set(orders.map(({ alloy }) => familyOf(alloy)!))];
  const alone = families.filter(({ alloys }) => alloys.length === 1).length;
  return families.length > 1 && alone > 0 ? [t.assumptions.ownFamilies(alone)] : [];
}

export function aboutYields(shop: Shop, orders: Order[]): string[] {
  const familyOf = familyFinder(shop);
  const lacking = orders.filter(({ pouredKg }) => pouredKg === undefined);
  const yields = [...new Set(lacking.map(({ alloy }) => familyOf(alloy)!.yield))].sort((a, b) => a - b);
  return lacking.length > 0 ? [t.assumptions.yields(lacking.length, yields)] : [];
}

function aboutFlasks({ flasks, typical }: Shop, orders: Order[]): string[] {
  const byType = groupBy(
    orders.flatMap(({ flask }) => flask ?? []),
    flaskKey,
  );
  if (byType.size === 0)
    return typical.includes('flasks') || flasks.length > 0 ? [t.assumptions.noFlasks] : [];
  for (const { type } of flasks) byType.delete(flaskKey(type));
  return byType.size > 0 ? [t.assumptions.unlimitedFlasks([...byType.values()].map(([type]) => type!))] : [];
}

function aboutCalendar({ typical, calendar }: Shop): string[] {
  return typical.includes('calendar')
    ? [t.assumptions.workingDays(calendar.workingDays, calendar.holidays.length)]
    : [];
}

function aboutPriority({ typical, priorityRule, priorityWeights }: Shop, orders: Order[]): string[] {
  const composite = priorityRule === 'composite';
  const undated = orders.filter(({ due }) => due === undefined).length;
  const ungraded = orders.filter(({ credit }) => credit === undefined).length;
  const said: string[] = [];
  if (composite && typical.includes('priority')) said.push(t.assumptions.priority(priorityWeights));
  if (composite && priorityWeights.credit > 0 && ungraded > 0) said.push(t.assumptions.noCredit(ungraded));
  if (undated > 0) said.push(t.assumptions.noDueDate(undated));
  return said;
}
