import type { Department } from '../../foundry/tickets';
import { ticketsIn, withIssued, type DepartmentReport } from '../../plan/issue';
import { isOutdated, planOf, type SavedScenario } from '../../store/saved';
import { today } from '../shell/today.svelte';
import { workspace } from '../shell/workspace.svelte';

/** The department's plan, if it is today's and answers the scenario as it stands. One without work withdraws what was issued. */
export function issuablePlan(scenario: SavedScenario, department: Department): DepartmentReport | undefined {
  const plan = planOf(scenario);
  return plan?.today === today() && !isOutdated(scenario) ? plan[department] : undefined;
}

/** Hands the first day of the department's plan to the floor. False where there is no `issuablePlan`. */
export function issuePlan(department: Department): boolean {
  const scenario = workspace.current!;
  const report = issuablePlan(scenario, department);
  if (report) workspace.change({ issued: withIssued(scenario, department, ticketsIn(report)) });
  return !!report;
}
