import type { ScheduleMarks, TaskPin } from '../../../foundry/schedule-marks';
import { momentAt } from '../clock';
import { Board, type Wish } from '../fitting/board';
import { withLeadUp } from '../fitting/lead-up';
import type { ScheduleProblem, Task } from '../problem';
import type { Setting } from '../setting/setting';
import type { Objection, PinConflict } from './objection';
import { placeObjection, timeObjections } from './objections';

export interface Pinned {
  /** The issued heats, the pinned tasks and all that these wait for, in a problem that keeps pinned machines. */
  board: Board;
  conflicts: PinConflict[];
}

/** Of two pins that exclude each other, the older holds, or in one lot the earlier step's. A pin on work that is gone does nothing. */
export function layPins(setting: Setting, { pins, leadUp }: ScheduleMarks): Pinned {
  const { names, heats, origin } = setting;
  const board = new Board(setting.problem, heats);
  const conflicts: PinConflict[] = [];
  const timed = new Map<Task, TaskPin>();
  const bound: Omit<Wish, 'start'>[] = [];

  const lay = (pin: TaskPin): Objection | undefined => {
    const steps = names.refsOf(pin.steps);
    if (steps.length === 0) return undefined;
    const machines = names.machineIds(pin.steps[0]!.stage, pin.machines);
    if (machines.length === 0) return { kind: 'gone', machines: pin.machines };
    // Lots that are only bound to a furnace need not go into it together.
    const [misplaced] = (pin.start === undefined ? steps.map((ref) => [ref]) : [steps]).flatMap(
      (batch) => placeObjection(setting, board, { steps: batch, machines }) ?? [],
    );
    if (misplaced) return misplaced;
    if (pin.start === undefined) return void bound.push({ steps, machines });
    const task = board.taskAt({ steps, machines, start: names.hoursAt(pin.start) });
    const [untimely] = timeObjections(setting, board, task);
    if (untimely) return untimely;
    board.book(task);
    timed.set(task, pin);
    return undefined;
  };
  for (const pin of pins) {
    const objection = lay(pin);
    if (objection) conflicts.push({ pin, objection });
  }

  const problem = withMachinesBound(setting.problem, bound);
  const laid = withLeadUp(problem, [...heats, ...timed.keys()], names.wishesOf(leadUp));
  for (const { task, ready } of laid.missed) {
    const before = task.steps
      .flatMap(({ job, step }) =>
        board
          .jobOf({ job, step })
          .steps.slice(0, step)
          .map((_, at) => ({ job, step: at })),
      )
      .flatMap((ref) => board.taskOf(ref) ?? [])
      .filter((fixed) => !laid.missed.some((other) => other.task === fixed))
      .sort((a, b) => a.end - b.end)
      .at(-1);
    conflicts.push({
      pin: timed.get(task)!,
      objection: {
        kind: 'unreachable',
        ready: momentAt(origin, ready),
        before: before && names.labelOf(before),
      },
    });
  }
  return { board: laid.board, conflicts };
}

function withMachinesBound(problem: ScheduleProblem, bound: readonly Omit<Wish, 'start'>[]): ScheduleProblem {
  const jobs = [...problem.jobs];
  for (const { steps, machines } of bound)
    for (const ref of steps) {
      const [job, id] = [jobs[Number(ref.job)]!, machines[0]!];
      const step = job.steps[ref.step]!;
      const only = step.hours ? { hours: { [id]: step.hours[id]! } } : { furnace: id };
      jobs[Number(ref.job)] = { ...job, steps: job.steps.with(ref.step, { ...step, ...only }) };
    }
  return { ...problem, jobs };
}
