// The melt plan's issued heats, and those poured today, on the schedule's clock.
import { weekdayOf, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, sum } from '../../../foundry/lists';
import type { Line } from '../../../foundry/order';
import type { Scenario } from '../../../foundry/scenario';
import { linkedGroups, ticketsOf, type DoneTicket, type Ticket } from '../../../foundry/tickets';
import type { HeatNote } from '../by-hand/objection';
import { hoursAt, momentAt } from '../clock';
import { batchHours, firstClear, offHours, SLACK, type Window } from '../hours';
import { charger, type Melt } from './charges';
import type { Equipment } from './equipment';
import type { OffTime } from './off-time';

export interface TimedMelt extends Melt {
  start: number;
}

/** Sound pieces of a line that a done heat poured. */
export interface Pour {
  line: string;
  pieces: number;
  end: number;
}

export interface Melts {
  issued: TimedMelt[];
  doneToday: TimedMelt[];
  pours: Pour[];
  notes: HeatNote[];
}

/** `unmelted` gives the pieces of a line that have melting ahead of them. */
export function meltsOf(
  scenario: Scenario,
  equipment: readonly Equipment[],
  offTime: OffTime,
  today: Day,
  unmelted: (line: Line) => number,
): Melts {
  const furnaces = new Map(
    equipment.filter(({ stage }) => stage === 'melting').map((each) => [each.name, each]),
  );
  const timed: TimedMelt[] = [];
  const notes: HeatNote[] = [];
  const note = (tickets: Ticket[], note: HeatNote['note']): void => {
    const { number, day } = tickets[0]!;
    notes.push({ number, day, furnaces: tickets.map(({ place }) => place), note });
  };

  const recorded = ticketsOf(scenario.done, 'melt')
    .filter(({ place, at }) => furnaces.has(place) && at.startsWith(today))
    .map((ticket) => ({ ...ticket, day: today, turn: ticket.day === today ? ticket.turn : -1 }));
  // Timed as they were while issued, so that pouring a heat as planned moves nothing.
  const done = linkedGroups(recorded).map((tickets): Melt => {
    const used = [...new Set(tickets.map(({ place }) => furnaces.get(place)!))];
    const kg = sum(
      tickets.flatMap(({ items }) => items),
      (item) => item.kg,
    );
    const hours = batchHours(
      'melt',
      used.map(({ machine }) => machine),
      [{ id: '', steps: [], kg }],
    );
    return { tickets, furnaces: used, hours };
  });
  const upcoming = ticketsOf(scenario.issued, 'melt').filter(({ day }) => day >= today);
  const charge = charger(scenario, furnaces, unmelted, note);
  const issued = linkedGroups(upcoming.sort(inTurn)).flatMap((tickets) => charge(tickets) ?? []);

  const all = [...done, ...issued].sort((a, b) => inTurn(a.tickets[0]!, b.tickets[0]!));
  for (const [day, ofDay] of groupBy(all, ({ tickets }) => tickets[0]!.day)) {
    const shifts = scenario.shop.works.shifts[weekdayOf(day) - 1]!;
    const midnight = hoursAt(offTime.origin, `${day}T00:00`);
    const starts = timeDay(ofDay, timed, offTime, {
      opens: midnight + Math.min(...shifts.map(({ from }) => from)),
      closes: midnight + greatest(shifts, ({ to }) => to),
      ends: midnight + greatest(shifts, ({ to }) => to, 24),
    });
    for (const melt of ofDay) {
      const start = starts.get(melt);
      if (start !== undefined) timed.push({ ...melt, start });
      if (!melt.pieces) continue;
      if (start === undefined) note(melt.tickets, { kind: 'noTime' });
      else if (offHours({ off: offTime.of({}, false) }, start, start + melt.hours) > SLACK)
        note(melt.tickets, { kind: 'overtime', until: momentAt(offTime.origin, start + melt.hours) });
    }
  }
  const doneToday = timed.filter(({ pieces }) => !pieces);
  const pours = poursOf(ticketsOf(scenario.done, 'melt'), doneToday, offTime.origin);
  return { issued: timed.filter(({ pieces }) => pieces), doneToday, pours, notes };
}

/** A heat of today ends where the schedule shows it, and an earlier one when it was recorded. */
function poursOf(done: readonly DoneTicket[], doneToday: readonly TimedMelt[], origin: number): Pour[] {
  const pours = new Map<string, Pour>();
  for (const { id, day, turn, at, items } of done) {
    const melt = doneToday.find(({ tickets }) => tickets.some((ticket) => ticket.items === items));
    const end = melt ? melt.start + melt.hours : hoursAt(origin, at);
    for (const { line, pieces, scrap, shared } of items)
      pours.set(`${shared ? `${day} ${turn}` : id} ${line}`, { line, pieces: pieces - scrap, end });
  }
  return [...pours.values()];
}

const inTurn = (a: Ticket, b: Ticket): number => a.day.localeCompare(b.day) || a.turn - b.turn;

/**
 * Starts a day's batches one after another from its first shift. A furnace whose batches do not
 * fit into the shifts works on without a break. A batch has no start if even that fails.
 */
function timeDay(
  melts: readonly Melt[],
  earlier: readonly TimedMelt[],
  offTime: OffTime,
  { opens, closes, ends }: Record<'opens' | 'closes' | 'ends', number>,
): Map<Melt, number> {
  const workingOn = new Set<Equipment>();
  for (;;) {
    const free = new Map(
      earlier.flatMap(({ furnaces, start, hours }) => furnaces.map((each) => [each, start + hours])),
    );
    const starts = new Map<Melt, number>();
    const known = workingOn.size;
    for (const melt of opens >= 0 && opens < closes ? melts : []) {
      const ready = greatest(melt.furnaces, (furnace) => free.get(furnace) ?? 0, opens);
      const offs = melt.furnaces.map((furnace): Window[] => offTime.of(furnace, workingOn.has(furnace)));
      let start = ready;
      for (let tried = -1; tried !== start;) {
        tried = start;
        for (const off of offs) start = firstClear({ off }, start, melt.hours);
      }
      if (start < closes - SLACK || (start === ready && start < ends)) {
        starts.set(melt, start);
        for (const furnace of melt.furnaces) free.set(furnace, start + melt.hours);
      } else for (const furnace of melt.furnaces) workingOn.add(furnace);
    }
    if (workingOn.size === known) return starts;
  }
}
