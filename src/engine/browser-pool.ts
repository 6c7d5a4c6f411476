import { wrap } from 'comlink';
import { deathOf } from './death';
import { Pool, type Platform } from './pool';
import type { Searcher } from './searcher';

const KERNEL_URLS = import.meta.glob<string>('../../dist/kernels/*.wasm', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});
/** More workers add little to a search, and each holds its own copy of the problem. */
const MOST_WORKERS = 8;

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
