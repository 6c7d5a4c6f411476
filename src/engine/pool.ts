import type { Remote } from 'comlink';
import { t } from '../messages';
import { Refusal } from '../foundry/refusal';
import { requireSound, type Finding, type Planner, type Search, type Solve } from '../planners/planner';
import { iterationSlices, timeSlices, withClosingStep } from './budget';
import { BestPlan, SharedFront, type Exchange } from './exchange';
import type { Setup, Slice, Standing } from './kernel';
import type { Searcher } from './searcher';

export interface WorkerHandle {
  searcher: Pick<Remote<Searcher>, 'start' | 'advance' | 'end'>;
  /** Rejects when the worker dies; comlink's own calls would wait for ever. */
  died: Promise<never>;
  terminate(): void;
}

/** What differs between a browser and Node. */
export interface Platform {
  startWorker(): WorkerHandle;
  loadKernel(name: string): Promise<WebAssembly.Module>;
}

const NOTHING: Finding = { numbers: Int32Array.of(0), merit: 0, bound: 0 };
const MOST_FINISH_SHARE = 0.3;
/** How long a stopped search may take to come up with its first plan. */
const STOP_GRACE_MS = 60;

/**
 * Runs each search on all its workers, with different seeds. Workers advance in step and get the
 * best plan after every slice, so a budget of iterations gives the same plan on any machine.
 */
export class Pool {
  private readonly kernels = new Map<string, Promise<WebAssembly.Module>>();
  private idle: WorkerHandle[] = [];

  constructor(
    private readonly platform: Platform,
    private readonly size: number,
  ) {}

  readonly solve: Solve = async <Problem, Plan>(
    planner: Planner<Problem, Plan>,
    problem: Problem,
    search: Search,
  ): Promise<Plan> => {
    const began = performance.now();
    const method = planner.methods.indexOf(search.method);
    if (method < 0) throw new Refusal(t.engine.unknownMethod(search.method, planner.name, planner.methods));
    search.stop?.throwIfAborted();
    void this.warmUp(planner.kernel);

    const checked = (plan: Plan): Plan => {
      requireSound(planner.check(problem, plan));
      return plan;
    };
    const inParts = planner.inParts?.(problem, search, this.solve);
    if (inParts) return checked(await inParts);
    const { numbers, isFront = false, hasClosingStep, finishMs = 0, decode } = planner.encode(problem);
    if (!numbers) return checked(decode(NOTHING));

    // Decoding and checking take about as long as encoding did, and belong to the budget too.
    const budget = search.ms ?? planner.usualMs(problem, search.method);
    const ms = budget - Math.max(performance.now() - began, Math.min(finishMs, MOST_FINISH_SHARE * budget));
    const slices =
      search.iterations === undefined
        ? timeSlices(began + ms, isFront, (search.leastShare ?? 0) * budget)
        : iterationSlices(search.iterations);
    const setup = {
      numbers,
      method,
      seed: search.seed,
      population: search.population ?? 0,
      generations: search.generations ?? 0,
    };
    const all = hasClosingStep ? withClosingStep(slices) : slices;
    return checked(decode(await this.run(planner.kernel, setup, isFront, all, search)));
  };

  /** Starts the workers and compiles a kernel ahead of need. Never rejects: a failure shows when they are used. */
  async warmUp(kernel: string): Promise<void> {
    if (!this.kernels.has(kernel)) {
      const module = this.platform.loadKernel(kernel);
      module.catch(() => this.kernels.delete(kernel));
      this.kernels.set(kernel, module);
    }
    while (this.idle.length < this.size) {
      const worker = this.platform.startWorker();
      worker.died.catch(() => (this.idle = this.idle.filter((other) => other !== worker)));
      this.idle.push(worker);
    }
    const answers = this.idle.map(({ searcher, died }) => Promise.race([searcher.end(), died]));
    await Promise.allSettled([this.kernels.get(kernel), ...answers]);
  }

  close(): void {
    for (const worker of this.idle.splice(0)) worker.terminate();
  }

  private async run(
    kernel: string,
    setup: Setup,
    isFront: boolean,
    slices: Iterable<Slice>,
    { stop, onProgress }: Search,
  ): Promise<Finding> {
    const workers = this.idle.splice(0, this.size);
    let exchange: Exchange = new BestPlan();
    let onAbort = (): void => {};
    const stopped = new Promise<undefined>((resolve) => {
      onAbort = () => {
        if (exchange.isEmpty) setTimeout(() => resolve(undefined), STOP_GRACE_MS);
        else resolve(undefined);
      };
    });
    stop?.addEventListener('abort', onAbort);
    const crashed = (cause: unknown): never => {
      throw new Error(t.engine.crashed(cause instanceof Error ? cause.message : String(cause)), { cause });
    };
    const unlessEnded = <Result>(work: Promise<Result>): Promise<Result | undefined> =>
      Promise.race([work, stopped, ...workers.map(({ died }) => died)]).catch(crashed);

    let reusable = false;
    try {
      const module = this.kernels.get(kernel)!;
      const start = async ({ searcher }: WorkerHandle, index: number): Promise<void> =>
        searcher.start(await module, { ...setup, seed: workerSeed(setup.seed, index) });
      reusable = !!(await unlessEnded(Promise.all(workers.map(start))));
      if (reusable && isFront) exchange = new SharedFront(await module, setup);
      for (const slice of reusable ? slices : []) {
        reusable = false;
        const standings = await unlessEnded(
          Promise.all(
            workers.map(({ searcher }, index) => searcher.advance(slice, exchange.incumbentFor(index))),
          ),
        );
        if (!standings) break;
        reusable = true;
        exchange.take(standings);
        if (stop?.aborted || isOver(standings)) break;
        onProgress?.(slice.spentAfter);
      }
    } finally {
      stop?.removeEventListener('abort', onAbort);
      for (const worker of workers) this.release(worker, reusable);
    }
    if (exchange.isEmpty) throw stop?.reason;
    return exchange.best();
  }

  /** A worker that is in the middle of a slice, or whose search failed, is not worth waiting for. */
  private release(worker: WorkerHandle, reusable: boolean): void {
    if (!reusable || this.idle.length >= this.size) return worker.terminate();
    void worker.searcher.end();
    this.idle.push(worker);
  }
}

/** Far apart, so that the second worker of seed 1 is not the first of seed 2. */
function workerSeed(seed: number, index: number): number {
  return (seed + index * 0x3c6ef372) >>> 0;
}

function isOver(standings: Standing[]): boolean {
  return (
    standings.some(({ status }) => status === 'proved') ||
    standings.every(({ status }) => status === 'finished')
  );
}
