import { wrap } from 'comlink';
import { t } from '../foundry/messages';
import { Pool, type Platform } from './pool';
import type { Searcher } from './searcher';

const KERNEL_URLS = import.meta.glob<string>('../../dist/kernels/*.wasm', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});
/** More workers add little to a search, and each holds its own copy of the problem. */
const MOST_WORKERS = 8;

/** Rejects when the worker fails to load or throws outside a call. */
export function deathOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) =>
    worker.addEventListener('error', (event) => reject(new Error(event.message || t.engine.workerLost))),
  );
}

const browserPlatform: Platform = {
  startWorker() {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    return { searcher: wrap<Searcher>(worker), died: deathOf(worker), terminate: () => worker.terminate() };
  },
  // Not `compileStreaming`, which needs the host to send the right media type.
  loadKernel: async (name) =>
    WebAssembly.compile(await (await fetch(KERNEL_URLS[`../../dist/kernels/${name}.wasm`]!)).arrayBuffer()),
};

export const pool = new Pool(browserPlatform, Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2));
