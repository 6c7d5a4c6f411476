// Puts wanted pieces on tickets, as far as the rules allow.
import { t } from '../../messages';
import type { Spot, Ticket } from '../../foundry/tickets';
import { castingsOf, piecesByLine, resized, spotKey, ticketsFrom, type Casting } from './castings';
import { barOf, lineName, type Rules } from './rules';

/** Pieces that could not stay where they were wanted. */
export interface Conflict extends Spot {
  day: string;
  number: number;
  line: string;
  casting: string;
  pieces: number;
  /** Those of `pieces` that did find room. */
  seated: number;
  /** The rule, with its figures. */
  fault: string;
}

export interface Seating {
  tickets: Ticket[];
  conflicts: Conflict[];
}

/** `onto` keeps the rules, and so does the result. Earlier castings of `wanted` come first. */
export function seat(rules: Rules, onto: readonly Ticket[], wanted: readonly Ticket[]): Seating {
  const conflicts = new Map<string, Conflict>();
  const refuse = ([first]: Casting, seated: number, fault: string): void => {
    const { ticket, item } = first!;
    const { place, turn, day, number } = ticket;
    const key = `${spotKey(ticket)} ${item.line}`;
    const casting = lineName(rules.lines.get(item.line));
    const pieces = conflicts.get(key)?.pieces ?? item.pieces;
    conflicts.set(key, { place, turn, day, number, line: item.line, casting, pieces, seated, fault });
  };
  let seated = castingsOf(onto);
  const faultWith = (more: Casting[]): string | undefined =>
    rules.faults(ticketsFrom([...seated, ...more]))[0];

  // Halving finds the few castings at fault among thousands with few checks.
  function place(castings: Casting[]): void {
    const fault = castings.length > 0 ? faultWith(castings) : undefined;
    if (!fault) seated = [...seated, ...castings];
    else if (castings.length === 1) placePart(castings[0]!, fault);
    else
      for (const half of [castings.slice(0, castings.length >> 1), castings.slice(castings.length >> 1)])
        place(half);
  }

  function placePart(casting: Casting, fault: string): void {
    const { line, pieces } = casting[0]!.item;
    const { pieceKg, perMould = 1 } = rules.waiting(line)!;
    const part = (moulds: number): Casting => resized(casting, moulds * perMould, pieceKg);
    let [fitting, tooMany] = [0, Math.ceil(pieces / perMould)];
    while (tooMany - fitting > 1) {
      const count = (fitting + tooMany) >> 1;
      if (faultWith([part(count)])) tooMany = count;
      else fitting = count;
    }
    if (fitting > 0) seated.push(part(fitting));
    refuse(casting, fitting * perMould, fault);
  }

  place(admissible(rules, onto, wanted, refuse));
  return { tickets: ticketsFrom(seated), conflicts: [...conflicts.values()] };
}

/** Settles without a check what needs none: closed spots, and lines of which too few pieces wait. */
function admissible(
  rules: Rules,
  onto: readonly Ticket[],
  wanted: readonly Ticket[],
  refuse: (casting: Casting, seated: number, fault: string) => void,
): Casting[] {
  const taken = piecesByLine(onto);
  const there = new Map(
    onto.flatMap((ticket) => ticket.items.map(({ line, pieces }) => [`${spotKey(ticket)} ${line}`, pieces])),
  );
  return castingsOf(wanted).flatMap((casting) => {
    const { ticket, item } = casting[0]!;
    const bar = casting.map((part) => barOf(rules, part.ticket, item.line)).find(Boolean);
    if (bar) {
      refuse(casting, 0, bar);
      return [];
    }
    const waiting = rules.waiting(item.line)!;
    const key = `${spotKey(ticket)} ${item.line}`;
    const elsewhere = (taken.get(item.line) ?? 0) - (there.get(key) ?? 0);
    const pieces = Math.min(item.pieces, waiting.pieces - elsewhere);
    if (pieces < item.pieces)
      refuse(
        casting,
        Math.max(0, pieces),
        t.byHand.tooFewWait(lineName(rules.lines.get(item.line)), waiting.pieces, elsewhere + item.pieces),
      );
    if (pieces <= (there.get(key) ?? 0)) return [];
    taken.set(item.line, elsewhere + pieces);
    there.set(key, pieces);
    return [resized(casting, pieces, waiting.pieceKg)];
  });
}

/** Spreads a casting's pieces over `spots`, in their order, as far as they take them. Shares keep their furnaces. */
export function seatAnywhere(
  rules: Rules,
  onto: readonly Ticket[],
  casting: Casting,
  spots: readonly Spot[],
): Ticket[] {
  const { line, shared } = casting[0]!.item;
  let left = casting[0]!.item.pieces;
  let tickets = [...onto];
  for (const { place, turn } of spots) {
    if (left === 0) break;
    const at = (ticket: Ticket): Ticket => ({ ...ticket, place: shared ? ticket.place : place, turn });
    const piecesThere = (): number =>
      tickets
        .find((other) => spotKey(other) === spotKey(at(casting[0]!.ticket)))
        ?.items.find((item) => item.line === line)?.pieces ?? 0;
    const before = piecesThere();
    const parts = resized(casting, before + left, rules.waiting(line)!.pieceKg);
    tickets = seat(
      rules,
      tickets,
      parts.map(({ ticket, item }) => ({ ...at(ticket), items: [item] })),
    ).tickets;
    left -= piecesThere() - before;
  }
  return tickets;
}
