import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Kernel } from '../../../src/engine/kernel';
import { range } from '../../../src/foundry/lists';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { BUILDS, inlinePlatform, solverOn } from '../../support/solve';
import { shopProblems } from './problems';

// The solver throws where a plan fails its check.
const solve = (problem, settings, build = 'checked', workers = 1) =>
  solverOn(build, workers)(schedulePlanner, problem, { method: 'auto', seed: 1, ...settings });

const shopOf = (jobs, machineCount = 3) => ({
  planner: 'shop',
  objectives: ['makespan'],
  earlyWeight: 0,
  lateWeight: 1,
  machines: range(machineCount).map((index) => ({ id: `M${index}` })),
  jobs: jobs.map((job, index) => ({ id: `J${index}`, ...job })),
});

const upTo = (max) => fc.integer({ min: 0, max });
const unequal = fc.dictionary(fc.constantFrom('M0', 'M1', 'M2'), upTo(9), { minKeys: 1 });
const withTwins = fc.oneof(
  upTo(9).map((hours) => ({ M0: hours, M1: hours })),
  upTo(5).map((hours) => ({ M2: hours })),
);
const shopsOf = (hours, jobs, steps) => {
  const step = fc.record({ hours, waitHours: fc.oneof(fc.constant(0), upTo(4)) });
  const job = fc.record({ releaseHours: upTo(3), steps: fc.array(step, { minLength: 1, maxLength: steps }) });
  return fc.array(job, { minLength: 1, maxLength: jobs, size: 'max' }).map((drawn) => shopOf(drawn));
};

/** Tries every order of the steps with every machine. */
function shortestMakespan({ jobs }) {
  let best = Infinity;
  const extend = (next, ready, free) => {
    if (Math.max(...ready) >= best) return;
    if (jobs.every(({ steps }, job) => next[job] === steps.length)) best = Math.max(...ready);
    jobs.forEach(({ steps }, job) => {
      const step = steps[next[job]];
      for (const [machine, hours] of Object.entries(step?.hours ?? {})) {
        const end = Math.max(ready[job], free[machine] ?? 0) + Number(hours);
        extend(next.with(job, next[job] + 1), ready.with(job, end + step.waitHours), {
          ...free,
          [machine]: end,
        });
      }
    });
  };
  extend(
    jobs.map(() => 0),
    jobs.map(({ releaseHours }) => releaseHours),
    {},
  );
  return best;
}

/** Seven stages of two twin machines. */
const flowShop = (jobCount) =>
  shopOf(
    range(jobCount).map((job) => ({
      steps: range(7).map((stage) => {
        const hours = 1 + (((job + 3) ** 2 * (stage + 5)) % 17);
        return { hours: { [`M${2 * stage}`]: hours, [`M${2 * stage + 1}`]: hours } };
      }),
    })),
    14,
  );

describe.each(BUILDS)('the makespan search, %s', (build) => {
  // A proof ends the search at once, so a bound that is too high leaves a longer schedule.
  it('equals brute force, and proves only the optimum', async () => {
    const module = await inlinePlatform(build).loadKernel('schedule');
    const proofs = fc
      .sample(fc.oneof(shopsOf(unequal, 3, 3), shopsOf(withTwins, 4, 2)), { seed: 1, numRuns: 80 })
      .filter((problem) => {
        const encoding = schedulePlanner.encode(problem);
        const kernel = new Kernel(module, {
          numbers: encoding.numbers,
          method: 0,
          seed: 1,
          population: 0,
          generations: 0,
        });
        const { status, ...finding } = kernel.advance({ steps: 14, spentBefore: 0, spentAfter: 0.2 });
        const plan = encoding.decode(finding);
        expect(schedulePlanner.check(problem, plan)).toEqual([]);
        expect(plan.front[0].makespan).toBeCloseTo(shortestMakespan(problem));
        return status === 'proved';
      });
    expect(proofs.length).toBeGreaterThan(40);
  });

  it('keeps every rule, however soon it stops', async () => {
    const wild = shopProblems({ batches: false }).map((problem) => ({
      ...problem,
      objectives: ['makespan'],
      machines: problem.machines.map((machine) => ({ ...machine, off: undefined })),
    }));
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(wild, shopsOf(withTwins, 12, 5)),
        fc.constantFrom(1, 4, 40),
        async (problem, iterations) => {
          expect((await solve(problem, { iterations }, build, 2)).front).toHaveLength(1);
        },
      ),
      { seed: 2, numRuns: 40 },
    );
  });
});

it('gives the same plan for the same seed and iterations, and a better one for more', async () => {
  const run = (iterations) => solve(flowShop(14), { iterations }, 'release', 2);
  const plan = await run(200);
  expect(await run(200)).toEqual(plan);
  expect(plan.front[0].makespan).toBeLessThan((await run(1)).front[0].makespan);
});

it('schedules 7,000 steps in its first iteration', async () => {
  expect((await solve(flowShop(1000), { iterations: 1 })).front[0].tasks).toHaveLength(7000);
});
