// "When can we deliver?": an enquiry fitted into one schedule of the whole book.
import type { Day } from '../../../foundry/calendar';
import { familyFinder, withFamiliesFor } from '../../../foundry/shop/families';
import type { Scenario } from '../../../foundry/scenario';
import type { Solve } from '../../../planners/planner';
import { planSchedule } from '../../../planners/schedule/plan';
import type { Task } from '../../../planners/schedule/problem';
import { settingOf, type Setting } from '../../../planners/schedule/setting/setting';
import { paced, type Steps } from '../../../planners/steps';
import type { AnswerControl } from '..';
import { madeLate, type Delivery, type Enquiry, type Offer } from './delivery';
import { lotsOf, stockFor, withWholeBook } from './lots';
import { chosenTasks, Offers, settled } from './offers';
import { rulesFor, type Rules } from './rules';

/** The search's share of the progress. */
const SEARCH_SHARE = 0.9;

/** Rejects with a `Refusal` where the shop cannot make the casting, and with the signal's reason once stopped. */
export async function findDelivery(
  given: Scenario,
  today: Day,
  { order, schedule: known }: Enquiry,
  solve: Solve,
  { stop, iterations, onProgress }: AnswerControl<Delivery> = {},
): Promise<Delivery> {
  const shop = withFamiliesFor(given.shop, [order.alloy]);
  const scenario = { ...given, shop, settings: withWholeBook(given.settings) };
  const lots = lotsOf(scenario, order, today);
  const schedule =
    known?.today === today && known.gaps.later === 0
      ? known
      : await planSchedule(scenario, today, solve, {
          stop,
          iterations,
          onProgress: (spent) => onProgress?.(SEARCH_SHARE * spent),
        });
  stop?.throwIfAborted();
  onProgress?.(SEARCH_SHARE);

  const book = settingOf(scenario, today);
  const rules = rulesFor(scenario, book, order, lots);
  const reasons = book.setAside.map(({ reason }) => reason.kind).filter((kind) => kind !== 'held');
  const beyondSize = reasons.filter((kind) => kind === 'tooManyLots').length;
  const tasks = chosenTasks(book, schedule, scenario.settings.schedule.choice);
  return {
    order,
    offers: await paced(offersOf(rules, book, tasks, order.due, beyondSize === 0), stop),
    schedule,
    taken: {
      newFamilyYield: shop === given.shop ? undefined : familyFinder(shop)(order.alloy)!.yield,
      noRecipe: lots.gaps.noRecipe > 0,
      noFlask: shop.flasks.length > 0 && !stockFor(shop, order),
      beyondSize,
      setAside: reasons.length - beyondSize,
    },
  };
}

function* offersOf(
  rules: Rules,
  book: Setting,
  tasks: readonly Task[],
  day: Day | undefined,
  holdsBook: boolean,
): Steps<Delivery['offers']> {
  const offers = new Offers(rules, book, yield* settled(rules, tasks));
  // Time that looks free may belong to the lines that are not scheduled.
  const calm = holdsBook ? offers.offerOf(yield* offers.inGaps()) : undefined;
  const rush = offers.offerOf(yield* offers.first());
  if (calm && calm.delivered <= rush.delivered) return { calm };
  if (rush.delayed.length === 0 && holdsBook) return { calm: rush };
  const timetable =
    calm && day && rush.delivered < day && day < calm.delivered && (yield* offers.justInTime(day));
  const wanted = timetable ? offers.offerOf(timetable) : undefined;
  return { calm, wanted: wanted && harmsLess(wanted, rush) ? wanted : undefined, rush };
}

function harmsLess(one: Offer, other: Offer): boolean {
  return (madeLate(one) - madeLate(other) || one.delayed.length - other.delayed.length) < 0;
}
