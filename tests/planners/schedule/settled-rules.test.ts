import { describe, expect, test } from 'vitest';
import { checkSchedulePlan } from '../../../src/planners/schedule/check';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { isSettled } from '../../../src/planners/schedule/problem';
import { scorer } from '../../../src/planners/schedule/score';
import { solverOn } from '../../support/solve';

const oven = { kind: 'treat', minKg: 500, maxKg: 1000, setupHours: 10, hoursPerTonne: 0 };
const route = () => [{ hours: { grinder: 2 }, overnight: true }, { batch: 'treat' }];
const shop = () => ({
  planner: 'shop',
  earlyWeight: 0,
  lateWeight: 1,
  maxSpreadC: 20,
  days: [24, 48, 72],
  machines: [
    { id: 'grinder', daily: { pieces: 5, effort: 9 } },
    { id: 'oven', ...oven, noStart: [[40, 48]], daily: { tasks: 1 } },
  ],
  jobs: ['a', 'b'].map((id) => ({ id, kg: 200, pieces: 2, effort: 4, delivery: 'd', steps: route() })),
  deliveries: [
    {
      id: 'd',
      deadlines: [
        { hours: 30, once: 100, perHour: 2 },
        { hours: 34, once: 1000, perHour: 0 },
      ],
    },
  ],
  loadCost: 3,
  lightLoadCost: 5,
});
const at = (machine, start, step, ...jobs) => ({
  machines: [machine],
  start,
  steps: jobs.map((job) => ({ job, step })),
});
const grind = (start, job) => ({ ...at('grinder', start, 0, job), end: start + 2 });
const load = (start, ...jobs) => ({ ...at('oven', start, 1, ...jobs), end: start + 10 });
const tasks = () => [grind(0, 'a'), grind(2, 'b'), { ...load(24, 'a', 'b'), light: true }];
const faults = (problem, schedule) =>
  checkSchedulePlan(problem, { front: [{ tasks: schedule }], setAside: [] }).join();

test('a schedule worked out by hand passes, and costs what its delivery and its load do', () => {
  expect(faults(shop(), tasks())).toBe('');
  expect(scorer(shop(), shop().jobs)(tasks()).penalty).toBe(100 + 2 * 4 + 3 + 5);
});

test.each([
  ['a load on the day of grinding', (_, list) => (list[2] = load(4, 'a', 'b')), /before it is ready/],
  ['a load in the night', (_, list) => (list[2] = load(40, 'a', 'b')), /nobody is there/],
  ['two loads a day', (_, list) => list.splice(2, 1, load(24, 'a'), load(34, 'b')), /limit for the day/],
  ['too many pieces', ({ jobs }) => (jobs[0].pieces = 4), /limit for the day/],
  ['too much effort', ({ jobs }) => (jobs[0].effort = 6), /limit for the day/],
  ['a short first day', ({ machines }) => (machines[0].firstDay = { tasks: 1 }), /limit for the day/],
  ['a step’s own cooling', ({ jobs }) => (jobs[0].steps[1].cooling = 'oil'), /mixes cooling/],
  ['a step’s own soak', ({ jobs }) => (jobs[0].steps[1].soakC = 21), /soak temperatures/],
  [
    'a fixed task too soon',
    (problem, list) => ([problem.fixed, list[0].fixed] = [[grind(1, 'a')], 0]),
    /as it was fixed/,
  ],
  [
    'a step in a closed batch',
    (problem, list) => ([problem.fixed, list[2].fixed] = [[load(24, 'a')], 0]),
    /as it was fixed/,
  ],
  [
    'tasks out of turn',
    (problem, list) => {
      problem.fixed = ['b', 'a'].map((job) => ({ ...grind(0, job), inTurn: true }));
      [list[0].fixed, list[1].fixed] = [1, 0];
    },
    /as it was fixed/,
  ],
])('the check finds %s', (_, spoil, fault) => {
  const [problem, list] = [shop(), tasks()];
  spoil(problem, list);
  expect(faults(problem, list)).toMatch(fault);
});

