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

const REHEARSAL_MS = 50;
const PREVIEW_MS = 400;
/** The search waits while the best plan so far is written up, so that may take only this share of the time. */
const PREVIEW_SHARE = 0.15;

/** The parts since the last `spent`, if there are any, make up the best plan so far. */
export type Tell = (news: { part: Partial<OnePlan> } | { spent: number }) => unknown;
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
/** A search waits for it, rather than start workers of its own. */
let rehearsal: Promise<unknown> | undefined;

/** In parts, since a slow tablet would stall on unpacking a whole plan in one task. */
function send(plan: OnePlan, tell: Tell): Promise<unknown> {
  return Promise.all(Object.entries(plan).map(([key, part]) => tell({ part: { [key]: part } })));
}

function progressTo(tell: Tell): PlanControl['onProgress'] {
  let nextPreview = 0;
  return (spent, best) => {
    const began = performance.now();
    if (best && began >= nextPreview) {
      void send(best(), tell);
      nextPreview = began + Math.max(PREVIEW_MS, (performance.now() - began) / PREVIEW_SHARE);
    }
    void tell({ spent });
  };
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

  /** Sends the plan last, unless it is stopped before there is any. */
  async plan(
    search: number,
    scenario: Scenario,
    today: Day,
    locale: Locale,
    tell: Tell,
    request?: PlanRequest,
  ): Promise<void> {
    const stopper = new AbortController();
    stoppers.set(search, stopper);
    const control = { ...request, stop: stopper.signal, onProgress: progressTo(tell), highs };
    try {
      await (rehearsal ??= Promise.resolve());
      await setLocale(locale);
      await warmUp();
      await send(await planAll(scenario, today, pool.solve, control), tell);
    } catch (error) {
      if (error !== stopper.signal.reason) throw error;
    } finally {
      stoppers.delete(search);
    }
  },

  async correct(shop: Shop, request: CorrectionRequest, locale: Locale): Promise<Correction> {
    await setLocale(locale);
    return correct(await highs(), shop, request);
  },

  /** Before the first search only. Nearly half of a first plan's time would else go on compiling the code that makes it. */
  rehearse(sample: Scenario, today: Day, locale: Locale): void {
    rehearsal ??= Promise.all([warmUp(), setLocale(locale)])
      .then(() => planAll(sample, today, pool.solve, { ms: REHEARSAL_MS, withoutDueFirst: true }))
      .catch(() => {});
  },

  stop(search: number): void {
    stoppers.get(search)?.abort();
  },
};
export type Coordinator = typeof coordinator;

expose(coordinator);
