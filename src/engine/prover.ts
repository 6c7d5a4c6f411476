// The worker that runs HiGHS for one proof. It hears nothing while HiGHS runs, so it is stopped by ending it.
import { expose } from 'comlink';
import { proveDay, type Claim } from '../plan/proof/day';
import type { Proof } from '../planners/proof/proof';
import { startHighs } from './highs';

const prover = {
  async prove(highs: WebAssembly.Module, claim: Claim, tell: (proof: Proof) => void): Promise<Proof> {
    return proveDay(await startHighs(highs), claim, (proof) => void tell(proof));
  },
};
export type Prover = typeof prover;

expose(prover);
