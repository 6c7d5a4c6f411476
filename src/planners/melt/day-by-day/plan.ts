// The papers' methods plan one day. For the goal `deliver` they take the days in turn, each from what the last has left.
import { tidy } from '../../numbers';
import type { Search } from '../../planner';
import { deliverCost } from '../deliver/score';
import type { Heat, MeltPlan, MeltProblem } from '../problem';
import { Days } from './days';

type SolveMelt = (problem: MeltProblem, search: Search) => Promise<MeltPlan>;

/** `search.ms` is for all days together. Once stopped, the days that are left go by due date. */
export async function planDayByDay(
  problem: MeltProblem,
  { onProgress, ...search }: Search & { ms: number },
  solve: SolveMelt,
): Promise<MeltPlan> {
  const deadline = performance.now() + search.ms;
  const byDueDate = (fixed: MeltProblem['fixed']): Promise<MeltPlan> =>
    solve(
      { ...problem, fixed, start: undefined, dueFirst: true },
      { method: 'auto', seed: search.seed, iterations: 1 },
    );
  const { bound } = await byDueDate(problem.fixed);
  const planOf = (heats: Heat[]): MeltPlan => {
    const score = tidy(deliverCost(problem, heats));
    return { heats, score, bound: Math.min(score, bound) };
  };

  const days = new Days(problem);
  const count = problem.days!.length;
  for (let day = 0; day < count && !days.ledger.isCleared; day++) {
    const dayEnds = performance.now() + (deadline - performance.now()) / (count - day);
    try {
      await days.plan(day, async (part, share) => {
        if (part.orders.length === 0 || part.furnaces.length === 0) return [];
        const ms = Math.max(1, share * (dayEnds - performance.now()));
        // A day of a long search takes minutes, and the progress must not stand still meanwhile.
        const tell = (): void =>
          onProgress?.(Math.max(day / count, Math.min(1, 1 - (deadline - performance.now()) / search.ms)));
        return (await solve(part, { ...search, ms, onProgress: onProgress && tell })).heats;
      });
    } catch (error) {
      if (!search.stop?.aborted || error !== search.stop.reason) throw error;
    }
    if (search.stop?.aborted)
      return planOf((await byDueDate(days.heats.map((heat) => ({ ...heat, closed: true })))).heats);
    onProgress?.((day + 1) / count);
  }
  return planOf(days.heats);
}
