// Recording all of a department's issued work at once.
import { dayAfter, weekdayOf, type Day, type Moment } from '../calendar';
import { greatest } from '../lists';
import type { Scenario } from '../scenario';
import type { Shop } from '../shop';
import { isList, linkedGroups, ticketsOf, type Department } from '../tickets';
import type { Job } from './job';
import { countsOf, withRecord, type FloorChange } from './record';
import { recordableTickets } from './records';

/** The jobs that are issued for `day` or before and can be recorded, in the order of work. */
export function jobsUpTo(scenario: Scenario, department: Department, day: Day): Job[] {
  const tickets = ticketsOf(recordableTickets(scenario, day), department)
    .filter((ticket) => ticket.day <= day)
    .sort((a, b) => a.day.localeCompare(b.day) || a.turn - b.turn);
  return isList(department)
    ? tickets.flatMap((ticket) => ticket.items.map((item): Job => [{ ...ticket, items: [item] }]))
    : (linkedGroups(tickets) as Job[]);
}

/**
 * Records the department's work that is issued for `day` or before, with the planned pieces as far as they
 * still wait. Each job gets a record of its own, whose id begins with the stamp's, so that one can be taken
 * back alone. Work of a day before the stamp's is dated to the end of that day's last shift.
 * Where there is nothing to record, nothing changes.
 */
export function asPlanned(
  scenario: Scenario,
  department: Department,
  day: Day,
  stamp: { id: string; at: Moment },
): FloorChange {
  const { book, issued = [], pins = [], done = [] } = scenario;
  let change: FloorChange = { book, issued, pins, done };
  for (const [index, job] of jobsUpTo(scenario, department, day).entries()) {
    const now = { ...scenario, ...change };
    const counts = countsOf(now, job);
    if (counts.every(({ pieces }) => pieces === 0)) continue;
    const end = job[0].day < stamp.at.slice(0, 10) ? lastShiftEnd(scenario.shop, job[0].day) : stamp.at;
    change = withRecord(now, job, counts, {
      id: `${stamp.id}.${index}`,
      at: end < stamp.at ? end : stamp.at,
    });
  }
  return change;
}

/** A shift that ends at midnight still belongs to its day, and so does a day without shifts. */
export function lastShiftEnd({ works }: Shop, day: Day): Moment {
  const hours = greatest(works.shifts[weekdayOf(day) - 1]!, ({ to }) => to) || 24;
  const minutes = hours === 24 ? 24 * 60 - 1 : Math.round(hours * 60);
  const clock = [Math.floor(minutes / 60) % 24, minutes % 60].map((part) => `${part}`.padStart(2, '0'));
  return `${dayAfter(day, Math.floor(minutes / (24 * 60)))}T${clock.join(':')}`;
}
