// Issued work in the portions that one tap records.
import { familyFinder } from '../shop/families';
import type { Line } from '../order';
import type { RecordedStage } from '../book/progress';
import type { Scenario } from '../scenario';
import { capacityFor, type Shop } from '../shop';
import {
  isList,
  linkedWith,
  ticketsOf,
  type Department,
  type DoneTicket,
  type Ticket,
  type TicketItem,
} from '../tickets';
import { coolingColour, cyclesFinder, type Cycle } from '../shop/treatment';

export const STAGE_OF: Record<Department, RecordedStage> = {
  mould: 'moulding',
  melt: 'melting',
  treat: 'treatment',
  grind: 'grinding',
};

/** A moulding line, a furnace or a grinder. */
export interface Station {
  department: Department;
  place: string;
}

/** The shop's own, and any that has been deleted while it had work. */
export function stationsOf({ shop, issued }: Scenario, department: Department): Station[] {
  const machines = shop.works.machines.filter(({ stage }) => stage === STAGE_OF[department]);
  const own = {
    mould: machines,
    melt: shop.furnaces,
    treat: shop.treatment.furnaces,
    grind: shop.grinding.roster.length > 0 ? shop.grinding.roster : machines,
  }[department];
  const places = [...own.map(({ name }) => name), ...ticketsOf(issued, department).map(({ place }) => place)];
  return [...new Set(places)].map((place) => ({ department, place }));
}

/**
 * A load, one line of a list, or a heat followed by the heats that share a casting with it.
 */
export type Job = [Ticket, ...Ticket[]];

/** In the order of work. */
export function jobsAt(issued: readonly Ticket[] | undefined, { department, place }: Station): Job[] {
  const tickets = ticketsOf(issued, department);
  return tickets
    .filter((ticket) => ticket.place === place)
    .sort((a, b) => a.day.localeCompare(b.day) || a.turn - b.turn)
    .flatMap((ticket): Job[] =>
      isList(department)
        ? ticket.items.map((item) => [{ ...ticket, items: [item] }])
        : [linkedWith(ticket, tickets) as Job],
    );
}

/** The ticket that would have planned just what was done. */
export function plannedOf({ id, at, charge, record, items, ...head }: DoneTicket): Ticket {
  return { ...head, items: items.map(({ line, pieces, kg, shared }) => ({ line, pieces, kg, shared })) };
}

/** Pieces that are counted as one figure. */
export interface Entry {
  ticket: Ticket;
  item: TicketItem;
}

/** A shared casting comes once, with the first heat that pours it. */
export function entriesOf(job: Job): Entry[] {
  const all = job.flatMap((ticket) => ticket.items.map((item) => ({ ticket, item })));
  return all.filter((entry) => all.find((other) => countedTogether(other, entry)) === entry);
}

export function countedTogether(first: Entry, second: Entry): boolean {
  return (
    first.item.line === second.item.line &&
    (first.ticket === second.ticket || !!(first.item.shared && second.item.shared))
  );
}

/** Nothing for a list, or where the shop or the book no longer tells. */
export function chargeOf(
  { department, place, items, setpointC = 0 }: Ticket,
  lines: ReadonlyMap<string, Line>,
  shop: Shop,
): DoneTicket['charge'] {
  const order = items.map(({ line }) => lines.get(line)?.order).find(Boolean);
  if (!order || isList(department)) return undefined;
  if (department === 'melt') {
    const furnace = shop.furnaces.find(({ name }) => name === place);
    const { name, colour } = familyFinder(shop)(order.alloy)!;
    return furnace && { of: name, colour, capacityKg: capacityFor(furnace, name) || furnace.capacityKg };
  }
  const furnace = shop.treatment.furnaces.find(({ name }) => name === place);
  const off = ({ soakC }: Cycle): number => Math.abs(soakC - setpointC);
  const [cycle] = cyclesFinder(shop)(order).sort((a, b) => off(a) - off(b));
  if (!furnace || !cycle) return undefined;
  return { of: cycle.cooling, colour: coolingColour(cycle.cooling), capacityKg: furnace.capacityKg };
}
