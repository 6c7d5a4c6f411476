import type { Planner } from '../planner';
import { checkShopPlan } from './check';
import { encodeShopProblem } from './encode';
import { parseShopProblem, type ShopPlan, type ShopProblem } from './problem';

export const shopPlanner: Planner<ShopProblem, ShopPlan> = {
  name: 'shop',
  methods: ['auto', 'nsga3', 'nsga2'],
  parse: parseShopProblem,
  // The papers' methods end by themselves, so their budget is only a ceiling.
  usualMs: (problem, method) =>
    method === 'auto' ? Math.min(8000, 2000 + 20 * problem.jobs.length) : 30_000,
  encode: encodeShopProblem,
  check: checkShopPlan,
};
