import { t } from '../../messages';
import { sameSpot, sameTicket, ticketsOf, type Pin, type Ticket } from '../../foundry/tickets';
import { castingsOf, resized, spotKey, ticketsFrom, type Casting } from '../../planners/by-hand/castings';
import { castingOn, withCastingPinned, withoutCasting } from './pins';
import { barOf, type Rules } from '../../planners/by-hand/rules';
import { seat } from '../../planners/by-hand/seat';

export interface Move {
  line: string;
  pieces: number;
  /** Missing for pieces that the plan has left out. */
  from?: Ticket;
  /** Of the same day. Its items do not matter, and there may be none. A shared casting takes only its turn. */
  to: Ticket;
}

export interface Verdict {
  /** The day's tickets after the move. */
  tickets: Ticket[];
  /** All pins, with the moved pieces pinned where they land. */
  pins: Pin[];
  /** The rules that the move breaks. */
  faults: string[];
  /** What still stands in the way if all that is not pinned gives way. */
  pinFault?: string;
}

/** `plan` is the tickets of the move's day, without those that are done. */
export function judge(rules: Rules, plan: readonly Ticket[], pins: readonly Pin[], move: Move): Verdict {
  const { line, from, to } = move;
  const pieceKg = rules.waiting(line)?.pieceKg ?? 0;
  const source = from ? castingOn(plan, from, line) : [];
  const shared = source[0]?.item.shared;
  const fresh: Casting = [{ ticket: to, item: { line, pieces: 1, kg: pieceKg } }];
  const aimed = (shared ? source : fresh).map(({ ticket, item }) => {
    const target = { ...to, place: ticket.place };
    return { ticket: plan.find((other) => sameSpot(other, target)) ?? target, item };
  });
  const landed = resized(
    aimed,
    (castingOn(plan, aimed[0]!.ticket, line)[0]?.item.pieces ?? 0) + move.pieces,
    pieceKg,
  );
  const staying = (source[0]?.item.pieces ?? 0) - move.pieces;
  const stays = staying > 0 ? resized(source, staying, pieceKg) : [];
  const touched = new Set([...source, ...landed].map(({ ticket }) => spotKey(ticket)));
  const others = castingsOf(plan).filter(
    ([first]) => first!.item.line !== line || !touched.has(spotKey(first!.ticket)),
  );
  const tickets = ticketsFrom([...others, stays, landed]);

  const wasPinned = !!from && castingOn(pins, from, line).length > 0;
  const freed = from ? withoutCasting(pins, from, line) : pins;
  const otherPins = withCastingPinned(freed, wasPinned ? stays : []);
  const nextPins = withCastingPinned(otherPins, landed);
  const bar = landed.map(({ ticket }) => barOf(rules, ticket, line)).find(Boolean);
  if (bar) return { tickets, pins: nextPins, faults: [bar], pinFault: bar };

  const valid = (all: readonly Ticket[]): Ticket[] =>
    all
      .map((ticket) => ({
        ...ticket,
        items: ticket.items.filter((item) => !barOf(rules, ticket, item.line)),
      }))
      .filter(({ items }) => items.length > 0);
  const known = new Set(rules.faults(valid(plan)));
  const wasLight = (ticket: Ticket): boolean =>
    valid(plan).some((other) => sameTicket(other, ticket) && rules.tooLight(other));
  const faults = [
    ...rules.faults(valid(tickets)).filter((fault) => !known.has(fault)),
    ...valid(tickets).flatMap(
      (ticket) => (touched.has(spotKey(ticket)) && !wasLight(ticket) && rules.tooLight(ticket)) || [],
    ),
  ];
  const ofDay = (all: readonly Pin[]): Pin[] => ticketsOf(all, to.department, to.day);
  const standing = seat(rules, [], ofDay(otherPins)).tickets;
  const [conflict] = seat(rules, standing, ticketsFrom([landed])).conflicts;
  const alone = conflict && seat(rules, [], ticketsFrom([landed])).conflicts[0];
  const pinFault = alone?.fault ?? (conflict && t.byHand.againstPins(conflict.fault));
  if (faults.length === 0) return { tickets, pins: nextPins, faults, pinFault };
  // The load's other work gives way, and its setpoint with it.
  const unset = landed.map(({ ticket: { setpointC: _, ...ticket }, item }) => ({ ticket, item }));
  return { tickets, pins: withCastingPinned(otherPins, unset), faults, pinFault };
}
