import type { Day } from '../../foundry/calendar';
import type { Scenario, SearchSettings, Settings } from '../../foundry/scenario';
import type { Planner } from '../../planners/planner';
import type { Arguments, Flags } from '../arguments';
import type { Engine } from '../search';

/** What the command line knows of one planner. */
export interface PlannerCommand<Problem, Plan> {
  planner: Planner<Problem, Plan>;
  /** Its own flags of `plan`. */
  flags: Flags;
  /** Its part of the scenario's settings. */
  settings(given: Arguments, search: SearchSettings): Partial<Settings>;
  /** For `plan`: what to print as JSON, and what to say beside it. */
  plan(scenario: Scenario, today: Day, engine: Engine): Promise<{ result: object; remarks: string[] }>;
  /** For `solve`: why the plan is empty, and what no plan could hold. */
  remarks(problem: Problem, plan: Plan): string[];
}
