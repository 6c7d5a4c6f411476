import { t } from '../../messages';
import type { Scenario } from '../../foundry/scenario';
import type { OnePlan } from '../../plan/one-plan';
import type { Mapping } from '../../sheets/reading';
import { isConnectionLost } from '../../store/database';
import { findInterruption } from '../../store/interruptions';
import { Keeper } from '../../store/keeper';
import { preference, setPreference } from '../../store/preferences';
import {
  copyOf,
  newSavedScenario,
  nextStamp,
  withChange,
  withPlan,
  type SavedScenario,
  type ScenarioLabel,
} from '../../store/saved';
import { History, stepBetween } from './history';
import { messageOf, toasts } from './toasts.svelte';

type Change = Parameters<typeof withChange>[1];

function describeFailure(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'VersionError') return t.store.newerDatabase;
  if (isConnectionLost(error)) return t.store.disconnected;
  return name === 'QuotaExceededError' ? t.store.full : t.store.unsaved(messageOf(error));
}

/** The open scenario and the list of stored ones. Every change is saved as it is made. */
class Workspace {
  current = $state.raw<SavedScenario>();
  labels = $state.raw<ScenarioLabel[]>([]);
  /** Why the latest state is not in the database, if it is not, and what to do. */
  unsaved = $state<string>();

  /** By scenario id. They last until the page closes, or another tab changes the scenario. */
  private histories = $state.raw<Record<string, History | undefined>>({});
  /** Whatever one tap changes is one step. */
  private inStep = false;
  /** Tells of undoing and redoing, after which a running search answers a state that is gone. */
  readonly travels = new EventTarget();
  private readonly keeper = new Keeper({
    settled: (labels) => ([this.labels, this.unsaved] = [labels, undefined]),
    failed: (error) => (this.unsaved = describeFailure(error)),
    unreadable: ({ message }) => toasts.show({ text: message, lasting: true }),
    replaced: (id, scenario) => {
      this.histories = { ...this.histories, [id]: undefined };
      if (id === this.current?.id) this.current = scenario;
    },
    clashed: (ours) => {
      const copy = copyOf(ours, this.freeName(ours.name));
      if (ours.id === this.current?.id) this.show(copy);
      this.keeper.keep(copy);
      toasts.show({ text: t.store.clashed(ours.name, copy.name), lasting: true });
    },
  });

  async start(): Promise<void> {
    addEventListener('beforeunload', (event) => {
      if (this.keeper.isBusy || (this.unsaved && this.current)) event.preventDefault();
    });
    const [interruption] = await Promise.all([findInterruption(), this.keeper.refresh()]);
    if (interruption) toasts.show({ text: t.store.interrupted[interruption], lasting: true });
    const last = this.labels.find(({ id }) => id === preference('scenario')) ?? this.labels[0];
    if (last) await this.open(last.id);
  }

  async open(id: string): Promise<void> {
    try {
      const scenario = await this.keeper.open(id);
      if (scenario) this.show(scenario);
    } catch (error) {
      toasts.show({ text: messageOf(error), lasting: true });
    }
  }

  create(name: string, scenario: Scenario, demo = false): void {
    this.keep(newSavedScenario(this.freeName(name), scenario, demo));
  }

  /** Copies the open scenario with its plan, and opens the copy. */
  copy(name = t.app.copyOf(this.current!.name)): void {
    this.keep({ ...copyOf(this.current!, this.freeName(name)), original: this.current!.id });
  }

  /** A stored scenario, without opening it. Rejects where it cannot be read. */
  read(id: string): Promise<SavedScenario | undefined> {
    return this.keeper.open(id);
  }

  /** As this tab has it, once it is read. */
  latest(id: string): SavedScenario | undefined {
    return this.keeper.latest(id);
  }

  /** The latest first; those that could not be saved too. */
  allIds(): string[] {
    return [...new Set([...this.labels.map(({ id }) => id), ...this.keeper.openedIds])];
  }

  /** Opens a scenario from elsewhere under its own id. Replacing one that this tab has read can be undone. */
  put(scenario: SavedScenario): void {
    const old = this.keeper.latest(scenario.id);
    const isNameTaken = this.labels.some(({ id, name }) => name === scenario.name && id !== scenario.id);
    if (old) {
      this.show(old);
      this.travels.dispatchEvent(new Event('travel'));
      this.history = this.history.before(old);
    }
    this.keep({
      ...scenario,
      name: isNameTaken ? this.freeName(scenario.name) : scenario.name,
      changedAt: old ? nextStamp(old) : scenario.changedAt,
    });
  }

  addCopyOf(scenario: SavedScenario): void {
    this.keep(copyOf(scenario, this.freeName(scenario.name)));
  }

