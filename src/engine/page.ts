// The page's way to the engine.
import { proxy, wrap, type Remote } from 'comlink';
import type { Day } from '../foundry/calendar';
import { currentLocale, t } from '../messages';
import type { Correction, CorrectionRequest } from '../foundry/mix';
import { Refusal } from '../foundry/refusal';
import { stateOf, type Scenario } from '../foundry/scenario';
import type { Shop } from '../foundry/shop';
import type { OnePlan } from '../plan/one-plan';
import { whileBusy } from './busy';
import { compileWasm } from './compile';
import type { Coordinator, PlanRequest, Tell } from './coordinator';
import { deathOf } from './death';
import { highsModule } from './highs-module';
import { hasSimd } from './simd';

const KERNEL_URLS = import.meta.glob<string>('../../dist/kernels/*.wasm', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

let running: { coordinator: Remote<Coordinator>; died: Promise<never> } | undefined;
let searches = 0;

function start(): NonNullable<typeof running> {
  const worker = new Worker(new URL('./coordinator.ts', import.meta.url), { type: 'module' });
  const died = deathOf(worker).catch((cause: Error) => {
    worker.terminate();
    running = undefined;
    throw new Error(t.engine.crashed(cause.message), { cause });
  });
  const coordinator = wrap<Coordinator>(worker);
  const sendKernel = async (name: string): Promise<void> =>
    coordinator.takeKernel(
      name,
      await (name === 'highs' ? highsModule() : compileWasm(KERNEL_URLS[`../../dist/kernels/${name}.wasm`]!)),
    );
  void coordinator.connect(proxy(sendKernel));
  return { coordinator, died };
}

/** Gives nothing if stopped before there is any plan. */
export async function planInWorkers(
  scenario: Scenario,
  today: Day,
  stop: AbortSignal,
  onProgress: (spent: number, preview?: OnePlan) => void,
  request?: PlanRequest,
): Promise<OnePlan | undefined> {
  if (!hasSimd()) throw new Refusal(t.app.noSimd);
  const { coordinator, died } = (running ??= start());
  const search = searches++;
  stop.addEventListener('abort', () => void coordinator.stop(search));
  let received: OnePlan | undefined;
  const tell: Tell = (news) => {
    if ('part' in news) received = { ...received!, ...news.part };
    else {
      const preview = received;
      received = undefined;
      onProgress(news.spent, preview);
    }
  };
  const ended = coordinator.plan(search, stateOf(scenario), today, currentLocale(), proxy(tell), request);
  await whileBusy(Promise.race([ended, died]));
  return received;
}

/** The additions for a bath after a sample. `analyse` of src/planners/charge reads amounts that the melter changes. */
export function correctBath(shop: Shop, request: CorrectionRequest): Promise<Correction> {
  const { coordinator, died } = (running ??= start());
  return Promise.race([coordinator.correct(shop, request, currentLocale()), died]);
}

/** Starts the workers ahead of need, and has them plan a small `sample`. A failure shows when they are used. */
export function warmUpWorkers(sample: Scenario, today: Day): void {
  const { coordinator, died } = (running ??= start());
  Promise.race([coordinator.rehearse(sample, today, currentLocale()), died]).catch(() => {});
}
