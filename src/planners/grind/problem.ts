import * as v from 'valibot';
import { sum } from '../../foundry/lists';
import { t } from '../../messages';
import { MOST_PIECES } from '../../foundry/order';
import { Refusal } from '../../foundry/refusal';
import * as s from '../../foundry/schema';
import { checkSizes, MOST_PAIRS } from '../sizes';

export interface GrindWorker {
  id: string;
  skill: number;
  backlogEffort?: number;
  backlogPieces?: number;
  /** Both maxima include the backlog. */
  maxEffort?: number;
  maxPieces?: number;
}

export interface GrindOrder {
  id: string;
  /** Of one piece. */
  effort: number;
  quantity: number;
  skill: number;
  /** An order without it is the least urgent. */
  dueDays?: number;
}

export interface GrindProblem {
  planner: 'grind';
  effortWeight: number;
  countWeight: number;
  workers: GrindWorker[];
  orders: GrindOrder[];
}

export interface Assignment {
  order: string;
  worker: string;
  pieces: number;
}

export interface Waiting {
  order: string;
  pieces: number;
  /** `skill`: no worker has the skill. `limits`: those who have it have no room. */
  reason: 'skill' | 'limits';
}

export interface GrindPlan {
  assignments: Assignment[];
  waiting: Waiting[];
  /** `effortWeight` × σ(effort) + `countWeight` × σ(pieces), over all workers. */
  score: number;
  /** No valid plan scores lower, unless it lets more urgent work wait. */
  bound: number;
}

const MOST_WORKERS = 1000;
/** The kernel counts pieces in 32 bits. */
const MOST_PROBLEM_PIECES = 100 * MOST_PIECES;
const effort = s.numberBetween(0, 1e15);
const pieces = s.wholeBetween(0, MOST_PROBLEM_PIECES);
const weight = s.numberBetween(0, 1e6);

const problemSchema = s.fields({
  planner: s.oneOf(['grind']),
  effortWeight: v.optional(weight, 0.7),
  countWeight: v.optional(weight, 0.3),
  workers: s.uniqueList(
    s.fields({
      id: s.name,
      skill: s.anyNumber,
      backlogEffort: v.optional(effort),
      backlogPieces: v.optional(pieces),
      maxEffort: v.optional(effort),
      maxPieces: v.optional(pieces),
    }),
    'id',
  ),
  orders: s.uniqueList(
    s.fields({ id: s.name, effort, quantity: pieces, skill: s.anyNumber, dueDays: v.optional(s.anyNumber) }),
    'id',
  ),
});

export function parseGrindProblem(json: unknown): GrindProblem {
  const problem = s.parse(problemSchema, json);
  refuseOversize(problem);
  checkSizes({ 'workers × orders': [problem.workers.length * problem.orders.length, MOST_PAIRS] });
  return problem;
}

export function refuseOversize({ workers, orders }: GrindProblem): void {
  if (workers.length > MOST_WORKERS)
    throw new Refusal(t.grindRules.tooManyWorkers(workers.length, MOST_WORKERS));
  const total = sum(orders, ({ quantity }) => quantity);
  if (total > MOST_PROBLEM_PIECES) throw new Refusal(t.grindRules.tooManyPieces(total, MOST_PROBLEM_PIECES));
}
