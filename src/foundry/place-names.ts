// Pins, tickets and the schedule's marks know a furnace, grinder or machine by its name.
import type { Scenario } from './scenario';
import type { TaskPin } from './schedule-marks';
import { STAGE_OF } from './floor/job';
import { DEPARTMENTS, isList, type Department, type Ticket } from './tickets';

/** A department's furnaces or grinders, or the schedule's machines of one stage. */
export type Places = Department | { stage: string };

/** The parts of a scenario, besides the shop, that change when one of `places` gets a new name. */
export function withRenamedPlace(
  scenario: Scenario,
  places: Places,
  from: string,
  to: string,
): Partial<Scenario> {
  const stage = typeof places === 'object' ? places.stage : STAGE_OF[places];
  const department = DEPARTMENTS.find((other) => STAGE_OF[other] === stage);
  const renamed = {
    ...(department && inTickets(scenario, department, from, to)),
    ...inSchedule(scenario, stage, from, to),
  };
  if (!department || isList(department)) return renamed;
  const isBound = scenario.book.some(({ onlyIn }) => onlyIn?.[department] === from);
  const book = scenario.book.map((line) =>
    line.onlyIn?.[department] === from ? { ...line, onlyIn: { ...line.onlyIn, [department]: to } } : line,
  );
  return { ...renamed, ...(isBound && { book }) };
}

function inTickets(
  { pins, issued, done }: Scenario,
  department: Department,
  from: string,
  to: string,
): Partial<Scenario> {
  const renamed = <Kind extends Ticket>(ticket: Kind): Kind =>
    ticket.department === department && ticket.place === from ? { ...ticket, place: to } : ticket;
  return {
    pins: pins?.map(renamed),
    issued: issued?.map(renamed),
    done: done?.map((ticket) => {
      const { id, issued, pin } = ticket.record;
      return {
        ...renamed(ticket),
        record: { id, issued: issued && renamed(issued), pin: pin && renamed(pin) },
      };
    }),
  };
}

function inSchedule({ schedule }: Scenario, stage: string, from: string, to: string): Partial<Scenario> {
  if (!schedule) return {};
  const renamed = (task: TaskPin): TaskPin =>
    task.steps[0]!.stage === stage && task.machines.includes(from)
      ? { ...task, machines: task.machines.map((name) => (name === from ? to : name)) }
      : task;
  return { schedule: { ...schedule, pins: schedule.pins.map(renamed) } };
}
