// Running a search, for `plan` and `solve`.
import { availableParallelism } from 'node:os';
import { Pool } from '../engine/pool';
import { t } from '../messages';
import { cli } from '../messages/en/cli';
import { Refusal } from '../foundry/refusal';
import type { SearchSettings } from '../foundry/scenario';
import type { Planner, Solve } from '../planners/planner';
import type { Arguments, Flags } from './arguments';
import { say } from './output';
import { nodePlatform } from './platform';

export const SEARCH_FLAGS: Flags = {
  method: 'value',
  ms: 'value',
  iterations: 'value',
  seed: 'value',
  workers: 'value',
};

const MOST_MS = 24 * 60 * 60 * 1000;
const MOST_ITERATIONS = 1_000_000_000;
const MOST_SEED = 2 ** 32 - 1;
const MOST_WORKERS = 64;

export interface Engine {
  solve: Solve;
  settings: SearchSettings;
  /** Ctrl-C aborts `stop`. */
  control: { stop: AbortSignal; iterations?: number };
}

/** @throws Refusal */
export function searchFlagsOf(
  planner: Pick<Planner<unknown, unknown>, 'name' | 'methods'>,
  given: Arguments,
): { settings: SearchSettings; iterations?: number; workers?: number } {
  given.refuseBoth('ms', 'iterations');
  const method = given.text('method') ?? planner.methods[0]!;
  if (!planner.methods.includes(method))
    throw new Refusal(t.engine.unknownMethod(method, planner.name, planner.methods));
  const settings = {
    method,
    seed: given.whole('seed', 0, MOST_SEED) ?? 1,
    ms: given.whole('ms', 1, MOST_MS),
  };
  const iterations = given.whole('iterations', 1, MOST_ITERATIONS);
  return { settings, iterations, workers: given.whole('workers', 1, MOST_WORKERS) };
}

/** Starts the workers before `work`, so that a slow start eats no short budget, and ends them after it. */
export async function withEngine(
  planner: Pick<Planner<unknown, unknown>, 'name' | 'kernel' | 'methods'>,
  given: Arguments,
  work: (engine: Engine) => Promise<void>,
): Promise<void> {
  const { settings, iterations, workers } = searchFlagsOf(planner, given);
  const pool = new Pool(nodePlatform, workers ?? availableParallelism());
  const stopper = new AbortController();
  // Under npx, one Ctrl-C arrives twice: from the terminal, and passed on by npm.
  process.on('SIGINT', () => stopper.abort());
  try {
    await pool.warmUp(planner.kernel);
    await work({ solve: pool.solve, settings, control: { stop: stopper.signal, iterations } });
    if (stopper.signal.aborted) say(cli.stopped);
  } finally {
    pool.close();
  }
}
