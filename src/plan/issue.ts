// From reports to tickets, and handing those to the floor.
import type { Day } from '../foundry/calendar';
import { withSampledHeats } from '../foundry/floor/samples';
import type { Scenario } from '../foundry/scenario';
import {
  DEPARTMENTS,
  isList,
  liesOn,
  sameSpot,
  sameTicket,
  ticketsOf,
  type Department,
  type Ticket,
} from '../foundry/tickets';
import type { GrindReport } from '../planners/grind/report';
import { heatTicket } from '../planners/melt/report/ticket';
import type { MeltReport } from '../planners/melt/report';
import type { TreatReport } from '../planners/treat/report';
import type { OnePlan } from './one-plan';
import type { MouldReport } from './today/mould';

export type DepartmentReport = MouldReport | MeltReport | TreatReport | GrindReport;

/** Every ticket of the plan. Work that was done before it was made is not among them. */
export function allTicketsIn(report: DepartmentReport): Ticket[] {
  if ('days' in report)
    return report.days.flatMap(({ day, heats }) => heats.map((heat) => heatTicket(day, heat)));
  const day = report.today;
  const itemsOf = (lots: Ticket['items']): Ticket['items'] =>
    lots.map(({ line, pieces, kg }) => ({ line, pieces, kg }));
  if ('lists' in report)
    return report.lists.map(({ day, place, number, lots }) => ({
      department: 'mould',
      day,
      place,
      turn: 0,
      number,
      items: itemsOf(lots),
    }));
  if ('loads' in report)
    return report.loads.map(({ furnace: place, turn, number, setpointC, items }) => ({
      department: 'treat',
      day,
      place,
      turn,
      number,
      setpointC,
      items: itemsOf(items),
    }));
  return report.grinders.flatMap(({ name, lots }, index): Ticket[] =>
    lots.length > 0
      ? [{ department: 'grind', day, place: name, turn: 0, number: index + 1, items: itemsOf(lots) }]
      : [],
  );
}

/** The day that issuing the plan hands out: its first. */
export function issueDayOf(report: DepartmentReport): Day {
  return ('days' in report ? report.days[0]?.day : undefined) ?? report.today;
}

/** The tickets to issue. Only these have starts, so that a pin holds no time. */
export function ticketsIn(report: DepartmentReport): Ticket[] {
  if ('days' in report)
    return report.days.slice(0, 1).flatMap(({ day, heats }) =>
      heats.map((heat) => ({
        ...heatTicket(day, heat),
        ...(heat.start && { start: heat.start }),
        ...(heat.washStart && { washStart: heat.washStart }),
      })),
    );
  if ('loads' in report)
    return allTicketsIn(report).map((ticket, index) => {
      const { time } = report.loads[index]!;
      return time ? { ...ticket, start: time.from } : ticket;
    });
  return allTicketsIn(report).filter(({ day }) => day === report.today);
}

/** The ticket under which a planned heat was issued: on its own day, or on an earlier one that left it undone. */
export function issuedAs(heat: Ticket, issued: readonly Ticket[]): Ticket | undefined {
  const candidates = issued.filter((other) => liesOn(other, heat));
  return (
    candidates.find((other) => sameTicket(other, heat)) ?? candidates.find((other) => other.day < heat.day)
  );
}

/** Whether the heat was issued with another wash before it. */
export function washesOtherwise(heat: Ticket, issued: readonly Ticket[]): boolean {
  return issued.some((other) => sameSpot(other, heat) && other.wash?.after !== heat.wash?.after);
}

/** Whether the heat has a start, and was issued without that one. */
export function startsOtherwise(ticket: Ticket, issued: readonly Ticket[]): boolean {
  const before = issued.find((other) => sameSpot(other, ticket));
  // A load that an earlier version issued has no start to differ from.
  if (!before || (ticket.department === 'treat' && !before.start)) return false;
  return !!ticket.start && before.start !== ticket.start;
}

/** `tickets` replace all that the department has been issued. A heat or load that is done is not handed out again, and samples stay. */
export function withIssued(
  { issued = [], done }: Scenario,
  department: Department,
  tickets: readonly Ticket[],
): Ticket[] {
  const finished = isList(department) ? [] : ticketsOf(done, department, tickets[0]?.day);
  const replaced = [
    ...issued.filter((ticket) => ticket.department !== department),
    ...tickets.filter((ticket) => !finished.some((other) => sameTicket(ticket, other))),
  ];
  return withSampledHeats(replaced, ticketsOf(issued, department));
}

/** The issued tickets once every department has been handed its first day of the plan. */
export function withAllIssued(scenario: Scenario, plan: OnePlan): Ticket[] {
  return DEPARTMENTS.reduce(
    (issued, department) => withIssued({ ...scenario, issued }, department, ticketsIn(plan[department])),
    scenario.issued ?? [],
  );
}
