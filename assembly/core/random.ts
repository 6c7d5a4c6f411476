// One SplitMix64 stream per kernel instance, so that a seed fixes the whole run.
let state: u64 = 0;

export function seedRandom(seed: u32): void {
  state = u64(seed) * 0xd1342543de82ef95;
}

export function randomBits(): u64 {
  state += 0x9e3779b97f4a7c15;
  let mixed = state;
  mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return mixed ^ (mixed >> 31);
}

/** A whole number from 0 to `count` − 1. */
export function randomBelow(count: i32): i32 {
  return i32(((randomBits() >> 32) * u64(count)) >> 32);
}

/** A number from 0 up to, but not including, 1. */
export function randomShare(): f64 {
  return f64(i64(randomBits() >> 11)) * (1.0 / 9007199254740992.0);
}

export function shuffle(items: StaticArray<i32>, count: i32): void {
  for (let last = count - 1; last > 0; last--) {
    const other = randomBelow(last + 1);
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
}
