// Done work, added up by week.
import { dayAfter, daysBetween, mondayOf, type Day } from '../calendar';
import { groupBy, range, sum } from '../lists';
import type { DoneItem, DoneTicket } from '../tickets';

export interface DoneTotals {
  tickets: number;
  pieces: number;
  scrap: number;
  kg: number;
  /** Weight over capacity. Missing where no ticket knows its furnace. */
  fill?: number;
}

export interface Week extends DoneTotals {
  monday: Day;
}

/** A shared casting is on the ticket of each of its heats, and moves its pieces on only one. */
export const isCounted = (item: DoneItem): boolean => !!item.effect;

export function totalsOf(tickets: readonly DoneTicket[]): DoneTotals {
  const kgOf = ({ items }: DoneTicket): number => sum(items, ({ kg }) => kg);
  const counted = tickets.flatMap(({ items }) => items.filter(isCounted));
  const charged = tickets.filter(({ charge }) => charge);
  return {
    tickets: tickets.length,
    pieces: sum(counted, ({ pieces }) => pieces),
    scrap: sum(counted, ({ scrap }) => scrap),
    kg: sum(tickets, kgOf),
    fill:
      charged.length > 0 ? sum(charged, kgOf) / sum(charged, ({ charge }) => charge!.capacityKg) : undefined,
  };
}

export const dayDone = ({ at }: DoneTicket): Day => at.slice(0, 10);

/** By the day of recording, from the first week with work to the last, idle weeks included. */
export function weeksOf(tickets: readonly DoneTicket[]): Week[] {
  const byWeek = groupBy(groupBy(tickets, dayDone), ([day]) => mondayOf(day));
  const mondays = [...byWeek.keys()].sort();
  if (mondays.length === 0) return [];
  return range(1 + daysBetween(mondays[0]!, mondays.at(-1)!) / 7).map((week) => {
    const monday = dayAfter(mondays[0]!, 7 * week);
    return { monday, ...totalsOf(byWeek.get(monday)?.flatMap(([, ofDay]) => ofDay) ?? []) };
  });
}
