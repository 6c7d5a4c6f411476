import { expect, test } from 'vitest';
import { parseGrindProblem } from '../../../src/planners/grind/problem';
import { problemOf } from './problems';

test('takes the usual weights where none are given', () => {
  const problem = parseGrindProblem({ planner: 'grind', workers: [], orders: [] });
  expect(problem).toMatchObject({ effortWeight: 0.7, countWeight: 0.3 });
});

test.each([
  ['countWeight', { ...problemOf([], []), countWeight: -1 }],
  ['workers[0].skill', problemOf([{ skill: 'high' }], [])],
  ['workers[1].id', problemOf([{}, { id: 'W0' }], [])],
  ['workers[0].maxPieces', problemOf([{ maxPieces: 2.5 }], [])],
  ['orders[0].effort', problemOf([], [{}])],
  ['orders[1].quantity', problemOf([], [{ effort: 1 }, { effort: 1, quantity: -1 }])],
  ['1,001 workers', problemOf(Array(1001).fill({}), [])],
  ['2,000,000,000 pieces', problemOf([], Array(2).fill({ effort: 1, quantity: 1e9 }))],
])('names %s', (place, problem) => {
  expect(() => parseGrindProblem(problem)).toThrow(place);
});
