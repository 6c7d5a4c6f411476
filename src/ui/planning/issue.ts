import type { Department } from '../../foundry/tickets';
import { ticketsIn, withIssued, type DepartmentReport } from '../../plan/issue';
import { meltKeyOf, type SavedScenario } from '../../store/saved';
import { today } from '../shell/today.svelte';
import { workspace } from '../shell/workspace.svelte';

/** The department's plan, if it is today's and answers the scenario as it stands. One without work withdraws what was issued. */
export function issuablePlan(scenario: SavedScenario, department: Department): DepartmentReport | undefined {
  const shown = department === 'melt' ? meltKeyOf(scenario.settings.melt) : department;
  // The question "Whole book" heeds no flasks or moulding limits, so it is never handed out.
  const key = shown === 'melt-book' ? 'melt-today' : shown;
  const report = scenario.plans[key];
  const isCurrent = report?.today === today() && !scenario.outdated.includes(key);
  return isCurrent ? report : undefined;
}

/** Hands the first day of the department's plan to the floor. False where there is no `issuablePlan`. */
export function issuePlan(department: Department): boolean {
  const scenario = workspace.current!;
  const report = issuablePlan(scenario, department);
  if (report) workspace.change({ issued: withIssued(scenario, department, ticketsIn(report)) });
  return !!report;
}
