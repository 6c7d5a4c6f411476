import { DAY_MS, overdueIn, readBackupLog, REMIND_AFTER_DAYS, updateBackupLog } from '../../store/backup-log';
import { preference, setPreference } from '../../store/preferences';
import type { ScenarioLabel } from '../../store/saved';
import { today } from '../shell/today.svelte';
import { workspace } from '../shell/workspace.svelte';

/** How safe the stored work is, and the dialogs that make it safer. */
class Safety {
  /** Whether the browser has agreed to keep the data; unknown until there is work of the user's own. */
  persisted = $state<boolean>();
  /** The scenario to back up, or all of them. */
  backingUp = $state.raw<Pick<ScenarioLabel, 'id' | 'name' | 'demo'> | 'all'>();
  restoring = $state.raw<File>();
  readonly installed =
    matchMedia('(display-mode: standalone)').matches || ('standalone' in navigator && !!navigator.standalone);
  private log = $state.raw(readBackupLog());
  private quietUntil = $state(Number(preference('quietUntil') ?? 0));
  private asked = false;

  /** Follows the list of scenarios. Firefox puts the question to the user, so a demo does not raise it. */
  notice(labels: readonly ScenarioLabel[]): void {
    this.log = updateBackupLog(labels, [], Date.now());
    if (this.asked || labels.every(({ demo }) => demo)) return;
    this.asked = true;
    // There is no storage manager on a plain-HTTP host.
    void Promise.resolve(navigator.storage?.persist?.() ?? false)
      .catch(() => false)
      .then((granted) => (this.persisted = granted));
  }

  backedUp(ids: readonly string[]): void {
    this.log = updateBackupLog(workspace.labels, ids, Date.now());
    this.snooze();
  }

  /** When all the user's own scenarios had last been backed up. */
  get lastBackup(): number | undefined {
    const own = workspace.labels.filter(({ demo }) => !demo);
    const entries = (own.length > 0 ? own : workspace.labels).map(({ id }) => this.log[id]);
    return entries.every((entry) => entry?.backedUp)
      ? Math.min(...entries.map((entry) => entry!.since))
      : undefined;
  }

  get overdue(): { name: string; days: number } | undefined {
    const [label] = overdueIn(workspace.labels, this.log, this.now);
    return label && { name: label.name, days: Math.floor((this.now - this.log[label.id]!.since) / DAY_MS) };
  }

  get isQuiet(): boolean {
    return this.now < this.quietUntil;
  }

  snooze(): void {
    this.quietUntil = Date.now() + (this.overdue ? 1 : REMIND_AFTER_DAYS) * DAY_MS;
    setPreference('quietUntil', String(this.quietUntil));
  }

  /** Read anew each day, as a tablet stays open. */
  private get now(): number {
    void today();
    return Date.now();
  }
}

export const safety = new Safety();
