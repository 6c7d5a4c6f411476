import { addTo, greatest, groupBy, own, range, sum } from '../../../foundry/lists';
import { washFinder } from '../../../foundry/shop/washes';
import { joinNumbers, runStarts, runTotals } from '../../numbers';
import type { Encoding } from '../../planner';
import { fits, minimumsInUnits, unitsFor, type Units } from '../../units';
import {
  capacityKg,
  type Delivery,
  type Heat,
  type MeltOrder,
  type MeltPlan,
  type MeltProblem,
} from '../problem';
import { decodeDeliverPlan } from './decode';
import { dayCosts, lateness, onDay } from './score';

/** Tells assembly/melt/index.ts which search to start. */
const GOAL = 2;
const NONE = -1;
const ACCESS = { free: 0, fixed: 1, closed: 2, down: 3 };
const NEVER_DUE: Delivery = { id: '', dueDay: 2e6 };
/** The longest day of moulding in the kernel's units, which are whole numbers. */
const MOULDING_UNITS = 1e12;
/** Decoded and checked, about. */
const ORDERS_FINISHED_PER_MS = 25;

/** Writes the problem as assembly/melt/deliver/problem.ts reads it. */
export function encodeDeliverProblem(problem: MeltProblem): Encoding<MeltPlan> {
  const { furnaces, rounds = 0, days = [] } = problem;
  const groups = deliveriesWithOrders(problem);
  const orders = groups.flatMap(({ members }) => members);
  if (orders.length * furnaces.length * rounds * days.length === 0)
    return { decode: (finding) => decodeDeliverPlan(problem, [], [], { ...finding, bound: -Infinity }) };

  const byFamily = groupBy(orders.keys(), (index) => orders[index]!.family);
  for (const { lastFamily } of furnaces)
    if (lastFamily !== undefined && !byFamily.has(lastFamily)) byFamily.set(lastFamily, []);
  const families = [...byFamily.keys()];
  const familyPlaces = new Map(families.map((family, place) => [family, place]));
  const furnacePlaces = new Map(furnaces.map(({ id }, place) => [id, place]));
  const { units, capacities, weights } = weigh(problem, orders, families);
  const roomFor = ({ family }: MeltOrder): number[] => capacities[familyPlaces.get(family)!]!;
  const isPourable = (order: MeltOrder, index: number): boolean =>
    weights[index]! <=
    (order.furnace === undefined
      ? sum(roomFor(order), Number)
      : (roomFor(order)[furnacePlaces.get(order.furnace) ?? NONE] ?? 0));
  const pourable = [...orders.keys()].filter((index) => isPourable(orders[index]!, index));
  const minimums = minimumsInUnits(
    furnaces.map(({ minKg = 0 }) => minKg),
    pourable.map((index) => orders[index]!.pouredKg),
    pourable.map((index) => weights[index]!),
  );

  const { stock, needs } = resources(problem, orders);
  const allNeeds = needs.flat();
  const washes = washTable(problem, families);
  const deliveries = groups.map(({ delivery }) => delivery);
  const totals = deliveries.map((delivery) => runTotals(dayCosts(delivery).slice(0, -1)));
  const pours = (heats: Heat[]): number[] => poursInUnits(problem, heats, orders, weights, units);
  const fixed = pours(problem.fixed ?? []);
  const start = pours(withoutFixed(problem));
  const limit = (order: MeltOrder, most = Infinity): number => Math.min(order.quantity, most);

  const numbers = joinNumbers([
    [GOAL, days.length, rounds, furnaces.length, families.length, orders.length, groups.length],
    [problem.heatCost ?? 0, problem.lightCost ?? 0, Number(problem.lightCost !== undefined)],
    [
      Number(!!problem.washesSameDay),
      Number(!!problem.dueFirst),
      Number(!!problem.descent),
      mustCost(problem, deliveries),
    ],
    [...days, days.at(-1)! + 1],
    days.map((day, place) => problem.mouldDays?.[place] ?? day),
    days.map((_, place) => onDay(problem.valueByDay, place) ?? 1),
    capacities.flat(),
    minimums,
    furnaces.map(({ lastFamily }) => (lastFamily === undefined ? NONE : familyPlaces.get(lastFamily)!)),
    accessBySlot(problem, fixed),
    [washes.length],
    washes,
    [stock.length],
    stock,
    orders.map(({ family }) => familyPlaces.get(family)!),
    groups.flatMap(({ members }, place) => members.map(() => place)),
    weights,
    orders.map(({ quantity }) => quantity),
    orders.map((order) => limit(order, order.dailyLimit)),
    orders.map((order) => limit(order, order.firstDayLimit ?? order.dailyLimit)),
    orders.map((order, index) =>
      isPourable(order, index) ? daysBefore(days, order.fromDay ?? 0) : days.length,
    ),
    orders.map(({ holdDays = 1 }) => Math.max(1, holdDays)),
    orders.map(({ furnace }) =>
      furnace === undefined ? NONE : (furnacePlaces.get(furnace) ?? furnaces.length),
    ),
    orders.map(({ mustPour }) => Number(!!mustPour)),
    orders.map((order, index) =>
      Number(order.furnace === undefined && roomFor(order).some((room) => room < weights[index]!)),
    ),
    orders.map(({ priority, pouredKg }) => priority * pouredKg),
    runStarts(needs),
    allNeeds.map(({ resource }) => resource),
    allNeeds.map(({ amount }) => amount),
    runStarts([...byFamily.values()]),
    [...byFamily.values()].flatMap((members) =>
      members.sort((a, b) => orders[b]!.priority - orders[a]!.priority),
    ),
    runStarts(groups.map(({ members }) => members)),
    deliveries.map(({ dueDay }) => dueDay),
    deliveries.map(({ dueDay }) => daysBefore(days, dueDay + 1) - 1),
    deliveries.map(({ lateCost = 0 }) => lateCost),
    deliveries.map((delivery) => dayCosts(delivery).at(-1)!),
    runStarts(totals),
    totals.flat(),
    [fixed.length],
    fixed,
    [start.length + 1, start.length],
    start,
  ]);
  return {
    numbers,
    finishMs: orders.length / ORDERS_FINISHED_PER_MS,
    hasClosingStep: !!problem.valueByDay && !problem.descent,
    decode: (finding) => decodeDeliverPlan(problem, orders, weights, finding),
  };
}

