import { t } from '../messages';
import { Refusal } from '../foundry/refusal';

/**
 * A search's set-up fills tables whose sizes are products of the problem's counts, and no budget cuts it
 * short. Each limit lies where set-up takes several seconds, far beyond any foundry.
 * `sizes` are named by the problem's JSON fields. @throws Refusal
 */
export function checkSizes(sizes: Record<string, [size: number, most: number]>): void {
  for (const [what, [size, most]] of Object.entries(sizes))
    if (size > most) throw new Refusal(t.schema.tooMany(what, size, most));
}

/** Furnaces or machines of one problem. */
export const MOST_MACHINES = 50_000;
/** Of a furnace or a worker with an order. */
export const MOST_PAIRS = 100_000_000;
/** In a table that goes to the kernel. */
export const MOST_ENTRIES = 10_000_000;
