import { begin } from '../core/host';
import { Reader } from '../core/reader';
import { Search, Tuning } from '../core/search';
import { Network } from './network';
import { TimingSearch } from './search';

export { adopt, bound, merit, plan, reserve, step } from '../core/host';

function create(reader: Reader, _method: i32, _tuning: Tuning): Search {
  return new TimingSearch(new Network(reader));
}

export function start(method: i32, seed: u32, population: i32, generations: i32): void {
  begin(seed, new Tuning(population, generations), method, create);
}
