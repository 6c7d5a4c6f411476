import * as v from 'valibot';
import { sum } from '../../foundry/lists';
import { MOST_KG, MOST_PIECES } from '../../foundry/order';
import * as s from '../../foundry/schema';
import { checkSizes, MOST_MACHINES, MOST_PAIRS } from '../sizes';

export interface TreatFurnace {
  id: string;
  capacityKg: number;
  minKg?: number;
  /** The most loads that it runs. */
  loads: number;
}

export interface TreatOrder {
  id: string;
  /** Of one piece. */
  kg: number;
  quantity: number;
  cooling: string;
  soakC: number;
  dueDays: number;
  /** These pieces come before all others, and a load that holds one may be under its minimum. */
  mayRunLight?: boolean;
}

export interface TreatProblem {
  planner: 'treat';
  maxSpreadC: number;
  maxOffSetpointC?: number;
  dueWeight: number;
  spreadWeight: number;
  furnaces: TreatFurnace[];
  orders: TreatOrder[];
}

export interface LoadItem {
  order: string;
  pieces: number;
}

export interface Load {
  /** What people call it, where that is not its turn in its furnace. */
  number?: number;
  furnace: string;
  /** The soak temperature of one member. */
  setpointC: number;
  items: LoadItem[];
}

export interface TreatPlan {
  loads: Load[];
  /** The sum of `gain` over all pieces. */
  score: number;
  /** No valid plan with as many `mayRunLight` pieces scores better. */
  bound: number;
}

export const MOST_LOADS = 10_000;
const MOST_PROBLEM_LOADS = 5_000_000;
const MOST_C = 10_000;
const degreesApart = s.numberBetween(0, 100 * MOST_C);

const problemSchema = s.fields({
  planner: s.oneOf(['treat']),
  maxSpreadC: degreesApart,
  maxOffSetpointC: v.optional(degreesApart),
  dueWeight: v.optional(s.numberBetween(0, 1e6), 3),
  spreadWeight: v.optional(s.numberBetween(0, 1e6), 0.0001),
  furnaces: s.uniqueList(
    s.fields({
      id: s.name,
      capacityKg: s.numberAboveZero(1000 * MOST_KG),
      minKg: v.optional(s.numberBetween(0, 1000 * MOST_KG)),
      loads: s.wholeBetween(0, MOST_LOADS),
    }),
    'id',
  ),
  orders: s.uniqueList(
    s.fields({
      id: s.name,
      kg: s.numberAboveZero(1000 * MOST_KG),
      quantity: s.wholeBetween(0, 100 * MOST_PIECES),
      cooling: s.name,
      soakC: s.numberBetween(-273, MOST_C),
      dueDays: s.anyNumber,
      mayRunLight: v.optional(s.flag),
    }),
    'id',
  ),
});

export function parseTreatProblem(json: unknown): TreatProblem {
  const problem = s.parse(problemSchema, json);
  const { furnaces, orders } = problem;
  const pieces = sum(orders, ({ quantity }) => quantity);
  checkSizes({
    furnaces: [furnaces.length, MOST_MACHINES],
    'furnaces × orders': [furnaces.length * orders.length, MOST_PAIRS],
    'furnaces × loads': [sum(furnaces, ({ loads }) => Math.min(loads, pieces)), MOST_PROBLEM_LOADS],
  });
  return problem;
}

/** What one piece adds to the score in a load at `setpointC`. Far from the setpoint it is negative. */
export function gain(problem: TreatProblem, order: TreatOrder, setpointC: number): number {
  const urgency = problem.dueWeight / Math.sqrt(Math.max(1, order.dueDays));
  return order.kg * (1 + urgency - problem.spreadWeight * (order.soakC - setpointC) ** 2);
}

/** Whether two temperatures are at most `limitC` apart, but for the noise of subtracting decimals. */
export function within(firstC: number, secondC: number, limitC = Infinity): boolean {
  return Math.abs(firstC - secondC) <= limitC + 1e-10;
}
