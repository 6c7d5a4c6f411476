import { begin, reserve } from '../core/host';
import { Reader } from '../core/reader';
import { Search, Tuning } from '../core/search';
import { Fitness } from './iga/fitness';
import { GeneticSearch } from './iga/search';
import { Plan } from './plan';
import { Problem } from './problem';
import { Relaxation } from './relaxation';
import { TreatSearch } from './search';

export { adopt, bound, merit, plan, reserve, step } from '../core/host';

function create(reader: Reader, method: i32, tuning: Tuning): Search {
  const problem = new Problem(reader);
  const empty = new Plan(problem);
  const relaxation = new Relaxation(problem);
  if (method == 0) return new TreatSearch(problem, empty, relaxation);
  if (method == 1) return new GeneticSearch(problem, empty, relaxation, tuning);
  return unreachable();
}

/** `method` counts in the order of `methods` in src/planners/treat/planner.ts. */
export function start(method: i32, seed: u32, population: i32, generations: i32): void {
  begin(seed, new Tuning(population, generations), method, create);
}

/**
 * For comparing with the paper's tables: the address of the kg, fill, variance, leeway and fitness
 * of all pieces of the problem in the reserved room, as one load of its first furnace.
 */
export function measureAsOneLoad(): usize {
  const problem = new Problem(new Reader(reserve(0)));
  const fitness = new Fitness(problem);
  fitness.begin(0);
  for (let order = 0; order < problem.orderCount; order++) fitness.add(order, problem.quantity[order]);
  return changetype<usize>(
    StaticArray.fromArray<f64>([fitness.kg, fitness.fill, fitness.variance, fitness.leeway, fitness.value]),
  );
}
