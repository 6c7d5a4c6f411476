import { withRequest } from '../../foundry/book/edits';
import { meltKeyOf, type MeltKey } from '../../store/saved';
import { Planning } from '../shell/planning.svelte';
import { workspace } from '../shell/workspace.svelte';

export const meltPlanning = new Planning<MeltKey>('melt', ({ settings }) => meltKeyOf(settings.melt));

export function askToPourToday(lines: readonly string[], asked: boolean): void {
  workspace.change({ book: withRequest(workspace.current!.book, lines, 'pourToday', asked) });
  void meltPlanning.start();
}
