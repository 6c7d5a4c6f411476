// An AssemblyScript kernel for the benchmark alone. It reads and writes what the shop's kernel does.
import { begin } from '../../../../assembly/core/host';
import { Reader } from '../../../../assembly/core/reader';
import { Search, Tuning } from '../../../../assembly/core/search';
import { FrontKeeper } from '../../../../assembly/schedule/front';
import { Problem } from '../../../../assembly/schedule/problem';
import { MoeaD } from './moea-d';
import { SmsEmoa } from './sms-emoa';
import { Spea2 } from './spea2';

export { adopt, bound, merit, plan, reserve, step } from '../../../../assembly/core/host';

function create(reader: Reader, method: i32): Search {
  const problem = new Problem(reader);
  if (method == 0) return new Spea2(problem);
  if (method == 1) return new MoeaD(problem);
  if (method == 2) return new SmsEmoa(problem);
  return new FrontKeeper(problem);
}

export function start(method: i32, seed: u32): void {
  begin(seed, new Tuning(0, 0), method, (reader, method) => create(reader, method));
}
