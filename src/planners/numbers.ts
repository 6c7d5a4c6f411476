// Helpers for writing a problem as the flat run of numbers that assembly/core/reader.ts reads.
import { sum } from '../foundry/lists';

export function joinNumbers(parts: readonly ArrayLike<number>[]): Float64Array {
  const numbers = new Float64Array(sum(parts, (part) => part.length));
  let at = 0;
  for (const part of parts) {
    numbers.set(part, at);
    at += part.length;
  }
  return numbers;
}

/** Where each run starts once all are laid end to end, and then where the last one ends. */
export function runStarts(runs: readonly ArrayLike<unknown>[]): number[] {
  const starts = [0];
  for (const run of runs) starts.push(starts.at(-1)! + run.length);
  return starts;
}

/** Drops the noise of adding up decimals from a figure of a plan. */
export const tidy = (value: number): number => Number(value.toPrecision(13));
