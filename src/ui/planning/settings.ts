import type { Settings } from '../../foundry/scenario';
import { workspace } from '../shell/workspace.svelte';

export function changeSettings<Part extends keyof Settings>(
  part: Part,
  change: Partial<Settings[Part]>,
): void {
  const { settings } = workspace.current!;
  workspace.change({ settings: { ...settings, [part]: { ...settings[part], ...change } } });
}
