// The worker that runs HiGHS for one proof. It hears nothing while HiGHS runs, so it is stopped by ending it.
import { expose } from 'comlink';
import loadHighs from 'highs';
import highsUrl from 'highs/runtime?url';
import { proveDay, type Claim } from '../planners/proof/day';
import type { Proof } from '../planners/proof/proof';

const prover = {
  async prove(claim: Claim, tell: (proof: Proof) => void): Promise<Proof> {
    // Not streamed, which needs the host to send the right media type.
    const wasmModule = await WebAssembly.compile(await (await fetch(highsUrl)).arrayBuffer());
    return proveDay(await loadHighs({ wasmModule }), claim, (proof) => void tell(proof));
  },
};
export type Prover = typeof prover;

expose(prover);
