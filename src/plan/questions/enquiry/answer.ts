// "When can we deliver?": the one plan again, with the enquiry as a promised line.
import { mouldsFor } from '../../../foundry/book/moulds';
import { dayAfter, daysBetween } from '../../../foundry/calendar';
import { sum } from '../../../foundry/lists';
import type { Order } from '../../../foundry/order';
import { Refusal } from '../../../foundry/refusal';
import { capacityFor, flaskKey, type Shop } from '../../../foundry/shop';
import { familyFinder, pouredKgOf, withFamiliesFor } from '../../../foundry/shop/families';
import { mostRounds } from '../../../foundry/shop/furnace-day';
import { cycleFinder } from '../../../foundry/shop/treatment';
import { t } from '../../../messages';
import { undatedIn } from '../../compare/undated';
import { counting, type Inquiry, type Subject } from '../question';
import { madeLate, type Delivery } from './delivery';
import { Quoting } from './quoting';

const USUAL_TRIALS = 5;
/** Ever later days that are tried for a promise that makes no other line late. */
const MOST_DAYS_TRIED = 2;
const MOST_POURING_DAYS = 260;

/** Rejects with a `Refusal` where the shop cannot make the casting. */
export async function findDelivery(
  subject: Subject,
  order: Order,
  inquiry: Inquiry<Delivery>,
): Promise<Delivery> {
  const { today } = subject;
  refuseIfEndless(subject.scenario.shop, order);
  const quoting = new Quoting(subject, order, counting(inquiry, USUAL_TRIALS));
  const taken = takenFor(subject, order);
  const soonest = await quoting.soonest();
  const wanted = order.due && order.due > soonest ? order.due : soonest;

  const found: Delivery['offers'] = {};
  let aim = wanted;
  for (let tries = 0; !found.calm && tries < MOST_DAYS_TRIED; tries++) {
    const offer = await quoting.amongOthers(aim);
    if (madeLate(offer) === 0) found.calm = offer;
    else found.rush ??= offer;
    aim = quoting.workingDayFrom(dayAfter(offer.promised, Math.ceil(daysBetween(today, offer.promised) / 2)));
  }
  // After the book's last heat, the enquiry comes behind all other work at every stage.
  for (const from of [undefined, dayAfter(subject.plan.melt.days.at(-1)?.day ?? today, 1)]) {
    if (found.calm) break;
    const offer = await quoting.afterOthers(wanted, from);
    if (madeLate(offer) === 0) found.calm = offer;
  }
  const write = (): Delivery => {
    const { calm, rush } = found;
    if (!rush || (calm && calm.promised <= rush.promised)) return { order, taken, offers: { calm } };
    return { order, taken, offers: madeLate(rush) === 0 ? { calm: rush } : { calm, rush } };
  };
  if (Object.values(found).some(({ promised }) => promised === wanted)) return write();
  inquiry.onAnswer?.(write());
  const first = await quoting.beforeOthers(wanted);
  if (!found.rush || first.promised < found.rush.promised) found.rush = first;
  return write();
}

/** A mistyped quantity would keep the search busy for minutes. */
function refuseIfEndless(given: Shop, order: Order): void {
  const shop = withFamiliesFor(given, [order.alloy]);
  const family = familyFinder(shop)(order.alloy)!;
  const kgADay = mostRounds(shop) * sum(shop.furnaces, (furnace) => capacityFor(furnace, family.name));
  const flasks = shop.flasks.find(({ type }) => flaskKey(type) === flaskKey(order.flask ?? ''))?.stock;
  const moulds = mouldsFor(order, order.quantity);
  const days = Math.max(
    (order.quantity * pouredKgOf(order, family)) / (kgADay || Infinity),
    moulds / (order.mouldsPerDay ?? Infinity),
    (moulds * (order.flasksPerPiece ?? 1)) / (flasks || Infinity),
  );
  if (days > MOST_POURING_DAYS) throw new Refusal(t.enquiry.tooLarge(Math.ceil(days)));
}

function takenFor({ scenario, plan }: Subject, order: Order): Delivery['taken'] {
  const shop = withFamiliesFor(scenario.shop, [order.alloy]);
  const flask = flaskKey(order.flask ?? '');
  return {
    newFamilyYield: shop === scenario.shop ? undefined : familyFinder(shop)(order.alloy)!.yield,
    noRecipe: shop.treatment.furnaces.length > 0 && cycleFinder(shop)(order) === 'missing',
    noFlask: shop.flasks.length > 0 && !shop.flasks.some(({ type }) => flaskKey(type) === flask),
    undated: undatedIn(plan, scenario.book).length,
  };
}
