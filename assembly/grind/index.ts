import { begin } from '../core/host';
import { Reader } from '../core/reader';
import { Search, Tuning } from '../core/search';
import { AutoSearch } from './auto/search';
import { Colony } from './paper/colony';
import { Problem } from './problem';

export { adopt, bound, merit, plan, reserve, step } from '../core/host';

function create(reader: Reader, method: i32, tuning: Tuning): Search {
  const problem = new Problem(reader);
  if (method == 0) return new AutoSearch(problem);
  if (method == 1) return new Colony(problem, tuning);
  return unreachable();
}

/** `method` counts in the order of `methods` in src/planners/grind/planner.ts. */
export function start(method: i32, seed: u32, population: i32, generations: i32): void {
  begin(seed, new Tuning(population, generations), method, create);
}
