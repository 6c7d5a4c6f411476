// What moulding means for the melt plan: made moulds are poured, and no heat needs moulds that cannot exist by then.
import { mouldHoursOf, mouldsFor } from '../foundry/book/moulds';
import { weekdayOf, workingDayBefore, type Day } from '../foundry/calendar';
import { addTo, greatest, sum } from '../foundry/lists';
import { remembering } from '../foundry/remembering';
import type { Scenario } from '../foundry/scenario';
import type { Shop } from '../foundry/shop';
import { stretchesOn } from '../foundry/shop/works';
import { sameTicket, ticketsOf, type Pin, type Ticket } from '../foundry/tickets';
import { castingsOf, piecesByLine, resized, ticketsFrom } from '../planners/by-hand/castings';
import { equipmentOf } from '../planners/schedule/setting/equipment';
import type { Whereabouts } from '../planners/schedule/setting/whereabouts';

/** Of the moulding lines' hours. The rest goes on setting up lots that are split among heats. */
const USABLE_SHARE = 0.9;

/** At speed 1, by weekday. Infinite for a shop that has no moulding line. */
function lineHoursFinder(shop: Shop): (weekday: number) => number {
  const speed = sum(equipmentOf(shop), ({ stage, speed }) => (stage === 'moulding' ? speed : 0));
  return (weekday) =>
    speed === 0
      ? Infinity
      : Math.floor(USABLE_SHARE * speed * sum(stretchesOn(shop.works, weekday), ({ from, to }) => to - from));
}

/** The shop with no more moulding hours in a day than its moulding lines have. */
export function withinMouldingLines(shop: Shop): Shop {
  const hours = greatest(shop.calendar.workingDays, lineHoursFinder(shop)) || Infinity;
  return hours < (shop.mouldingHoursPerDay ?? Infinity) ? { ...shop, mouldingHoursPerDay: hours } : shop;
}

/** By pouring day: the hours of its moulding day, which are none once that has passed. */
export function mouldingHoursFinder(shop: Shop, { clock }: Whereabouts): (day: Day) => number {
  const hoursOn = lineHoursFinder(shop);
  return remembering((day: Day) => {
    const moulding = workingDayBefore(shop.calendar, day, shop.mouldLeadDays ?? 0);
    return moulding < clock.firstDay ? 0 : hoursOn(weekdayOf(moulding));
  });
}

/** The hours of moulding that the heats still need. */
export function hoursBehind(shop: Shop, whereabouts: Whereabouts, heats: readonly Ticket[]): number {
  const [pieces, moulded] = [piecesByLine(heats), mouldedPieces(whereabouts)];
  return sum(whereabouts.lines, ({ line: { key, order }, family }) => {
    const unmade = (pieces.get(key) ?? 0) - (moulded.get(key) ?? 0);
    return unmade > 0 ? mouldsFor(order, unmade) * mouldHoursOf(shop, order, family) : 0;
  });
}

/** By line key: the pieces that wait for melting with their moulds made. */
export function mouldedPieces({ lines }: Whereabouts): Map<string, number> {
  const moulded = new Map<string, number>();
  for (const { line, route, parts } of lines)
    for (const { place, pieces } of parts)
      if (route.slice(0, place).includes('moulding') && route.includes('melting', place))
        addTo(moulded, line.key, pieces);
  return moulded;
}

/**
 * Holds moulds that are made, or on an issued list, to the `earlier` heats that they are for. A line that the user
 * has pinned, or whose heat is issued, needs no such pin.
 */
export function mouldPins(
  { pins, issued }: Scenario,
  today: Day,
  moulded: ReadonlyMap<string, number>,
  earlier: readonly Ticket[],
): Pin[] {
  const [own, handedOut] = [ticketsOf(pins, 'melt'), ticketsOf(issued, 'melt')];
  const left = new Map(moulded);
  const lists = ticketsOf(issued, 'mould').filter(({ day }) => day >= today);
  for (const [line, pieces] of piecesByLine(lists)) addTo(left, line, pieces);
  for (const [line, pieces] of piecesByLine(handedOut)) addTo(left, line, -pieces);
  for (const line of piecesByLine(own).keys()) left.delete(line);
  const open = earlier.filter((ticket) => ![...own, ...handedOut].some((other) => sameTicket(ticket, other)));
  return ticketsFrom(
    castingsOf(open).flatMap((casting) => {
      const { line, pieces } = casting[0]!.item;
      const held = Math.min(pieces, left.get(line) ?? 0);
      addTo(left, line, -held);
      return held > 0 ? [resized(casting, held, sum(casting, ({ item }) => item.kg) / pieces)] : [];
    }),
  );
}
