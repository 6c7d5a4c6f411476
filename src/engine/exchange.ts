// How workers trade what they find between slices.
import { sum } from '../foundry/lists';
import type { Finding } from '../planners/planner';
import { Kernel, type Offer, type Setup, type Standing } from './kernel';

export interface Exchange {
  readonly isEmpty: boolean;
  /** One for each worker, in their order. */
  take(standings: Standing[]): void;
  offerFor(worker: number): Offer | undefined;
  best(): Finding;
}

/** Every worker is offered the best plan. The tightest bound of any holds for all. */
export class BestPlan implements Exchange {
  private leader?: Required<Offer>;
  private bound = Infinity;

  get isEmpty(): boolean {
    return !this.leader;
  }

  take(standings: Standing[]): void {
    for (const { numbers, merit, bound } of standings) {
      if (numbers && (!this.leader || merit > this.leader.merit)) this.leader = { numbers, merit };
      this.bound = Math.min(this.bound, bound);
    }
  }

  offerFor(): Offer | undefined {
    return this.leader;
  }

  best(): Finding {
    return { ...this.leader!, bound: this.bound };
  }
}

/** The method by which a kernel keeps a front and searches nothing. */
const KEEPER = -1;

/** Workers report only what is new to their archive, and are offered the news of the others. */
export class SharedFront implements Exchange {
  isEmpty = true;
  private readonly keeper: Kernel;
  private news: (Int32Array | undefined)[] = [];

  constructor(module: WebAssembly.Module, setup: Setup) {
    this.keeper = new Kernel(module, { ...setup, method: KEEPER });
  }

  take(standings: Standing[]): void {
    this.news = standings.map(({ numbers }) => numbers);
    for (const numbers of this.news) if (numbers) this.keeper.adopt({ numbers });
    this.isEmpty &&= !this.news.some(Boolean);
  }

  offerFor(worker: number): Offer | undefined {
    const runs = this.news.flatMap((numbers, other) =>
      numbers && other !== worker ? [numbers.subarray(1)] : [],
    );
    if (runs.length === 0) return undefined;
    const numbers = new Int32Array(1 + sum(runs, (run) => run.length));
    for (const run of runs) {
      numbers.set(run, 1 + numbers[0]!);
      numbers[0]! += run.length;
    }
    return { numbers };
  }

  best(): Finding {
    return { numbers: this.keeper.plan(), merit: 0, bound: Infinity };
  }
}
