// The ways of planning that the section `weeks` follows.
import type { Settings } from '../../../src/foundry/scenario';
import { planDueFirst } from './due-first';
import { planAll } from '../../../src/plan/plan-all';
import type { Solve } from '../../../src/planners/planner';
import type { Planning } from './follow';

/** Left to itself, `nsga3` takes several times as long. This is about what the one plan gives its schedule here. */
const NSGA3_MS = 1000;

const papers =
  (method: string) =>
  (solve: Solve): Planning =>
  (scenario, day, previous) => {
    const { melt, treat, grind, schedule } = scenario.settings;
    const settings: Settings = {
      melt: { ...melt, aim: 'value', method },
      treat: { ...treat, method: 'iga' },
      grind: { ...grind, method: 'idabc' },
      schedule: { ...schedule, method: 'nsga3', ms: NSGA3_MS },
    };
    return planAll({ ...scenario, settings }, day, solve, { previous, withoutDueFirst: true });
  };

export const METHODS: Record<string, (solve: Solve) => Planning> = {
  'The one plan': (solve) => (scenario, day, previous) => planAll(scenario, day, solve, { previous }),
  'Due-first': (solve) => (scenario, day, previous) => planDueFirst(scenario, day, solve, previous),
  'Papers, with `ibba`': papers('ibba'),
  'Papers, with `hgwoa`': papers('hgwoa'),
};
