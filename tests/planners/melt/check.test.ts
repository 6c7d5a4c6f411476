import { expect, test } from 'vitest';
import { checkMeltPlan } from '../../../src/planners/melt/check';

const PROBLEM = {
  planner: 'melt',
  goal: 'value',
  rounds: 2,
  furnaces: [
    { id: 'F1', capacityKg: 1000, minKg: 200, capacityKgByFamily: { B: 300 } },
    { id: 'F2', capacityKg: 1000, downRounds: [1] },
  ],
  flasks: { L: 4 },
  orders: [
    { id: 'small', family: 'A', pouredKg: 100, quantity: 12, priority: 1 },
    { id: 'huge', family: 'A', pouredKg: 1500, quantity: 1, priority: 1 },
    { id: 'slow', family: 'A', pouredKg: 200, quantity: 3, priority: 1, dailyLimit: 1 },
    { id: 'boxed', family: 'B', pouredKg: 200, quantity: 3, priority: 1, flasks: { L: 2 } },
    { id: 'asked', family: 'A', pouredKg: 10, quantity: 1, priority: 1, mustPour: true },
  ],
};

const heat = (round, furnace, family, pours) => ({
  round,
  furnace,
  family,
  pours: Object.entries(pours).map(([order, kg]) => ({ order, kg })),
});
const broken = (heats, problem = PROBLEM) =>
  checkMeltPlan(problem, { heats }).map((text) => text.replaceAll('\u00a0', ' '));

test('a plan with a shared casting, and a light heat that was asked for, passes', () => {
  const heats = [
    heat(0, 'F1', 'A', { huge: 1000 }),
    heat(0, 'F2', 'A', { huge: 500, small: 300, slow: 200 }),
  ];
  expect(broken([...heats, heat(1, 'F1', 'A', { asked: 10 })])).toEqual([]);
});

// prettier-ignore
test.each([
  ['no such furnace', [heat(0, 'F9', 'A', { small: 200 })]],
  ['no order ghost', [heat(0, 'F1', 'A', { ghost: 200 })]],
  ['lies outside the day', [heat(2, 'F1', 'A', { small: 200 })]],
  ['the furnace is down', [heat(1, 'F2', 'A', { small: 200 })]],
  ['planned twice', [heat(0, 'F1', 'A', { small: 200 }), heat(0, 'F1', 'A', { small: 200 })]],
  ['boxed is of another family', [heat(0, 'F1', 'A', { boxed: 200 })]],
  ['holds 1,100 kg; the furnace takes 1,000 kg', [heat(0, 'F1', 'A', { small: 1100 })]],
  ['holds 400 kg; the furnace takes 300 kg', [heat(0, 'F1', 'B', { boxed: 400 })]],
  ['the minimum charge is 200 kg', [heat(0, 'F1', 'A', { small: 100 })]],
  ['must be poured in whole pieces', [heat(0, 'F1', 'A', { small: 250 })]],
  ['only partly poured in round 1', [heat(0, 'F1', 'A', { huge: 1000 })]],
  ['13 pieces planned, of 12', [heat(0, 'F1', 'A', { small: 1000 }), heat(0, 'F2', 'A', { small: 300 })]],
  ['1 can be moulded in a day', [heat(0, 'F1', 'A', { slow: 400 })]],
  ['needs 6 L flasks; the stock is 4', [heat(0, 'F2', 'B', { boxed: 600 })]],
])('catches "%s", and nothing else', (words, heats) => {
  expect(broken(heats)).toEqual([expect.stringContaining(words)]);
});

test('a casting cannot be shared across rounds', () => {
  expect(broken([heat(0, 'F1', 'A', { huge: 1000 }), heat(1, 'F1', 'A', { huge: 500 })])).toHaveLength(2);
});

test('the whole book must be cleared, but flasks, moulding limits and the minimum charge do not bind', () => {
  const problem = { ...PROBLEM, goal: 'clear', orders: PROBLEM.orders.slice(2, 4) };
  const heats = [heat(0, 'F2', 'B', { boxed: 600 }), heat(7, 'F1', 'A', { slow: 600 })];
  expect(
    broken(heats, { ...problem, furnaces: PROBLEM.furnaces.map((each) => ({ ...each, minKg: 900 })) }),
  ).toEqual([]);
  expect(broken(heats.slice(0, 1), problem)).toEqual(['slow has only 0 of its 3 pieces planned.']);
});
