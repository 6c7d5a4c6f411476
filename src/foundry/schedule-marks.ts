// What the user has fixed of the whole-shop schedule, in names that outlast any one plan.

export interface StepName {
  /** The line's key. */
  line: string;
  /** The lot's number within its line. */
  lot: number;
  stage: string;
  /** How often the lot comes to the stage again afterwards, if it does. */
  again?: number;
}

export interface NamedTask {
  /** Never empty, and all of one stage. */
  steps: StepName[];
  /** By name. */
  machines: string[];
  /** The shop's clock read as UTC, in milliseconds. */
  start: number;
}

/** Without `start`, only the machine is pinned. */
export type TaskPin = Omit<NamedTask, 'start'> & { start?: number };

/** Format 1 also stored `leadUp` and `issued`, lists of tasks that nothing reads. */
export interface ScheduleMarks {
  /** Oldest first. No step has two. */
  pins: TaskPin[];
}

export const NO_MARKS: ScheduleMarks = { pins: [] };

export function stepKey({ line, lot, stage, again = 0 }: StepName): string {
  return `${line} ${lot} ${again} ${stage}`;
}

/** The pins that hold none of the steps. */
export function pinsWithout(pins: readonly TaskPin[], steps: readonly StepName[]): TaskPin[] {
  const freed = new Set(steps.map(stepKey));
  return pins.filter((pin) => !pin.steps.some((step) => freed.has(stepKey(step))));
}
