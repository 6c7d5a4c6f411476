import { randomBelow } from '../../core/random';

/** Greater than any count of kinds or workers, and so prime to it. */
const PRIMES: StaticArray<i32> = [
  1000000007, 1000000009, 1000000021, 1000000033, 1000000087, 1000000093, 1000000097, 1000000103,
];

/** From 1 to `most`, with every order of magnitude as likely as the next. */
export function randomLot(most: i32): i32 {
  return most == 1 ? 1 : 1 + randomBelow(max(1, most >> randomBelow(32 - clz(most))));
}

/** A random stride that visits each of `count` places once. */
export function strideFor(count: i32): i32 {
  return PRIMES[randomBelow(PRIMES.length)] % count;
}
