// How long tasks take, in exact hours.
import { greatest, sum } from '../../foundry/lists';
import { batchKg, roomKg, type BatchKind, type Job, type Machine } from './problem';

export type Window = [from: number, to: number];

/** Hours by which two times may differ and still be the same. The check forgives more. */
export const SLACK = 1e-8;

/** Sorted and disjoint. */
export function joined(windows: Window[]): Window[] {
  const result: Window[] = [];
  for (const [from, to] of windows.toSorted(([a], [b]) => a - b)) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else if (to > from) result.push([from, to]);
  }
  return result;
}

export function without(windows: Window[], cuts: readonly Window[]): Window[] {
  const cut = (left: Window[], [start, end]: Window): Window[] =>
    left
      .flatMap(([from, to]): Window[] => [
        [from, Math.min(to, start)],
        [Math.max(from, end), to],
      ])
      .filter(([from, to]) => to > from + SLACK);
  return cuts.reduce(cut, windows);
}

/** Furnaces that melt together share the load in proportion to their size, and take as long as the slowest. */
export function batchHours(kind: BatchKind, furnaces: readonly Machine[], jobs: readonly Job[]): number {
  const share =
    sum(jobs, (job) => batchKg(job, kind)) / sum(furnaces, (furnace) => roomKg(furnace, jobs[0]!));
  const heaviestKg = greatest(jobs, (job) => job.pieceKg ?? job.kg ?? 0);
  return greatest(furnaces, (furnace) => {
    const { setupHours = 0, hoursPerTonne, minKg = 0 } = furnace;
    const kg = kind === 'melt' ? Math.max(minKg, share * roomKg(furnace, jobs[0]!)) : heaviestKg;
    return setupHours + (hoursPerTonne! * kg) / 1000;
  });
}

/** The first window that ends after `time`, or the number of windows. */
function windowAfter(off: Window[], time: number): number {
  let low = 0;
  let high = off.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (off[middle]![1] > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function offHours({ off = [] }: Pick<Machine, 'off'>, from: number, to: number): number {
  let hours = 0;
  if (to === from) return hours;
  for (let index = windowAfter(off, from); index < off.length && off[index]![0] < to; index++)
    hours += Math.min(to, off[index]![1]) - Math.max(from, off[index]![0]);
  return hours;
}

/** When a step that pauses over off time has had its hours. */
export function endOfWork({ off = [] }: Machine, start: number, hours: number): number {
  let end = start + hours;
  for (
    let index = windowAfter(off, start);
    hours > 0 && index < off.length && off[index]![0] < end - SLACK;
    index++
  )
    end += off[index]![1] - Math.max(start, off[index]![0]);
  return end;
}

/** The off window that keeps work from starting at `start` and going on for `unbroken` hours. */
export function firstOff(
  { off = [] }: Pick<Machine, 'off'>,
  start: number,
  unbroken: number,
): Window | undefined {
  const window = off[windowAfter(off, start + SLACK)];
  return window && window[0] < start + Math.max(SLACK, unbroken - SLACK) ? window : undefined;
}

/** The first time from `start` on at which no off window does so. */
export function firstClear(machine: Pick<Machine, 'off'>, start: number, unbroken: number): number {
  for (let off = firstOff(machine, start, unbroken); off; off = firstOff(machine, start, unbroken))
    start = off[1];
  return start;
}

/** From 0, given the hours at which the second and each later day begin. */
export function dayOf(days: readonly number[], time: number): number {
  let low = 0;
  let high = days.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (days[middle]! > time + SLACK) high = middle;
    else low = middle + 1;
  }
  return low;
}
