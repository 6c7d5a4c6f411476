import { sum } from '../../foundry/lists';
import { tidy } from '../numbers';
import type { Encoding, Planner } from '../planner';
import { checkMeltPlan } from './check';
import { planDayByDay } from './day-by-day/plan';
import { encodeDeliverProblem } from './deliver/encode';
import { encodeMeltProblem } from './encode';
import { recast } from './moulds/recast';
import { parseMeltProblem, type MeltPlan, type MeltProblem } from './problem';
import { withWashes } from './rounds/washing';

export const meltPlanner: Planner<MeltProblem, MeltPlan> = {
  name: 'melt',
  kernel: 'melt',
  methods: ['auto', 'ibba', 'hgwoa'],
  parse: parseMeltProblem,
  // The papers' methods end by themselves, so their budget is only a ceiling.
  usualMs: (problem, method) =>
    method === 'auto'
      ? Math.min(1500, 400 + problem.orders.length / 10) * (problem.goal === 'deliver' ? 4 : 1)
      : 10_000,
  encode,
  inParts(problem, search, solve) {
    if (problem.goal !== 'deliver' || problem.dueFirst || search.method === 'auto') return undefined;
    const ms = search.ms ?? meltPlanner.usualMs(problem, search.method);
    return planDayByDay(problem, { ...search, ms }, (part, brief) => solve(meltPlanner, part, brief));
  },
  check: checkMeltPlan,
};

/** The kernels know nothing of moulds with several pieces, and the day's knows nothing of wash heats. */
function encode(given: MeltProblem): Encoding<MeltPlan> {
  const { problem, back } = recast(given);
  const { decode, ...encoding } = (given.goal === 'deliver' ? encodeDeliverProblem : encodeMeltProblem)(
    problem,
  );
  const finished = (plan: MeltPlan): MeltPlan => {
    if (given.goal !== 'value' || !given.washes?.length) return { ...plan, heats: back(plan.heats) };
    const heats = withWashes(given, back(plan.heats));
    const priorities = new Map(given.orders.map(({ id, priority }) => [id, priority]));
    const value = sum(heats, ({ pours }) => sum(pours, ({ order, kg }) => priorities.get(order)! * kg));
    return { ...plan, heats, score: Math.min(plan.score, tidy(value)) };
  };
  return { ...encoding, decode: (finding) => finished(decode(finding)) };
}
