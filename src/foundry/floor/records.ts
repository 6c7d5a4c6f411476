// Which departments tell what they have done.
import { workingDayBefore, type Day } from '../calendar';
import type { Scenario } from '../scenario';
import { DEPARTMENTS, type Department, type Ticket } from '../tickets';

/** A department that has never recorded anything is taken to work as planned. Heats are never assumed. */
export function records({ done = [] }: Pick<Scenario, 'done'>, department: Department): boolean {
  return department === 'melt' || done.some((ticket) => ticket.department === department);
}

/** The issued tickets that are still open on `today`. Those of past days lapse where nobody records. */
export function openTickets(scenario: Pick<Scenario, 'done' | 'issued'>, today: Day): Ticket[] {
  const recording = DEPARTMENTS.filter((department) => records(scenario, department));
  return (scenario.issued ?? []).filter(
    ({ department, day }) => day >= today || recording.includes(department),
  );
}

/** Lapsed work can be recorded for one more working day, so that a department can begin with last night's load. */
export function recordableTickets(scenario: Scenario, today: Day): Ticket[] {
  return openTickets(scenario, workingDayBefore(scenario.shop.calendar, today, 1));
}
