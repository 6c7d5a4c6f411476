export function startReader(): Worker {
  return new Worker(new URL('../../sheets/worker.ts', import.meta.url), { type: 'module' });
}
