import { t } from '../../foundry/messages';
import type { Scenario } from '../../foundry/scenario';
import type { Mapping } from '../../sheets/reading';
import { Keeper } from '../../store/keeper';
import { preference, setPreference } from '../../store/preferences';
import {
  newSavedScenario,
  withChange,
  withPlan,
  type PlanKey,
  type Reports,
  type SavedScenario,
  type ScenarioLabel,
} from '../../store/saved';
import { messageOf, toasts } from './toasts.svelte';

type Change = Parameters<typeof withChange>[1];

/** The open scenario and the list of stored ones. Every change is saved as it is made. */
class Workspace {
  current = $state.raw<SavedScenario>();
  labels = $state.raw<ScenarioLabel[]>([]);
  /** Why the latest state is not in the database, if it is not. */
  unsaved = $state<string>();

  private readonly keeper = new Keeper({
    settled: (labels) => ([this.labels, this.unsaved] = [labels, undefined]),
    failed: (error) => (this.unsaved = messageOf(error)),
    replaced: (id, scenario) => {
      if (id === this.current?.id) this.current = scenario;
    },
    clashed: (ours) => {
      const copy = {
        ...newSavedScenario(this.freeName(ours.name), ours, ours.demo),
        plans: ours.plans,
        outdated: ours.outdated,
      };
      if (ours.id === this.current?.id) this.show(copy);
      this.keeper.keep(copy);
      toasts.show({ text: t.store.clashed(ours.name, copy.name), lasting: true });
    },
  });

  async start(): Promise<void> {
    addEventListener('beforeunload', (event) => {
      if (this.keeper.isBusy || (this.unsaved && this.current)) event.preventDefault();
    });
    await this.keeper.refresh();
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

  change(change: Change): void {
    this.keep(withChange(this.current!, change));
  }

  /** For changes that take something away: says so, and offers the way back while nothing else has changed. */
  changeWithUndo(change: Change, text: string): void {
    const before = this.current!;
    this.change(change);
    const after = this.current!;
    const undo = (): void => {
      const now = this.current;
      if (now?.id !== before.id || now.book !== after.book || now.shop !== after.shop)
        return toasts.show({ text: t.app.tooLateToUndo });
      this.keep({ ...before, changedAt: withChange(now, {}).changedAt });
    };
    toasts.show({ text, action: { label: t.app.undo, run: undo } });
  }

  /** Also for a scenario that was left while its search ran. */
  keepPlan<Key extends PlanKey>(key: Key, report: Reports[Key], madeFor: SavedScenario): void {
    const scenario = this.keeper.latest(madeFor.id);
    if (!scenario) return;
    const planned = withPlan(scenario, key, report, madeFor);
    if (planned.id === this.current?.id) this.current = planned;
    this.keeper.keep(planned);
  }

  async delete({ id, name }: ScenarioLabel): Promise<void> {
    if (id === this.current?.id) this.current = undefined;
    const deleted = await this.keeper.delete(id);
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

  saveAgain(): void {
    void this.keeper.refresh();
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
