// The user's pins on the schedule, as rules of its problem.
import type { TaskPin } from '../../../foundry/schedule-marks';
import type { Objection, PinConflict } from '../by-hand/objection';
import { momentAt } from '../clock';
import type { FixedTask, ScheduleProblem, Task } from '../problem';
import type { Setting } from './setting';

export interface Pinned {
  problem: ScheduleProblem;
  /** The pins that a schedule of the problem does not keep. */
  conflictsIn(tasks: readonly Task[]): PinConflict[];
}

/** A pin on work that is gone does nothing. */
export function withPins({ problem, names, origin }: Setting, pins: readonly TaskPin[]): Pinned {
  const jobs = [...problem.jobs];
  const fixed: FixedTask[] = [...(problem.fixed ?? [])];
  const conflicts: PinConflict[] = [];
  const timed = new Map<TaskPin, FixedTask>();
  const keyOf = ({ job, step }: Task['steps'][number]): string => `${job} ${step}`;
  const settled = new Map(fixed.flatMap((task) => task.steps.map((ref) => [keyOf(ref), task])));

  const lay = (pin: TaskPin): Objection | undefined => {
    const steps = names.refsOf(pin.steps);
    if (steps.length === 0) return undefined;
    const machines = names.machineIds(pin.steps[0]!.stage, pin.machines);
    const [id] = machines;
    if (id === undefined) return { kind: 'gone', machines: pin.machines };
    if (steps.some(({ job, step }) => !(id in (jobs[Number(job)]!.steps[step]!.hours ?? { [id]: 0 }))))
      return { kind: 'unable', machines: pin.machines };
    const start = pin.start === undefined ? undefined : names.hoursAt(pin.start);
    if (start !== undefined && start < 0) return { kind: 'past', first: momentAt(origin, 0) };
    const isSettled = steps.some((ref) => settled.has(keyOf(ref)));
    if (start !== undefined) timed.set(pin, { steps, machines, start });
    if (isSettled) return undefined;
    if (start !== undefined) fixed.push({ steps, machines, start });
    else
      for (const ref of steps) {
        const job = jobs[Number(ref.job)]!;
        const step = job.steps[ref.step]!;
        const only = step.hours ? { hours: { [id]: step.hours[id]! } } : { furnace: id };
        jobs[Number(ref.job)] = { ...job, steps: job.steps.with(ref.step, { ...step, ...only }) };
      }
    return undefined;
  };
  for (const pin of pins) {
    const objection = lay(pin);
    if (objection) conflicts.push({ pin, objection });
  }

  return {
    problem: pins.length > 0 ? { ...problem, jobs, fixed } : problem,
    conflictsIn: (tasks) => [
      ...conflicts,
      ...[...timed].flatMap(([pin, { steps, start }]): PinConflict[] => {
        const task = tasks.find((other) => other.steps.some((ref) => keyOf(ref) === keyOf(steps[0]!)))!;
        const isKept = Math.abs(task.start - start) < 1 / 60;
        return isKept
          ? []
          : [{ pin, objection: { kind: 'unreachable', ready: momentAt(origin, task.start) } }];
      }),
    ],
  };
}
