import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { between } from '../../support/arbitraries';
import { BUILDS, solverOn } from '../../support/solve';
import { leastPenalty } from './settled-brute-force';
import { settledProblems } from './settled-problems';

const endsOf = ({ tasks }) => new Map(tasks.flatMap(({ end, steps }) => steps.map(({ job }) => [job, end])));

/** Grinding, then on a later day a load in an oven that is loaded in the first 8 hours of a 12-hour day. */
const tinyShops = fc
  .record({
    jobs: fc.array(fc.tuple(between(1, 6), between(1, 3), between(0, 14), between(14, 45), between(1, 50)), {
      minLength: 4,
      maxLength: 4,
    }),
    loads: between(1, 2),
    loadCost: between(0, 20),
  })
  .map(({ jobs, loads, loadCost }) => {
    const days = [12, 24, 36, 48, 60];
    const nights = days.map((end) => [end - 4, end]);
    const oven = { kind: 'treat', minKg: 300, maxKg: 500, setupHours: 5, hoursPerTonne: 0 };
    return {
      planner: 'shop',
      earlyWeight: 0,
      lateWeight: 1,
      days,
      machines: [
        { id: 'grinder', off: nights, daily: { tasks: 3 } },
        { id: 'oven', ...oven, noStart: nights, daily: { tasks: loads } },
      ],
      jobs: jobs.map(([hours, hundreds, releaseHours], index) => ({
        id: `J${index}`,
        delivery: `D${index}`,
        kg: 100 * hundreds,
        releaseHours,
        steps: [{ hours: { grinder: hours }, overnight: true }, { batch: 'treat' }],
      })),
      deliveries: jobs.map(([, , , hours, once], index) => ({
        id: `D${index}`,
        deadlines: [{ hours, once, perHour: 1 }],
      })),
      loadCost,
      lightLoadCost: 4,
    };
  });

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
      { seed: 1, numRuns: 60, endOnFailure: true },
    );
  }, 60_000);

  test('finds the least penalty of tiny shops', async () => {
    await fc.assert(
      fc.asyncProperty(tinyShops, async (problem) => {
        const { front } = await plan(problem, { iterations: 6 });
        expect(Math.min(...front.map(({ penalty }) => penalty))).toBe(leastPenalty(problem));
      }),
      { seed: 3, numRuns: 20, endOnFailure: true },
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
      { seed: 2, numRuns: 25, endOnFailure: true },
    );
  }, 60_000);
});
