import { withRequest } from '../../foundry/book/edits';
import { planning } from '../shell/planning.svelte';
import { workspace } from '../shell/workspace.svelte';

export const meltPlanning = planning.part(({ melt, byValue }) => byValue ?? melt, 'melt');

export function askToPourToday(lines: readonly string[], asked: boolean): void {
  workspace.change({ book: withRequest(workspace.current!.book, lines, 'pourToday', asked) });
  void meltPlanning.start();
}
