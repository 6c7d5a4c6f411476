import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { meterOf, powerOverTime } from '../../../src/planners/schedule/meter';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { between, maybe } from '../../support/arbitraries';
import { BUILDS, solverOn } from '../../support/solve';
import { allScores, unbeaten } from './brute-force';
import { shopProblems } from './problems';
import { claimingPlanner } from './kernel-scores';

const shop = (settings) =>
  schedulePlanner.parse({ planner: 'shop', earlyWeight: 0, lateWeight: 1, jobs: [], ...settings });
const named = (jobs) => jobs.map((job, index) => ({ id: `J${index}`, ...job }));
const hourly = (prices) => prices.map((pricePerKwh, from) => ({ from, pricePerKwh }));
const task = (machine, start, end, job = 'J0') => ({
  machines: [machine],
  start,
  end,
  steps: [{ job, step: 0 }],
});

describe('the meter', () => {
  const tariff = [
    { from: 0, pricePerKwh: 2, carbonPerKwh: 1 },
    { from: 3, pricePerKwh: -1 },
  ];
  const factors = { gridPerKwh: 0.5, fuelPerUnit: 3 };

  test('reads work and idling at the step in force, and nothing in off time', () => {
    const machines = [{ id: 'M', kw: 10, idleKw: 1, fuelPerHour: 2, off: [[2, 4]] }];
    // 1 h of work at the first step; 1 h of work, 2 h idle and 1 h of work at the second.
    expect(meterOf({ machines, tariff, factors }).total([task('M', 1, 5), task('M', 7, 8)])).toEqual({
      kwh: 32,
      cost: 20 - 22,
      carbon: 10 + 11 + 18,
    });
  });

  test('keeps a furnace hot through a short gap, off time too, and starts it cold after a long one', () => {
    const furnace = { id: 'F', idleKw: 10, coldStartKwh: 25, off: [[0, 1]] };
    const meter = meterOf({ machines: [furnace], tariff });
    expect(meter.gap(furnace, 0, 2)).toEqual({ kwh: 20, cost: 40, carbon: 20 });
    expect(meter.gap(furnace, 0, 4)).toEqual({ kwh: 25, cost: -25, carbon: 0 });
  });

  test('adds up the power of the machines that work', () => {
    const machines = [
      { id: 'A', kw: 10, off: [[2, 3]] },
      { id: 'B', kw: 5 },
    ];
    expect(powerOverTime({ machines }, [task('A', 0, 4), task('B', 1, 2)])).toEqual([
      { from: 0, to: 1, kw: 10 },
      { from: 1, to: 2, kw: 15 },
      { from: 3, to: 4, kw: 10 },
    ]);
  });
});

describe('the rules', () => {
  const machines = [
    { id: 'A', kw: 10 },
    { id: 'B', kw: 5 },
  ];

  test('two tasks may touch on a full supply, but not overlap', () => {
    const problem = shop({
      machines,
      powerLimits: [{ machines: ['A', 'B'], kw: 12 }],
      jobs: named(['A', 'B'].map((id) => ({ steps: [{ hours: { [id]: 2 } }] }))),
    });
    const faults = (start) =>
      schedulePlanner.check(problem, {
        front: [{ tasks: [task('A', 0, 2), task('B', start, start + 2, 'J1')] }],
        setAside: [],
      });
    expect(faults(2)).toEqual([]);
    expect(faults(1)).toEqual([expect.stringMatching(/15 kW, over its limit of 12 kW/)]);
  });

  test.each([
    [{ tariff: [{ from: 1 }] }, /tariff\[0\]\.from/],
    [{ tariff: [{ from: 0 }, { from: 0 }] }, /tariff\[1\]\.from/],
    [{ objectives: ['cost'] }, /tariff\[0\]\.pricePerKwh/],
    [{ objectives: ['cost'], tariff: [...hourly([1]), { from: 2 }] }, /tariff\[1\]\.pricePerKwh/],
    [{ objectives: ['cost', 'carbon'], tariff: hourly([1]) }, /both "cost" and "carbon"/],
    [{ powerLimits: [{ machines: ['C'], kw: 1 }] }, /powerLimits\[0\]\.machines names/],
    [{ powerLimits: [{ machines: ['A'], kw: 9 }] }, /powerLimits\[0\]\.kw is 9.*10 kW/],
  ])('%j is refused', (settings, message) => {
    expect(() => shop({ machines, ...settings })).toThrow(message);
  });
});

const meteredShops = fc
  .tuple(
    shopProblems(),
    fc.array(fc.tuple(between(1, 9), between(-2, 9), maybe(between(0, 1))), { minLength: 1, maxLength: 12 }),
    fc.array(fc.tuple(fc.subarray([0, 1, 2, 3, 4]), between(90, 150)), { maxLength: 3 }),
    maybe(between(0, 30)),
  )
  .map(([drawn, steps, limits, coldStartKwh]) => {
    let time = 0;
    return schedulePlanner.parse({
      ...drawn,
      machines: drawn.machines.map((machine) => (machine.kind ? { ...machine, coldStartKwh } : machine)),
      tariff: steps.map(([hours, pricePerKwh, carbonPerKwh]) => ({
        from: (time += hours) - hours,
        pricePerKwh,
        carbonPerKwh,
      })),
      powerLimits: limits.map(([places, kw]) => ({ machines: places.map((place) => `M${place}`), kw })),
    });
  });

