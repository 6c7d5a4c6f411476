import { expect, test } from 'vitest';
import { range } from '../../src/foundry/lists';
import { parseGrindProblem } from '../../src/planners/grind/problem';
import { parseMeltProblem } from '../../src/planners/melt/problem';
import { parseScheduleProblem } from '../../src/planners/schedule/parse';
import { parseTreatProblem } from '../../src/planners/treat/problem';

const many = (count, item) => range(count).map((index) => ({ id: `${index}`, ...item(index) }));

const melt = ({ furnaces, orders = 1, families = 1, rounds, downRounds }) =>
  parseMeltProblem({
    planner: 'melt',
    goal: rounds ? 'value' : 'clear',
    rounds,
    furnaces: many(furnaces, () => ({ capacityKg: 1000, downRounds })),
    orders: many(orders, (index) => ({
      family: `${index % families}`,
      pouredKg: 9,
      quantity: 1,
      priority: 1,
    })),
  });
const treat = ({ furnaces, loads = 1, orders = 1, quantity = 1 }) =>
  parseTreatProblem({
    planner: 'treat',
    maxSpreadC: 20,
    furnaces: many(furnaces, () => ({ capacityKg: 1000, loads })),
    orders: many(orders, () => ({ kg: 9, quantity, cooling: 'air', soakC: 900, dueDays: 1 })),
  });
const grind = ({ workers, orders }) =>
  parseGrindProblem({
    planner: 'grind',
    workers: many(workers, () => ({ skill: 1 })),
    orders: many(orders, () => ({ effort: 1, quantity: 1, skill: 1 })),
  });
const shop = ({ machines, jobs = 1, families = 1 }) =>
  parseScheduleProblem({
    planner: 'shop',
    earlyWeight: 1,
    lateWeight: 1,
    machines: many(machines, () => ({ kind: 'melt', maxKg: 1000, hoursPerTonne: 1 })),
    jobs: many(jobs, (index) => ({ kg: 9, family: `${index % families}`, steps: [{ batch: 'melt' }] })),
  });

test.each([
  ['furnaces × downRounds is 200,002,000', melt, { furnaces: 2000, downRounds: [100_000] }],
  ['furnaces × rounds is 2,000,000', melt, { furnaces: 2000, rounds: 1000 }],
  ['furnaces × family is 12,000,000', melt, { furnaces: 3000, orders: 4000, families: 4000 }],
  ['furnaces × orders is 110,000,000', melt, { furnaces: 10_000, orders: 11_000 }],
  ['furnaces is 50,001', melt, { furnaces: 50_001 }],
  ['furnaces × loads is 20,000,000', treat, { furnaces: 2000, loads: 10_000, quantity: 10_000 }],
  ['furnaces × orders is 110,000,000', treat, { furnaces: 10_000, orders: 11_000 }],
  ['workers × orders is 100,001,000', grind, { workers: 1000, orders: 100_001 }],
  ['machines × (family + cooling) is 6,000,000', shop, { machines: 3000, jobs: 2000, families: 2000 }],
  ['machines × batch is 260,000,000', shop, { machines: 20_000, jobs: 13_000 }],
])('refuses a problem where %s', (message, parse, sizes) => {
  expect(() => parse(sizes)).toThrow(message);
});

test('takes a large foundry, and counts no rounds or loads that cannot be used', () => {
  expect(melt({ furnaces: 50, orders: 7500, families: 200, rounds: 1000 }).orders).toHaveLength(7500);
  expect(melt({ furnaces: 2000, rounds: 5, downRounds: [100_000] }).furnaces).toHaveLength(2000);
  expect(treat({ furnaces: 2000, loads: 10_000, quantity: 10 }).furnaces).toHaveLength(2000);
});
