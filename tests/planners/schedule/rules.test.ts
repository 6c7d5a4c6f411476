import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchSteps } from '../../../src/planners/schedule/batch-steps';
import { checkSchedulePlan } from '../../../src/planners/schedule/check';
import { picksOf } from '../../../src/planners/schedule/picks';
import { plannable } from '../../../src/planners/schedule/plannable';
import { parseScheduleProblem } from '../../../src/planners/schedule/parse';
import { scorer } from '../../../src/planners/schedule/score';
import { shopProblems } from './problems';

const furnace = { kind: 'melt', minKg: 400, maxKg: 1000, setupHours: 1, hoursPerTonne: 2, kw: 100 };
const route = [{ hours: { saw: 3 } }, { batch: 'melt', waitHours: 4 }];
const job = (id, kg, more) => ({ id, kg, family: 'A', steps: route, ...more });
const shop = () => ({
  planner: 'shop',
  earlyWeight: 0.5,
  lateWeight: 2,
  factors: { materialPerKg: 1, gridPerKwh: 0.5 },
  machines: [
    { id: 'saw', kw: 10, idleKw: 2, off: [[2, 4]] },
    { id: 'F1', ...furnace, off: [[20, 30]] },
    { id: 'F2', ...furnace },
  ],
  jobs: [job('a', 200, { dueHours: 13 }), job('b', 300, { dueHours: 19 })],
});
const tasks = () => [
  { machines: ['saw'], start: 0, end: 5, steps: [{ job: 'a', step: 0 }] },
  { machines: ['saw'], start: 6, end: 9, steps: [{ job: 'b', step: 0 }] },
  {
    machines: ['F1'],
    start: 9,
    end: 11,
    steps: [
      { job: 'a', step: 1 },
      { job: 'b', step: 1 },
    ],
  },
];
const faults = (problem, schedule) =>
  checkSchedulePlan(problem, { front: [{ tasks: schedule }], setAside: [] });

test('a schedule worked out by hand passes, and scores as by hand', () => {
  expect(faults(shop(), tasks())).toEqual([]);
  expect(scorer(shop(), shop().jobs)(tasks())).toEqual({
    makespan: 15,
    penalty: 2 * 2 + 0.5 * 4,
    carbon: 500 + 30 + 1 + 100,
  });
});

test.each([
  [/two tasks/, (_, list) => Object.assign(list[1], { start: 4, end: 7 })],
  [/works 1\sh, and needs 3/, (_, list) => (list[0].end = 1)],
  [/starts or ends in off time/, (_, list) => Object.assign(list[0], { start: 3, end: 7 })],
  [/before it is ready/, (problem) => (problem.jobs[0].releaseHours = 1)],
  [/runs into off time/, (_, list) => Object.assign(list[2], { start: 19, end: 21 })],
  [/several furnaces/, (_, list) => list[2].machines.push('F2')],
  [/with room for/, (problem) => (problem.jobs[0].pouredKg = 800)],
  [
    /under the minimum/,
    (problem) => Object.assign(problem, { strictMinLoad: true, jobs: [job('a', 50), job('b', 50)] }),
  ],
  [/mixes alloy families/, (problem) => (problem.jobs[0].family = 'B')],
  [/machine that can do it/, (_, list) => (list[1].machines = ['F2'])],
  [/not planned/, (_, list) => list.shift()],
  [/planned twice/, (_, list) => list.push({ ...list[1], start: 40, end: 43 })],
])('the check finds %s', (fault, spoil) => {
  const [problem, schedule] = [shop(), tasks()];
  spoil(problem, schedule);
  expect(faults(problem, schedule).join()).toMatch(fault);
});

test.each([
  ['machines[1].maxKg', (problem) => delete problem.machines[1].maxKg],
  ['machines[0].off[1]', (problem) => problem.machines[0].off.push([3, 5])],
  ['jobs[0].steps[0].hours', (problem) => (problem.jobs[0].steps = [{ hours: { lathe: 1 } }])],
  ['jobs[0].steps[0]', (problem) => (problem.jobs[0].steps = [{}])],
  ['jobs[1].kg', (problem) => delete problem.jobs[1].kg],
  ['objectives[0]', (problem) => (problem.objectives = ['profit'])],
])('a bad %s is refused by name', (field, spoil) => {
  const problem = shop();
  spoil(problem);
  expect(() => parseScheduleProblem(problem)).toThrow(`${field} `);
});

test('jobs that no schedule can hold are set aside, each with its reason', () => {
  const jobs = [
    job('shared', 1900),
    job('huge', 2001),
    job('lost', 500, { steps: [{ batch: 'treat' }] }),
    job('rare', 100, { family: 'B' }),
  ];
  const { setAside } = plannable({ ...shop(), strictMinLoad: true, jobs });
  expect(setAside.map(({ job, reason }) => `${job} ${reason}`)).toEqual([
    'huge tooHeavy',
    'lost noMachine',
    'rare underMinimum',
  ]);
});

test('strict batches are found where filling them one by one fails', () => {
  const machines = [{ id: 'saw' }, { id: 'F', ...furnace, minKg: 1000 }];
  const jobs = [500, 400, 400, 300, 200, 200].map((kg, index) => job(`j${index}`, kg));
  expect(plannable({ ...shop(), strictMinLoad: true, machines, jobs }).setAside).toEqual([]);
});

test('strict batches are found again for loads that were cut into jobs', () => {
  const load = fc.record({
    lowC: fc.integer({ min: 850, max: 950 }),
    pieces: fc.array(fc.tuple(fc.integer({ min: 270, max: 330 }), fc.nat(50)), {
      minLength: 3,
      maxLength: 3,
    }),
  });
  const holds = (loads) => {
    const jobs = loads
      .flatMap(({ lowC, pieces }) =>
        pieces.map(([kg, above]) => ({ kg, soakC: lowC + above, steps: [{ batch: 'treat' }] })),
      )
      .map((drawn, index) => ({ id: `j${index}`, ...drawn }));
    const machines = [{ id: 'oven', ...furnace, kind: 'treat', minKg: 800 }];
    expect(plannable({ ...shop(), strictMinLoad: true, maxSpreadC: 50, machines, jobs }).setAside).toEqual(
      [],
    );
  };
  fc.assert(fc.property(fc.array(load, { minLength: 5, maxLength: 15 }), holds), { seed: 1, numRuns: 20 });
});

test('strict batches hold every batch step of the jobs that stay, each within one group', () => {
  const holds = (problem) => {
    const { jobs, batches } = plannable({ ...problem, strictMinLoad: true });
    expect(batches.flat()).toHaveLength(jobs.flatMap(batchSteps).length);
    for (const batch of batches) expect(new Set(batch.map(({ group }) => group)).size).toBe(1);
  };
  fc.assert(fc.property(shopProblems(), holds), { seed: 1, numRuns: 60 });
});

test('each pick is the best at its own, and the balanced one is near the best in all', () => {
  const front = [
    [10, 90, 9],
    [20, 20, 6],
    [40, 0, 9],
    [50, 90, 5],
  ].map(([makespan, penalty, carbon]) => ({ makespan, penalty, carbon }));
  expect(picksOf(front)).toEqual({ fastest: 0, balanced: 1, onTime: 2, leastCarbon: 3 });
});
