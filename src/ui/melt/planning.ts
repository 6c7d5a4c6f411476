import { withRequest } from '../../foundry/book/edits';
import type { MeltQuestion } from '../../foundry/scenario';
import { Planning } from '../shell/planning.svelte';
import { workspace } from '../shell/workspace.svelte';

export const meltPlanning = new Planning<`melt-${MeltQuestion}`>(
  'melt',
  ({ settings }) => `melt-${settings.melt.question}`,
);

export function askToPourToday(lines: readonly string[], asked: boolean): void {
  workspace.change({ book: withRequest(workspace.current!.book, lines, 'pourToday', asked) });
  void meltPlanning.start();
}
