import type { PlannerCommand } from './command';
import { meltCommand } from './melt';

export const PLANNER_COMMANDS: readonly PlannerCommand<unknown, unknown>[] = [meltCommand];
