import { meltPlanner } from './melt/planner';
import type { Planner } from './planner';

export const PLANNERS: readonly Planner<unknown, unknown>[] = [meltPlanner];
