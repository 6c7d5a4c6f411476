import type { PlannerCommand } from './command';
import { grindCommand } from './grind';
import { meltCommand } from './melt';
import { scheduleCommand } from './schedule';
import { treatCommand } from './treat';

export const PLANNER_COMMANDS: readonly PlannerCommand<unknown, unknown>[] = [
  meltCommand,
  treatCommand,
  grindCommand,
  scheduleCommand,
];
