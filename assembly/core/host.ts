// The exports that every kernel shares. src/engine/kernel.ts is the other side.
import { seedRandom } from './random';
import { Reader } from './reader';
import { Search, Tuning } from './search';

let search: Search | null = null;
let inbox = new StaticArray<i32>(0);

/** Room for the host to write a problem or a plan into; it is reused by the next call. */
export function reserve(bytes: i32): usize {
  if (inbox.length * 4 < bytes) inbox = new StaticArray<i32>(bytes / 4 + bytes / 16 + 1);
  return changetype<usize>(inbox);
}

/** Starts the search that `create` makes of the problem in the reserved room. */
export function begin(
  seed: u32,
  tuning: Tuning,
  method: i32,
  create: (reader: Reader, method: i32, tuning: Tuning) => Search,
): void {
  seedRandom(seed);
  search = create(new Reader(changetype<usize>(inbox)), method, tuning);
}

export function step(spent: f64): i32 {
  return search!.step(spent);
}

export function merit(): f64 {
  return search!.merit;
}

export function bound(): f64 {
  return search!.bound;
}

export function plan(): usize {
  return changetype<usize>(search!.plan());
}

/** Hands the search the incumbent, which the host has written into the reserved room. */
export function adopt(): void {
  search!.adopt(inbox);
}
