import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { Kernel } from '../../../src/engine/kernel';
import { range, sum } from '../../../src/foundry/lists';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { compileProbe } from '../../support/probe';
import { BUILDS, inlinePlatform, solverOn } from '../../support/solve';
import { kernelScores } from './kernel-scores';
import { shopProblems } from './problems';

const METHODS = ['nsga3', 'nsga2'];
const problemOf = (machines, jobs, settings) => ({
  planner: 'shop',
  earlyWeight: 0,
  lateWeight: 1,
  machines,
  jobs: jobs.map((job, index) => ({ id: 'ABCDEFGH'[index] ?? `J${index}`, ...job })),
  ...settings,
});
const furnace = (kind, limits) => ({ id: kind, kind, maxKg: 1000, hoursPerTonne: 1, ...limits });
const melt = (kg, pourC, dueHours) => ({ kg, pourC, dueHours, steps: [{ batch: 'melt' }] });
const treat = (kg, soakC, dueHours) => ({ kg, soakC, dueHours, steps: [{ batch: 'treat' }] });

describe('the rationality functions', () => {
  let fresh;
  beforeAll(async () => void (fresh = await compileProbe('rationality')), 60_000);

  /** In kilograms. */
  function rationalityOf(problem, steps) {
    const probe = fresh();
    const { numbers } = schedulePlanner.encode(problem);
    const address = probe.reserve(numbers.byteLength);
    new Float64Array(probe.memory.buffer, address, numbers.length).set(numbers);
    const kgPerUnit = numbers.at(-2);
    return (
      kgPerUnit *
      probe.rationalityOf(
        address,
        sum(steps, (step) => 2 ** step),
      )
    );
  }

  test('f₁ is the mean similarity times the urgent weight', () => {
    // The priorities are 1, 0.5 and 0, and the pairs' similarities 15/16, 3/4 and 4/5.
    const problem = problemOf(
      [furnace('melt')],
      [melt(400, 1600, 20), melt(200, 1500, 60), melt(300, 1200, 100)],
    );
    expect(rationalityOf(problem, [1])).toBeCloseTo(100);
    expect(rationalityOf(problem, [0, 1])).toBeCloseTo(468.75);
    expect(rationalityOf(problem, [0, 1, 2])).toBeCloseTo(414.583);
  });

  test('f₂ counts the time left after earlier steps, and divides by the deviation of mass', () => {
    // B has 100 − 30 − 10 = 60 hours left, so the priorities are 1, 0.5 and 0.
    const steps = [{ hours: { quick: 20, slow: 40 }, waitHours: 10 }, { batch: 'treat' }];
    const problem = problemOf(
      [furnace('treat'), { id: 'quick' }, { id: 'slow' }],
      [treat(600, 1000, 20), { ...treat(200, 900, 100), steps }, treat(600, 950, 100)],
    );
    expect(rationalityOf(problem, [0, 2])).toBeCloseTo((0.9 * 700) / 0.5);
    expect(rationalityOf(problem, [0])).toBeCloseTo(600 / 0.25);
    expect(rationalityOf(problem, [0, 3])).toBeCloseTo((0.95 * 600) / 0.25);
  });
});

describe('the batches', () => {
  async function batchesOf(...parts) {
    const search = { method: 'nsga3', seed: 1, iterations: 1 };
    const { front } = await solverOn()(schedulePlanner, problemOf(...parts), search);
    return front[0].tasks.map(({ steps }) => steps.map(({ job }) => job).join('')).sort();
  }

  test('melts join urgent work of like temperature', async () => {
    const jobs = [
      melt(500, 1600, 10),
      melt(500, 1200, 10),
      melt(500, 1590, 11),
      melt(500, 1210, 50),
      melt(500, 1600, 90),
    ];
    expect(await batchesOf([furnace('melt')], jobs)).toEqual(['AC', 'BD', 'E']);
  });

  test('treatments join pieces of like mass, unless the minimum load needs others', async () => {
    const jobs = [treat(400, 900), treat(50, 900), treat(400, 900), treat(50, 900)];
    expect(await batchesOf([furnace('treat')], jobs)).toEqual(['AC', 'BD']);
    expect(await batchesOf([furnace('treat', { minKg: 900 })], jobs)).toEqual(['ABCD']);
  });

  test('small castings fill the furnaces that share an oversize one', async () => {
    const furnaces = [furnace('melt'), furnace('melt', { id: 'second' })];
    expect(await batchesOf(furnaces, [melt(400), melt(1500), melt(1900), melt(700)])).toEqual([
      'AB',
      'C',
      'D',
    ]);
  });

  test('a strict minimum is kept where the most rational batch would leave too little', async () => {
    const jobs = [melt(500, 1500, 1), melt(500, 1500, 2), melt(200, 1500, 8), melt(200, 1500, 9)];
    const furnaces = [furnace('melt', { minKg: 700 })];
    expect(await batchesOf(furnaces, jobs)).toEqual(['AB', 'CD']);
    const strict = await batchesOf(furnaces, jobs, { strictMinLoad: true });
    expect(strict.map((batch) => batch.replace(/[AB]/, 'heavy').replace(/[CD]/, ' light'))).toEqual([
      'heavy light',
      'heavy light',
    ]);
  });
});

