import { t } from '../../foundry/messages';
import type { Scenario } from '../../foundry/scenario';
import type { Mapping } from '../../sheets/reading';
import { Database } from '../../store/database';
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

  private database?: Database;
  private stored?: SavedScenario;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  async start(): Promise<void> {
    addEventListener('beforeunload', (event) => {
      if (this.waiting > 0 || (this.unsaved && this.current)) event.preventDefault();
    });
    await this.write(async () => {});
    const last = this.labels.find(({ id }) => id === preference('scenario')) ?? this.labels[0];
    if (last) await this.open(last.id);
  }

  async open(id: string): Promise<void> {
    if (id === this.current?.id) return;
    await this.queue;
    try {
      this.current = this.stored = await this.database!.load(id);
      setPreference('scenario', id);
    } catch (error) {
      toasts.show({ text: messageOf(error), lasting: true });
    }
  }

  create(name: string, scenario: Scenario, demo = false): void {
    const names = this.labels.map((label) => label.name);
    let free = name;
    for (let copy = 2; names.includes(free); copy++) free = `${name} (${copy})`;
    this.keep(newSavedScenario(free, scenario, demo));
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
      this.keep({ ...before, changedAt: Date.now() });
    };
    toasts.show({ text, action: { label: t.app.undo, run: undo } });
  }

  keepPlan<Key extends PlanKey>(key: Key, report: Reports[Key], madeFor: SavedScenario): void {
    if (this.current?.id === madeFor.id) this.keep(withPlan(this.current, key, report, madeFor));
  }

  async delete({ id, name }: ScenarioLabel): Promise<void> {
    if (id === this.current?.id) this.current = undefined;
    await this.write(async (database) => {
      const deleted = await database.load(id);
      await database.delete(id);
      toasts.show({
        text: t.app.deleted(name),
        action: deleted && { label: t.app.undo, run: () => this.keep(deleted) },
      });
    });
  }

  async mappingFor(signature: string): Promise<Mapping | undefined> {
    await this.queue;
    return this.database?.mapping<Mapping>(signature).catch(() => undefined);
  }

  keepMapping(signature: string, mapping: Mapping): void {
    // A mapping that is lost only has to be given again, so it neither raises nor clears the warning about unsaved work.
    this.database?.saveMapping(signature, mapping).catch(() => {});
  }

  saveAgain(): void {
    if (this.current) this.keep(this.current);
  }

  private keep(scenario: SavedScenario): void {
    this.current = scenario;
    setPreference('scenario', scenario.id);
    void this.write(async (database) => {
      // A later state of the same scenario is already queued, as when a slider moves.
      if (this.current !== scenario && this.current?.id === scenario.id) return;
      await database.save(scenario, this.stored?.id === scenario.id ? this.stored : undefined);
      this.stored = scenario;
    });
  }

  /** Writes run one after another, so that the latest state is the one that stays. */
  private write(work: (database: Database) => Promise<void>): Promise<unknown> {
    this.waiting++;
    return (this.queue = this.queue.then(async () => {
      try {
        this.database ??= await Database.open();
        await work(this.database);
        this.labels = await this.database.list();
        this.unsaved = undefined;
      } catch (error) {
        this.unsaved = messageOf(error);
      } finally {
        this.waiting--;
      }
    }));
  }
}

export const workspace = new Workspace();
