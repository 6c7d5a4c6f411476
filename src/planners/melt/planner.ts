import type { Planner } from '../planner';
import { checkMeltPlan } from './check';
import { encodeMeltProblem } from './encode';
import { parseMeltProblem, type MeltPlan, type MeltProblem } from './problem';

export const meltPlanner: Planner<MeltProblem, MeltPlan> = {
  name: 'melt',
  methods: ['auto', 'ibba', 'hgwoa'],
  parse: parseMeltProblem,
  // The papers' methods end by themselves, so their budget is only a ceiling.
  usualMs: (problem, method) =>
    method === 'auto' ? Math.min(1500, 400 + problem.orders.length / 10) : 10_000,
  encode: encodeMeltProblem,
  check: checkMeltPlan,
};
