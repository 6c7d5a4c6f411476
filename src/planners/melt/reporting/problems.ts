import type { Day } from '../../../foundry/calendar';
import type { Line } from '../../../foundry/order';
import type { Shop } from '../../../foundry/shop';
import type { Steps } from '../../steps';
import { priorities } from '../priority';
import type { MeltFurnace, MeltOrder, MeltProblem } from '../problem';
import { flasksOn, freeFlasks, heatsOf, piecesIn, type Backlog, type PlannedDay } from './backlog';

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
  const priorityOf = priorities(lines, shop, day);
  yield;
  const orders = lines.map(({ key, order, pourToday }): MeltOrder => {
    const { family, pouredKg, flask, flasksPerPiece } = work.get(key)!;
    return {
      id: key,
      family: family.name,
      pouredKg,
      quantity: order.quantity,
      priority: Math.max(LEAST_PRIORITY, priorityOf.get(key)!.value),
      dailyLimit: order.mouldsPerDay,
      flasks: flask ? { [flask]: flasksPerPiece } : undefined,
      mustPour: earlier.length === 0 && pourToday,
    };
  });
  yield;
  const stocked = [...flasksOn(backlog, earlier, day)].filter(([, use]) => use.stock !== undefined);
  const flasks = Object.fromEntries(stocked.map(([key, use]) => [key, freeFlasks(use)]));
  return { planner: 'melt', goal: 'value', rounds: shop.rounds, furnaces: furnacesOf(shop), flasks, orders };
}

export function withoutAsking(problem: MeltProblem): MeltProblem {
  const orders = problem.orders.map((order) => (order.mustPour ? { ...order, mustPour: false } : order));
  return { ...problem, orders };
}

export function bookProblem({ furnaces, orders }: MeltProblem): MeltProblem {
  return {
    planner: 'melt',
    goal: 'clear',
    furnaces,
    orders: orders.map((order) => (order.mustPour ? { ...order, priority: ASKED_PRIORITY } : order)),
  };
}
