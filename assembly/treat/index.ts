import { begin } from '../core/host';
import { Reader } from '../core/reader';
import { Search, Tuning } from '../core/search';
import { GeneticSearch } from './paper/search';
import { Plan } from './plan';
import { Problem } from './problem';
import { Relaxation } from './relaxation';
import { AutoSearch } from './auto/search';

export { adopt, bound, merit, plan, reserve, step } from '../core/host';

function create(reader: Reader, method: i32, tuning: Tuning): Search {
  const problem = new Problem(reader);
  const empty = new Plan(problem);
  const relaxation = new Relaxation(problem);
  if (method == 0) return new AutoSearch(problem, empty, relaxation);
  if (method == 1) return new GeneticSearch(problem, empty, relaxation, tuning);
  return unreachable();
}

/** `method` counts in the order of `methods` in src/planners/treat/planner.ts. */
export function start(method: i32, seed: u32, population: i32, generations: i32): void {
  begin(seed, new Tuning(population, generations), method, create);
}
