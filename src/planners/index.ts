import type { PlanScenario } from './planner';
import type { MeltReport } from './melt/report';

/** What each planner makes of a scenario. */
export interface PlannerReports {
  melt: MeltReport;
}
export type PlannerName = keyof PlannerReports;

export const PLANNERS: { [Name in PlannerName]: () => Promise<PlanScenario<PlannerReports[Name]>> } = {
  melt: async () => (await import('./melt/plan')).planMelt,
};
