// Each department's first day of the plan, in brief.
import { sum } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { sameTicket, ticketsOf, type Department, type Ticket } from '../../foundry/tickets';
import { t } from '../../messages';
import { issueDayOf, startsOtherwise, ticketsIn, washesOtherwise } from '../../plan/issue';
import type { OnePlan } from '../../plan/one-plan';

/** A heat, a load or a list, as its picture shows it. */
export interface Measure {
  /** From 0 to 1: of its furnace, or of the longest list. */
  fill: number;
  /** A place in the palette. */
  colour?: number;
}

export interface DayOfWork {
  department: Department;
  headline: string;
  detail: string;
  measures: Measure[];
  state: 'none' | 'new' | 'issued' | 'changed' | 'done';
}

export function dayOfWork(scenario: Scenario, plan: OnePlan, department: Department): DayOfWork {
  const tickets = ticketsIn(plan[department]);
  const day = issueDayOf(plan[department]);
  const [issued, done] = [scenario.issued, scenario.done].map((all) => ticketsOf(all, department, day));
  const state = stateOf(tickets, issued!, done!);
  if (tickets.length > 0) return { department, state, ...briefOf(plan, department, tickets) };
  const { treatment, grinding } = scenario.shop;
  const unequipped =
    (department === 'treat' && treatment.furnaces.length === 0 && t.today.noOvens) ||
    (department === 'grind' && grinding.roster.length === 0 && t.today.noRoster);
  return { department, state, headline: t.today.noWork, detail: unequipped || '', measures: [] };
}

/** The plan's tickets hold what was recorded after it was made, and lack what was recorded before. */
export function stateOf(planned: Ticket[], issued: Ticket[], done: Ticket[]): DayOfWork['state'] {
  const covers = (some: Ticket[], others: Ticket[]): boolean =>
    others.every((ticket) => {
      const items = some.filter((other) => sameTicket(other, ticket)).flatMap(({ items }) => items);
      return ticket.items.every(
        ({ line, pieces }) => sum(items, (item) => (item.line === line ? item.pieces : 0)) >= pieces,
      );
    });
  if (issued.length + done.length === 0) return planned.length > 0 ? 'new' : 'none';
  if (!covers(planned, issued) || !covers([...issued, ...done], planned)) return 'changed';
  if (planned.some((heat) => washesOtherwise(heat, issued) || startsOtherwise(heat, issued)))
    return 'changed';
  return issued.length > 0 ? 'issued' : 'done';
}

function briefOf(
  plan: OnePlan,
  department: Department,
  tickets: Ticket[],
): Pick<DayOfWork, 'headline' | 'detail' | 'measures'> {
  const items = tickets.flatMap(({ items }) => items);
  if (department === 'melt' || department === 'treat') {
    const charges: { kg: number; capacityKg: number; colour: number }[] =
      department === 'melt' ? plan.melt.days[0]!.heats : plan.treat.loads;
    const kg = sum(charges, ({ kg }) => kg);
    return {
      headline: t.today.work[department](charges.length),
      detail: t.today.filled(kg, kg / sum(charges, ({ capacityKg }) => capacityKg)),
      measures: charges.map(({ kg, capacityKg, colour }) => ({ fill: kg / capacityKg, colour })),
    };
  }
  const lists = plan.mould.lists.filter(({ day }) => day === plan.mould.today);
  const sizes =
    department === 'mould'
      ? lists.map(({ hours }) => hours)
      : plan.grind.grinders.filter(({ lots }) => lots.length > 0).map(({ workload }) => workload.effort);
  const count =
    department === 'mould'
      ? sum(
          lists.flatMap(({ lots }) => lots),
          ({ moulds }) => moulds,
        )
      : sum(items, ({ pieces }) => pieces);
  return {
    headline: t.today.work[department](count),
    detail: t.today.places[department](tickets.length),
    measures: sizes.map((size) => ({ fill: size / (Math.max(...sizes) || 1) })),
  };
}
