import type { Planner } from '../planner';
import { checkTreatPlan } from './check';
import { encodeTreatProblem } from './encode';
import { parseTreatProblem, type TreatPlan, type TreatProblem } from './problem';

export const treatPlanner: Planner<TreatProblem, TreatPlan> = {
  name: 'treat',
  kernel: 'treat',
  methods: ['auto', 'iga'],
  parse: parseTreatProblem,
  // The paper's method ends by itself, so its budget is only a ceiling.
  usualMs: (problem, method) =>
    method === 'auto' ? Math.min(1500, 400 + problem.orders.length / 10) : 10_000,
  encode: encodeTreatProblem,
  check: checkTreatPlan,
};
