import * as v from 'valibot';
import { greatest, own } from '../../foundry/lists';
import { t } from '../../foundry/messages';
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
}

export interface MeltOrder {
  id: string;
  family: string;
  pouredKg: number;
  quantity: number;
  priority: number;
  dailyLimit?: number;
  flasks?: Record<string, number>;
  /** For `value`: these pieces come before all others, and a heat that holds one may be light. */
  mustPour?: boolean;
}

export interface MeltProblem {
  planner: 'melt';
  /** `value` plans one day for the most priority × kg; `clear` pours everything in the fewest heats. */
  goal: 'value' | 'clear';
  /** Required for `value`. */
  rounds?: number;
  furnaces: MeltFurnace[];
  flasks?: Record<string, number>;
  orders: MeltOrder[];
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
  /** Σ priority × kg for `value`; the number of heats for `clear`. */
  score: number;
  /** No valid plan scores better. */
  bound: number;
}

const MOST_PROBLEM_ROUNDS = 1000;
const MOST_PROBLEM_HEATS = 1_000_000;
const kg = s.numberBetween(0, 1000 * MOST_KG);
const pieces = s.wholeBetween(0, 100 * MOST_PIECES);

const problemSchema = s.fields({
  planner: s.oneOf(['melt']),
  goal: s.oneOf(['value', 'clear']),
  rounds: v.optional(s.wholeBetween(0, MOST_PROBLEM_ROUNDS)),
  furnaces: s.uniqueList(
    s.fields({
      id: s.name,
      capacityKg: s.numberAboveZero(1000 * MOST_KG),
      minKg: v.optional(kg),
      capacityKgByFamily: v.optional(s.amountsByName(kg)),
      downRounds: v.optional(s.listOf(s.wholeBetween(0, 100 * MOST_PROBLEM_ROUNDS))),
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
    }),
    'id',
  ),
});

export function parseMeltProblem(json: unknown): MeltProblem {
  const problem = s.parse(problemSchema, json);
  if (problem.goal === 'value' && problem.rounds === undefined) throw new Refusal(t.schema.missing('rounds'));
  refuseOversize(problem);
  return problem;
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
