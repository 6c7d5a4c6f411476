// The worker that runs HiGHS for one proof. It hears nothing while HiGHS runs, so it is stopped by ending it.
import { expose } from 'comlink';
import loadHighs from 'highs';
import { proveDay, type Claim } from '../plan/proof/day';
import type { Proof } from '../planners/proof/proof';

/** The loader documents a `wasmModule` option, but ignores it and fetches the file. It heeds Emscripten's hook. */
function startHighs(module: WebAssembly.Module): ReturnType<typeof loadHighs> {
  return new Promise((resolve, reject) => {
    const options = {
      wasmModule: module,
      instantiateWasm: (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void =>
        void WebAssembly.instantiate(module, imports).then(done).catch(reject),
    };
    loadHighs(options).then(resolve, reject);
  });
}

const prover = {
  async prove(highs: WebAssembly.Module, claim: Claim, tell: (proof: Proof) => void): Promise<Proof> {
    return proveDay(await startHighs(highs), claim, (proof) => void tell(proof));
  },
};
export type Prover = typeof prover;

expose(prover);
