import { planInWorkers } from '../../engine/page';
import type { ScheduleChoice } from '../../foundry/scenario';
import type { OnePlan, PlanControl } from '../../plan/one-plan';
import { readPlan } from '../../plan/read';
import type { Revision } from '../../planners/by-hand/wishes';
import { noting } from '../../store/interruptions';
import { formerPlansOf, isOutdated, planOf, type SavedScenario } from '../../store/saved';
import { messageOf } from './toasts.svelte';
import { today } from './today.svelte';
import { workspace } from './workspace.svelte';

type PlanRevision = NonNullable<PlanControl['revision']>;
/** The orders or the shop have changed since the plan was made, or it is of another day. */
export type Staleness = 'changed' | 'old';

/** What a screen needs of the search, with its own part of the plan as the `report`. */
export interface PlanPart<Report> {
  readonly report: Report | undefined;
  readonly running: boolean;
  readonly spent: number;
  readonly error: string | undefined;
  readonly outdated: Staleness | undefined;
  start(revision?: Revision): Promise<void>;
  startIfMissing(): void;
  stop(): void;
}

interface Search {
  scenario: string;
  stopper: AbortController;
  /** Its plan is not wanted any more. */
  redone: boolean;
}

/** The search for the open scenario's plan. It goes on while another screen is open. */
class Planning {
  spent = $state(0);
  private search = $state.raw<Search>();
  /** The user has stopped the search, and its last plan is still on its way. */
  private stopping = $state(false);
  private preview = $state.raw<OnePlan>();
  private failure = $state.raw<{ scenario: string; message: string }>();
  /** For a plan that nobody asked for: the plan before it. See `catchUp`. */
  private readonly memories = new WeakMap<OnePlan, OnePlan>();
  private readonly waiting: (() => void)[] = [];

  constructor() {
    workspace.travels.addEventListener('travel', () => {
      if (!this.isSearching) return;
      this.search!.redone = true;
      this.search!.stopper.abort();
      this.search = this.preview = undefined;
    });
  }

  get running(): boolean {
    return this.isSearching && !this.stopping;
  }

  /** The best plan so far while there is a search, else the saved one. */
  get plan(): OnePlan | undefined {
    return (this.isSearching ? this.preview : undefined) ?? (workspace.current && planOf(workspace.current));
  }

  get error(): string | undefined {
    return this.failure?.scenario === workspace.current?.id ? this.failure?.message : undefined;
  }

  /** Why the saved plan should be made again, if it should. */
  get outdated(): Staleness | undefined {
    if (this.isSearching || !this.plan) return undefined;
    if (this.plan.today !== today()) return 'old';
    return isOutdated(workspace.current!) ? 'changed' : undefined;
  }

  /** A plan that is there may have been handed out, so only the user replaces it. */
  startIfMissing(): void {
    if (!this.plan && !this.running) void this.start();
  }

  /** Stops any earlier search. Its plan is kept, unless it is of the same scenario and the user had not stopped it. */
  async start(revision?: PlanRevision): Promise<void> {
    const saved = planOf(workspace.current!);
    if (Object.keys(workspace.current!.plans).length > 0) workspace.beginStep();
    await noting('search', () => this.run(saved && revision ? saved : this.memory, revision));
  }

  /**
   * Plans unasked. Yesterday's work may not be recorded yet, nor today's file in, so until this plan is
   * issued the next search starts from the plan before it, and its guesses move no dates.
   */
  async catchUp(): Promise<void> {
    const { memory } = this;
    const plan = await this.run(memory);
    if (plan && memory) this.memories.set(plan, memory);
  }

  /** For a what-if: plans for `ms`, on from the plan that it is measured against. */
  async startFrom(previous: OnePlan, ms: number, gently?: boolean): Promise<void> {
    await this.run(previous, undefined, { ms, gently });
  }

  /** Lets the search end, and then plans if the plan is missing or outdated. */
  async upToDate(): Promise<void> {
    while (this.isSearching) await new Promise<void>((resolve) => this.waiting.push(resolve));
    if (!this.plan || this.outdated) await this.start();
  }

