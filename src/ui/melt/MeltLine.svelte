<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { t } from '../../messages';
  import type { LeftOut } from '../../planners/melt/report';
  import LineRow from '../planning/LineRow.svelte';
  import { askToPourToday } from './planning';

  interface Props {
    line: Omit<LeftOut, 'reason'> & { why: string; remedy?: string };
    /** In a list of late lines: no badge, and no remedy beside the button that is one. */
    brief?: boolean;
    placing?: ComponentProps<typeof LineRow>['placing'];
  }
  let { line, brief, placing }: Props = $props();
  const action = $derived(
    line.canPourToday && !line.asked
      ? { label: t.melt.pourToday, run: () => askToPourToday([line.line], true) }
      : undefined,
  );
</script>

<LineRow
  {line}
  late={line.late && !brief}
  why={line.why}
  remedy={brief && action ? undefined : line.remedy}
  {action}
  {placing}
/>