/** Two machines on one supply, which may be too weak for both. Waiting beyond the sixth hour gains nothing. */
const tinyShops = fc
  .tuple(
    fc.array(between(-2, 6), { minLength: 6, maxLength: 6 }),
    fc.array(between(1, 2), { minLength: 3, maxLength: 3 }),
    fc.constantFrom(3, 5),
    between(0, 1),
    fc.boolean(),
  )
  .map(([prices, hours, kw, idleKw, hasRoute]) => {
    const steps = hours.map((time) => ({ hours: { A: time, B: 2 * time } }));
    return shop({
      objectives: ['makespan', 'cost'],
      tariff: hourly([...prices, 7]),
      powerLimits: [{ machines: ['A', 'B'], kw }],
      machines: [
        { id: 'A', kw: 3, idleKw },
        { id: 'B', kw: 1 },
      ],
      jobs: named(
        (hasRoute ? [steps.slice(0, 2), steps.slice(2)] : steps.map((step) => [step])).map((route) => ({
          steps: route,
        })),
      ),
    });
  });

describe.each(BUILDS)('the metered search, %s build', (build) => {
  const plan = (problem, iterations, more = {}) =>
    solverOn(build)(schedulePlanner, problem, { method: 'auto', seed: 1, iterations, ...more });

  test.each(schedulePlanner.methods)(
    '%s keeps every rule and knows its scores',
    async (method) => {
      await fc.assert(
        fc.asyncProperty(meteredShops, fc.nat(), async (problem, seed) => {
          const found = await solverOn(build)(claimingPlanner, problem, { method, seed, iterations: 5 });
          const claimed = problem.objectives?.includes('cost') ? [] : found.claimed;
          expect(schedulePlanner.check(problem, found)).toEqual([]);
          // The kernel rounds durations up to seconds, which at the edge of a cold start changes the metering.
          if (claimed.length === 0 || problem.machines.some(({ coldStartKwh }) => coldStartKwh !== undefined))
            return;
          for (const { carbon } of found.front)
            expect(claimed.some((scores) => Math.abs(scores.carbon - carbon) < 1)).toBe(true);
        }),
        { seed: 1, numRuns: 20, endOnFailure: true },
      );
    },
    60_000,
  );

  test('finds the whole front of tiny shops', async () => {
    const pointsOf = (schedules) =>
      schedules.map(({ makespan, cost }) => [makespan, 0, +cost.toFixed(6) + 0]);
    await fc.assert(
      fc.asyncProperty(tinyShops, async (problem) => {
        const { machines, powerLimits } = problem;
        const isCarried = (tasks) =>
          powerOverTime({ machines }, tasks).every(({ kw }) => kw <= powerLimits[0].kw);
        const { front } = await plan(problem, 12);
        expect(unbeaten(pointsOf(front))).toEqual(unbeaten(pointsOf(allScores(problem, 7, isCarried))));
      }),
      { seed: 2, numRuns: 6, endOnFailure: true },
    );
  }, 60_000);

  test('waits for the clean hours, and weighs a cold start', async () => {
    const problem = shop({
      objectives: ['carbon'],
      tariff: [9, 1, 9, 9, 9, 9, 2, 9].map((carbonPerKwh, from) => ({ from, carbonPerKwh })),
      machines: [{ id: 'F', kw: 10, idleKw: 5, coldStartKwh: 6 }],
      jobs: named([0, 1].map(() => ({ steps: [{ hours: { F: 1 } }] }))),
    });
    const [{ tasks, carbon }] = (await plan(problem, 4)).front;
    expect([tasks.map(({ start }) => start), carbon]).toEqual([[1, 6], 10 + 12 + 20]);
  });

  test('shares a heavy casting only among furnaces that the supply can carry together', async () => {
    const furnace = (id, maxKg) => ({ id, maxKg, kind: 'melt', kw: 100, hoursPerTonne: 1 });
    const problem = shop({
      machines: [furnace('A', 3000), furnace('B', 2000), furnace('C', 2000)],
      powerLimits: ['B', 'C'].map((id) => ({ machines: ['A', id], kw: 150 })),
      jobs: named([2500, 3500, 4500].map((kg) => ({ kg, steps: [{ batch: 'melt' }] }))),
    });
    const { front, setAside } = await plan(problem, 3);
    expect(setAside).toEqual([{ job: 'J2', step: 0, reason: 'tooHeavy' }]);
    expect(front[0].tasks.map(({ machines }) => machines.join()).sort()).toEqual(['A', 'B,C']);
  });
});
