// The kernel of the whole-shop schedule. `auto` is one of four searches, chosen by what the problem holds;
// docs/maintainers/schedule-search.md gives the overview.
import { begin } from '../core/host';
import { Reader } from '../core/reader';
import { Search, Tuning } from '../core/search';
import { AutoSearch } from './auto/search';
import { FrontKeeper } from './front';
import { isPureMakespan, MakespanSearch } from './makespan/search';
import { Lanes } from './metered/lanes';
import { Meter } from './metered/meter';
import { MeteredSearch } from './metered/search';
import { Decoder } from './papers/decoder';
import { Decoding } from './papers/decoding';
import { nsga2, nsga3 } from './papers/search';
import { Tasks } from './papers/tasks';
import { Problem } from './problem';
import { SettledDecoder } from './settled/decoder';
import { SettledKeeper } from './settled/keeper';
import { SettledSearch } from './settled/search';
import { Terms, Unsearched } from './settled/terms';

export { adopt, bound, merit, plan, reserve, step } from '../core/host';

const KEEPER = -1;
const METERED = 2;

function create(reader: Reader, method: i32, tuning: Tuning): Search {
  const problem = new Problem(reader);
  const meter = reader.takes(METERED) ? new Meter(reader, problem) : null;
  const terms = reader.whole() ? new Terms(reader, problem) : null;
  if (method == KEEPER) return terms ? new SettledKeeper(terms) : new FrontKeeper(problem);
  if (terms && (method == 0 || terms.unsearched != Unsearched.No)) return new SettledSearch(terms);
  if (meter && method == 0) return new MeteredSearch(meter);
  if (method == 0) return isPureMakespan(problem) ? new MakespanSearch(problem) : new AutoSearch(problem);
  const decoder: Decoding = terms
    ? new SettledDecoder(terms)
    : new Decoder(problem, new Tasks(problem), meter ? new Lanes(meter) : null);
  return method == 1 ? nsga3(problem, decoder, tuning) : nsga2(problem, decoder, tuning);
}

/** `method` counts in the order of `methods` in src/planners/schedule/planner.ts. */
export function start(method: i32, seed: u32, population: i32, generations: i32): void {
  begin(seed, new Tuning(population, generations), method, create);
}
