import type { PlannerCommand } from './command';
import { grindCommand } from './grind';
import { meltCommand } from './melt';

export const PLANNER_COMMANDS: readonly PlannerCommand<unknown, unknown>[] = [meltCommand, grindCommand];
