<!-- Ready pieces that a department's first day leaves: those that the plan has no place for, and those of later days. -->
<script lang="ts" generics="Line extends LineLabel & { kg: number; late: boolean; reason: { kind: string } }">
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import type { LineLabel } from '../../planners/label';
  import LineList from './LineList.svelte';

  let { lines, row }: { lines: Line[]; row: Snippet<[Line]> } = $props();
  const isLater = ({ reason }: Line): boolean => reason.kind === 'later';
</script>

<LineList title={t.planning.leftOut} lines={lines.filter((line) => !isLater(line))} {row} />
<LineList
  title={t.planning.later}
  lines={lines.filter(isLater).sort((a, b) => Number(b.late) - Number(a.late))}
  {row}
/>
