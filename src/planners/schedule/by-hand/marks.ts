// Between a schedule that is shown and the pins that the scenario keeps.
import {
  pinsWithout,
  type NamedTask,
  type ScheduleMarks,
  type StepName,
  type TaskPin,
} from '../../../foundry/schedule-marks';
import type { ScheduleView, ViewTask } from '../view';
import { Names } from './names';

const MINUTE_MS = 60_000;

/** A schedule's tasks by their lasting names. */
export class TaskNames {
  private readonly names: Names;

  constructor(private readonly view: ScheduleView) {
    this.names = new Names(view.report);
  }

  of({ lots, steps, machines, start }: ViewTask): NamedTask {
    return this.names.namedTask({
      steps: lots.map((lot, index) => ({ job: String(lot), step: steps[index]! })),
      machines: machines.map(String),
      start,
    });
  }

  taskWith(step: StepName): ViewTask | undefined {
    const [ref] = this.names.refsOf([step]);
    return ref && this.view.lots[Number(ref.job)]!.tasks[ref.step];
  }

  /** The pins that the schedule keeps, by their tasks. */
  pinned(pins: readonly TaskPin[]): Map<ViewTask, TaskPin> {
    return new Map(
      pins.flatMap((pin) =>
        [...new Set(pin.steps.flatMap((step) => this.taskWith(step) ?? []))]
          .filter((task) => isAt(this.of(task), pin))
          .map((task) => [task, pin] as const),
      ),
    );
  }
}

/** To the minute. */
export const isAt = (task: NamedTask, { machines, start = task.start }: TaskPin): boolean =>
  task.machines.length === machines.length &&
  task.machines.every((name) => machines.includes(name)) &&
  Math.abs(start - task.start) < MINUTE_MS - 1;

/** The pin replaces any other on its steps. */
export function withPin(marks: ScheduleMarks, pin: TaskPin): ScheduleMarks {
  return { ...marks, pins: [...pinsWithout(marks.pins, pin.steps), pin] };
}

export function withoutPin(marks: ScheduleMarks, { steps }: TaskPin): ScheduleMarks {
  return { ...marks, pins: pinsWithout(marks.pins, steps) };
}