describe.each(METHODS)('%s', (method) => {
  async function kernelOf(problem, sizes) {
    const encoding = schedulePlanner.encode(problem);
    const task = {
      numbers: encoding.numbers,
      method: schedulePlanner.methods.indexOf(method),
      seed: 1,
      ...sizes,
    };
    const kernel = new Kernel(await inlinePlatform().loadKernel('schedule'), task);
    return { encoding, advance: (steps) => kernel.advance({ steps, spentBefore: 0, spentAfter: 0 }) };
  }
  const hasWork = (problem) => schedulePlanner.encode(problem).numbers !== undefined;
  const [mixed] = fc
    .sample(shopProblems({ jobs: 30 }), { seed: 5, numRuns: 20 })
    .sort((a, b) => b.jobs.length - a.jobs.length)
    .map((problem) => ({ ...problem, objectives: undefined, strictMinLoad: false }));

  test.each(BUILDS)('keeps every rule on random problems, %s build', (build) => {
    const solve = solverOn(build);
    return fc.assert(
      fc.asyncProperty(shopProblems({ jobs: 20 }), fc.integer({ min: 1, max: 12 }), async (problem, size) => {
        const plan = await solve(schedulePlanner, problem, {
          method,
          seed: size,
          population: size,
          iterations: size,
        });
        expect(schedulePlanner.check(problem, plan)).toEqual([]);
      }),
      { seed: method.length + build.length, numRuns: 80 },
    );
  });

  test('scores a schedule as the plan does', () =>
    fc.assert(
      fc.asyncProperty(shopProblems().filter(hasWork), async (drawn) => {
        const problem = { ...drawn, jobs: drawn.jobs.filter(({ steps }) => steps.length > 0) };
        const { encoding, advance } = await kernelOf(problem, { population: 1, generations: 1 });
        const finding = advance(1);
        const plan = encoding.decode(finding);
        const [{ front }, claimed] = [plan, kernelScores(encoding, finding, plan)];
        // The kernel rounds each time up to a second.
        expect(Math.abs(claimed[0].makespan - front[0].makespan)).toBeLessThan(0.01);
        expect(Math.abs(claimed[0].penalty - front[0].penalty)).toBeLessThan(0.05);
        expect(Math.abs(claimed[0].carbon - front[0].carbon)).toBeLessThan(1);
      }),
      { seed: 3, numRuns: 60 },
    ));

  test('finds the whole front of a choice between a quick and a clean machine', async () => {
    const problem = problemOf(
      [
        { id: 'quick', kw: 10 },
        { id: 'clean', kw: 1 },
      ],
      range(12).map(() => ({ steps: [{ hours: { quick: 1, clean: 2 } }] })),
      { objectives: ['makespan', 'carbon'], factors: { gridPerKwh: 1 } },
    );
    const search = { method, seed: 1, population: 12, iterations: 100 };
    const { front } = await solverOn()(schedulePlanner, problem, search);
    expect(front.map(({ makespan, carbon }) => [makespan, carbon])).toEqual(
      range(9).map((moved) => [8 + 2 * moved, 88 - 8 * moved]),
    );
  });

  test('orders one machine by due date', async () => {
    const jobs = range(16).map((index) => ({ dueHours: 16 - index, steps: [{ hours: { only: 1 } }] }));
    const problem = problemOf([{ id: 'only' }], jobs, { objectives: ['penalty'] });
    const { front } = await solverOn()(schedulePlanner, problem, { method, seed: 1, iterations: 150 });
    expect(front.map(({ penalty }) => penalty)).toEqual([0]);
  });

  test.each([
    [0, 1000],
    [7, 7],
  ])('asked for %i generations, it ends after %i', async (generations, expected) => {
    const { advance } = await kernelOf(mixed, { population: 4, generations });
    expect(advance(expected).status).toBe('searching');
    expect(advance(1).status).toBe('finished');
  });

  test('has a schedule for 1,000 jobs after one step', async () => {
    const jobs = range(1000).map((index) => ({ ...mixed.jobs[index % mixed.jobs.length], id: `J${index}` }));
    const problem = { ...mixed, jobs };
    const plan = await solverOn()(schedulePlanner, problem, { method, seed: 1, iterations: 1 });
    expect(plan.front[0].tasks.length).toBeGreaterThan(1000);
    expect(schedulePlanner.check(problem, plan)).toEqual([]);
  });

  test('repeats itself for one seed, and not for another', async () => {
    const run = (seed) =>
      solverOn('release', 2)(schedulePlanner, mixed, { method, seed, population: 12, iterations: 60 });
    const first = await run(1);
    expect(await run(1)).toEqual(first);
    expect(await run(9)).not.toEqual(first);
  });
});
