import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMeltPlan } from '../../../src/planners/melt/check';
import { deliverCost } from '../../../src/planners/melt/deliver/score';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { jobbingWeeks } from '../../bench/deliver/problems';
import { BUILDS, solverOn } from '../../support/solve';
import { leastCost } from './deliver-brute-force';
import { deliverProblems } from './deliver-problems';

/** Each order is its own delivery. */
const weeks = (orders, rest = {}) => ({
  planner: 'melt',
  goal: 'deliver',
  rounds: 1,
  days: [0, 1, 4],
  furnaces: [{ id: 'F', capacityKg: 100 }],
  orders: orders.map((order, index) => ({
    ...{ id: `O${index}`, delivery: `O${index}`, family: 'A', pouredKg: 50, quantity: 1, priority: 0 },
    ...order,
  })),
  deliveries: orders.map(({ dueDay = 4 }, index) => ({ id: `O${index}`, dueDay, lateCost: 10, dayCost: 1 })),
  ...rest,
});
const heat = (round, kgByOrder, family = 'A') => ({
  round,
  furnace: 'F',
  family,
  pours: Object.entries(kgByOrder).map(([order, kg]) => ({ order, kg })),
});
const ordersIn = ({ heats }, round) =>
  heats.flatMap((one) => (one.round === round ? one.pours.map(({ order }) => order) : [])).sort();

const tiny = fc
  .sample(
    deliverProblems({ orders: 3, quantity: 2, days: 3, rounds: 2, furnaces: 2, kg: 100 }).filter(
      ({ days, rounds, furnaces }) => days.length * rounds * furnaces.length <= 6,
    ),
    { seed: 1, numRuns: 100 },
  )
  .map((problem) => ({ problem, least: leastCost(problem) }));

describe.each(BUILDS)('auto for delivering on time, %s build', (build) => {
  const solve = solverOn(build);
  const plan = (problem, iterations = 4, seed = 1) =>
    solve(meltPlanner, problem, { method: 'auto', seed, iterations });

  test('finds the optimum of nearly every tiny problem, and its bound is never above it', async () => {
    let misses = 0;
    for (const { problem, least } of tiny) {
      const { score, bound } = await plan(problem, 8);
      expect(bound).toBeLessThanOrEqual(least + 1e-6);
      expect(score).toBeGreaterThanOrEqual(least - 1e-6);
      if (score > least + 1e-6) misses++;
    }
    expect(misses).toBeLessThanOrEqual(2);
  });

  test('keeps every rule, and is never worse than its start', () =>
    fc.assert(
      fc.asyncProperty(deliverProblems(), async (problem) => {
        const first = await plan(problem);
        expect(checkMeltPlan(problem, first)).toEqual([]);
        const again = await plan({ ...problem, start: first.heats }, 1, 2);
        expect(again.score).toBeLessThanOrEqual(first.score + 1e-6);
      }),
      { seed: 2, numRuns: 50 },
    ));

  test('keeps fixed heats and every rule, from a start that breaks rules and with orders that must be poured', () =>
    fc.assert(
      fc.asyncProperty(deliverProblems(), deliverProblems(), async (drawn, other) => {
        const plain = await plan({ ...drawn, dueFirst: true });
        const problem = {
          ...drawn,
          orders: drawn.orders.map((order, index) => ({ ...order, mustPour: index % 7 === 0 })),
          fixed: plain.heats
            .filter(({ round }) => round < 2)
            .map((one) => ({ ...one, closed: one.round === 0 })),
          start: (await plan({ ...other, dueFirst: true })).heats,
        };
        expect(checkMeltPlan(problem, await plan(problem))).toEqual([]);
      }),
      { seed: 3, numRuns: 50 },
    ));

  test('gives the same plan for the same seed and iterations', async () => {
    for (const problem of fc.sample(deliverProblems(), { seed: 4, numRuns: 5 }))
      expect(await plan(problem)).toEqual(await plan(problem));
  });

  test('lets one heavy line be late rather than three, which going by due date does not', async () => {
    const light = { pouredKg: 100, dueDay: 2 };
    const problem = weeks([{ pouredKg: 100, quantity: 3, dueDay: 1 }, light, light, light], {
      days: [0, 1, 2, 3, 4, 5],
    });
    expect((await plan({ ...problem, dueFirst: true })).score).toBe(11 + 11 + 12 + 13);
    expect((await plan(problem)).score).toBe(14);
  });

  test('starts a large, full book at under a third of the cost of going by due date', async () => {
    const problem = jobbingWeeks(1, { lines: 1200, families: 30, days: 40, rounds: 5, furnaces: 2 });
    const { score } = await plan({ ...problem, dueFirst: true });
    // The second step builds one start, and makes no move.
    expect((await plan(problem, 2)).score).toBeLessThan(score / 3);
  });

  test('gives small pieces of several families the best order of heats', async () => {
    const line = (family, quantity) => ({ family, pouredKg: 2, quantity, dueDay: 0 });
    const problem = weeks([line('A', 100), line('B', 25), line('B', 25), line('C', 10)], {
      days: [0, 1, 2, 3],
    });
    const best = await plan(problem, 12);
    expect(best.heats.map(({ family }) => family)).toEqual(['B', 'C', 'A', 'A']);
    expect(best.score).toBe(11 + 13);
  });

  test("fills today's heat with work that is not yet due", async () => {
    const problem = weeks([{ dueDay: 0 }, { quantity: 3, priority: 0.01 }]);
    expect(ordersIn(await plan(problem), 0)).toEqual(['O0', 'O1']);
  });

  test('pours first what must be poured, even in a light heat', async () => {
    const problem = weeks([{ dueDay: 0 }, { family: 'B', pouredKg: 5, mustPour: true }], {
      furnaces: [{ id: 'F', capacityKg: 100, minKg: 40 }],
    });
    expect(ordersIn(await plan(problem), 0)).toEqual(['O1']);
  });

  test('shares a casting between two furnaces, and makes way for it', async () => {
    const problem = weeks(
      [
        { family: 'B', dueDay: 1 },
        { pouredKg: 180, dueDay: 0 },
      ],
      {
        furnaces: ['F', 'G'].map((id) => ({ id, capacityKg: 100 })),
      },
    );
    const best = await plan(problem);
    expect(ordersIn(best, 0)).toEqual(['O1', 'O1']);
    expect(best.score).toBe(0);
  });
});

