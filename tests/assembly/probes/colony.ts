import { Reader } from '../../../assembly/core/reader';
import { Status, Tuning } from '../../../assembly/core/search';
import { Colony } from '../../../assembly/grind/paper/colony';
import { Problem } from '../../../assembly/grind/problem';

export { reserve } from '../../../assembly/core/host';

/** The decoder's work in a whole run of `idabc`. Without limits, every sequence takes the same. */
export function workOfRun(address: usize, sources: i32, cycles: i32): f64 {
  const colony = new Colony(new Problem(new Reader(address)), new Tuning(sources, cycles));
  while (colony.step(0) == Status.Searching);
  return f64(colony.decoder.work);
}
