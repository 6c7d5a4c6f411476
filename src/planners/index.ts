import type { PlanScenario } from './planner';
import type { GrindReport } from './grind/report';
import type { MeltReport } from './melt/report';
import type { ScheduleReport } from './schedule/report';
import type { TreatReport } from './treat/report';

/** What each planner makes of a scenario. */
export interface PlannerReports {
  melt: MeltReport;
  treat: TreatReport;
  grind: GrindReport;
  shop: ScheduleReport;
}
export type PlannerName = keyof PlannerReports;

export const PLANNERS: { [Name in PlannerName]: () => Promise<PlanScenario<PlannerReports[Name]>> } = {
  melt: async () => (await import('./melt/plan')).planMelt,
  treat: async () => (await import('./treat/plan')).planTreat,
  grind: async () => (await import('./grind/plan')).planGrind,
  shop: async () => (await import('./schedule/plan')).planSchedule,
};
