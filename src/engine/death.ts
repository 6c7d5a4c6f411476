import { t } from '../messages';

/** Rejects when the worker fails to load or throws outside a call; comlink's own calls would wait for ever. */
export function deathOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) =>
    worker.addEventListener('error', (event) => {
      // Else the error of a worker's worker would count as the death of both.
      event.preventDefault();
      reject(new Error(event.message || t.engine.workerLost));
    }),
  );
}
