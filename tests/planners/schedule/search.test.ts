import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { OBJECTIVES } from '../../../src/planners/schedule/problem';
import { between } from '../../support/arbitraries';
import { BUILDS, solverOn } from '../../support/solve';
import { allScores, unbeaten } from './brute-force';
import { claimingPlanner } from './kernel-scores';
import { shopProblems } from './problems';

const pointsOf = (schedules, objectives = OBJECTIVES) =>
  schedules.map((scores) =>
    OBJECTIVES.map((name) => (objectives.includes(name) ? +scores[name].toFixed(6) : 0)),
  );
const factors = { materialPerKg: 1, gridPerKwh: 0.5, fuelPerUnit: 2 };
const shop = (settings) =>
  schedulePlanner.parse({ planner: 'shop', earlyWeight: 0, lateWeight: 1, factors, ...settings });
const named = (jobs) => jobs.map((job, index) => ({ id: `J${index}`, ...job }));

/** Melting, then one of two grinders, the faster of which takes more power and has a break. */
const tinyShops = fc
  .array(fc.tuple(between(1, 2), between(0, 2), between(1, 3), between(2, 12)), {
    minLength: 3,
    maxLength: 3,
  })
  .map((jobs) =>
    shop({
      machines: [
        { id: 'F', kind: 'melt', kw: 20, maxKg: 3000, setupHours: 1, hoursPerTonne: 1, off: [[5, 6]] },
        { id: 'slow', kw: 2 },
        { id: 'fast', kw: 9, off: [[7, 9]] },
      ],
      jobs: named(
        jobs.map(([tonnes, waitHours, hours, dueHours]) => ({
          kg: 1000 * tonnes,
          dueHours,
          steps: [{ batch: 'melt', waitHours }, { hours: { slow: 2 * hours, fast: hours } }],
        })),
      ),
    }),
  );

describe.each(BUILDS)('the shop search, %s build', (build) => {
  const solve = solverOn(build);
  const plan = (problem, iterations, seed = 1, more = {}) =>
    solve(schedulePlanner, problem, { method: 'auto', seed, iterations, ...more });

  test('keeps every rule, knows its scores, and gives no schedule that another beats', async () => {
    await fc.assert(
      fc.asyncProperty(shopProblems(), fc.nat(), between(1, 5), async (drawn, seed, iterations) => {
        const problem = schedulePlanner.parse(drawn);
        const found = await solve(claimingPlanner, problem, { method: 'auto', seed, iterations });
        expect(schedulePlanner.check(problem, found)).toEqual([]);
        expect(unbeaten(pointsOf(found.front, problem.objectives))).toHaveLength(found.front.length);

        // The kernel rounds durations up to seconds, and leaves out jobs without steps.
        if (found.claimed.length === 0 || problem.jobs.some(({ steps }) => steps.length === 0)) return;
        const isNear = (a, b) =>
          Math.abs(a.makespan - b.makespan) < 0.001 &&
          Math.abs(a.penalty - b.penalty) < 0.01 &&
          Math.abs(a.carbon - b.carbon) < 0.5;
        for (const schedule of found.front)
          expect(found.claimed.some((scores) => isNear(scores, schedule))).toBe(true);
      }),
      { seed: 1, numRuns: 50, endOnFailure: true },
    );
  }, 30_000);

  test('finds the whole front of tiny shops', async () => {
    await fc.assert(
      fc.asyncProperty(tinyShops, async (problem) => {
        const { front } = await plan(problem, 12);
        expect(unbeaten(pointsOf(front))).toEqual(unbeaten(pointsOf(allScores(problem))));
      }),
      { seed: 2, numRuns: 6, endOnFailure: true },
    );
  }, 30_000);

  test('times last steps for the least penalty', async () => {
    const jobs = fc.array(fc.tuple(between(1, 3), between(1, 9)), { minLength: 3, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(jobs, fc.constantFrom(0.25, 1), async (drawn, earlyWeight) => {
        const problem = shop({
          objectives: ['penalty'],
          earlyWeight,
          machines: [{ id: 'M' }],
          jobs: named(drawn.map(([hours, dueHours]) => ({ dueHours, steps: [{ hours: { M: hours } }] }))),
        });
        const { front } = await plan(problem, 4);
        const least = Math.min(...allScores(problem, 8).map(({ penalty }) => penalty));
        expect(front.map(({ penalty }) => penalty)).toEqual([least]);
      }),
      { seed: 3, numRuns: 8, endOnFailure: true },
    );
  }, 30_000);

  test('puts a step off to save idle power', async () => {
    const problem = shop({
      objectives: ['carbon'],
      machines: [{ id: 'M', idleKw: 4 }],
      jobs: named([0, 10].map((releaseHours) => ({ releaseHours, steps: [{ hours: { M: 1 } }] }))),
    });
    expect((await plan(problem, 1)).front[0].carbon).toBe(0);
  });

  test('gives the same front for the same seed and iterations, also on two workers', async () => {
    const [drawn] = fc.sample(
      shopProblems().filter(({ jobs, objectives }) => jobs.length > 9 && !objectives),
      { seed: 4, numRuns: 1 },
    );
    const run = (seed) =>
      solverOn(build, 2)(schedulePlanner, schedulePlanner.parse(drawn), {
        method: 'auto',
        seed,
        iterations: 8,
      });
    const first = await run(1);
    expect(await run(1)).toEqual(first);
    expect(await run(2)).not.toEqual(first);
  });
});
