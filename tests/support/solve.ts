import { readFileSync } from 'node:fs';
import { Pool } from '../../src/engine/pool';
import { Searcher } from '../../src/engine/searcher';

/** The release kernels overrun silently; the checked ones trap. */
export const BUILDS = ['checked', 'release'] as const;

/** A platform whose workers run in this thread. */
export function inlinePlatform(build = 'checked') {
  return {
    startWorker() {
      const searcher = new Searcher();
      return {
        searcher: {
          start: async (module, task) => searcher.start(module, task),
          advance: async (slice, rival) => searcher.advance(slice, rival),
          end: async () => searcher.end(),
        },
        died: new Promise(() => {}),
        terminate() {},
      };
    },
    loadKernel: (name) =>
      WebAssembly.compile(readFileSync(`dist/kernels/${build === 'checked' ? 'checked/' : ''}${name}.wasm`)),
  };
}

/** A `Solve` that throws where the plan fails its planner's check. */
export function solverOn(build = 'checked', workers = 1) {
  return new Pool(inlinePlatform(build), workers).solve;
}
