import type { Slice } from './kernel';

const SLICE_MS = 25;
/** Trading a front copies many plans, so its slices grow to this. */
const FRONT_SLICE_MS = 100;
const SLICE_STEPS = 50;

/**
 * Slices until `until` on the clock of `performance.now()`, and for `leastMs` from the first.
 * There is always one, as a plan is always owed.
 */
export function* timeSlices(until: number, isFront: boolean, leastMs = 0): Generator<Slice> {
  const began = performance.now();
  const deadline = Math.max(until, began + leastMs);
  const spentAt = (time: number): number => (time >= deadline ? 1 : (time - began) / (deadline - began));
  let now = began;
  do {
    const usualMs = isFront ? Math.min(FRONT_SLICE_MS, SLICE_MS + now - began) : SLICE_MS;
    const ms = Math.max(0.01, Math.min(usualMs, deadline - now));
    yield { ms, spentBefore: spentAt(now), spentAfter: spentAt(now + ms) };
    now = performance.now();
  } while (now < deadline);
}

export function* iterationSlices(iterations: number): Generator<Slice> {
  for (let done = 0; done < iterations; done += SLICE_STEPS) {
    const steps = Math.min(SLICE_STEPS, iterations - done);
    yield { steps, spentBefore: done / iterations, spentAfter: (done + steps) / iterations };
  }
}

export function* withClosingStep(slices: Iterable<Slice>): Generator<Slice> {
  yield* slices;
  yield { steps: 1, spentBefore: 1, spentAfter: 1 };
}
