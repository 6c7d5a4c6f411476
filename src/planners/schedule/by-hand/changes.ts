import { stepKey, type NamedTask, type StepName } from '../../../foundry/schedule-marks';
import type { ScheduleView, ViewTask } from '../view';
import { isAt, namedTasks } from './marks';

/** A task that is new has no `was`, and one that is done or no longer scheduled has no `now`. */
export interface TaskChange {
  steps: StepName[];
  was?: NamedTask;
  now?: NamedTask;
  task?: ViewTask;
}

/** How the schedule differs from earlier tasks: its own tasks by start, then those that are gone. */
export function changesFrom(earlier: readonly NamedTask[], view: ScheduleView): TaskChange[] {
  const unmatched = new Map(
    earlier.flatMap((task) => task.steps.map((step) => [stepKey(step), task] as const)),
  );
  const changes: TaskChange[] = [];
  for (const [task, now] of namedTasks(view)) {
    const origins = now.steps.map((step) => unmatched.get(stepKey(step)));
    for (const step of now.steps) unmatched.delete(stepKey(step));
    // A batch may have lots from several earlier ones.
    for (const was of new Set(origins))
      if (!was || !isAt(now, was))
        changes.push({ steps: now.steps.filter((_, index) => origins[index] === was), was, now, task });
  }
  for (const was of new Set(unmatched.values()))
    changes.push({ steps: was.steps.filter((step) => unmatched.has(stepKey(step))), was });
  return changes;
}
