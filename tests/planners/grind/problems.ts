import fc from 'fast-check';
import type { GrindProblem } from '../../../src/planners/grind/problem';
import { maybe } from '../../support/arbitraries';

export function problemOf(workers, orders): GrindProblem {
  return {
    planner: 'grind',
    effortWeight: 0.7,
    countWeight: 0.3,
    workers: workers.map((worker, index) => ({ id: `W${index}`, skill: 1, ...worker })),
    orders: orders.map((order, index) => ({ id: `O${index}`, skill: 1, quantity: 1, ...order })),
  };
}

const whole = (max: number, min = 0) => fc.integer({ min, max });
/** Whole numbers tie, tenths add up with noise, and sevenths have no last decimal. */
const amount = (most: number) =>
  fc.oneof(...[1, 1, 10, 7].map((parts) => whole(most * parts).map((count) => count / parts)));

function problems(mostWorkers: number, mostOrders: number, mostQuantity: number) {
  const share = Math.ceil((mostOrders * mostQuantity) / mostWorkers);
  const worker = fc.record({
    skill: whole(3, 1),
    backlogEffort: maybe(amount(6)),
    backlogPieces: maybe(whole(3)),
    maxEffort: maybe(amount(3 * share)),
    maxPieces: maybe(whole(share + 1)),
  });
  const order = fc.record({
    effort: amount(5),
    quantity: whole(mostQuantity),
    skill: fc.constantFrom(0, 1, 1, 1, 1.5, 2, 3),
    dueDays: maybe(whole(2, -1)),
  });
  return fc
    .tuple(
      fc.array(worker, { maxLength: mostWorkers, size: 'max' }),
      fc.array(order, { maxLength: mostOrders, size: 'max' }),
      fc.constantFrom(0.7, 0.7, 0, 1),
    )
    .map(([workers, orders, effortWeight]) => ({
      ...problemOf(workers, orders),
      effortWeight,
      countWeight: 1 - effortWeight,
    }));
}

export const tinyProblems = problems(3, 5, 2);
export const anyProblems = fc.oneof(problems(6, 20, 3), problems(10, 40, 20), problems(5, 8, 50_000));

/** A team whose limits are met exactly by one deal of all the work. */
export function brimful(workerCount: number, ordersEach: number): GrindProblem {
  const efforts = fc.sample(fc.noBias(whole(99, 10)), { seed: 3, numRuns: workerCount * ordersEach });
  const workers = Array.from({ length: workerCount }, (_, worker) => ({
    skill: worker % 3 === 0 ? 2 : 1,
    maxPieces: ordersEach,
    maxEffort:
      efforts.slice(worker * ordersEach, (worker + 1) * ordersEach).reduce((sum, tenths) => sum + tenths) /
      10,
  }));
  const orders = efforts.map((tenths, index) => ({
    effort: tenths / 10,
    skill: index % 2 ? workers[Math.floor(index / ordersEach)].skill : 1,
    dueDays: index % 5,
  }));
  return problemOf(workers, orders);
}
