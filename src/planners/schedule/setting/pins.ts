// The user's pins on the schedule, as rules of its problem.
import type { TaskPin } from '../../../foundry/schedule-marks';
import { isAt } from '../by-hand/marks';
import { misfitOf } from '../by-hand/misfit';
import type { Objection, PinConflict } from '../by-hand/objection';
import { keyOf, Timetable } from '../by-hand/timetable';
import { momentAt } from '../clock';
import type { FixedTask, Job, Placing, ScheduleProblem, StepRef, Task } from '../problem';
import type { Setting } from './setting';

export interface Pinned {
  problem: ScheduleProblem;
  /** The pins that a schedule of the problem does not keep. */
  conflictsIn(tasks: readonly Task[]): PinConflict[];
  /** Why one more pin, on other steps, could not hold. Only the search can tell that it does. */
  objectionTo(pin: TaskPin): Objection | undefined;
}

/** Of two pins that exclude each other, the older holds. A pin on work that is gone does nothing. */
export function withPins(setting: Setting, pins: readonly TaskPin[]): Pinned {
  const { problem, names, origin, lots } = setting;
  const timetable = new Timetable(setting);
  const placingOf = ({ steps, machines, start }: TaskPin): Omit<Placing, 'start'> & { start?: number } => ({
    steps: names.refsOf(steps),
    machines: names.machineIds(steps[0]!.stage, machines),
    start: start === undefined ? undefined : names.hoursAt(start),
  });

  const objectionTo = (pin: TaskPin): Objection | undefined => {
    const { steps, machines, start } = placingOf(pin);
    if (steps.length === 0) return undefined;
    const [heat] = steps.flatMap((ref) => timetable.heatAt(ref) ?? []);
    if (heat !== undefined) return { kind: 'issuedHeat', heat };
    if (machines.length === 0) return { kind: 'gone', machines: pin.machines };
    // Lots that are only bound to a furnace need not go into it together.
    const batches = start === undefined ? steps.map((ref) => [ref]) : [steps];
    return (
      timetable.offTicket(steps, machines, start) ??
      batches.map((batch) => misfitOf(setting, { steps: batch, machines })).find(Boolean) ??
      (start === undefined ? undefined : timetable.objectionTo({ steps, machines, start }))
    );
  };

  const jobs = [...problem.jobs];
  const added: FixedTask[] = [];
  /** The starts that pins give to settled loads and to the work on settled lists. */
  const starts = new Map<FixedTask, number>();
  const objections = new Map<TaskPin, Objection>();
  for (const pin of pins) {
    const objection = objectionTo(pin);
    if (objection) objections.set(pin, objection);
    const { steps, machines, start } = placingOf(pin);
    if (objection || steps.length === 0) continue;
    // Moulding is settled too: the setting has timed it with its heat, heeding the pin.
    const [settled] = steps.flatMap((ref) => timetable.settled.get(keyOf(ref)) ?? []);
    if (start === undefined) {
      if (!settled) for (const ref of steps) bind(jobs, ref, machines[0]!);
      continue;
    }
    timetable.book({ steps, machines, start });
    if (!settled) added.push({ steps, machines, start });
    else if (settled.by !== undefined) starts.set(settled, start);
  }
  const fixed = (problem.fixed ?? []).map((task) =>
    starts.has(task) ? { ...task, start: starts.get(task)!, by: undefined } : task,
  );

  const conflictsIn = (tasks: readonly Task[]): PinConflict[] => {
    if (pins.length === 0) return [];
    const taskOf = new Map(tasks.flatMap((task) => task.steps.map((ref) => [keyOf(ref), task])));
    return pins.flatMap((pin) => {
      const isAstray = (ref: StepRef): boolean => {
        const task = taskOf.get(keyOf(ref));
        return !!task && !isAt(names.namedTask(task), pin);
      };
      const ref = names.refsOf(pin.steps).find(isAstray);
      if (!ref) return [];
      const { heat, stages } = lots[Number(ref.job)]!;
      const found: Objection =
        heat !== undefined && ref.step < stages.indexOf('melting')
          ? { kind: 'missesHeat', heat }
          : { kind: 'crowded', first: momentAt(origin, taskOf.get(keyOf(ref))!.start) };
      return { pin, objection: objections.get(pin) ?? found };
    });
  };

  return {
    problem: pins.length > 0 ? { ...problem, jobs, fixed: [...fixed, ...added] } : problem,
    objectionTo,
    conflictsIn,
  };
}

function bind(jobs: Job[], ref: StepRef, id: string): void {
  const job = jobs[Number(ref.job)]!;
  const step = job.steps[ref.step]!;
  const only = step.hours ? { hours: { [id]: step.hours[id]! } } : { furnace: id };
  jobs[Number(ref.job)] = { ...job, steps: job.steps.with(ref.step, { ...step, ...only }) };
}
