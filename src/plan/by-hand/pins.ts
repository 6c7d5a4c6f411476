// Changes to the list of pins. `plan` is the tickets of the plan on screen.
import { linkedWith, sameTicket, type Department, type Pin, type Ticket } from '../../foundry/tickets';
import { castingsOf, spotKey, type Casting } from '../../planners/by-hand/castings';

/** The casting of `line` on a ticket, with its shares on other heats. Empty where the ticket has none. */
export function castingOn(tickets: readonly Ticket[], ticket: Ticket, line: string): Casting {
  const round = tickets.filter(
    (other) =>
      other.department === ticket.department && other.day === ticket.day && other.turn === ticket.turn,
  );
  return (
    castingsOf(round).find((casting) =>
      casting.some((part) => part.item.line === line && part.ticket.place === ticket.place),
    ) ?? []
  );
}

/** Pins whose day has passed count for the plan's first day, and are so dated once the user touches any. */
export function pinsFrom(pins: readonly Pin[] = [], department: Department, firstDay: string): Pin[] {
  const isStale = (pin: Pin): boolean => pin.department === department && pin.day < firstDay;
  return pins.some(isStale) ? pins.map((pin) => (isStale(pin) ? { ...pin, day: firstDay } : pin)) : [...pins];
}

/** Of one department. A whole ticket counts once, and so does a shared casting. */
export function countOf(pins: readonly Pin[]): number {
  const loose = pins.filter(({ whole }) => !whole);
  return pins.length - loose.length + castingsOf(loose).length;
}

export function withCastingPinned(pins: readonly Pin[], casting: Casting): Pin[] {
  return casting.reduce(
    (all, { ticket, item }) => {
      const old = all.find((pin) => sameTicket(pin, ticket));
      const items = [...(old?.items.filter(({ line }) => line !== item.line) ?? []), item];
      return old ? all.with(all.indexOf(old), { ...old, items }) : [...all, { ...ticket, items }];
    },
    [...pins],
  );
}

/** A ticket that was pinned whole keeps its other castings pinned, and may be added to again. */
export function withoutCasting(pins: readonly Pin[], ticket: Ticket, line: string): Pin[] {
  const spots = new Set([ticket, ...castingOn(pins, ticket, line).map((part) => part.ticket)].map(spotKey));
  return withoutItems(
    pins,
    (pin, key) => key === line && pin.department === ticket.department && spots.has(spotKey(pin)),
  );
}

export function withoutItems(pins: readonly Pin[], isGone: (pin: Pin, line: string) => boolean): Pin[] {
  return pins.flatMap((pin) => {
    const items = pin.items.filter(({ line }) => !isGone(pin, line));
    if (items.length === pin.items.length) return [pin];
    return items.length > 0 ? [{ ...pin, items, whole: undefined }] : [];
  });
}

/** Heats that share a casting are pinned, and freed, together. */
export function withTicketPinned(
  pins: readonly Pin[],
  plan: readonly Ticket[],
  ticket: Ticket,
  pinned: boolean,
): Pin[] {
  const linked = linkedWith(plan.find((other) => sameTicket(other, ticket)) ?? ticket, plan);
  return [
    ...pins.filter((pin) => !linked.some((member) => sameTicket(pin, member))),
    ...(pinned ? linked.map((member): Pin => ({ ...member, whole: true })) : []),
  ];
}
