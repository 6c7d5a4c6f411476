// A quick change plans the open scenario itself, so that every screen shows what it does.
import { SvelteMap } from 'svelte/reactivity';
import type { Scenario } from '../../../foundry/scenario';
import type { Shop } from '../../../foundry/shop';
import { sharesPast } from '../../../plan/compare/inputs';
import { trialMs } from '../../../plan/compare/trial';
import { planOf, type SavedScenario } from '../../../store/saved';
import { planning } from '../../shell/planning.svelte';
import { workspace } from '../../shell/workspace.svelte';

/** By id: the originals that the user has chosen to change, as they stood then. */
export const unlocked = new SvelteMap<string, SavedScenario>();

/** One step to undo, with the new plan. `undoText` is for a change that takes something away. */
export function tryChange(change: Partial<Scenario>, undoText?: string): void {
  if (undoText) workspace.changeWithUndo(change, undoText);
  else workspace.change(change);
  const scenario = workspace.current!;
  const base = unlocked.get(scenario.id) ?? workspace.latest(scenario.original ?? '');
  // Always from the unchanged plan, or a row of steps would gain by their searches adding up.
  const previous = base && sharesPast(base, scenario) ? planOf(base) : undefined;
  void (previous ? planning.startFrom(previous, trialMs(scenario.book.length)) : planning.start());
}

export function tryShop(change: Partial<Shop>, undoText?: string): void {
  tryChange({ shop: { ...workspace.current!.shop, ...change } }, undoText);
}
