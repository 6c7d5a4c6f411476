import type { Planner } from '../planner';
import { checkSchedulePlan } from './check';
import { encodeScheduleProblem } from './encode';
import { parseScheduleProblem } from './parse';
import type { SchedulePlan, ScheduleProblem } from './problem';

export const schedulePlanner: Planner<ScheduleProblem, SchedulePlan> = {
  name: 'shop',
  kernel: 'schedule',
  methods: ['auto', 'nsga3', 'nsga2'],
  parse: parseScheduleProblem,
  // The papers' methods end by themselves, so their budget is only a ceiling.
  usualMs: (problem, method) =>
    method === 'auto' ? Math.min(8000, 2000 + 20 * problem.jobs.length) : 30_000,
  encode: encodeScheduleProblem,
  check: checkSchedulePlan,
};
