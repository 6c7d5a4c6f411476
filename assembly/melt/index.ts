import { begin } from '../core/host';
import { Reader } from '../core/reader';
import { Search, Tuning } from '../core/search';
import { BookSearch } from './book/search';
import { DaySearch } from './day/search';
import { Problem as DeliverProblem } from './deliver/problem';
import { DeliverSearch } from './deliver/search';
import { Bats } from './papers/bats';
import { PaperSearch } from './papers/search';
import { Whales } from './papers/whales';
import { Goal, Problem } from './problem';

export { adopt, bound, merit, plan, reserve, step } from '../core/host';

function create(reader: Reader, method: i32, tuning: Tuning): Search {
  if (reader.takes(Goal.Deliver)) return new DeliverSearch(new DeliverProblem(reader));
  const problem = new Problem(reader);
  if (method == 1) return new PaperSearch(problem, new Bats(tuning));
  if (method == 2) return new PaperSearch(problem, new Whales(tuning));
  if (method == 0 && problem.goal == Goal.Value) return new DaySearch(problem);
  if (method == 0) return new BookSearch(problem);
  return unreachable();
}

/** `method` counts in the order of `methods` in src/planners/melt/planner.ts. */
export function start(method: i32, seed: u32, population: i32, generations: i32): void {
  begin(seed, new Tuning(population, generations), method, create);
}
