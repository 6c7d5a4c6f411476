import { mouldHoursOf, mouldsFor } from '../../../foundry/book/moulds';
import { dayAfter, daysBetween, workingDaysFrom, type Day } from '../../../foundry/calendar';
import { heatsOn, roundsOn } from '../../../foundry/shop/furnace-day';
import { lastFamilyOf, takesRound, washesOf } from '../../../foundry/shop/washes';
import { range, sum } from '../../../foundry/lists';
import type { Line } from '../../../foundry/order';
import type { Shop } from '../../../foundry/shop';
import { ticketsOf } from '../../../foundry/tickets';
import { piecesByLine } from '../../by-hand/castings';
import type { Steps } from '../../steps';
import { prioritiesToPour } from './priority';
import { works, type Heat, type MeltFurnace, type MeltOrder, type MeltProblem } from '../problem';
import {
  flasksOn,
  freeFlasks,
  heatsOf,
  mouldedOn,
  piecesIn,
  type Backlog,
  type PlannedDay,
  type Work,
} from './backlog';

/** A line that is worth nothing would be left out even where there is room for it. */
const LEAST_PRIORITY = 1e-4;
/** Far above any priority, which is at most 1. */
const ASKED_PRIORITY = 1000;

export function furnacesOf(shop: Shop): MeltFurnace[] {
  return shop.furnaces.map(({ name, capacityKg, minKg, familyCapacities }) => ({
    id: name,
    capacityKg,
    minKg,
    capacityKgByFamily: Object.fromEntries(familyCapacities.map(({ family, kg }) => [family, kg])),
  }));
}

/** With the rounds that its weekday, downtime and done heats take from each, and what it melted last. */
export function furnacesOn(
  { shop, done, rounds }: Backlog,
  day: Day,
  earlier: readonly PlannedDay[] = [],
): MeltFurnace[] {
  const poured = ticketsOf(done, 'melt', day);
  return furnacesOf(shop).map((furnace, index) => {
    const open = roundsOn(shop, shop.furnaces[index]!, day);
    const isDone = (round: number): boolean =>
      poured.some((ticket) => ticket.place === furnace.id && takesRound(ticket, round));
    const isOwn = (heat: Heat): boolean => heat.furnace === furnace.id;
    const latest = earlier.findLast(({ heats }) => heats.some(isOwn))?.heats.filter(isOwn);
    return {
      ...furnace,
      downRounds: range(rounds).filter((round) => !open.includes(round) || isDone(round)),
      lastFamily:
        latest?.sort((a, b) => b.round - a.round)[0]!.family ??
        lastFamilyOf(shop, shop.furnaces[index]!, done),
    };
  });
}

/** For one mould. A mould that takes longer than a day has that day to itself. */
export function mouldingHoursOf(shop: Shop, { line, family }: Work): number {
  return Math.min(mouldHoursOf(shop, line.order, family), shop.mouldingHoursPerDay || Infinity);
}

/** What is left of a day's moulding hours once it has made `pieces`, which are by line key. */
export function hoursLeft({ shop, work }: Backlog, pieces: ReadonlyMap<string, number>): number | undefined {
  if (shop.mouldingHoursPerDay === undefined) return undefined;
  const spent = sum(pieces, ([key, count]) => {
    const own = work.get(key);
    return own ? mouldsFor(own.line.order, count) * mouldingHoursOf(shop, own) : 0;
  });
  return Math.max(0, shop.mouldingHoursPerDay - spent);
}

/** How many of a day's `rounds` the furnace can still take. */
export function openRounds(furnace: MeltFurnace, rounds: number): number {
  return range(rounds).filter((round) => works(furnace, round)).length;
}

/** Today, unless it is no working day, or the floor has poured all that it could today. */
export function firstDayOf(backlog: Backlog, today: Day): Day {
  const { shop, rounds } = backlog;
  const isOver =
    ticketsOf(backlog.done, 'melt', today).length > 0 &&
    furnacesOn(backlog, today).every((furnace) => openRounds(furnace, rounds) === 0);
  return workingDaysFrom(shop.calendar, isOver ? dayAfter(today, 1) : today, 1)[0]!;
}

/** The problem of `day`, from what the `earlier` days have left. Order ids are line keys. */
export function* dayProblem(backlog: Backlog, earlier: readonly PlannedDay[], day: Day): Steps<MeltProblem> {
  const { shop, work } = backlog;
  const poured = piecesIn(backlog, heatsOf(earlier));
  const lines: Line[] = [];
  for (const { line } of work.values()) {
    const quantity = line.order.quantity - (poured.get(line.key) ?? 0);
    if (quantity === line.order.quantity) lines.push(line);
    else if (quantity > 0) lines.push({ ...line, order: { ...line.order, quantity } });
  }
  yield;
  const priorityOf = prioritiesToPour(lines, shop, day);
  yield;
  const moulded = mouldedOn(backlog, day);
  const pinnedLater = piecesByLine(backlog.pins.filter((pin) => pin.day > day));
  const orders = lines.map(({ key, order, pourToday }): MeltOrder => {
    const own = work.get(key)!;
    const { family, pouredKg, flask, flasksPerPiece } = own;
    return {
      id: key,
      family: family.name,
      pouredKg,
      quantity: Math.max(0, order.quantity - (pinnedLater.get(key) ?? 0)),
      priority: Math.max(LEAST_PRIORITY, priorityOf.get(key)!.value),
      dailyLimit:
        order.mouldsPerDay && Math.max(0, order.mouldsPerDay - mouldsFor(order, moulded.get(key) ?? 0)),
      perMould: order.piecesPerMould,
      mouldingHours: shop.mouldingHoursPerDay === undefined ? undefined : mouldingHoursOf(shop, own),
      fromDay: order.earliest === undefined ? undefined : daysBetween(day, order.earliest),
      flasks: flask ? { [flask]: flasksPerPiece } : undefined,
      mustPour: earlier.length === 0 && pourToday,
    };
  });
  yield;
  const stocked = [...flasksOn(backlog, earlier, day)].filter(([, use]) => use.stock !== undefined);
  const flasks = Object.fromEntries(stocked.map(([key, use]) => [key, freeFlasks(use)]));
  return {
    planner: 'melt',
    goal: 'value',
    rounds: backlog.rounds,
    furnaces: furnacesOn(backlog, day, earlier),
    flasks,
    orders,
    washes: washesOf(shop),
    mouldingHoursPerDay: hoursLeft(backlog, moulded),
  };
}

export function withoutAsking(problem: MeltProblem): MeltProblem {
  const orders = problem.orders.map((order) => (order.mustPour ? { ...order, mustPour: false } : order));
  return { ...problem, orders };
}

export function bookProblem({ shop, work }: Backlog, { orders }: MeltProblem): MeltProblem {
  return {
    planner: 'melt',
    goal: 'clear',
    furnaces: furnacesOf(shop).filter((_, index) =>
      shop.calendar.workingDays.some((weekday) => heatsOn(shop, shop.furnaces[index]!, weekday) > 0),
    ),
    orders: orders.map((order) => ({
      ...order,
      quantity: work.get(order.id)!.line.order.quantity,
      priority: order.mustPour ? ASKED_PRIORITY : order.priority,
    })),
  };
}
