// Taking work off the issued tickets or the pins, and putting it back.
import { isList, sameTicket, type Ticket, type TicketItem } from '../tickets';

const scaled = (item: TicketItem, pieces: number): TicketItem => ({
  ...item,
  pieces,
  kg: (item.kg / item.pieces) * pieces,
});

/** Takes the ticket at the spot of `done` off the list; given `items`, only as many pieces as those have. */
export function without<Kind extends Ticket>(
  list: Kind[],
  done: Ticket,
  items?: readonly TicketItem[],
): { left: Kind[]; taken?: Kind } {
  const ticket = list.find((other) => sameTicket(other, done));
  if (!ticket) return { left: list };
  const gone = (item: TicketItem): number =>
    items ? Math.min(item.pieces, items.find(({ line }) => line === item.line)?.pieces ?? 0) : item.pieces;
  const share = (piecesOf: (item: TicketItem) => number): Kind[] => {
    const some = ticket.items
      .filter((item) => piecesOf(item) > 0)
      .map((item) => scaled(item, piecesOf(item)));
    return some.length > 0 ? [{ ...ticket, items: some }] : [];
  };
  return {
    left: list.flatMap((other) => (other === ticket ? share((item) => item.pieces - gone(item)) : other)),
    taken: share(gone)[0],
  };
}

/** A list gets the pieces at its head. A furnace that has other work for the turn keeps that. */
export function withReturned<Kind extends Ticket>(list: Kind[], taken: Kind | undefined): Kind[] {
  if (!taken) return list;
  const ticket = list.find((other) => sameTicket(other, taken));
  if (!ticket) return [...list, taken];
  if (!isList(taken.department)) return list;
  const piecesIn = ({ items }: Ticket, key: string): number =>
    items.find(({ line }) => line === key)?.pieces ?? 0;
  const items = [
    ...taken.items.map((item) => scaled(item, item.pieces + piecesIn(ticket, item.line))),
    ...ticket.items.filter(({ line }) => piecesIn(taken, line) === 0),
  ];
  return list.map((other) => (other === ticket ? { ...ticket, items } : other));
}
