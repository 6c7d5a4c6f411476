// Puts the book's tasks and an enquiry's lots into a timetable, with no search and so with no noise.
import { greatest, sum } from '../../../foundry/lists';
import type { StepRef } from '../../../planners/schedule/fitting/board';
import { soonestTask } from '../../../planners/schedule/fitting/places';
import { batchKg, roomKg, type Job, type Machine, type Task } from '../../../planners/schedule/problem';
import type { Steps } from '../../../planners/steps';
import type { Timetable } from './timetable';

/** Each task keeps its machines and its members, and starts as it did or as soon after as it can. */
export function* replay(timetable: Timetable, tasks: readonly Task[]): Steps<void> {
  // Steps that take no time tie, and must still come in the order of their route.
  const seconds = (hours: number): number => Math.round(3600 * hours);
  const inOrder = tasks.toSorted(
    (a, b) =>
      seconds(a.start) - seconds(b.start) ||
      seconds(a.end) - seconds(b.end) ||
      a.steps[0]!.step - b.steps[0]!.step,
  );
  for (const task of inOrder) {
    // Fixed tasks are in from the start.
    const steps = task.steps.filter((ref) => !timetable.board.taskOf(ref));
    if (steps.length > 0) timetable.add(timetable.earliest({ ...task, steps }));
    yield;
  }
}

/** The lots of one line, stage by stage from hour `start`, each where it is done first. They may join batches that have room. */
export function* insert(timetable: Timetable, lots: readonly Job[], start = 0): Steps<void> {
  const { machines } = timetable.board.problem;
  for (const [step, { batch }] of lots[0]!.steps.entries())
    for (const group of batch === 'treat' ? loadsOf(lots, machines) : lots.map((lot) => [lot])) {
      const steps = group.map(({ id }) => ({ job: id, step }));
      const own = soonestTask(timetable.board, steps, (machines) =>
        timetable.earliest({ steps, machines, start }),
      )!;
      if (!batch || !joinBy(timetable, steps, own.end)) timetable.add(own);
      yield;
    }
}

/** Puts the steps into the batch that ends first with them, if one does so by `latest`. */
function joinBy(timetable: Timetable, steps: StepRef[], latest: number): boolean {
  let best: [batch: Task, wider: Task] | undefined;
  for (const batch of timetable.board.tasks) {
    const limit = best?.[1].end ?? latest;
    if (batch.start > limit) break;
    const wider = timetable.widened(batch, steps);
    if (wider && wider.end <= limit) best = [batch, wider];
  }
  if (best) timetable.widen(...best);
  return !!best;
}

/** A line is delivered with its last lot, so lots lose nothing by waiting for each other to fill a load. */
function loadsOf(lots: readonly Job[], machines: readonly Machine[]): Job[][] {
  const mostKg = greatest(machines, (machine) => (machine.kind === 'treat' ? roomKg(machine, lots[0]!) : 0));
  const loads: Job[][] = [];
  for (const lot of lots) {
    const open = loads.at(-1);
    if (open && sum([...open, lot], (job) => batchKg(job, 'treat')) <= mostKg) open.push(lot);
    else loads.push([lot]);
  }
  return loads;
}
