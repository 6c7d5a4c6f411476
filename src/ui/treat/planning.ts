import { withRequest } from '../../foundry/book/edits';
import type { Treatment } from '../../foundry/shop/treatment';
import { planning } from '../shell/planning.svelte';
import { workspace } from '../shell/workspace.svelte';
import { changeShop } from '../shop/change';

export const treatPlanning = planning.part(({ treat }) => treat, 'treat');

export function planWithTreatment(treatment: Treatment): void {
  changeShop({ treatment });
  void treatPlanning.start();
}

export function askToRunLight(lines: readonly string[], asked: boolean): void {
  workspace.change({ book: withRequest(workspace.current!.book, lines, 'runLight', asked) });
  void treatPlanning.start();
}
