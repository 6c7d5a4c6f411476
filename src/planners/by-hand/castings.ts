// Tickets taken apart into what moves as one, and put together again.
import { addTo, groupBy } from '../../foundry/lists';
import type { Ticket, TicketItem } from '../../foundry/tickets';

/** Pieces of one line on one ticket; or, for a shared casting, on all the heats that pour it. */
export type Casting = { ticket: Ticket; item: TicketItem }[];

export const spotKey = ({ day, place, turn }: Pick<Ticket, 'day' | 'place' | 'turn'>): string =>
  `${day} ${turn} ${place}`;

export function castingsOf(tickets: readonly Ticket[]): Casting[] {
  const parts = tickets.flatMap((ticket) => ticket.items.map((item) => ({ ticket, item })));
  return [
    ...groupBy(parts, (part) =>
      part.item.shared ? `${part.ticket.day} ${part.ticket.turn} ${part.item.line}` : part,
    ).values(),
  ];
}

/** Where a spot has the line already, the larger number of pieces stands. A spot keeps the first ticket's head. */
export function ticketsFrom<Kind extends Ticket>(
  castings: readonly { ticket: Kind; item: TicketItem }[][],
): Kind[] {
  return [...groupBy(castings.flat(), ({ ticket }) => spotKey(ticket)).values()].map((parts) => {
    const items = new Map<string, TicketItem>();
    for (const { item } of parts)
      if (item.pieces > (items.get(item.line)?.pieces ?? 0)) items.set(item.line, item);
    return { ...parts[0]!.ticket, items: [...items.values()] };
  });
}

/** The same casting with another number of pieces, each of `pieceKg`. Shares keep their proportions. */
export function resized(casting: Casting, pieces: number, pieceKg: number): Casting {
  const kg = casting.reduce((total, { item }) => total + item.kg, 0);
  return casting.map(({ ticket, item }) => ({
    ticket,
    item: { ...item, pieces, kg: (item.shared ? item.kg / kg : 1) * pieces * pieceKg },
  }));
}

/** By line key. A shared casting counts once. */
export function piecesByLine(tickets: readonly Ticket[]): Map<string, number> {
  const pieces = new Map<string, number>();
  for (const [first] of castingsOf(tickets)) addTo(pieces, first!.item.line, first!.item.pieces);
  return pieces;
}

/** Adds unshared pieces to a ticket. */
export function withMore(ticket: Ticket, more: readonly TicketItem[]): Ticket {
  const items = [...groupBy([...ticket.items, ...more], ({ line }) => line).values()].map((same) =>
    same.reduce((all, { pieces, kg }) => ({ ...all, pieces: all.pieces + pieces, kg: all.kg + kg })),
  );
  return { ...ticket, items };
}