test('days and limits that bind nothing leave a problem to the usual search', () => {
  const machines = [{ id: 'M', firstDay: { tasks: undefined }, daily: {} }];
  expect(isSettled({ days: [24], machines, jobs: [] })).toBe(false);
  expect(isSettled({ days: [24], machines: [{ id: 'M', daily: { tasks: 1 } }], jobs: [] })).toBe(true);
});

describe.each(['auto', 'nsga3', 'nsga2'])('fixed work with %s', (method) => {
  const solve = solverOn();
  /** Each step's start, in the schedule with the least penalty. */
  const starts = async (problem) => {
    const { front } = await solve(schedulePlanner, problem, { method, seed: 1, iterations: 3 });
    const [{ tasks: found }] = front.toSorted((a, b) => a.penalty - b.penalty);
    return Object.fromEntries(
      found.flatMap(({ start, steps }) => steps.map(({ job, step }) => [job + step, start])),
    );
  };

  test('a pin gets the steps before it done in time, though the earlier schedule had them later', async () => {
    const start = [grind(24, 'a'), grind(0, 'b'), load(48, 'a', 'b')];
    const problem = { ...shop(), start, fixed: [load(30, 'a')] };
    problem.machines[0].daily = { tasks: 1 };
    expect(await starts(problem)).toEqual({ a0: 0, a1: 30, b0: 24, b1: 48 });
  });

  test('a pin that cannot be kept starts as soon as it can', async () => {
    expect((await starts({ ...shop(), fixed: [load(5, 'a')] })).a1).toBe(24);
  });

  test('a given batch may be too heavy, start in the night and take its own hours', async () => {
    const problem = { ...shop(), fixed: [{ ...load(41, 'a'), hours: 20 }] };
    problem.jobs[0].kg = 5000;
    problem.jobs[1].releaseHours = 24;
    expect(await starts(problem)).toMatchObject({ a1: 41, b1: 61 });
  });

  test('others join an open batch', async () => {
    expect(await starts({ ...shop(), fixed: [{ ...load(26, 'a'), open: true }] })).toMatchObject({ b1: 26 });
  });

  test('batches that wait for each other in a circle still give a schedule', async () => {
    const problem = shop();
    for (const job of problem.jobs) job.steps = [{ batch: 'treat' }, { batch: 'treat' }];
    const crossed = (start, first, second) => ({
      machines: ['oven'],
      start,
      steps: [first, second].map((job, step) => ({ job, step })),
    });
    problem.fixed = [crossed(0, 'a', 'b'), crossed(24, 'b', 'a')];
    expect(await starts(problem)).toEqual({ a0: 0, b0: 24, a1: 24, b1: 48 });
  });

  test('due first takes no notice of what is best', async () => {
    const deadline = (id, hours, once) => ({ id, deadlines: [{ hours, once, perHour: 0 }] });
    const problem = {
      ...shop(),
      jobs: ['a', 'b'].map((id) => ({ id, delivery: id, steps: [{ hours: { grinder: 2 } }] })),
      deliveries: [deadline('a', 1, 1), deadline('b', 2, 9)],
    };
    expect(await starts({ ...problem, unsearched: 'dueFirst' })).toEqual({ a0: 0, b0: 2 });
    expect(await starts(problem)).toEqual({ a0: 2, b0: 0 });
  });
});

test("grinders who are free share a day's effort, with their backlogs", async () => {
  const lotsOn = async (backlog) => {
    const problem = {
      ...{ planner: 'shop', earlyWeight: 0, lateWeight: 1, days: [24, 48], unsearched: 'dueFirst' },
      machines: [
        { id: 'A', firstEffort: backlog },
        { id: 'B', firstEffort: 0 },
      ],
      jobs: [0, 2, 4, 6].map((releaseHours) => ({
        ...{ id: `${releaseHours}`, releaseHours, effort: 10 },
        steps: [{ hours: { A: 1, B: 1 } }],
      })),
    };
    const { front } = await solverOn()(schedulePlanner, problem, { method: 'auto', seed: 1, iterations: 1 });
    return front[0].tasks.filter(({ machines }) => machines[0] === 'A').length;
  };
  expect(await lotsOn(0)).toBe(2);
  expect(await lotsOn(20)).toBe(1);
});
