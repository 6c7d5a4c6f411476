import { begin } from '../core/host';
import { Reader } from '../core/reader';
import { Search, Tuning } from '../core/search';
import { AutoSearch } from './auto/search';
import { FrontKeeper } from './front';
import { isPureMakespan, MakespanSearch } from './makespan/search';
import { nsga2, nsga3 } from './papers/search';
import { Problem } from './problem';
import { SettledKeeper } from './settled/keeper';
import { SettledSearch } from './settled/search';
import { Terms } from './settled/terms';

export { adopt, bound, merit, plan, reserve, step } from '../core/host';

const KEEPER = -1;

function create(reader: Reader, method: i32, tuning: Tuning): Search {
  const problem = new Problem(reader);
  if (reader.whole()) {
    const terms = new Terms(reader, problem);
    if (method == KEEPER) return new SettledKeeper(terms);
    return new SettledSearch(terms);
  }
  if (method == KEEPER) return new FrontKeeper(problem);
  if (method == 0 && isPureMakespan(problem)) return new MakespanSearch(problem);
  if (method == 1) return nsga3(problem, tuning);
  if (method == 2) return nsga2(problem, tuning);
  return new AutoSearch(problem);
}

/** `method` counts in the order of `methods` in src/planners/schedule/planner.ts. */
export function start(method: i32, seed: u32, population: i32, generations: i32): void {
  begin(seed, new Tuning(population, generations), method, create);
}
