import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { BUILDS, solverOn } from '../../support/solve';
import { settledProblems } from './settled-problems';

const RUNS = Number(process.env.RUNS ?? 100);
const endsOf = ({ tasks }) => new Map(tasks.flatMap(({ end, steps }) => steps.map(({ job }) => [job, end])));

describe.each(BUILDS)('the search around fixed work, %s build', (build) => {
  const solve = solverOn(build);
  const plan = (problem, more = {}) =>
    solve(schedulePlanner, problem, { method: 'auto', seed: 1, iterations: 2, ...more });

  test('keeps every rule, whatever is fixed and whatever it starts from', async () => {
    const methods = fc.constantFrom('auto', 'auto', 'nsga3', 'nsga2');
    await fc.assert(
      fc.asyncProperty(settledProblems, methods, fc.nat(), async (problem, method, seed) => {
        expect(schedulePlanner.check(problem, await plan(problem, { method, seed }))).toEqual([]);
      }),
      { seed: 1, numRuns: RUNS, endOnFailure: true },
    );
  }, 60_000);

  test('from a whole and valid start, has a schedule with no job later and no higher penalty', async () => {
    await fc.assert(
      fc.asyncProperty(settledProblems, fc.nat(), async (problem, seed) => {
        const { front } = await plan(problem, { seed });
        const former = front[seed % front.length];
        const isLate = ({ fixed, start }) =>
          start > Math.max(0, problem.fixed[fixed].start, problem.fixed[fixed].by ?? 0);
        fc.pre(!former.tasks.some((task) => task.fixed !== undefined && isLate(task)));
        const again = { ...problem, start: former.tasks };
        expect((await plan({ ...again, unsearched: 'start' })).front).toEqual([former]);
        const ends = endsOf(former);
        const isNoWorse = (schedule) =>
          schedule.penalty <= former.penalty + 1e-6 &&
          [...endsOf(schedule)].every(([job, end]) => end <= ends.get(job) + 1e-6);
        expect((await plan(again)).front.some(isNoWorse)).toBe(true);
      }),
      { seed: 2, numRuns: RUNS / 2, endOnFailure: true },
    );
  }, 60_000);
});
