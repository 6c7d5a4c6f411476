// The page's way to HiGHS.
import { proxy, wrap } from 'comlink';
import { stateOf } from '../foundry/scenario';
import type { Claim } from '../plan/proof/day';
import type { Proof } from '../planners/proof/proof';
import { deathOf } from './death';
import { highsModule } from './highs-module';
import type { Prover } from './prover';

/** HiGHS looks at its clock only between its steps, and some are long. */
const GRACE_SECONDS = 5;

/** Aborting ends the worker at once, and gives what it had found. */
export async function proveInWorker(claim: Claim, stop: AbortSignal): Promise<Proof> {
  const worker = new Worker(new URL('./prover.ts', import.meta.url), { type: 'module' });
  let latest: Proof = { ending: 'timeUp', held: 0, score: 0 };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const ended = new Promise<Proof>((resolve) => {
    stop.addEventListener('abort', () => resolve({ ...latest, ending: 'stopped' }));
    timer = setTimeout(() => resolve(latest), 1000 * (claim.seconds + GRACE_SECONDS));
  });
  try {
    const proving = highsModule().then((highs) =>
      wrap<Prover>(worker).prove(
        highs,
        { ...claim, scenario: stateOf(claim.scenario) },
        proxy((proof: Proof) => (latest = proof)),
      ),
    );
    return await Promise.race([proving, ended, deathOf(worker)]);
  } finally {
    clearTimeout(timer);
    worker.terminate();
  }
}
