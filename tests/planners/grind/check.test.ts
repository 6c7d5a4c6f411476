import { expect, test } from 'vitest';
import { checkGrindPlan } from '../../../src/planners/grind/check';
import { problemOf } from './problems';

const problem = problemOf(
  [
    { skill: 2, backlogEffort: 1, maxEffort: 6 },
    { backlogPieces: 1, maxPieces: 3 },
    { backlogEffort: 9, maxEffort: 5 },
  ],
  [
    { effort: 3, skill: 2 },
    { effort: 2, quantity: 3 },
  ],
);
const assignmentsOf = (shares) => shares.map(([order, worker, pieces]) => ({ order, worker, pieces }));
const fine = ['O0', 'W0', 1];
const valid = [fine, ['O1', 'W0', 1], ['O1', 'W1', 2]];

test('passes a plan that fills two workers, beside a backlog over its limit', () => {
  expect(checkGrindPlan(problem, { assignments: assignmentsOf(valid), waiting: [] })).toEqual([]);
});

test.each([
  ['There is no order O9.', [['O9', 'W0', 1]]],
  ['There is no worker W9.', [['O0', 'W9', 1]]],
  ['W1 is given 1.5 of O1; it must be one or more whole pieces.', [['O1', 'W1', 1.5]]],
  ['W1 is given 0 of O1; it must be one or more whole pieces.', [['O1', 'W1', 0]]],
  ['W1 is given O0, which needs skill 2.', [['O0', 'W1', 1]]],
  ['W0 has an effort of 8; the limit is 6.', [fine, ['O1', 'W0', 2]]],
  ['W2 has an effort of 11; the limit is 5.', [['O1', 'W2', 1]]],
  ['W1 has 4 pieces; the limit is 3.', [['O1', 'W1', 3]]],
  ['O0 has 2 pieces given out, of 1 to grind.', [fine, fine]],
  ['O1 waits although W0 has room.', [fine, ['O1', 'W1', 2]]],
])('says "%s"', (violation, shares) => {
  expect(checkGrindPlan(problem, { assignments: assignmentsOf(shares) })).toContain(violation);
});

test.each([
  [[]],
  [[{ order: 'O0', pieces: 2, reason: 'limits' }]],
  [[{ order: 'O0', pieces: 1, reason: 'skill' }]],
] as const)('catches the waiting list %j', (waiting) => {
  const assignments = assignmentsOf([
    ['O1', 'W0', 2],
    ['O1', 'W1', 1],
  ]);
  expect(checkGrindPlan(problem, { assignments, waiting: [...waiting] })).toEqual([
    'The list of waiting work is wrong about O0.',
  ]);
});
