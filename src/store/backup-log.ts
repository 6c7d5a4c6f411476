// When each scenario was last backed up from this device.
import { preference, setPreference } from './preferences';
import type { ScenarioLabel } from './saved';

export const REMIND_AFTER_DAYS = 7;
export const DAY_MS = 86_400_000;

/** By scenario id, in milliseconds since 1970. `since` is its last backup, else when it was first seen. */
export type BackupLog = Record<string, { since: number; backedUp?: true } | undefined>;

export function readBackupLog(): BackupLog {
  try {
    return { ...JSON.parse(preference('backups') ?? '{}') };
  } catch {
    return {};
  }
}

/** Notes a backup of `saved`, starts the clock for new scenarios, and forgets deleted ones. */
export function updateBackupLog(
  labels: readonly ScenarioLabel[],
  saved: readonly string[],
  now: number,
): BackupLog {
  const old = readBackupLog();
  const log: BackupLog = Object.fromEntries(
    labels.map(({ id }) => [
      id,
      saved.includes(id) ? { since: now, backedUp: true } : (old[id] ?? { since: now }),
    ]),
  );
  if (labels.length > 0) setPreference('backups', JSON.stringify(log));
  return log;
}

/** Real work that has changed since a backup which is now old, or that has long had none. */
export function overdueIn(labels: readonly ScenarioLabel[], log: BackupLog, now: number): ScenarioLabel[] {
  return labels.filter(({ id, demo, changedAt }) => {
    const { since = now, backedUp } = log[id] ?? {};
    return !demo && (!backedUp || changedAt > since) && now - since >= REMIND_AFTER_DAYS * DAY_MS;
  });
}
