import type { Grinder } from '../../foundry/shop/grinding';
import type { SearchSettings } from '../../foundry/scenario';
import { Planning } from '../shell/planning.svelte';
import { workspace } from '../shell/workspace.svelte';
import { changeGrinding } from '../shop/grinding/change';

export const grindPlanning = new Planning('grind', () => 'grind');

export function planWithSettings(grind: SearchSettings): void {
  workspace.change({ settings: { ...workspace.current!.settings, grind } });
  void grindPlanning.start();
}

export function planWithRoster(roster: Grinder[]): void {
  changeGrinding({ roster });
  void grindPlanning.start();
}
