import { wrap } from 'comlink';
import { deathOf } from './death';
import { Pool, type Platform, type WorkerHandle } from './pool';
import type { Searcher } from './searcher';

/** More workers add little to a search, and each holds its own copy of the problem. */
const MOST_WORKERS = 8;

function startWorker(): WorkerHandle {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { searcher: wrap<Searcher>(worker), died: deathOf(worker), terminate: () => worker.terminate() };
}

export function browserPool(loadKernel: Platform['loadKernel']): Pool {
  return new Pool({ startWorker, loadKernel }, Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2));
}