/** An order with no delivery gets one that costs nothing. Orders with no pieces are left out. */
function deliveriesWithOrders(problem: MeltProblem): { delivery: Delivery; members: MeltOrder[] }[] {
  const deliveries = new Map<unknown, Delivery>(
    problem.deliveries?.map((delivery) => [delivery.id, delivery]),
  );
  const open = problem.orders.filter(({ quantity }) => quantity > 0);
  return [...groupBy(open, (order) => order.delivery ?? order)].map(([id, members]) => ({
    delivery: deliveries.get(id) ?? NEVER_DUE,
    members: members.sort((a, b) => b.pouredKg - a.pouredKg),
  }));
}

function daysBefore(days: number[], day: number): number {
  let [low, high] = [0, days.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (days[middle]! < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

function weigh(
  { furnaces, fixed = [], start = [] }: MeltProblem,
  orders: MeltOrder[],
  families: string[],
): { units: Units; capacities: number[][]; weights: number[] } {
  const capacitiesKg = new Map(
    families.map((family) => [family, furnaces.map((furnace) => capacityKg(furnace, family))]),
  );
  const mostKg = sum(furnaces, (furnace) => greatest(families, (family) => capacityKg(furnace, family)));
  const heavy = new Set(
    orders.flatMap(({ id, family, pouredKg }) =>
      capacitiesKg.get(family)!.some((kg) => pouredKg > kg) ? id : [],
    ),
  );
  // A share of a casting can be any weight up to the brim, so those weights count too.
  const sharesKg =
    heavy.size > 0 && furnaces.length > 1
      ? [
          ...[...capacitiesKg.values()].flat(),
          ...furnaces.map(({ minKg = 0 }) => minKg),
          ...[...fixed, ...start].flatMap(({ pours }) =>
            pours.flatMap(({ order, kg }) => (heavy.has(order) ? kg : [])),
          ),
        ]
      : [];
  const units = unitsFor(
    [...orders.map(({ pouredKg }) => Math.min(pouredKg, mostKg)), ...sharesKg],
    mostKg || 1,
  );
  const capacities = new Map([...capacitiesKg].map(([family, all]) => [family, all.map(units.down)]));
  // Rounding must not push a piece out of a furnace that it just fits, nor out of all of them together.
  const weights = orders.map(({ family, pouredKg }) => {
    const [roomsKg, rooms] = [capacitiesKg.get(family)!, capacities.get(family)!];
    if (!fits(pouredKg, sum(roomsKg, Number))) return 2 ** 30;
    const home = rooms.reduce(
      (least, room, at) => (fits(pouredKg, roomsKg[at]!) ? Math.min(least, room) : least),
      Infinity,
    );
    return Math.max(1, Math.min(units.up(pouredKg), sum(rooms, Number), home));
  });
  return { units, capacities: [...capacities.values()], weights };
}

/** Moulding time, and then the flask types of which the book could need more than there is. */
function resources(
  problem: MeltProblem,
  orders: MeltOrder[],
): { stock: number[]; needs: { resource: number; amount: number }[][] } {
  const places = range(problem.days!.length);
  const hours = places.map(
    (place) => onDay(problem.mouldingHoursByDay, place) ?? problem.mouldingHoursPerDay,
  );
  const perHour = hours[0] === undefined ? 0 : MOULDING_UNITS / (greatest(hours, Number) || 1);
  const demand = new Map<string, number>();
  for (const { flasks = {}, quantity } of orders)
    for (const [type, each] of Object.entries(flasks)) addTo(demand, type, each * quantity);
  const flasks = Object.entries(problem.flasks ?? {})
    .filter(([type]) => demand.has(type))
    .map(([type, stock]) => ({
      type,
      free: places.map((place) => Math.max(0, stock - (own(problem.flasksHeld?.[place], type) ?? 0))),
    }))
    .filter(({ type, free }) => free.some((count) => count < demand.get(type)!));
  const resourceOf = new Map(flasks.map(({ type }, place) => [type, place + 1]));
  return {
    // The margin lets three thirds of a day, each rounded up, fit in it.
    stock: [
      ...hours.map((most = 0) => Math.floor(most * perHour * (1 + 1e-8))),
      ...flasks.flatMap(({ free }) => free),
    ],
    needs: orders.map(({ mouldingHours = 0, flasks = {} }) =>
      [
        { resource: 0, amount: Math.ceil(mouldingHours * perHour) },
        ...Object.entries(flasks).map(([type, amount]) => ({
          resource: resourceOf.get(type) ?? NONE,
          amount,
        })),
      ].filter(({ resource, amount }) => resource !== NONE && amount > 0),
    ),
  };
}

/** Empty where no family of the book ever needs a wash heat. */
function washTable({ washes }: MeltProblem, families: string[]): Uint8Array {
  const needsWash = washFinder(washes);
  const table = new Uint8Array(washes?.length ? families.length ** 2 : 0).map((_, at) =>
    Number(needsWash(families[Math.floor(at / families.length)], families[at % families.length])),
  );
  return table.includes(1) ? table : new Uint8Array();
}

function accessBySlot({ furnaces, rounds, days, fixed = [] }: MeltProblem, fixedPours: number[]): Uint8Array {
  const access = new Uint8Array(days!.length * rounds! * furnaces.length).fill(ACCESS.free);
  for (const [place, { downRounds = [] }] of furnaces.entries())
    for (const round of downRounds) access[round * furnaces.length + place] = ACCESS.down;
  for (let at = 0; at < fixedPours.length; at += 4) access[fixedPours[at]!] = ACCESS.fixed;
  for (const { round, furnace, closed } of fixed) {
    const slot = round * furnaces.length + furnaces.findIndex(({ id }) => id === furnace);
    if (closed && access[slot] === ACCESS.fixed) access[slot] = ACCESS.closed;
  }
  return access;
}

/** The kernel pours the fixed heats itself, so the start must not pour them again. */
function withoutFixed({ start = [], fixed = [] }: MeltProblem): Heat[] {
  const keyOf = ({ round, furnace }: Heat, order: string): string => JSON.stringify([round, furnace, order]);
  if (fixed.length === 0) return start;
  const settled = new Map<string, number>();
  for (const heat of fixed) for (const { order, kg } of heat.pours) addTo(settled, keyOf(heat, order), kg);
  return start.map((heat) => ({
    ...heat,
    pours: heat.pours.map(({ order, kg }) => {
      const taken = Math.min(kg, settled.get(keyOf(heat, order)) ?? 0);
      addTo(settled, keyOf(heat, order), -taken);
      return { order, kg: kg - taken };
    }),
  }));
}

/** Slot, order, pieces and units of each pour, by slot. A shared casting counts in its first share. */
function poursInUnits(
  { furnaces, rounds, days }: MeltProblem,
  heats: Heat[],
  orders: MeltOrder[],
  weights: number[],
  units: Units,
): number[] {
  if (heats.length === 0) return [];
  const orderPlaces = new Map(orders.map(({ id }, place) => [id, place]));
  const furnacePlaces = new Map(furnaces.map(({ id }, place) => [id, place]));
  const known = heats
    .filter(
      ({ round, furnace }) => round >= 0 && round < rounds! * days!.length && furnacePlaces.has(furnace),
    )
    .flatMap(({ round, furnace, pours }) =>
      pours
        .filter(({ order, kg }) => orderPlaces.has(order) && kg > 1e-9)
        .map(({ order, kg }) => ({
          round,
          furnace: furnacePlaces.get(furnace)!,
          order: orderPlaces.get(order)!,
          kg,
        })),
    );
  const rows = [...groupBy(known, ({ round, order }) => round * orders.length + order).values()].flatMap(
    (pours) => {
      const { round, order } = pours[0]!;
      const { pouredKg, family } = orders[order]!;
      const kgByFurnace = new Map<number, number>();
      for (const { furnace, kg } of pours) addTo(kgByFurnace, furnace, kg);
      let pieces = Math.round(sum(pours, ({ kg }) => kg) / pouredKg);
      let rest = pieces * weights[order]!;
      return [...kgByFurnace].map(([furnace, kg], index) => {
        const slot = round * furnaces.length + furnace;
        if (fits(pouredKg, capacityKg(furnaces[furnace]!, family))) {
          const whole = Math.min(Math.round(kg / pouredKg), Math.floor(2 ** 30 / weights[order]!));
          return [slot, order, whole, whole * weights[order]!];
        }
        const share = index === kgByFurnace.size - 1 ? rest : Math.min(rest, units.up(kg * (1 - 1e-12)));
        const row = [slot, order, pieces, Math.min(share, 2 ** 30)];
        [pieces, rest] = [0, rest - share];
        return row;
      });
    },
  );
  return rows
    .filter((row) => row[3]! > 0)
    .sort((a, b) => a[0]! - b[0]!)
    .flat();
}

/** More than the costs of any two plans differ by. */
function mustCost(problem: MeltProblem, deliveries: Delivery[]): number {
  const { orders, furnaces, rounds, days, heatCost = 0, lightCost = 0, valueByDay = [] } = problem;
  if (!orders.some(({ mustPour }) => mustPour)) return 0;
  return (
    1 +
    sum(deliveries, (delivery) => lateness(delivery, days!.at(-1)! + 1)) +
    (heatCost + lightCost) * furnaces.length * rounds! * days!.length +
    greatest(valueByDay, Number, 1) * sum(orders, (order) => order.priority * order.pouredKg * order.quantity)
  );
}
