// A furnace may run out of heats or loads long before it runs out of hours.
import { dayAfter, isWorkingDay, type Day } from '../../../foundry/calendar';
import { range } from '../../../foundry/lists';
import type { Scenario } from '../../../foundry/scenario';
import { turnsDown } from '../../../foundry/shop/downtime';
import { loadsInShifts, roundsOn } from '../../../foundry/shop/furnace-day';
import { ticketsOf } from '../../../foundry/tickets';
import type { Equipment } from './equipment';

/** The one plan measures its machines' loads over this many days. */
export const LOAD_DAYS = 14;

/** The heats or loads that a furnace can still start on each of those days. Nothing for other machines. */
export function turnsOf(
  { shop, done }: Scenario,
  { stage, name }: Equipment,
  today: Day,
): number[] | undefined {
  if (stage !== 'melting' && stage !== 'treatment') return undefined;
  const named = (furnace: { name: string }): boolean => furnace.name === name;
  const turnsOn = (day: Day): number => {
    if (stage === 'melting') return roundsOn(shop, shop.furnaces.find(named)!, day).length;
    if (!isWorkingDay(shop.calendar, day)) return 0;
    const oven = shop.treatment.furnaces.find(named)!;
    return Math.min(
      oven.loads - turnsDown(shop, oven, day, oven.loads).length,
      loadsInShifts(shop, oven, day),
    );
  };
  const recorded = ticketsOf(done, stage === 'melting' ? 'melt' : 'treat', today).filter(
    ({ place }) => place === name,
  );
  return range(LOAD_DAYS).map((day) =>
    Math.max(0, turnsOn(dayAfter(today, day)) - (day ? 0 : recorded.length)),
  );
}
