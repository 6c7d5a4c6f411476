// From hours to the kernel's whole ticks, always rounding to the safe side.
import { runStarts } from '../numbers';
import type { Window } from './hours';

export function ticksUp(hours: number, ticksPerHour: number): number {
  return Math.max(0, Math.ceil(hours * ticksPerHour - 1e-6));
}

/** Rounded outward, and joined where they touch, so that work always follows a window. */
export function windowTicks(hours: readonly Window[] | undefined, ticksPerHour: number): Window[] {
  const windows: Window[] = [];
  for (const [fromHours, toHours] of hours ?? []) {
    const from = Math.max(0, Math.floor(fromHours * ticksPerHour + 1e-6));
    const to = Math.ceil(toHours * ticksPerHour - 1e-6);
    const last = windows.at(-1);
    if (to <= from) continue;
    if (last && from <= last[1]) last[1] = to;
    else windows.push([from, to]);
  }
  return windows;
}

/** Each machine's windows, as assembly/schedule/shifts.ts reads them. */
export function windowNumbers(windows: Window[][]): number[][] {
  const all = ([] as Window[]).concat(...windows);
  return [runStarts(windows), all.map(([from]) => from), all.map(([, to]) => to)];
}
