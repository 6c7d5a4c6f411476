// Long work is written as a generator that yields wherever it may pause, so that a stop is heard.

export type Steps<Result> = Generator<void, Result, void>;

const STRETCH_MS = 10;

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets messages in between stretches. Rejects with the reason of `stop` once it is aborted. */
export async function paced<Result>(steps: Steps<Result>, stop?: AbortSignal): Promise<Result> {
  let began = performance.now();
  for (;;) {
    const step = steps.next();
    if (step.done || performance.now() - began > STRETCH_MS) {
      await nextTask();
      stop?.throwIfAborted();
      began = performance.now();
    }
    if (step.done) return step.value;
  }
}

/** A timer would wait for a second or more in a tab that is out of sight. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
