// The worker that runs the pool in a browser. Building problems, checking plans and writing
// reports take long for a large book, and here they do not hold up the page.
import { expose } from 'comlink';
import type { Day } from '../foundry/calendar';
import { setLocale, type Locale } from '../messages';
import type { Correction, CorrectionRequest } from '../foundry/mix';
import type { Scenario } from '../foundry/scenario';
import type { Shop } from '../foundry/shop';
import type { OnePlan, PlanControl } from '../plan/one-plan';
import { planAll } from '../plan/plan-all';
import { correct } from '../planners/charge/correct';
import { browserPool } from './browser-pool';
import { startHighs } from './highs';
import { once } from './once';

const PREVIEW_MS = 400;
/** The search waits while the best plan so far is written up, so that may take only this share of the time. */
const PREVIEW_SHARE = 0.15;

export type OnProgress<Report> = (spent: number, preview?: Report) => void;
export type PlanRequest = Pick<PlanControl, 'previous' | 'revision' | 'ms' | 'withoutDueFirst' | 'gently'>;

const kernels = new Map<string, WebAssembly.Module>();
let askForKernel: (name: string) => Promise<void>;
async function moduleOf(name: string): Promise<WebAssembly.Module> {
  await askForKernel(name);
  return kernels.get(name)!;
}
const pool = browserPool(moduleOf);
const highs = once(async () => startHighs(await moduleOf('highs')));
/** Every plan needs these two. The others load when a search asks for them. */
const warmUp = (): Promise<unknown> => Promise.all([pool.warmUp('melt'), pool.warmUp('schedule')]);
const stoppers = new Map<number, AbortController>();

/** Gives nothing if stopped before there is any result. */
async function run<Result>(
  search: number,
  locale: Locale,
  tell: OnProgress<Result>,
  work: (
    control: Pick<PlanControl, 'stop'> & { onProgress(spent: number, best?: () => Result): void },
  ) => Promise<Result>,
): Promise<Result | undefined> {
  const stopper = new AbortController();
  stoppers.set(search, stopper);
  let nextPreview = 0;
  const onProgress = (spent: number, best?: () => Result): void => {
    const began = performance.now();
    if (!best || began < nextPreview) return tell(spent);
    tell(spent, best());
    nextPreview = began + Math.max(PREVIEW_MS, (performance.now() - began) / PREVIEW_SHARE);
  };
  try {
    await setLocale(locale);
    return await work({ stop: stopper.signal, onProgress });
  } catch (error) {
    if (error === stopper.signal.reason) return undefined;
    throw error;
  } finally {
    stoppers.delete(search);
  }
}

const coordinator = {
  /**
   * The page's first call. `ask` answers by calling `takeKernel`, so that the module travels
   * straight to this worker: not every browser carries one over a callback's `MessageChannel`.
   */
  connect(ask: typeof askForKernel): void {
    askForKernel = ask;
  },

  takeKernel(name: string, module: WebAssembly.Module): void {
    kernels.set(name, module);
  },

  plan(
    search: number,
    scenario: Scenario,
    today: Day,
    locale: Locale,
    tell: OnProgress<OnePlan>,
    request?: PlanRequest,
  ): Promise<OnePlan | undefined> {
    return run(search, locale, tell, async (control) => {
      await warmUp();
      return planAll(scenario, today, pool.solve, { ...control, ...request, highs });
    });
  },

  async correct(shop: Shop, request: CorrectionRequest, locale: Locale): Promise<Correction> {
    await setLocale(locale);
    return correct(await highs(), shop, request);
  },

  async warmUp(locale: Locale): Promise<void> {
    await Promise.allSettled([warmUp(), setLocale(locale)]);
  },

  stop(search: number): void {
    stoppers.get(search)?.abort();
  },
};
export type Coordinator = typeof coordinator;

expose(coordinator);
