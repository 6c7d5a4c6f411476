// Planned work in the form in which people hand it out, pin it and tick it off.
import type { Day, Moment } from './calendar';
import type { Move } from './book/progress';
import { groupBy } from './lists';
import type { Mix, Sample } from './mix';

export const DEPARTMENTS = ['mould', 'melt', 'treat', 'grind'] as const;
export type Department = (typeof DEPARTMENTS)[number];

/** The field of a line by which the user asks a department for it now. */
export const REQUEST_OF = {
  mould: undefined,
  melt: 'pourToday',
  treat: 'runLight',
  grind: undefined,
} as const;

/** Moulders and grinders get one list a day and record it bit by bit. A heat or a load is recorded whole. */
export function isList(department: Department): department is 'mould' | 'grind' {
  return department === 'mould' || department === 'grind';
}

/** Where work is done. */
export interface Spot {
  /** A moulding line, a furnace or a grinder, by name. */
  place: string;
  /** From 0: a heat's round, or a load's turn in its furnace. A list has only turn 0. */
  turn: number;
}

export interface TicketItem {
  /** The line's key. */
  line: string;
  /** For a shared casting, the pieces that all its furnaces pour together; each of their tickets repeats them. */
  pieces: number;
  /** What this ticket gives: poured weight in a heat, else the castings' weight. */
  kg: number;
  /** Other heats of the same round pour into the same moulds. */
  shared?: true;
}

export interface WashHeat {
  /** Its round on the day of the heat that needs it. Missing where settled heats leave it none. */
  turn?: number;
  /** The family that it washes out. */
  after: string;
}

/** For a load, and for a heat in a shop with a tariff or a supply's limit. */
export interface Starts {
  start?: Moment;
  /** Of the wash heat that comes before it on its day. */
  washStart?: Moment;
}

/** A heat, a treatment load, or the list of a moulding line or a grinder. A day has one at most for each spot of a department. */
export interface Ticket extends Spot, Starts {
  department: Department;
  day: Day;
  /** The heat's or load's number, as its plan shows it. */
  number: number;
  /** Never empty; one for each line. */
  items: TicketItem[];
  /** For a load. */
  setpointC?: number;
  /** For a heat that a wash heat must come before. */
  wash?: WashHeat;
  /** For a light heat: what is melted beyond its castings to reach the minimum charge, and pigged. */
  piggedKg?: number;
  /** For a heat: what to charge. Once issued, it stays through a new plan. */
  mix?: Mix;
  /** For a heat, the earliest first. */
  samples?: Sample[];
}

/** Pieces that every new plan must leave where they are. */
export interface Pin extends Ticket {
  /** The ticket is pinned as it stands. Otherwise a plan may add to it. */
  whole?: true;
}

/** `pieces` and `kg` are what was really done, scrap included. */
export interface DoneItem extends TicketItem {
  scrap: number;
  /** As they stood then, since the line may leave the book. */
  order: string;
  part?: string;
  alloy: string;
  /** What the record did to the line. Of a shared casting's heats, only the first has it. */
  effect?: {
    moves: Move[];
    /** The order's stage and the line's booked pieces at the time. */
    stage?: string;
    booked?: number;
    /** The request that ended, as its last piece was through. */
    fulfilled?: 'pourToday' | 'runLight';
  };
}

/** `day` is the day that it was planned for. A list is done bit by bit, and so may have several. */
export interface DoneTicket extends Ticket {
  /** Unique on any device. */
  id: string;
  at: Moment;
  items: DoneItem[];
  /** For a heat or a load: its family or cooling method, and what its furnace held. */
  charge?: { of: string; colour: number; capacityKg: number };
  /** Heats that were poured together have one `id`. The rest is what the record took off the tickets and pins. */
  record: { id: string; issued?: Ticket; pin?: Pin };
}

export function sameSpot(first: Spot, second: Spot): boolean {
  return first.place === second.place && first.turn === second.turn;
}

/** Whether two tickets stand for the same heat, load or list. */
export function sameTicket(
  first: Omit<Ticket, 'items' | 'number'>,
  second: Omit<Ticket, 'items' | 'number'>,
): boolean {
  return first.department === second.department && first.day === second.day && sameSpot(first, second);
}

/** Whether a pin holds pieces of a ticket, whatever their days: each is carried to a later day in its own time. */
export function liesOn(pin: Pin, ticket: Ticket): boolean {
  return (
    pin.department === ticket.department &&
    sameSpot(pin, ticket) &&
    pin.items.some(({ line }) => ticket.items.some((item) => item.line === line))
  );
}

export function ticketsOf<Kind extends Ticket>(
  tickets: readonly Kind[] | undefined,
  department: Department,
  day?: Day,
): Kind[] {
  return (tickets ?? []).filter(
    (ticket) => ticket.department === department && (day ?? ticket.day) === ticket.day,
  );
}

/** Heats that share a casting stand or fall together. `ticket` comes first. */
export function linkedWith(ticket: Ticket, tickets: readonly Ticket[]): Ticket[] {
  const linked = new Set([ticket]);
  const shares = ({ items }: Ticket): string[] =>
    items.filter(({ shared }) => shared).map(({ line }) => line);
  for (const member of linked)
    for (const other of shares(member).length > 0 ? tickets : [])
      if (
        other.day === ticket.day &&
        other.turn === ticket.turn &&
        shares(other).some((line) => shares(member).includes(line))
      )
        linked.add(other);
  return [...linked];
}

/** Each ticket once, with those that it is linked with. Both the groups and their members keep the order of `tickets`. */
export function linkedGroups(tickets: readonly Ticket[]): Ticket[][] {
  const firstOf = (ticket: Ticket): Ticket => {
    const linked = linkedWith(ticket, tickets);
    return linked.length > 1 ? tickets.find((other) => linked.includes(other))! : ticket;
  };
  return [...groupBy(tickets, firstOf).values()];
}

/** A wash heat takes that round of the furnace. */
export function isWashed(tickets: readonly Ticket[], day: Day, { place, turn }: Spot): boolean {
  return tickets.some((ticket) => ticket.day === day && ticket.place === place && ticket.wash?.turn === turn);
}
