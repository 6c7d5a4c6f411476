<!-- Each late line with the limit that binds. Those that no plan could save stand apart. -->
<script lang="ts">
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { paragraph } from '../../messages/format';
  import type { LatePour } from '../../planners/melt/report';
  import { describeLimits, explainLimit, isUnavoidable } from '../../planners/melt/weeks/explain';
  import LineList from '../planning/LineList.svelte';
  import LineRow from '../planning/LineRow.svelte';
  import { askToPourToday } from './planning';

  let { late, firstDay }: { late: LatePour[]; firstDay: Day } = $props();
  const avoidable = $derived(late.filter((line) => !isUnavoidable(line, firstDay)));
</script>

{#snippet row(line: LatePour)}
  {@const { why, remedy } = explainLimit(line)}
  {@const passed = line.pourBy < firstDay ? [t.melt.pourByPassed] : []}
  <LineRow
    {line}
    daysLate={line.daysLate}
    why={line.limit.kind === 'overdue' ? why : paragraph([...passed, t.melt.lastPoured(line.poured), why])}
    {remedy}
    action={line.canPourToday
      ? { label: t.melt.pourToday, run: () => askToPourToday([line.line], true) }
      : undefined}
  />
{/snippet}

<LineList
  title={t.melt.avoidable}
  hint={avoidable.length > 1 ? describeLimits(avoidable) : undefined}
  lines={avoidable}
  first={4}
  {row}
/>
<LineList
  title={t.melt.unavoidable}
  hint={t.melt.unavoidableHint}
  lines={late.filter((line) => isUnavoidable(line, firstDay))}
  first={3}
  {row}
/>
