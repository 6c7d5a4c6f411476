// A shop that plans every morning, issues the day's work, does it as planned, and records it.
import { daysBetween, type Day } from '../../../src/foundry/calendar';
import { lastShiftEnd } from '../../../src/foundry/floor/as-planned';
import { sum } from '../../../src/foundry/lists';
import type { Line } from '../../../src/foundry/order';
import type { Scenario } from '../../../src/foundry/scenario';
import { DEPARTMENTS, ticketsOf } from '../../../src/foundry/tickets';
import type { OnePlan } from '../../../src/plan/one-plan';
import { totalsOf } from '../../../src/plan/outlook/dates';
import { whereaboutsOf } from '../../../src/planners/schedule/setting/whereabouts';
import { worked } from '../../plan/following';
import type { Weeks } from './arrivals';

export type Planning = (scenario: Scenario, day: Day, previous?: OnePlan) => Promise<OnePlan>;

/** The lines of an order that ships whole are done together. */
const deliveryOf = ({ key, order }: Line) => (order.shipsWhole ? order.id : key);

/** What happened. Only lines that were due before the end are judged. */
export async function follow({ scenario: empty, days, end }: Weeks, planning: Planning) {
  let scenario = empty;
  let plan: OnePlan | undefined;
  let overtime = 0;
  /** By delivery: its date in the last plan that had work for it, once that work is done. */
  const doneOn = new Map<string, Day>();
  for (const [index, { day, arrivals }] of days.entries()) {
    scenario = { ...scenario, book: [...scenario.book, ...arrivals], importedOn: day };
    plan = await planning(scenario, day, plan);
    const strained = plan.schedule.heatNotes.filter((heat) => heat.day === day);
    overtime += new Set(strained.map(({ number }) => number)).size;
    scenario = worked(scenario, plan, day, DEPARTMENTS, lastShiftEnd(scenario.shop, day));

    const { lines } = whereaboutsOf(scenario, days[index + 1]?.day ?? end, plan.schedule);
    const open = new Set(lines.flatMap(({ line, parts }) => (parts.length > 0 ? deliveryOf(line) : [])));
    const dates = new Map(plan.outlook.dates.map(({ line, done }) => [line, done]));
    for (const line of scenario.book)
      if (!open.has(deliveryOf(line)) && dates.has(line.key) && !doneOn.has(deliveryOf(line)))
        doneOn.set(deliveryOf(line), dates.get(line.key)!);
    // The next export no longer lists what has been shipped.
    const book = scenario.book.filter((line) => (doneOn.get(deliveryOf(line)) ?? end) > day);
    scenario = { ...scenario, book };
  }

  const due = days.flatMap(({ arrivals }) => arrivals).filter(({ order }) => order.due! < end);
  // A line that is still open cannot be done before `end`.
  const daysLate = due.map((line) => daysBetween(line.order.due!, doneOn.get(deliveryOf(line)) ?? end));
  const heats = ticketsOf(scenario.done, 'melt');
  const capacityOf = (place: string) => scenario.shop.furnaces.find(({ name }) => name === place)!.capacityKg;
  return {
    ...totalsOf(daysLate.map((days) => ({ daysLate: Math.max(0, days) }))),
    stillOpen: due.filter((line) => !doneOn.has(deliveryOf(line))).length,
    heats: heats.length,
    washes: heats.filter(({ wash }) => wash).length,
    /** Heats that did not fit their day's shifts or moulding. */
    overtime,
    pouredKg: sum(heats, ({ items }) => sum(items, ({ kg }) => kg)),
    capacityKg: sum(heats, ({ place }) => capacityOf(place)),
  };
}
