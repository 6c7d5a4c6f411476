// Which machines can take a task, whatever the time.
import { own, sum } from '../../../foundry/lists';
import { batchSteps } from '../batch-steps';
import { sharingFurnaces } from '../plannable';
import { batchKg, roomKg, type Task } from '../problem';
import type { Board, StepRef } from './board';

export type Misfit =
  | { kind: 'unable' }
  | { kind: 'overCapacity'; loadKg: number; roomKg: number }
  /** The steps cannot be one batch. */
  | { kind: 'apart' };

export function misfitOf(
  board: Board,
  steps: readonly StepRef[],
  ids: readonly string[],
): Misfit | undefined {
  const { batch, hours } = board.stepOf(steps[0]!);
  if (!batch) return ids.length === 1 && own(hours, ids[0]!) !== undefined ? undefined : { kind: 'unable' };
  const jobs = steps.map((ref) => board.jobOf(ref));
  const rooms = ids.map((id) => (board.machine(id).kind === batch ? roomKg(board.machine(id), jobs[0]!) : 0));
  const isBound = (ref: StepRef): boolean => (board.stepOf(ref).furnace ?? ids.join()) !== ids.join();
  if (rooms.length === 0 || rooms.includes(0) || steps.some(isBound)) return { kind: 'unable' };
  if (!mayShareBatch(board, steps)) return { kind: 'apart' };
  if (ids.length > 1 && !steps.some((ref) => isOversize(board, ref))) return { kind: 'unable' };
  const [loadKg, room] = [sum(jobs, (job) => batchKg(job, batch)), sum(rooms, (each) => each)];
  return loadKg > room * (1 + 1e-9) ? { kind: 'overCapacity', loadKg, roomKg: room } : undefined;
}

function mayShareBatch(board: Board, steps: readonly StepRef[]): boolean {
  if (steps.length === 1) return true;
  const groups = steps.map(
    (ref) => batchSteps(board.jobOf(ref)).find(({ step }) => step === ref.step)?.group,
  );
  if (new Set(groups).size > 1) return false;
  if (board.stepOf(steps[0]!).batch === 'melt') return true;
  const soaks = steps.map((ref) => board.jobOf(ref).soakC ?? 0);
  return Math.max(...soaks) - Math.min(...soaks) <= (board.problem.maxSpreadC ?? Infinity) + 1e-9;
}

function isOversize(board: Board, ref: StepRef): boolean {
  const job = board.jobOf(ref);
  return (
    board.stepOf(ref).batch === 'melt' &&
    sharingFurnaces(board.problem).every((furnace) => batchKg(job, 'melt') > roomKg(furnace, job))
  );
}

/** Every machine that can take the steps alone, or else the fewest of the largest furnaces that can together. */
export function placesFor(board: Board, steps: readonly StepRef[]): string[][] {
  const fits = (ids: string[]): boolean => !misfitOf(board, steps, ids);
  const alone = board.problem.machines.map(({ id }) => [id]).filter(fits);
  if (alone.length > 0) return alone;
  const job = board.jobOf(steps[0]!);
  const takers = sharingFurnaces(board.problem)
    .filter((furnace) => roomKg(furnace, job) > 0)
    .map(({ id }) => id);
  const together = takers.map((_, last) => takers.slice(0, last + 1)).find(fits);
  return together ? [together] : [];
}

/** The steps at whichever place is done with them first, as `earliest` times them there. Nothing where none can take them. */
export function soonestTask(
  board: Board,
  steps: StepRef[],
  earliest: (machines: string[]) => Task,
): Task | undefined {
  return placesFor(board, steps)
    .map(earliest)
    .reduce<Task | undefined>((best, task) => (best && best.end <= task.end ? best : task), undefined);
}
