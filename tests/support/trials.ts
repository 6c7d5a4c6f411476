import { planAll } from '../../src/plan/plan-all';
import { solverOn } from './solve';

const solve = solverOn('release');

/** Trials of a fixed number of steps, so that they come out the same on any machine. */
export const trialsOn =
  (today, iterations = 10) =>
  ({ scenario, previous, gently }) =>
    planAll(scenario, today, solve, { previous, gently, iterations, withoutDueFirst: true });
