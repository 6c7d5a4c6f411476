import { t } from '../../messages';
import type { ScenarioLabel } from '../../store/saved';
import { toasts } from '../shell/toasts.svelte';
import { workspace } from '../shell/workspace.svelte';

/** False where it cannot be read, which the user is then told. */
export async function openScenario(id: string): Promise<boolean> {
  if (workspace.current?.id !== id) await workspace.open(id);
  return workspace.current?.id === id;
}

/** Opens the copy. */
export async function copyScenario(id: string): Promise<void> {
  if (!(await openScenario(id))) return;
  workspace.copy();
  toasts.show({ text: t.whatIf.copied(workspace.current!.name) });
}

export async function renameScenario(id: string, name: string): Promise<void> {
  if (await openScenario(id)) workspace.change({ name });
}

/** Deleting an open copy leads back to its original. */
export async function deleteScenario(label: ScenarioLabel): Promise<void> {
  if (label.id === workspace.current?.id && label.original) await workspace.open(label.original);
  await workspace.delete(label);
}
