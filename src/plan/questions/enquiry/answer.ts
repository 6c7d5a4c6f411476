// "When can we deliver?": the one plan again, with the enquiry as a promised line.
import { dayAfter, daysBetween } from '../../../foundry/calendar';
import type { Order } from '../../../foundry/order';
import { flaskKey } from '../../../foundry/shop';
import { familyFinder, withFamiliesFor } from '../../../foundry/shop/families';
import { cycleFinder } from '../../../foundry/shop/treatment';
import { undatedIn } from '../../compare/undated';
import { counting, type Inquiry, type Subject } from '../question';
import { madeLate, type Delivery } from './delivery';
import { Offers } from './offers';

const USUAL_TRIALS = 4;
/** Ever later days that are tried for a promise that makes no other line late. */
const MOST_DAYS_TRIED = 4;

/** Rejects with a `Refusal` where the shop cannot make the casting. */
export async function findDelivery(
  subject: Subject,
  order: Order,
  inquiry: Inquiry<Delivery>,
): Promise<Delivery> {
  const { today } = subject;
  const offers = new Offers(subject, order, counting(inquiry, USUAL_TRIALS));
  const taken = takenFor(subject, order);
  const wanted = order.due && order.due > today ? order.due : today;

  const rush = await offers.promising(wanted);
  if (madeLate(rush) === 0) return { order, taken, offers: { calm: rush } };
  inquiry.onAnswer?.({ order, taken, offers: { rush } });

  let aim = rush.promised;
  for (let tries = 0; tries < MOST_DAYS_TRIED; tries++) {
    const { day, plan } = await offers.behindOthers(aim);
    const calm = await offers.promising(day, plan);
    if (madeLate(calm) === 0)
      return { order, taken, offers: calm.promised > rush.promised ? { calm, rush } : { calm } };
    aim = offers.workingDayFrom(dayAfter(calm.promised, Math.ceil(daysBetween(today, calm.promised) / 2)));
  }
  return { order, taken, offers: { rush } };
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