  /** Ends the search and keeps its best plan. */
  stop(): void {
    this.stopping = true;
    this.search?.stopper.abort();
  }

  /** Takes another schedule of the front, from which all dates and today's work are read afresh. */
  choose(choice: ScheduleChoice): void {
    const { settings } = workspace.current!;
    workspace.change({ settings: { ...settings, schedule: { ...settings.schedule, choice } } });
    const scenario = workspace.current!;
    const plan = planOf(scenario);
    if (plan) workspace.amendPlan(readPlan(scenario, plan));
  }

  /** Keeps the saved plan with other parts, as the answer to the scenario as it stands. */
  keep(parts: Partial<OnePlan>): void {
    const scenario = workspace.current!;
    const plan = { ...planOf(scenario)!, ...parts };
    workspace.keepPlan(parts.schedule ? readPlan(scenario, plan) : plan, scenario);
  }

  /**
   * Until there is a plan, `pick` gets the separate plans that format 1 stored.
   * `of` is the department that the view's revisions are of.
   */
  part<Report extends { today: string }>(
    pick: (plan: Partial<OnePlan>) => Report | undefined,
    of?: PlanRevision['of'],
  ): PlanPart<Report> {
    return partOf(pick, of);
  }

  private get isSearching(): boolean {
    return !!this.search && this.search.scenario === workspace.current?.id;
  }

  private get memory(): OnePlan | undefined {
    const scenario = workspace.current!;
    const plan = planOf(scenario);
    const isIssued = [...(scenario.issued ?? []), ...(scenario.done ?? [])].some(({ day }) => day >= today());
    return (plan?.today === today() && !isIssued && this.memories.get(plan)) || plan;
  }

  /** Gives the plan that it has kept. */
  private async run(
    previous: OnePlan | undefined,
    revision?: PlanRevision,
    trial?: Pick<PlanControl, 'ms' | 'gently'>,
  ): Promise<OnePlan | undefined> {
    const scenario = workspace.current!;
    const search = { scenario: scenario.id, stopper: new AbortController(), redone: false };
    if (this.search) this.search.redone = this.isSearching && !this.stopping;
    this.search?.stopper.abort();
    this.search = search;
    this.preview = this.failure = undefined;
    this.stopping = false;
    this.spent = 0;
    const follow = (spent: number, preview?: OnePlan): void => {
      if (this.search !== search) return;
      this.spent = spent;
      if (preview) this.preview = preview;
    };
    try {
      const found = await planInWorkers(scenario, today(), search.stopper.signal, follow, {
        previous,
        revision,
        ...trial,
      });
      if (!found || search.redone) return undefined;
      const plan = asChosenSince(scenario, found);
      workspace.keepPlan(plan, scenario);
      return plan;
    } catch (error) {
      if (this.search === search) this.failure = { scenario: scenario.id, message: messageOf(error) };
      return undefined;
    } finally {
      if (this.search === search) this.search = this.preview = undefined;
      for (const wake of this.waiting.splice(0)) wake();
    }
  }
}

/** The user may have chosen another schedule while the search ran. */
function asChosenSince(madeFor: SavedScenario, plan: OnePlan): OnePlan {
  const { settings } = workspace.latest(madeFor.id) ?? madeFor;
  const isSame = settings.schedule.choice === madeFor.settings.schedule.choice;
  return isSame ? plan : readPlan({ ...madeFor, settings }, plan);
}

function partOf<Report extends { today: string }>(
  pick: (plan: Partial<OnePlan>) => Report | undefined,
  of: PlanRevision['of'] | undefined,
): PlanPart<Report> {
  return {
    get report() {
      return pick(planning.plan ?? formerPlansOf(workspace.current!));
    },
    get running() {
      return planning.running;
    },
    get spent() {
      return planning.spent;
    },
    get error() {
      return planning.error;
    },
    get outdated() {
      return planning.plan ? planning.outdated : this.report && !planning.running ? 'old' : undefined;
    },
    start: (revision) => planning.start(revision && of && { ...revision, of }),
    startIfMissing() {
      if (!this.report) planning.startIfMissing();
    },
    stop: () => planning.stop(),
  };
}

export const planning = new Planning();
