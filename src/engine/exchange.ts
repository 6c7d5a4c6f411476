// How workers trade what they find between slices.
import { sum } from '../foundry/lists';
import type { Finding } from '../planners/planner';
import { Kernel, type Incumbent, type Setup, type Standing } from './kernel';

export interface Exchange {
  readonly isEmpty: boolean;
  /** One for each worker, in their order. */
  take(standings: Standing[]): void;
  incumbentFor(worker: number): Incumbent | undefined;
  best(): Finding;
}

/** Every worker is handed the best plan. The tightest bound of any holds for all. */
export class BestPlan implements Exchange {
  private incumbent?: Required<Incumbent>;
  private bound = Infinity;

  get isEmpty(): boolean {
    return !this.incumbent;
  }

  take(standings: Standing[]): void {
    for (const { numbers, merit, bound } of standings) {
      if (numbers && (!this.incumbent || merit > this.incumbent.merit)) this.incumbent = { numbers, merit };
      this.bound = Math.min(this.bound, bound);
    }
  }

  incumbentFor(): Incumbent | undefined {
    return this.incumbent;
  }

  best(): Finding {
    return { ...this.incumbent!, bound: this.bound };
  }
}

/** The method by which a kernel keeps a front and searches nothing. */
const KEEPER = -1;

/** Workers report only what is new to their archive, and are handed the news of the others. */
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

  incumbentFor(worker: number): Incumbent | undefined {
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
