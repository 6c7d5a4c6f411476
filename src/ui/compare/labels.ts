import type { ScenarioLabel } from '../../store/saved';
import { workspace } from '../shell/workspace.svelte';

/** Each original before its copies, and otherwise by name, so that no change moves a scenario under the finger. */
export function steadyLabels(): ScenarioLabel[] {
  const byId = new Map(workspace.labels.map((label) => [label.id, label]));
  const lineOf = ({ original, name }: ScenarioLabel): string[] => {
    const parent = byId.get(original ?? '');
    return [...(parent ? lineOf(parent) : []), name];
  };
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return workspace.labels.toSorted((first, second) => {
    const [ours, theirs] = [lineOf(first), lineOf(second)];
    const parting = ours.findIndex((name, at) => name !== theirs[at]);
    return parting < 0 ? ours.length - theirs.length : compare(ours[parting]!, theirs[parting] ?? '');
  });
}
