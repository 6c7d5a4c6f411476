import { randomShare } from '../../core/random';

export function chance(share: f64): bool {
  return randomShare() < share;
}

/** A whole number from 0, mostly small: an exponential draw, rounded down. */
export function distance(mean: f64): i32 {
  return i32(-mean * Math.log(1 - randomShare()));
}
