// What each kernel and its twin are given. Every trial has many cases, so that no branch predictor learns one by heart.
import { range, sum } from '../../../src/foundry/lists';
import { grindPlanner } from '../../../src/planners/grind/planner';
import { diceFor, grindDay, shuffled } from '../problems';
import { decodingTwin } from './decoding';
import { knapsackTwin } from './knapsack';
import { sortingTwin } from './sorting';
import { subsetSumTwin } from './subset-sum';

function populations(cases: number, members: number) {
  const dice = diceFor(1);
  return [3, members, cases, ...range(3 * members * cases).map(() => dice.share())];
}

/** Heats of 4 t in tenths of a kg, whose castings' priorities lie within `spread`. */
function heats(cases: number, castings: number, spread: number) {
  const dice = diceFor(1);
  const weights = range(cases * castings).map(() => Math.round(120 * 200 ** dice.share()));
  const worths = weights.map((weight) => weight * (0.95 - spread * dice.share()));
  return [cases, ...Array(cases).fill(40_000), weights.length, ...weights, ...worths];
}

function sequences(cases: number) {
  const [dice, problem] = [diceFor(1), grindDay(1, 500, 20)];
  const pieces = sum(problem.orders, ({ quantity }) => quantity);
  const drawn = range(cases).flatMap(() => shuffled(dice, pieces));
  return [pieces, cases, ...drawn, ...grindPlanner.encode(problem).numbers!];
}

/** `probe` ends the names of two exports of probe/index.ts. */
export const TRIALS = [
  {
    name: 'Non-dominated sorting, 184 schedules',
    probe: 'Sorting',
    twin: sortingTwin,
    cases: 40,
    numbersOf: (cases) => populations(cases, 184),
  },
  {
    name: 'Non-dominated sorting, 1,000 schedules',
    probe: 'Sorting',
    twin: sortingTwin,
    cases: 4,
    numbersOf: (cases) => populations(cases, 1000),
  },
  {
    name: 'Knapsack, 200 castings',
    probe: 'Knapsack',
    twin: knapsackTwin,
    cases: 40,
    numbersOf: (cases) => heats(cases, 200, 0.8),
  },
  {
    name: 'Knapsack, 200 castings of near-equal priority',
    probe: 'Knapsack',
    twin: knapsackTwin,
    cases: 40,
    numbersOf: (cases) => heats(cases, 200, 0.01),
  },
  {
    name: 'Subset sum, 24 castings',
    probe: 'SubsetSum',
    twin: subsetSumTwin,
    cases: 200,
    numbersOf: (cases) => heats(cases, 24, 0),
  },
  {
    name: 'Grinding decoder and fitness (no SIMD)',
    probe: 'Decoding',
    twin: decodingTwin,
    cases: 40,
    numbersOf: sequences,
  },
];
