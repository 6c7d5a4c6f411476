import * as v from 'valibot';
import { greatest, own } from '../../foundry/lists';
import type { Wash } from '../../foundry/shop/washes';
import { t } from '../../messages';
import { MOST_KG, MOST_PIECES } from '../../foundry/order';
import { Refusal } from '../../foundry/refusal';
import * as s from '../../foundry/schema';
import { checkSizes, MOST_ENTRIES, MOST_MACHINES, MOST_PAIRS } from '../sizes';

export interface MeltFurnace {
  id: string;
  capacityKg: number;
  minKg?: number;
  capacityKgByFamily?: Record<string, number>;
  downRounds?: number[];
  /** What it melted last, before the plan. */
  lastFamily?: string;
}

export interface MeltOrder {
  id: string;
  family: string;
  pouredKg: number;
  quantity: number;
  priority: number;
  dailyLimit?: number;
  flasks?: Record<string, number>;
  /** These pieces come before all others on the first day, and a heat of that day that holds one may be light. */
  mustPour?: boolean;
  /**
   * Pieces in one mould. `dailyLimit`, `flasks` and `mouldingHours` then count moulds. A mould is
   * poured from one heat, and only the order's last mould may hold fewer pieces.
   */
  perMould?: number;
  mouldingHours?: number;
  /** The rest is for `deliver`. The id of its delivery. */
  delivery?: string;
  /** The first day on which it may be poured. */
  fromDay?: number;
  /** Calendar days from the pour until its flasks are back; 1 where it is left out. */
  holdDays?: number;
  /** In place of `dailyLimit` on the first day. */
  firstDayLimit?: number;
  /** The only furnace that may melt it. It is then never shared. */
  furnace?: string;
}

/** Orders that are late or on time together. */
export interface Delivery {
  id: string;
  dueDay: number;
  /** Once, if it is late. */
  lateCost?: number;
  /** For each day late. A list gives the cost by day, and its last entry repeats. */
  dayCost?: number | number[];
}

/** What the goal `deliver` adds. Days count from today, and rounds count on through the working days. */
export interface Weeks {
  /** The working days, rising. Required for `deliver`, as `deliveries` are. */
  days?: number[];
  deliveries?: Delivery[];
  heatCost?: number;
  /** With it, a heat may be under its minimum at this cost. */
  lightCost?: number;
  /** By place in `days`: the day, never later, on which that day's moulds take their flasks. */
  mouldDays?: number[];
  /** By place in `days`: flasks that earlier work still holds when that day's moulds take theirs. */
  flasksHeld?: Record<string, number>[];
  /** By place in `days`, in place of `mouldingHoursPerDay`. The last entry repeats. */
  mouldingHoursByDay?: number[];
  /** By place in `days`: what priority × kg counts for on that day. The last entry repeats. */
  valueByDay?: number[];
  /** A wash heat takes a round of the same day as the heat that needs it. */
  washesSameDay?: boolean;
  /**
   * Heats that people have settled. Every plan holds their pours, and adds none to a `closed` one.
   * Among themselves they keep all rules but the minimum charge and the wash heats. A plan gives
   * them a wash heat wherever it can, and is not at fault where it cannot.
   */
  fixed?: (Heat & { closed?: boolean })[];
  /** An earlier plan to start from. What no longer keeps the rules is dropped. */
  start?: Heat[];
  /** Nothing is searched: the plan is that of a careful person who goes by due date. */
  dueFirst?: boolean;
  /** The search takes only moves that gain, so the rest of `start` stays as it is. */
  descent?: boolean;
}

export interface MeltProblem extends Weeks {
  planner: 'melt';
  /**
   * `value` plans one day for the most priority × kg; `clear` pours everything in the fewest heats;
   * `deliver` plans several days for the least cost of lateness.
   */
  goal: 'value' | 'clear' | 'deliver';
  /** In a day. Required but for `clear`. */
  rounds?: number;
  furnaces: MeltFurnace[];
  flasks?: Record<string, number>;
  orders: MeltOrder[];
  /** Neither of these binds `clear`. */
  washes?: Wash[];
  mouldingHoursPerDay?: number;
}

export interface Pour {
  order: string;
  kg: number;
}

export interface Heat {
  /** What people call it, where that is not its round. */
  number?: number;
  round: number;
  furnace: string;
  family: string;
  pours: Pour[];
}

export interface MeltPlan {
  heats: Heat[];
  /** Σ priority × kg for `value`; the number of heats for `clear`; the cost for `deliver`. */
  score: number;
  /** No valid plan scores better. */
  bound: number;
}

const MOST_PROBLEM_ROUNDS = 1000;
const MOST_PROBLEM_HEATS = 1_000_000;
const kg = s.numberBetween(0, 1000 * MOST_KG);
const pieces = s.wholeBetween(0, 100 * MOST_PIECES);

const amount = s.numberBetween(0, 1e12);
const day = s.wholeBetween(-1e6, 1e6);
const families = s.listOf(s.name);

