import { begin } from '../core/host';
import { Reader } from '../core/reader';
import { Search, Tuning } from '../core/search';
import { Problem } from './problem';

export { adopt, bound, merit, plan, reserve, step } from '../core/host';

// eslint-disable-next-line @typescript-eslint/no-unused-vars
function create(reader: Reader, method: i32, tuning: Tuning): Search {
  new Problem(reader);
  return unreachable();
}

/** `method` counts in the order of `methods` in src/planners/melt/planner.ts. */
export function start(method: i32, seed: u32, population: i32, generations: i32): void {
  begin(seed, new Tuning(population, generations), method, create);
}
