import { describe, expect, test } from 'vitest';
import { checkTreatPlan } from '../../../src/planners/treat/check';
import { parseTreatProblem } from '../../../src/planners/treat/problem';
import { order, problemOf } from './problems';

const problem = problemOf(
  [{ capacityKg: 1000, minKg: 200, loads: 2 }],
  [
    order('A', 100, { quantity: 12 }),
    order('air', 100, { cooling: 'air' }),
    order('cool', 100, { soakC: 870 }),
    order('hot', 100, { soakC: 930 }),
    order('hotter', 100, { soakC: 940 }),
    order('light', 1, { mayRunLight: true }),
  ],
  { maxSpreadC: 50, maxOffSetpointC: 30 },
);
const load = (pieces, more = {}) => ({
  furnace: 'H0',
  setpointC: 900,
  items: Object.entries(pieces).map(([order, pieces]) => ({ order, pieces })),
  ...more,
});

describe('check', () => {
  test('passes loads at the limits', () => {
    expect(checkTreatPlan(problem, { loads: [load({ A: 10 }), load({ A: 1, hot: 1 })] })).toEqual([]);
    expect(checkTreatPlan(problem, { loads: [load({ light: 1 })] })).toEqual([]);
  });

  test.each([
    ['no such furnace', [load({ A: 2 }, { furnace: 'X' })]],
    ['no order Z', [load({ Z: 2 })]],
    ['must be whole', [load({ A: 2.5 })]],
    ['mixes cooling', [load({ A: 2, air: 1 })]],
    ['none of its castings', [load({ A: 2 }, { setpointC: 905 })]],
    ['apart', [load({ A: 1, cool: 1, hot: 1 })]],
    ['from the setpoint', [load({ A: 1, hotter: 1 })]],
    ['the furnace takes', [load({ A: 11 })]],
    ['the minimum load', [load({ A: 1 })]],
    ['runs at most 2', [load({ A: 2 }), load({ A: 2 }), load({ A: 2 })]],
    ['of 12 ordered', [load({ A: 7 }), load({ A: 6 })]],
  ])('finds "%s"', (words, loads) => {
    expect(checkTreatPlan(problem, { loads })).toEqual([expect.stringContaining(words)]);
  });
});

describe('parse', () => {
  test('keeps a valid problem, and fills in the usual weights', () => {
    expect(parseTreatProblem({ ...problem, dueWeight: undefined, spreadWeight: undefined })).toEqual(problem);
  });

  test.each([
    ['maxSpreadC', { maxSpreadC: -1 }],
    ['furnaces[0].loads', { furnaces: [{ id: 'H', capacityKg: 1, loads: 1.5 }] }],
    ['orders[0].kg', { orders: [order('A', 0)] }],
    ['orders[0].soakC', { orders: [order('A', 1, { soakC: 'hot' })] }],
    ['orders[0].mayRunLight', { orders: [order('A', 1, { mayRunLight: 1 })] }],
    ['orders[1].id', { orders: [order('A', 1), order('A', 2)] }],
  ])('names %s', (field, change) => {
    expect(() => parseTreatProblem({ ...problem, ...change })).toThrow(field);
  });
});
