// Moving one task of the plan's schedule: what speaks against it at once, and what came of it.
import type { Moment } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import { pinsWithout, type NamedTask } from '../../foundry/schedule-marks';
import { sameTicket, ticketsOf, type Ticket } from '../../foundry/tickets';
import type { Objection } from '../../planners/schedule/by-hand/objection';
import { withPins } from '../../planners/schedule/setting/pins';
import { settingOf, type Setting } from '../../planners/schedule/setting/setting';
import { whereaboutsOf } from '../../planners/schedule/setting/whereabouts';
import { allTicketsIn } from '../issue';
import type { OnePlan } from '../one-plan';

export interface Refused {
  objection: Objection;
  /** The first later start against which nothing speaks. */
  later?: NamedTask;
}

/** Each try starts where the objection to the one before ends. */
const MOST_TRIES = 20;

/** The schedule's problem as the plan has answered it, with what has been issued or done since. */
export function settingOfPlan(scenario: Scenario, plan: OnePlan): Setting {
  const done = scenario.done?.filter(({ at }) => at >= plan.today) ?? [];
  const isOpen = (ticket: Ticket): boolean =>
    ticket.day >= plan.today && !done.some((other) => sameTicket(ticket, other));
  const tickets = (['treat', 'grind'] as const).flatMap((department) => {
    const issued = ticketsOf(scenario.issued, department).filter(isOpen);
    return issued.length > 0 ? issued : ticketsOf(plan.settled.tickets, department).filter(isOpen);
  });
  return settingOf(scenario, plan.today, {
    whereabouts: whereaboutsOf(scenario, plan.today, plan.schedule),
    heats: allTicketsIn(plan.melt).filter(isOpen),
    tickets,
    seen: new Map(),
    isSteady: true,
  });
}

/** Nothing where the task may be pinned there, for the search to fit the rest around it. */
export function refusalOf(setting: Setting, { schedule }: Scenario, wanted: NamedTask): Refused | undefined {
  const { objectionTo } = withPins(setting, pinsWithout(schedule?.pins ?? [], wanted.steps));
  const objection = objectionTo(wanted);
  if (!objection) return undefined;
  let next = endOf(objection);
  for (let tries = 0; next && tries < MOST_TRIES; tries++) {
    const later = { ...wanted, start: Date.parse(`${next}Z`) };
    const other = objectionTo(later);
    if (!other) return { objection, later };
    next = endOf(other);
  }
  return { objection };
}

/** For an objection that waiting overcomes. */
function endOf(objection: Objection): Moment | undefined {
  if ('to' in objection) return objection.to;
  if (objection.kind === 'past') return objection.first;
  if (objection.kind === 'busy') return objection.other.end;
  return objection.kind === 'notReady' || objection.kind === 'unreachable' ? objection.ready : undefined;
}

/** How many lines are done on another day than before. */
export function datesMoved(before: OnePlan, after: OnePlan): { later: number; earlier: number } {
  const days = new Map(before.outlook.dates.map(({ line, done }) => [line, done]));
  const { dates } = after.outlook;
  return {
    later: dates.filter(({ line, done }) => done > (days.get(line) ?? done)).length,
    earlier: dates.filter(({ line, done }) => done < (days.get(line) ?? done)).length,
  };
}
