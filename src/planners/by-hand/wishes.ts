import type { Day } from '../../foundry/calendar';
import { records } from '../../foundry/floor/records';
import { greatest } from '../../foundry/lists';
import type { Scenario, SearchSettings } from '../../foundry/scenario';
import {
  liesOn,
  sameSpot,
  ticketsOf,
  type Department,
  type Pin,
  type Spot,
  type Ticket,
} from '../../foundry/tickets';
import type { Search } from '../planner';

/** Work that was handed out is changed only for a gain of more than this share of its own worth. */
export const WORTH_CHANGING = 0.25;
const BRIEF_MS = 120;

/** For the small searches that fit a plan around settled work. `exactly` takes the default method, which fills one furnace to the optimum. */
export function briefly(
  settings: SearchSettings,
  { stop, iterations }: Pick<Search, 'stop' | 'iterations'>,
  exactly: boolean,
): Search {
  return {
    ...settings,
    method: exactly ? 'auto' : settings.method,
    ms: Math.min(BRIEF_MS, settings.ms ?? BRIEF_MS),
    iterations,
    stop,
  };
}

/** Tickets that the next plan starts from, in place of the issued ones. With none, it starts afresh. */
export interface Revision {
  tickets: Ticket[];
  /** Nothing is searched: the plan is these tickets. */
  exact?: boolean;
  /** Pieces of `line` were moved away from here, so other lines may take their room. */
  vacated?: Spot & { day: Day; line: string };
}

export type Settled = Pick<Scenario, 'pins' | 'issued' | 'done'>;

/** What people have settled about one day. */
export interface Wishes {
  pins: Pin[];
  /** To be changed as little as makes sense. */
  kept: Ticket[];
  exact: boolean;
  vacated?: Revision['vacated'];
}

/** A department that records nothing is taken to have done the work of the days before `day`. */
export function withoutLapsed<Some extends Settled>(scenario: Some, department: Department, day: Day): Some {
  if (records(scenario, department)) return scenario;
  const holds = (ticket: Ticket): boolean => ticket.department !== department || ticket.day >= day;
  return { ...scenario, pins: scenario.pins?.filter(holds), issued: scenario.issued?.filter(holds) };
}

/** A pin holds until its work is done, so those of the days from `since` to `day` all fall on `day`. */
export function wishesOf(
  scenario: Settled,
  department: Department,
  day: Day,
  revision?: Revision,
  since = '',
): Wishes {
  const pins = ticketsOf(scenario.pins, department).filter((pin) => pin.day > since && pin.day <= day);
  return {
    pins: pins
      .toSorted((a, b) => Number(b.day === day) - Number(a.day === day))
      .map((pin) => ({ ...pin, day })),
    kept: [
      ...ticketsOf(revision?.tickets ?? scenario.issued, department, day),
      ...(revision || since ? [] : unfinished(scenario, department, day)),
    ],
    exact: !!revision?.exact,
    vacated: revision?.vacated?.day === day ? revision.vacated : undefined,
  };
}

/** Issued for an earlier day and not done: their moulds are made, or they are in the furnace. They become `day`'s first. */
export function unfinished({ issued, pins }: Settled, department: Department, day: Day): Ticket[] {
  const tickets = ticketsOf(issued, department).filter((ticket) => ticket.day < day);
  // A pin keeps its turn, and so must the ticket that it lies on.
  const isPinned = ticketsOf(pins, department).some(
    (pin) => pin.day < day || (pin.day === day && tickets.some((ticket) => liesOn(pin, ticket))),
  );
  // Heats of one round may share a casting, so they move together.
  const turnsBefore = ({ place, turn }: Ticket): number =>
    new Set(
      tickets
        .filter((other) => other.turn < turn && (department === 'melt' || other.place === place))
        .map((other) => other.turn),
    ).size;
  return tickets.map((ticket) => ({ ...ticket, day, turn: isPinned ? ticket.turn : turnsBefore(ticket) }));
}

/** Gives a day's tickets their numbers, in turn. What the floor already knows by a number keeps it. */
export function numberer(
  scenario: Settled,
  department: Department,
  day: Day,
  last = 0,
): (spot: Spot) => number {
  const known = [
    ...ticketsOf(scenario.done, department, day),
    ...ticketsOf(scenario.issued, department, day),
  ];
  let next = greatest(known, ({ number }) => number, last);
  return (spot) => known.find((ticket) => sameSpot(ticket, spot))?.number ?? ++next;
}