const problemSchema = s.fields({
  planner: s.oneOf(['melt']),
  goal: s.oneOf(['value', 'clear', 'deliver']),
  rounds: v.optional(s.wholeBetween(0, MOST_PROBLEM_ROUNDS)),
  furnaces: s.uniqueList(
    s.fields({
      id: s.name,
      capacityKg: s.numberAboveZero(1000 * MOST_KG),
      minKg: v.optional(kg),
      capacityKgByFamily: v.optional(s.amountsByName(kg)),
      downRounds: v.optional(s.listOf(s.wholeBetween(0, 100 * MOST_PROBLEM_ROUNDS))),
      lastFamily: v.optional(s.name),
    }),
    'id',
  ),
  flasks: v.optional(s.amountsByName(pieces)),
  orders: s.uniqueList(
    s.fields({
      id: s.name,
      family: s.name,
      pouredKg: s.numberAboveZero(1000 * MOST_KG),
      quantity: pieces,
      priority: s.numberBetween(0, 1e12),
      dailyLimit: v.optional(pieces),
      flasks: v.optional(s.amountsByName(pieces)),
      mustPour: v.optional(s.flag),
      perMould: v.optional(s.wholeBetween(1, MOST_PIECES)),
      mouldingHours: v.optional(amount),
      delivery: v.optional(s.name),
      fromDay: v.optional(day),
      holdDays: v.optional(s.wholeBetween(0, 1e6)),
    }),
    'id',
  ),
  washes: v.optional(s.listOf(s.fields({ from: families, to: families }))),
  mouldingHoursPerDay: v.optional(amount),
  days: v.optional(s.listOf(s.wholeBetween(0, 1e6))),
  deliveries: v.optional(
    s.uniqueList(
      s.fields({
        id: s.name,
        dueDay: day,
        lateCost: v.optional(amount),
        dayCost: v.optional(v.lazy((cost) => (Array.isArray(cost) ? s.listOf(amount) : amount))),
      }),
      'id',
    ),
  ),
  heatCost: v.optional(amount),
  lightCost: v.optional(amount),
});

export function parseMeltProblem(json: unknown): MeltProblem {
  const problem = s.parse(problemSchema, json);
  if (problem.goal !== 'clear' && problem.rounds === undefined) throw new Refusal(t.schema.missing('rounds'));
  if (problem.goal === 'deliver') refuseBadWeeks(problem);
  refuseOversize(problem);
  return problem;
}

function refuseBadWeeks({
  days,
  deliveries,
  orders,
  furnaces,
  rounds = 0,
  flasks = {},
  washes,
}: MeltProblem): void {
  if (!days) throw new Refusal(t.schema.missing('days'));
  if (!deliveries) throw new Refusal(t.schema.missing('deliveries'));
  if (days.length === 0) throw new Refusal(t.schema.wrong('days', '[]', t.deliverRules.someDays));
  const early = days.findIndex((day, place) => place > 0 && day <= days[place - 1]!);
  if (early > 0)
    throw new Refusal(
      t.schema.wrong(`days[${early}]`, String(days[early]), t.deliverRules.laterDay(days[early - 1]!)),
    );
  const ids = new Set(deliveries.map(({ id }) => id));
  for (const [place, { delivery }] of orders.entries())
    if (delivery !== undefined && !ids.has(delivery))
      throw new Refusal(
        t.schema.wrong(`orders[${place}].delivery`, JSON.stringify(delivery), t.deliverRules.knownDelivery),
      );
  const families = new Set(orders.map(({ family }) => family)).size;
  checkSizes({
    'furnaces × rounds × days': [furnaces.length * rounds * days.length, MOST_PROBLEM_HEATS],
    'orders × days': [orders.length * days.length, MOST_PAIRS],
    'family × days': [families * days.length, MOST_ENTRIES],
    'flasks × days': [Object.keys(flasks).length * days.length, MOST_ENTRIES],
    'family × family': [washes?.length ? families ** 2 : 0, MOST_ENTRIES],
  });
}

function refuseOversize({ goal, rounds = 0, furnaces, orders }: MeltProblem): void {
  const lastDown = greatest(furnaces, ({ downRounds = [] }) => greatest(downRounds, (round) => round + 1));
  checkSizes({
    furnaces: [furnaces.length, MOST_MACHINES],
    'furnaces × orders': [furnaces.length * orders.length, MOST_PAIRS],
    'furnaces × family': [furnaces.length * new Set(orders.map(({ family }) => family)).size, MOST_ENTRIES],
    ...(goal === 'value'
      ? { 'furnaces × rounds': [furnaces.length * rounds, MOST_PROBLEM_HEATS] }
      : { 'furnaces × downRounds': [furnaces.length * lastDown, MOST_ENTRIES] }),
  });
}

export function capacityKg(furnace: MeltFurnace, family: string): number {
  return own(furnace.capacityKgByFamily, family) ?? furnace.capacityKg;
}

export function works({ downRounds }: MeltFurnace, round: number): boolean {
  return !downRounds?.includes(round);
}
