import type { Day } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import type { PlanScenario } from '../../planners/planner';
import type { PlanKey, Reports, SavedScenario } from '../../store/saved';
import { messageOf } from './toasts.svelte';
import { today } from './today.svelte';
import { workspace } from './workspace.svelte';

const PREVIEW_MS = 200;
/** Showing the best plan so far may take this share of the page's time. */
const PREVIEW_SHARE = 0.15;

/** The search behind one planner's screen. It goes on while another screen is open. */
export class Planning<Key extends PlanKey> {
  spent = $state(0);
  private search = $state.raw<{ scenario: string; key: Key; stop: AbortController }>();
  private preview = $state.raw<Reports[Key]>();
  private failure = $state.raw<{ scenario: string; key: Key; message: string }>();

  constructor(
    private readonly keyOf: (scenario: Scenario) => Key,
    private readonly plan: PlanScenario<Reports[Key]>,
  ) {}

  get running(): boolean {
    return this.concernsScreen(this.search);
  }

  /** The best plan so far while a search runs, else the saved one. */
  get report(): Reports[Key] | undefined {
    const scenario = workspace.current!;
    return (this.running ? this.preview : undefined) ?? scenario.plans[this.keyOf(scenario)];
  }

  get error(): string | undefined {
    return this.concernsScreen(this.failure) ? this.failure?.message : undefined;
  }

  /** Why the saved plan should be made again, if it should. */
  get outdated(): 'changed' | 'old' | undefined {
    const scenario = workspace.current!;
    if (this.running || !this.report) return undefined;
    if (scenario.outdated.includes(this.keyOf(scenario))) return 'changed';
    return this.report.today === today() ? undefined : 'old';
  }

  /** A plan that is there may have been handed out, so only the user replaces it. */
  startIfMissing(): void {
    if (!this.report && !this.running) void this.start();
  }

  /** Drops any earlier search. */
  async start(): Promise<void> {
    const scenario = workspace.current!;
    const search = { scenario: scenario.id, key: this.keyOf(scenario), stop: new AbortController() };
    this.search?.stop.abort();
    [this.search, this.preview, this.failure, this.spent] = [search, undefined, undefined, 0];
    const { signal } = search.stop;
    try {
      const report = await this.run(scenario, today(), signal);
      if (this.search === search) workspace.keepPlan(search.key, report, scenario);
    } catch (error) {
      if (this.search === search && error !== signal.reason)
        this.failure = { ...search, message: messageOf(error) };
    } finally {
      if (this.search === search) [this.search, this.preview] = [undefined, undefined];
    }
  }

  /** Ends the search and keeps its best plan. */
  stop(): void {
    this.search?.stop.abort();
  }

  private async run(scenario: SavedScenario, day: Day, stop: AbortSignal): Promise<Reports[Key]> {
    const { pool } = await import('../../engine/browser');
    let nextPreview = 0;
    const onProgress = (spent: number, best: () => Reports[Key]): void => {
      if (stop.aborted) return;
      this.spent = spent;
      const began = performance.now();
      if (began < nextPreview) return;
      this.preview = best();
      nextPreview = began + Math.max(PREVIEW_MS, (performance.now() - began) / PREVIEW_SHARE);
    };
    return this.plan(scenario, day, pool.solve, { stop, onProgress });
  }

  private concernsScreen(subject: { scenario: string; key: Key } | undefined): boolean {
    const scenario = workspace.current!;
    return subject?.scenario === scenario.id && subject.key === this.keyOf(scenario);
  }
}