  /** One step to undo, unless only settings change: those choose what is looked at. */
  change(change: Change, keepsPlan = false): void {
    if (Object.keys(change).some((part) => part !== 'settings')) this.beginStep();
    this.keep(withChange(this.current!, change, keepsPlan));
  }

  /** For changes that take something away: says so, and offers the way back while it is the latest step. */
  changeWithUndo(change: Change, text: string): void {
    this.change(change);
    this.undoOffer()(text);
  }

  /** For the change just made: gives the way to tell of it, then or later, with its "Undo". */
  undoOffer(): (text: string) => void {
    const before = this.history.past.at(-1);
    const undo = (): void =>
      this.history.past.at(-1) === before ? this.undo() : toasts.show({ text: t.app.tooLateToUndo });
    return (text) => toasts.show({ text, action: { label: t.app.undo, run: undo } });
  }

  /** Makes the present state the one that "Undo" returns to. */
  beginStep(): void {
    if (this.inStep) return;
    this.inStep = true;
    queueMicrotask(() => (this.inStep = false));
    this.history = this.history.before(this.current!);
  }

  get canUndo(): boolean {
    return this.history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.history.future.length > 0;
  }

  undo(): void {
    if (this.canUndo)
      this.travel(this.history.past.at(-1)!, this.history.undone(this.current!), t.app.undone);
  }

  redo(): void {
    if (this.canRedo)
      this.travel(this.history.future.at(-1)!, this.history.redone(this.current!), t.app.redone);
  }

  /** Also for a scenario that was left while its search ran. */
  keepPlan(plan: OnePlan, madeFor: SavedScenario): void {
    const scenario = this.keeper.latest(madeFor.id);
    if (!scenario) return;
    const planned = withPlan(scenario, plan, madeFor);
    if (planned.id === this.current?.id) this.current = planned;
    this.keeper.keep(planned);
  }

  /** Puts another reading of the open scenario's plan in its place, which is no more current than it was. */
  amendPlan(plan: OnePlan): void {
    this.keep({ ...this.current!, plans: { all: plan }, changedAt: nextStamp(this.current!) });
  }

  /** Deletes without a word, and gives the scenario as it was. */
  discard(id: string): Promise<SavedScenario | undefined> {
    if (id === this.current?.id) this.current = undefined;
    return this.keeper.delete(id);
  }

  async delete({ id, name }: ScenarioLabel): Promise<void> {
    const deleted = await this.discard(id);
    if (deleted)
      toasts.show({
        text: t.app.deleted(name),
        action: { label: t.app.undo, run: () => this.keep(deleted) },
      });
  }

  mappingFor(signature: string): Promise<Mapping | undefined> {
    return this.keeper.tryTo((database) => database.mapping<Mapping>(signature));
  }

  keepMapping(signature: string, mapping: Mapping): void {
    void this.keeper.tryTo((database) => database.saveMapping(signature, mapping));
  }

  async mappings(): Promise<[string, object][]> {
    return (await this.keeper.tryTo((database) => database.mappings())) ?? [];
  }

  /** This device's own stay. */
  addMappings(mappings: readonly [string, object][]): void {
    void this.keeper.tryTo(async (database) => {
      for (const [signature, mapping] of mappings)
        if (!(await database.mapping(signature))) await database.saveMapping(signature, mapping);
    });
  }

  /** For a plan that cannot be drawn. */
  dropPlans(): void {
    this.beginStep();
    this.keep({ ...this.current!, plans: {}, outdated: [], changedAt: nextStamp(this.current!) });
  }

  saveAgain(): Promise<void> {
    return this.keeper.refresh();
  }

  private get history(): History {
    return this.histories[this.current?.id ?? ''] ?? new History();
  }

  private set history(history: History) {
    this.histories = { ...this.histories, [this.current!.id]: history };
  }

  private travel(to: SavedScenario, history: History, describe: (step: string) => string): void {
    const now = this.current!;
    this.travels.dispatchEvent(new Event('travel'));
    this.history = history;
    this.keep({ ...to, changedAt: nextStamp(now) });
    toasts.show({ text: describe(t.app.steps[stepBetween(now, to)]) });
  }

  private freeName(name: string): string {
    let free = name;
    for (let copy = 2; this.labels.some((label) => label.name === free); copy++) free = `${name} (${copy})`;
    return free;
  }

  private show(scenario: SavedScenario): void {
    this.current = scenario;
    setPreference('scenario', scenario.id);
  }

  private keep(scenario: SavedScenario): void {
    this.show(scenario);
    this.keeper.keep(scenario);
  }
}

export const workspace = new Workspace();
