// From a schedule that is shown to what the scenario keeps of it.
import {
  pinsWithout,
  stepKey,
  type NamedTask,
  type ScheduleMarks,
  type StepName,
  type TaskPin,
} from '../../../foundry/schedule-marks';

import type { ScheduleReport } from '../report';
import type { ScheduleView, ViewTask } from '../view';
import { Names } from './names';
import type { PinConflict } from './objection';

/** Every task of the schedule, by start. */
export function namedTasks({ report, tasks }: ScheduleView): Map<ViewTask, NamedTask> {
  const names = new Names(report);
  return new Map(
    tasks.map((task) => {
      const steps = task.lots.map((lot, index) => ({ job: String(lot), step: task.steps[index]! }));
      return [task, names.namedTask({ steps, machines: task.machines.map(String), start: task.start })];
    }),
  );
}

/** By `stepKey`. */
export function tasksByStep(named: ReadonlyMap<ViewTask, NamedTask>): Map<string, ViewTask> {
  return new Map(
    [...named].flatMap(([task, { steps }]) => steps.map((step) => [stepKey(step), task] as const)),
  );
}

/** The pins that the schedule keeps, by their tasks. */
export function pinnedTasks(view: ScheduleView, pins: readonly TaskPin[]): Map<ViewTask, TaskPin> {
  const pinned = new Map<ViewTask, TaskPin>();
  if (pins.length === 0) return pinned;
  const pinOf = new Map(pins.flatMap((pin) => pin.steps.map((step) => [stepKey(step), pin] as const)));
  for (const [task, named] of namedTasks(view)) {
    const pin = named.steps.map((step) => pinOf.get(stepKey(step))).find((each) => each && isAt(named, each));
    if (pin) pinned.set(task, pin);
  }
  return pinned;
}

const sameMachines = (one: TaskPin, other: TaskPin): boolean =>
  one.machines.length === other.machines.length &&
  one.machines.every((name) => other.machines.includes(name));

/** To the second. */
export const isAt = (task: NamedTask, pin: TaskPin): boolean =>
  sameMachines(task, pin) && Math.abs((pin.start ?? task.start) - task.start) < 1000;

/** The pin replaces any other on its steps. The schedule must keep it. */
export function withPin(marks: ScheduleMarks, pin: TaskPin, view: ScheduleView): ScheduleMarks {
  const pins = [...pinsWithout(marks.pins, pin.steps), pin];
  const leadUp = new Set<ViewTask>();
  const gather = ({ lots, steps }: ViewTask): void => {
    for (const [index, lot] of lots.entries()) {
      const before = view.lots[lot]!.tasks[steps[index]! - 1];
      if (!before || leadUp.has(before)) continue;
      leadUp.add(before);
      gather(before);
    }
  };
  for (const [task, { start }] of pinnedTasks(view, pins)) if (start !== undefined) gather(task);
  const named = namedTasks(view);
  return { ...marks, pins, leadUp: [...leadUp].map((task) => named.get(task)!) };
}

export function withoutPin(marks: ScheduleMarks, { steps }: TaskPin): ScheduleMarks {
  const pins = pinsWithout(marks.pins, steps);
  return { ...marks, pins, leadUp: pins.length > 0 ? marks.leadUp : [] };
}

export function withIssued(marks: ScheduleMarks, view: ScheduleView): ScheduleMarks {
  return { ...marks, issued: [...namedTasks(view).values()] };
}

/** The conflicts that remain once the steps have a new pin. */
export function conflictsBeside({ conflicts }: ScheduleReport, steps: readonly StepName[]): PinConflict[] {
  return conflicts.filter(({ pin }) => pinsWithout([pin], steps).length > 0);
}
