import { expect, test } from 'vitest';
import { Refusal } from '../../../src/foundry/refusal';
import { parseMeltProblem } from '../../../src/planners/melt/problem';

const FURNACE = { id: 'F1', capacityKg: 1000 };
const ORDER = { id: 'O1', family: 'A', pouredKg: 100, quantity: 2, priority: 0.5 };
const PROBLEM = { planner: 'melt', goal: 'value', rounds: 2, furnaces: [FURNACE], orders: [ORDER] };
const second = (change) => ({ orders: [ORDER, { ...ORDER, id: 'O2', ...change }] });

test('a valid problem is kept as it is, and the whole book needs no rounds', () => {
  expect(parseMeltProblem(PROBLEM)).toEqual(PROBLEM);
  expect(parseMeltProblem({ ...PROBLEM, goal: 'clear', rounds: undefined }).goal).toBe('clear');
});

test.each([
  ['goal is "fast"', { goal: 'fast' }],
  ['rounds is missing', { rounds: undefined }],
  ['rounds is 1.5', { rounds: 1.5 }],
  ['furnaces is "F1"', { furnaces: 'F1' }],
  ['furnaces[0].capacityKg is 0', { furnaces: [{ ...FURNACE, capacityKg: 0 }] }],
  ['furnaces[0].downRounds[1] is -1', { furnaces: [{ ...FURNACE, downRounds: [0, -1] }] }],
  ['flasks.L is -2', { flasks: { L: -2 } }],
  ['orders[1].id is "O1"', second({ id: 'O1' })],
  ['orders[1].family is missing', second({ family: undefined })],
  ['orders[1].pouredKg is "100"', second({ pouredKg: '100' })],
  ['orders[1].quantity is 2.5', second({ quantity: 2.5 })],
  ['orders[1].priority is -1', second({ priority: -1 })],
  ['orders[1].flasks.constructor is "two"', second({ flasks: { constructor: 'two' } })],
])('refuses with: %s', (words, change) => {
  const parse = () => parseMeltProblem({ ...PROBLEM, ...change });
  expect(parse).toThrow(Refusal);
  expect(parse).toThrow(words);
});
