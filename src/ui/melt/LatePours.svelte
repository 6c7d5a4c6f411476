<!-- The plan's late lines, by what pouring has to do with it. -->
<script lang="ts">
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { explainLateness } from '../../plan/outlook/explain';
  import type { LineDate, Outlook } from '../../plan/outlook/outlook';
  import { lateByCause } from '../../plan/today/pours';
  import LineList from '../planning/LineList.svelte';
  import LineRow from '../planning/LineRow.svelte';
  import { askToPourToday } from './planning';

  let { outlook, firstDay }: { outlook: Outlook; firstDay: Day } = $props();
  const { avoidable, unavoidable, afterPouring } = $derived(lateByCause(outlook, firstDay));
</script>

{#snippet row(date: LineDate)}
  {@const { pour } = date}
  {@const { why, remedy } = explainLateness(date)}
  <LineRow
    line={pour ?? { ...date, pieces: 0, kg: 0 }}
    daysLate={date.daysLate}
    {why}
    {remedy}
    action={pour?.canPourToday
      ? { label: t.melt.pourToday, run: () => askToPourToday([date.line], true) }
      : undefined}
  />
{/snippet}

<LineList title={t.melt.avoidable} lines={avoidable} first={4} {row} />
<LineList title={t.melt.unavoidable} hint={t.melt.unavoidableHint} lines={unavoidable} first={3} {row} />
<LineList title={t.melt.afterPouring} lines={afterPouring} first={3} {row} />
