import { wrap } from 'comlink';
import { deathOf } from '../../engine/death';
import type { Reading, ReadOptions } from '../../sheets/reading';
import type { Sheets } from '../../sheets/worker';

/** Reads in a worker of its own, whose memory goes with it. */
export async function readInWorker(file: File, options: ReadOptions): Promise<Reading> {
  const worker = new Worker(new URL('../../sheets/worker.ts', import.meta.url), { type: 'module' });
  try {
    return await Promise.race([wrap<Sheets>(worker).read(file, options), deathOf(worker)]);
  } finally {
    worker.terminate();
  }
}
