// Quick changes go through the fast planners' own searches, so that their screens show the same plans.
import type { Scenario } from '../../../foundry/scenario';
import type { Shop } from '../../../foundry/shop';
import { isEquipped, sameInput } from '../../../plan/compare/inputs';
import { meltKeyOf } from '../../../store/saved';
import { grindPlanning } from '../../grind/planning';
import { meltPlanning } from '../../melt/planning';
import { changeSettings } from '../../planning/settings';
import { workspace } from '../../shell/workspace.svelte';
import { treatPlanning } from '../../treat/planning';

export const PLANNINGS = { melt: meltPlanning, treat: treatPlanning, grind: grindPlanning };
export type FastPart = keyof typeof PLANNINGS;

export function fastPartsOf(...shops: Shop[]): FastPart[] {
  return (Object.keys(PLANNINGS) as FastPart[]).filter((part) =>
    shops.some((shop) => isEquipped(part, shop)),
  );
}

/** Makes the plans that are missing or outdated. */
export function catchUp(): void {
  for (const part of fastPartsOf(workspace.current!.shop)) {
    const planning = PLANNINGS[part];
    if (planning.outdated) void planning.start();
    else planning.startIfMissing();
  }
}

/** One step to undo, with the new plans. `undoText` is for a change that takes something away. */
export function tryChange(change: Partial<Scenario>, undoText?: string): void {
  const before = workspace.current!;
  if (undoText) workspace.changeWithUndo(change, undoText);
  else workspace.change(change);
  // The whole book heeds no downtime or flasks, so it would hide the change.
  if (meltKeyOf(before.settings.melt) === 'melt-book') changeSettings('melt', { question: 'days' });
  const after = workspace.current!;
  // A search that is under way hides that its plan is outdated.
  for (const part of fastPartsOf(after.shop))
    if (!sameInput(part, before, after) || PLANNINGS[part].outdated) void PLANNINGS[part].start();
}

export function tryShop(change: Partial<Shop>, undoText?: string): void {
  tryChange({ shop: { ...workspace.current!.shop, ...change } }, undoText);
}
