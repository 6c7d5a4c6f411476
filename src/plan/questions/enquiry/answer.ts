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
import { Offers } from './offers';

const USUAL_TRIALS = 4;
/** Ever later days that are tried for a promise that makes no other line late. */
const MOST_DAYS_TRIED = 3;
const MOST_POURING_DAYS = 260;

/** Rejects with a `Refusal` where the shop cannot make the casting. */
export async function findDelivery(
  subject: Subject,
  order: Order,
  inquiry: Inquiry<Delivery>,
): Promise<Delivery> {
  const { today } = subject;
  refuseIfEndless(subject.scenario.shop, order);
  const offers = new Offers(subject, order, counting(inquiry, USUAL_TRIALS));
  const taken = takenFor(subject, order);
  const wanted = order.due && order.due > today ? order.due : today;

  const rush = await offers.first(wanted);
  if (madeLate(rush) === 0) return { order, taken, offers: { calm: rush } };
  inquiry.onAnswer?.({ order, taken, offers: { rush } });

  let aim = rush.promised;
  for (let tries = 0; tries < MOST_DAYS_TRIED; tries++) {
    const calm = await offers.behindOthers(aim);
    if (madeLate(calm) === 0)
      return { order, taken, offers: calm.promised > rush.promised ? { calm, rush } : { calm } };
    aim = offers.workingDayFrom(dayAfter(calm.promised, Math.ceil(daysBetween(today, calm.promised) / 2)));
  }
  return { order, taken, offers: { rush } };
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
