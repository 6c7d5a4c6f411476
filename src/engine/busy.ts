// Lets any tab see that a search, a proof or an export runs in any other, so that an update never cuts one off.
const LOCK = 'pourplan-search';
/** Searches of one comparison follow each other with only a moment between. */
const CALM_MS = 400;

export function whileBusy<Result>(work: Promise<Result>): Promise<Result> {
  // There are no locks on a plain-HTTP host, and no updates either.
  navigator.locks?.request(LOCK, { mode: 'shared' }, () => work).catch(() => {});
  return work;
}

/** Resolves once no tab has searched for a moment. */
export async function untilCalm(): Promise<void> {
  for (let calm = 0; calm < 2;) {
    await new Promise((resolve) => setTimeout(resolve, CALM_MS));
    calm = (await navigator.locks.query()).held?.some(({ name }) => name === LOCK) ? 0 : calm + 1;
  }
}
