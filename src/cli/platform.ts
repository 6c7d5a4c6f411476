import { readFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import type { Platform } from '../engine/pool';
import type { Searcher } from '../engine/searcher';

/** A place in the built package, from dist/cli/, where this code runs. */
export const builtPath = (path: string): URL => new URL(path, import.meta.url);

export const nodePlatform: Platform = {
  startWorker() {
    const worker = new Worker(builtPath('./worker.js'));
    return {
      searcher: wrap<Searcher>(nodeEndpoint(worker)),
      died: new Promise((_, reject) => {
        worker.on('error', reject);
        worker.on('exit', (code) => reject(new Error(`exit ${code}`)));
      }),
      terminate: () => void worker.terminate(),
    };
  },
  loadKernel: async (name) => WebAssembly.compile(await readFile(builtPath(`../kernels/${name}.wasm`))),
};
