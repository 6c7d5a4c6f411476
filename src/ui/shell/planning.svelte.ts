import { planInWorkers } from '../../engine/page';
import type { Scenario } from '../../foundry/scenario';
import type { PlannerName } from '../../planners';
import type { Revision } from '../../planners/by-hand/wishes';
import { noting } from '../../store/interruptions';
import type { PlanKey, Reports } from '../../store/saved';
import { messageOf } from './toasts.svelte';
import { today } from './today.svelte';
import { workspace } from './workspace.svelte';

interface Subject<Key> {
  scenario: string;
  key: Key;
}

/** The search behind one planner's screen. It goes on while another screen is open. */
export class Planning<Key extends PlanKey> {
  spent = $state(0);
  private search = $state.raw<Subject<Key> & { stopper: AbortController; redone: boolean }>();
  /** The user has stopped the search, and its last report is still on its way. */
  private stopping = $state(false);
  private preview = $state.raw<Reports[Key]>();
  private failure = $state.raw<Subject<Key> & { message: string }>();

  /** `keyOf` must give keys of the planner's own reports. */
  constructor(
    private readonly planner: PlannerName,
    private readonly keyOf: (scenario: Scenario) => Key,
  ) {
    workspace.travels.addEventListener('travel', () => {
      if (this.search?.scenario !== workspace.current!.id) return;
      this.search.redone = true;
      this.search.stopper.abort();
      this.search = this.preview = undefined;
    });
  }

  get key(): Key {
    return this.keyOf(workspace.current!);
  }

  get running(): boolean {
    return this.concernsScreen(this.search) && !this.stopping;
  }

  /** The best plan so far while there is a search, else the saved one. */
  get report(): Reports[Key] | undefined {
    const scenario = workspace.current!;
    return (
      (this.concernsScreen(this.search) ? this.preview : undefined) ?? scenario.plans[this.keyOf(scenario)]
    );
  }

  get error(): string | undefined {
    return this.concernsScreen(this.failure) ? this.failure?.message : undefined;
  }

  /** Why the saved plan should be made again, if it should. */
  get outdated(): 'changed' | 'old' | undefined {
    const scenario = workspace.current!;
    if (this.concernsScreen(this.search) || !this.report) return undefined;
    if (scenario.outdated.includes(this.keyOf(scenario))) return 'changed';
    return this.report.today === today() ? undefined : 'old';
  }

  /** A plan that is there may have been handed out, so only the user replaces it. */
  startIfMissing(): void {
    if (!this.report && !this.running) void this.start();
  }

  /** Stops any earlier search. Its plan is kept, unless this one answers the same question. */
  async start(revision?: Revision): Promise<void> {
    const scenario = workspace.current!;
    const search = {
      scenario: scenario.id,
      key: this.keyOf(scenario),
      stopper: new AbortController(),
      redone: false,
    };
    if (scenario.plans[search.key]) workspace.beginStep();
    if (this.search) this.search.redone = this.concernsScreen(this.search);
    this.search?.stopper.abort();
    this.search = search;
    this.preview = this.failure = undefined;
    this.stopping = false;
    this.spent = 0;
    try {
      const report = await noting('search', () =>
        planInWorkers(
          this.planner,
          scenario,
          today(),
          search.stopper.signal,
          (spent, preview) => {
            if (this.search !== search) return;
            this.spent = spent;
            if (preview) this.preview = preview as Reports[Key];
          },
          { revision, previous: scenario.plans[search.key] },
        ),
      );
      if (report && !search.redone) workspace.keepPlan(search.key, report as Reports[Key], scenario);
    } catch (error) {
      if (this.search === search) this.failure = { ...search, message: messageOf(error) };
    } finally {
      if (this.search === search) this.search = this.preview = undefined;
    }
  }

  /** Ends the search and keeps its best plan. */
  stop(): void {
    this.stopping = true;
    this.search?.stopper.abort();
  }

  private concernsScreen(subject: Subject<Key> | undefined): boolean {
    const scenario = workspace.current!;
    return subject?.scenario === scenario.id && subject.key === this.keyOf(scenario);
  }
}
