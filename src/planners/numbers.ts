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

/** 0, then the total after each amount. */
export function runTotals(amounts: readonly number[]): number[] {
  const totals = [0];
  for (const amount of amounts) totals.push(totals.at(-1)! + amount);
  return totals;
}

/** Where each run starts once all are laid end to end, and then where the last one ends. */
export function runStarts(runs: readonly ArrayLike<unknown>[]): number[] {
  return runTotals(runs.map(({ length }) => length));
}

/** Drops the noise of adding up decimals from a figure of a plan. */
export const tidy = (value: number): number => Number(value.toPrecision(13));
