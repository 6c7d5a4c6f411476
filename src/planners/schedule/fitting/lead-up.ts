import { SLACK } from '../hours';
import type { ScheduleProblem, Task } from '../problem';
import { Board, type Wish } from './board';
import { Fitter, type Manner } from './fitter';

/** A fixed task whose earlier steps cannot be over before `ready`. */
export interface Missed {
  task: Task;
  ready: number;
}

/** For a task's earlier steps: as wished; as early as can be; and also without waiting for other lots. */
const MANNERS: ((task: Task) => Manner)[] = [
  () => ({}),
  () => ({ hurried: true }),
  ({ steps }) => ({ hurried: true, among: new Set(steps.map(({ job }) => job)) }),
];

/**
 * Books the fixed tasks, which must not overlap, and all that they wait for. Those that cannot be
 * reached in time are left out, the last in the list first.
 */
export function withLeadUp(
  problem: ScheduleProblem,
  fixed: readonly Task[],
  wishes: readonly Wish[],
): { board: Board; missed: Missed[] } {
  const haste = new Map(fixed.map((task) => [task, 0]));
  const missed: Missed[] = [];
  for (;;) {
    const tasks = [...haste.keys()];
    const board = new Board(problem, tasks);
    const fitter = new Fitter(board, wishes);
    for (const task of tasks.toSorted((a, b) => haste.get(b)! - haste.get(a)! || a.start - b.start))
      fitter.fitBefore(task.steps, MANNERS[haste.get(task)!]!(task));

    const late = tasks.filter(({ steps, start }) => board.allReadyAt(steps) > start + SLACK);
    if (late.length === 0) return { board, missed };
    const hopeful = late.filter((task) => haste.get(task)! < MANNERS.length - 1);
    for (const task of hopeful) haste.set(task, haste.get(task)! + 1);
    if (hopeful.length > 0) continue;
    const task = late.at(-1)!;
    missed.push({ task, ready: board.allReadyAt(task.steps) });
    haste.delete(task);
  }
}
