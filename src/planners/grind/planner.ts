import type { Planner } from '../planner';
import { checkGrindPlan } from './check';
import { encodeGrindProblem } from './encode';
import { parseGrindProblem, type GrindPlan, type GrindProblem } from './problem';

export const grindPlanner: Planner<GrindProblem, GrindPlan> = {
  name: 'grind',
  kernel: 'grind',
  methods: ['auto', 'idabc'],
  parse: parseGrindProblem,
  // The paper's method ends by itself, so its budget is only a ceiling.
  usualMs: (problem, method) =>
    method === 'auto' ? Math.min(1500, 400 + problem.orders.length / 2) : 10_000,
  encode: encodeGrindProblem,
  check: checkGrindPlan,
};
