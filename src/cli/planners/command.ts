import type { Day } from '../../foundry/calendar';
import type { Scenario, SearchSettings, Settings } from '../../foundry/scenario';
import type { Shop } from '../../foundry/shop';
import type { Planner } from '../../planners/planner';
import type { Origin } from '../../sheets/export/plan';
import type { Tables } from '../../sheets/export/table';
import type { Arguments, Flags } from '../arguments';
import type { Engine } from '../search';

/** The report, what to print as JSON, and what to say beside it. */
export interface Printed<Report> {
  report: Report;
  result: object;
  remarks: string[];
}

/** What `plan` knows of a planner, or of all of them together. */
export interface PlanCommand<Report = unknown> {
  planner: Pick<Planner<unknown, unknown>, 'name' | 'kernel' | 'methods'>;
  /** Its own flags of `plan`. */
  flags: Flags;
  /** Its part of the scenario's settings. */
  settings(given: Arguments, search: SearchSettings): Partial<Settings>;
  /** The shop with what its flags say of it. */
  shop?(given: Arguments, shop: Shop): Shop;
  /** For `plan`: what it takes for granted, a sentence each. `ownShop` says that a flag gave the shop. */
  assumptions(scenario: Scenario, ownShop: boolean): string[];
  plan(scenario: Scenario, today: Day, engine: Engine): Promise<Printed<Report>>;
  /** For `plan --out`. */
  tables(report: Report, origin: Origin): Tables;
}

/** What the command line knows of one planner. */
export interface PlannerCommand<Problem, Plan, Report = unknown> extends PlanCommand<Report> {
  planner: Planner<Problem, Plan>;
  /** For `solve`: why the plan is empty, and what no plan could hold. */
  remarks(problem: Problem, plan: Plan): string[];
}
