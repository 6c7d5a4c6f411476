// What every part of the benchmark shares.
import { nodePlatform } from '../../src/cli/platform';
import { Pool } from '../../src/engine/pool';
import { range } from '../../src/foundry/lists';

export interface Options {
  /** A smoke run with one seed and tiny budgets, whose figures mean nothing. */
  quick: boolean;
  /** Keeps a picture beside the page, where the run writes it, and gives the Markdown that shows it. */
  picture(name: string, description: string, svg: string): string;
}

/** Measures, and gives its figures as Markdown. */
export type Section = (options: Options) => Promise<string>;

export const seedsUpTo = (count: number, { quick }: Options) =>
  range(quick ? 1 : count).map((index) => index + 1);

export function median(values: readonly number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** To so many significant digits, but never cutting a whole number short. */
export function figure(value: number, digits = 3) {
  const decimals =
    value === 0 ? 0 : Math.min(6, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value)))));
  return value.toLocaleString('en-GB', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function table(head: readonly string[], rows: readonly (readonly (string | number)[])[]) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The product's own pool on real workers, started and with its kernels compiled, so that no start-up is timed. */
export async function withPool<Result>(workers: number, work: (pool: Pool) => Promise<Result>) {
  const pool = new Pool(nodePlatform, workers);
  try {
    for (const kernel of ['melt', 'treat', 'grind', 'schedule']) await pool.warmUp(kernel);
    return await work(pool);
  } finally {
    pool.close();
  }
}
