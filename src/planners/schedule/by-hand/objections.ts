// The rules that one task can break, each with the names and figures that say how.
import { momentAt } from '../clock';
import type { Board, Wish } from '../fitting/board';
import { misfitOf } from '../fitting/places';
import { firstOff, SLACK } from '../hours';
import type { Task } from '../problem';
import type { Setting } from '../setting/setting';
import type { Objection } from './objection';

/** Why the machines cannot take the steps at any time. */
export function placeObjection(
  { names, equipment, lots }: Setting,
  board: Board,
  { steps, machines: ids }: Omit<Wish, 'start'>,
): Objection | undefined {
  const [heat] = steps.flatMap(({ job, step }) => (step === 0 ? (lots[Number(job)]!.heat ?? []) : []));
  if (heat !== undefined) return { kind: 'issuedHeat', heat };
  const misfit = misfitOf(board, steps, ids);
  const machines = names.machineNames(ids);
  const { pieceKg = 0 } = board.jobOf(steps[0]!);
  const mostKg = equipment[Number(ids[0])]!.maxPieceKg;
  if (misfit?.kind === 'unable' && pieceKg > mostKg)
    return { kind: 'pieceTooHeavy', machines, pieceKg, mostKg };
  return misfit?.kind === 'apart' ? misfit : misfit && { ...misfit, machines };
}

/** Why the task's machines are not there for it at its time. It must not be on the board. */
export function timeObjections({ names, origin, horizon }: Setting, board: Board, task: Task): Objection[] {
  if (task.start < -SLACK) return [{ kind: 'past', first: momentAt(origin, 0) }];
  if (task.end > horizon) return [{ kind: 'beyond', last: momentAt(origin, horizon) }];
  const batchHours = board.stepOf(task.steps[0]!).batch && task.end - task.start;
  const offTimes = task.machines.flatMap((id): Objection[] => {
    const off = firstOff(board.machine(id), task.start, batchHours ?? 0);
    if (!off) return [];
    const [from, to] = [momentAt(origin, off[0]), momentAt(origin, off[1])];
    return [{ kind: 'offTime', machines: names.machineNames([id]), from, to, batchHours }];
  });
  const other = board.inTheWayOf(task);
  return [
    ...offTimes.slice(0, 1),
    ...(other ? [{ kind: 'busy' as const, other: names.labelOf(other) }] : []),
  ];
}

/** Why the task is too early or too late for its lots. All their steps must be on the board. */
export function routeObjections({ names, origin }: Setting, board: Board, task: Task): Objection[] {
  const objections: Objection[] = [];
  const ready = board.allReadyAt(task.steps);
  const last = task.steps.find((ref) => board.readyAt(ref) === ready);
  if (last && ready > task.start + SLACK) {
    const before = board.taskOf({ ...last, step: last.step - 1 });
    objections.push({
      kind: 'notReady',
      ready: momentAt(origin, ready),
      before: before && names.labelOf(before),
    });
  }
  for (const { job, step } of task.steps) {
    const ref = { job, step: step + 1 };
    const next = board.taskOf(ref);
    if (next && board.readyAt(ref) > next.start + SLACK)
      return [
        ...objections,
        { kind: 'holdsUp', ready: momentAt(origin, board.readyAt(ref)), next: names.labelOf(next) },
      ];
  }
  return objections;
}
