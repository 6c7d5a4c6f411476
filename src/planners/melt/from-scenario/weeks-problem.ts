// From a scenario's backlog to the problem of pouring all of it on time.
import { mouldsFor } from '../../../foundry/book/moulds';
import { DAY_LATE, LATE_LINE, weightOf } from '../../../foundry/book/shipments';
import { daysBetween, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, least, range, sum } from '../../../foundry/lists';
import { flaskKey } from '../../../foundry/shop';
import { heatsOn, roundsOn } from '../../../foundry/shop/furnace-day';
import { lastFamilyOf, takesRound, washesOf } from '../../../foundry/shop/washes';
import { ticketsOf } from '../../../foundry/tickets';
import { prioritiesToPour } from './priority';
import type { Delivery, MeltOrder, MeltProblem } from '../problem';
import { flasksOn, mouldedOn, type Backlog, type Work } from './backlog';
import { furnacesOf, hoursLeft, mouldingHoursOf } from './day-problem';

// After late lines and days late, the aim is few heats that are poured soon.
const LIGHT_HEAT = 6;
export const HEAT = 2;
/** Of a full heat of the most urgent work, on the first day. */
const FULL_HEAT = 8;
/** Each day's metal counts for this share of the day before's, since idle room today is lost. */
const NEXT_DAY = 0.8;
/** That soon fades, so this much more is lost evenly up to the last day, and sooner is always better. */
const BY_LAST_DAY = 0.01;

/** Ten years. */
export const MOST_WORKING_DAYS = 2600;

/** About the working days that the backlog needs, with some to spare. */
export function daysNeeded({ shop, work, pins }: Backlog, firstDay: Day): number {
  const { workingDays } = shop.calendar;
  const weekKg = sum(shop.furnaces, (furnace) =>
    sum(workingDays, (weekday) => heatsOn(shop, furnace, weekday) * furnace.capacityKg),
  );
  const kg = sum(work.values(), ({ line, pouredKg }) => line.order.quantity * pouredKg);
  const daysTo = (day = firstDay): number =>
    (Math.max(0, daysBetween(firstDay, day)) * workingDays.length) / 7;
  const longest = greatest(
    work.values(),
    ({ line: { order } }) =>
      daysTo(order.earliest) + mouldsFor(order, order.quantity) / (order.mouldsPerDay || Infinity),
    greatest(pins, ({ day }) => daysTo(day)),
  );
  const byWeight = (1.3 * kg * workingDays.length) / (weekKg || Infinity);
  return Math.min(MOST_WORKING_DAYS, Math.ceil(Math.max(byWeight, longest)) + 5);
}

/** Order ids are line keys, and days count from the first of `dates`. */
export function weeksProblem(backlog: Backlog, dates: readonly Day[]): MeltProblem {
  const { shop, done, rounds } = backlog;
  const [firstDay] = dates as [Day];
  const poured = ticketsOf(done, 'melt', firstDay);
  const furnaces = furnacesOf(shop).map((furnace, place) => ({
    ...furnace,
    lastFamily: lastFamilyOf(shop, shop.furnaces[place]!, done),
    downRounds: dates.flatMap((day, index) => {
      const open = roundsOn(shop, shop.furnaces[place]!, day);
      const isDone = (round: number): boolean =>
        index === 0 && poured.some((ticket) => ticket.place === furnace.id && takesRound(ticket, round));
      return range(rounds).flatMap((round) =>
        open.includes(round) && !isDone(round) ? [] : index * rounds + round,
      );
    }),
  }));
  const days = dates.map((day) => daysBetween(firstDay, day));
  const firstHours = hoursLeft(backlog, mouldedOn(backlog, firstDay));
  const longestCooling = greatest(shop.families, ({ coolingDays }) => coolingDays);
  return {
    planner: 'melt',
    goal: 'deliver',
    rounds,
    days,
    furnaces,
    orders: ordersOf(backlog, firstDay),
    deliveries: deliveriesOf(backlog, firstDay, days.at(-1)!),
    heatCost: HEAT,
    lightCost: LIGHT_HEAT,
    valueByDay: days.map((_, index) => NEXT_DAY ** index + BY_LAST_DAY * (1 - index / days.length)),
    flasks: Object.fromEntries(shop.flasks.map(({ type, stock }) => [flaskKey(type), stock])),
    flasksHeld: dates
      .filter((_, index) => days[index]! < longestCooling)
      .map((day) =>
        Object.fromEntries(
          [...flasksOn(backlog, [], day)].map(([key, use]) => [key, use.used + use.cooling]),
        ),
      ),
    mouldingHoursByDay: firstHours === undefined ? undefined : [firstHours, shop.mouldingHoursPerDay!],
    washes: washesOf(shop),
    washesSameDay: true,
  };
}

function ordersOf(backlog: Backlog, firstDay: Day): MeltOrder[] {
  const { shop } = backlog;
  const all = [...backlog.work.values()];
  const priorities = prioritiesToPour(
    all.map(({ line }) => line),
    shop,
    firstDay,
  );
  const heatKg = greatest(shop.furnaces, ({ capacityKg }) => capacityKg, 1);
  const moulded = mouldedOn(backlog, firstDay);
  return all.map((work): MeltOrder => {
    const { line, family, pouredKg, flask, flasksPerPiece } = work;
    const { order, key } = line;
    const made = mouldsFor(order, moulded.get(key) ?? 0);
    return {
      id: key,
      family: family.name,
      pouredKg,
      quantity: order.quantity,
      // Half is for the metal itself, so that a full heat beats a part-filled one of more urgent work.
      priority: (FULL_HEAT * (1 + priorities.get(key)!.value)) / 2 / heatKg,
      delivery: work.shipment,
      perMould: order.piecesPerMould,
      dailyLimit: order.mouldsPerDay,
      firstDayLimit: order.mouldsPerDay && Math.max(0, order.mouldsPerDay - made),
      flasks: flask ? { [flask]: flasksPerPiece } : undefined,
      holdDays: family.coolingDays,
      mouldingHours: mouldingHoursOf(shop, work),
      fromDay: order.earliest === undefined ? undefined : daysBetween(firstDay, order.earliest),
      furnace: line.onlyIn?.melt,
      mustPour: line.pourToday,
    };
  });
}

/** Whatever is due later, or never, must still be poured by the last day. */
function deliveriesOf({ work }: Backlog, firstDay: Day, lastDay: number): Delivery[] {
  const dueDayOf = ({ pourBy }: Work): number => (pourBy ? daysBetween(firstDay, pourBy) : Infinity);
  return [...groupBy(work.values(), ({ shipment }) => shipment)].map(([id, members]) => {
    const weight = sum(members, ({ line }) => weightOf(line));
    const dueDay = least(members, dueDayOf);
    return {
      id,
      dueDay: Math.min(dueDay, lastDay),
      lateCost: dueDay > lastDay ? 2 * DAY_LATE : weight * LATE_LINE,
      dayCost: weight * DAY_LATE,
    };
  });
}
