import { randomShare } from '../../core/random';

export function chance(share: f64): bool {
  return randomShare() < share;
}

/** A number of days from 0, mostly small. */
export function distance(mean: f64): i32 {
  return i32(-mean * Math.log(1 - randomShare()));
}
