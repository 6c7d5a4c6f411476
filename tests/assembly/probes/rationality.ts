import { Reader } from '../../../assembly/core/reader';
import { Rationality } from '../../../assembly/schedule/papers/rationality';
import { Problem } from '../../../assembly/schedule/problem';

export { reserve } from '../../../assembly/core/host';

/** Of one batch of the steps whose bits are set, in the problem at `address`. */
export function rationalityOf(address: usize, bits: i32): f64 {
  const rationality = new Rationality(new Problem(new Reader(address)));
  const steps = new StaticArray<i32>(popcnt(bits));
  for (let index = 0; bits != 0; bits &= bits - 1) steps[index++] = ctz(bits);
  rationality.begin(steps, steps.length);
  for (let index = 1; index < steps.length; index++) rationality.add(steps[index], steps, steps.length);
  return rationality.valueWith(steps[0]);
}