describe('the check of a plan for several days', () => {
  const two = [heat(0, { O0: 50 }), heat(1, { O1: 50 })];
  const flask = { flasks: { S: 1 }, holdDays: 2 };
  const other = [two[0], heat(1, { O1: 50 }, 'B')];
  const washes = [{ from: ['A'], to: ['B'] }];
  const both = [heat(0, { O0: 50, O1: 50 })];

  test.each([
    [/earliest day/, weeks([{ fromDay: 1 }, {}]), two],
    [/Working day 2: .*flask/i, weeks([flask, flask], { flasks: { S: 1 } }), two],
    [/wash heat/, weeks([{}, { family: 'B' }], { washes }), other],
    [
      /moulds take 4 h/,
      weeks([{ mouldingHours: 2 }, { mouldingHours: 2 }], { mouldingHoursPerDay: 3 }),
      both,
    ],
    [/only in G/, weeks([{ furnace: 'G' }, {}]), two],
    [/settled/, weeks([{}, {}], { fixed: [{ ...two[0], closed: true }] }), both],
    [/O0/, weeks([{ firstDayLimit: 0 }, {}]), two],
    [/minimum/, weeks([{}], { furnaces: [{ id: 'F', capacityKg: 100, minKg: 60 }] }), [two[0]]],
  ])('finds %s', (fault, problem, heats) => {
    expect(checkMeltPlan(problem, { heats })).toEqual([expect.stringMatching(fault)]);
  });

  test('the cost counts late days, heats, wash heats, light heats and metal', () => {
    const problem = weeks([{ priority: 0.1 }, { family: 'B', dueDay: 1 }, { dueDay: 3 }], {
      ...{ washes, heatCost: 0.5, lightCost: 3 },
      furnaces: [{ id: 'F', capacityKg: 100, minKg: 60 }],
    });
    expect(deliverCost(problem, [two[0], heat(2, { O1: 50 }, 'B')])).toBe(13 + 12 + 3 * 0.5 + 2 * 3 - 5);
  });
});

test.each([
  [/days/, { days: undefined }],
  [/days\[1\]/, { days: [2, 2] }],
  [/orders\[0\]\.delivery.*"O0"/, { deliveries: [] }],
])('a bad problem is refused with %s', (message, change) => {
  expect(() => meltPlanner.parse(weeks([{}], change))).toThrow(message);
});
